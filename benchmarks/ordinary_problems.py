"""Ordinary problems as a new user would write them: a named fluid, sizes and temperatures, and no word about method."""

import math
import random
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import textbook

Entries = dict[str, Any]
AMBIENT = 293.15


@dataclass
class Setting:
    fluid: str
    size: float
    difference: float
    chance: random.Random

    @property
    def film(self) -> textbook.Properties:
        return textbook.properties(self.fluid, AMBIENT + self.difference / 2)

    def rayleigh(self, length: float) -> float:
        return self.film.rayleigh(self.difference, length)

    def heat_flow(self, nusselt: float, length: float, area: float) -> float:
        return nusselt * self.film.conductivity * self.difference * area / length


@dataclass
class Problem:
    case: Entries
    rayleigh: float
    result: str  # its path in summary.json; a temperature counts by its rise
    expected: float  # by the textbook
    is_sound: bool  # whether that law holds here
    kind: str = ""


def wall(face: str | list[str], rise: float | None = None, **more: Any) -> Entries:
    return {"face": face, "type": "wall"} | ({} if rise is None else {"temperature": AMBIENT + rise}) | more


def opening(*faces: str) -> Entries:
    return {"face": list(faces), "type": "open", "temperature": AMBIENT}


def case(s: Setting, x: tuple[float, float], y: tuple[float, float], boundaries: Entries, tilt: float = 0, **more: Any) -> Entries:
    gravity = [-9.81 * math.sin(math.radians(tilt)), -9.81 * math.cos(math.radians(tilt))]
    return {"mesh": {"x": {"from": x[0], "to": x[1]}, "y": {"from": y[0], "to": y[1]}}, "fluid": {"name": s.fluid},
            "gravity": gravity, "boundaries": boundaries} | more


def of_hot_wall(s: Setting, described: Entries, length: float, area: float, nusselt: float, is_sound: bool) -> Problem:
    return Problem(described, s.rayleigh(length), "boundaries.hot.heat_flow.total", s.heat_flow(nusselt, length, area), is_sound)


def upright_plate(s: Setting) -> Problem:
    height, rayleigh = s.size, s.rayleigh(s.size)
    walls = {"hot": wall("x-", s.difference, within={"y": [0, height]}), "rest": wall("x-"), "room": opening("x+", "y-", "y+")}
    # Water stays laminar for a decade or two beyond the point at which the textbook changes its law.
    is_sound = rayleigh > 1e4 and not (s.fluid == "water" and 1e9 < rayleigh < 1e11)
    return of_hot_wall(s, case(s, (0, 0.6 * height), (-0.2 * height, 1.4 * height), walls), height, height,
                       textbook.upright_plate(rayleigh, s.film.prandtl), is_sound)


def level_plate(s: Setting) -> Problem:
    half = s.size / 2
    walls = {"hot": wall("y-", s.difference, within={"x": [-half, half]}), "floor": wall("y-"), "room": opening("x-", "x+", "y+")}
    # The laminar law is for a plate with free edges, and not for a strip in a floor.
    return of_hot_wall(s, case(s, (-3 * half, 3 * half), (0, 4 * half), walls), half, s.size,
                       textbook.level_plate(s.rayleigh(half)), s.rayleigh(half) > 1e7)


def side_heated(s: Setting, width: float) -> Entries:
    return case(s, (0, width), (0, s.size), {"hot": wall("x-", s.difference), "cold": wall("x+", 0), "ends": wall(["y-", "y+"])})


def square_cavity(s: Setting) -> Problem:
    rayleigh = s.rayleigh(s.size)
    return of_hot_wall(s, side_heated(s, s.size), s.size, s.size, textbook.square_cavity(rayleigh, s.film.prandtl), rayleigh > 2e3)


def tall_cavity(s: Setting) -> Problem:
    aspect = s.chance.uniform(10, 40)
    width = s.size / aspect
    nusselt = textbook.tall_cavity(s.rayleigh(width), s.film.prandtl, aspect)
    return of_hot_wall(s, side_heated(s, width), width, s.size, nusselt, s.rayleigh(width) < 2e6 if s.fluid == "air" else s.rayleigh(width) > 1e4)


def heated_from_below(s: Setting, depth: float, tilt: float) -> Problem:
    walls = {"hot": wall("y-", s.difference), "cold": wall("y+", 0), "ends": wall(["x-", "x+"])}
    rayleigh = s.rayleigh(depth)
    return of_hot_wall(s, case(s, (0, s.size), (0, depth), walls, tilt), depth, s.size, textbook.layer(rayleigh, tilt, s.fluid),
                       tilt == 0 or (s.fluid == "air" and rayleigh < 1e6))


def tilted_gap(s: Setting) -> Problem:
    return heated_from_below(s, s.size / s.chance.uniform(12, 40), s.chance.uniform(15, 60))


def layer_from_below(s: Setting) -> Problem:
    return heated_from_below(s, s.size / s.chance.uniform(2, 6), 0)


def layer_from_within(s: Setting) -> Problem:
    depth = s.size / s.chance.uniform(2, 6)
    nusselt = 2.0
    for _ in range(30):
        nusselt = textbook.heated_layer(s.rayleigh(depth) * nusselt)
    source = s.heat_flow(nusselt, depth, 1) / depth
    walls = {"lid": wall("y+", 0), "floor": wall("y-"), "ends": wall(["x-", "x+"])}
    return Problem(case(s, (0, s.size), (0, depth), walls, heat_source=source), s.rayleigh(depth) * nusselt,
                   "boundaries.floor.temperature", s.difference, s.fluid == "water")


def chimney(s: Setting) -> Problem:
    gap = s.size / s.chance.uniform(8, 30)
    walls = {"hot": wall(["x-", "x+"], s.difference), "room": opening("y-", "y+")}
    return of_hot_wall(s, case(s, (0, gap), (0, s.size), walls), gap, 2 * s.size, textbook.channel(s.rayleigh(gap) * gap / s.size),
                       s.rayleigh(s.size) < 1e9)


def cylinder(s: Setting) -> Problem:
    diameter = s.size / 4
    pipe = {"circle": {"centre": [0, 0], "radius": diameter / 2}, "temperature": AMBIENT + s.difference}
    described = case(s, (-3 * diameter, 3 * diameter), (-2.5 * diameter, 4 * diameter), {"room": opening("x-", "x+", "y-", "y+")},
                     solids={"pipe": pipe})
    rayleigh = s.rayleigh(diameter)
    return Problem(described, rayleigh, "solids.pipe.heat_flow.total",
                   s.heat_flow(textbook.cylinder(rayleigh, s.film.prandtl), diameter, math.pi * diameter), True)


def powered_block(s: Setting) -> Problem:
    """It is taken as a cylinder of the same perimeter. Water passes no radiation."""
    side, emissivity = s.size / 4, s.chance.uniform(0.1, 0.95) if s.fluid == "air" else 0
    diameter = 4 * side / math.pi
    power = s.heat_flow(textbook.cylinder(s.rayleigh(diameter), s.film.prandtl), diameter, 4 * side)
    power += 4 * side * emissivity * 5.670374e-8 * ((AMBIENT + s.difference)**4 - AMBIENT**4)
    block: Entries = {"box": {"x": [-side / 2, side / 2], "y": [-side / 2, side / 2]}, "material": "aluminium", "power": power}
    described = case(s, (-3 * side, 3 * side), (-2.5 * side, 4 * side), {"room": opening("x-", "x+", "y-", "y+")}, solids={"block": block})
    if emissivity > 0:
        block["emissivity"] = emissivity
        described["radiation"] = {"model": "surfaces"}
    return Problem(described, s.rayleigh(side), "solids.block.temperature.mean", s.difference, s.rayleigh(side) < 1e9)


KINDS: list[Callable[[Setting], Problem]] = [upright_plate, level_plate, square_cavity, tall_cavity, tilted_gap, layer_from_below,
                                            layer_from_within, chimney, cylinder, powered_block]


def make(seed: int, number: int) -> Problem:
    chance = random.Random(f"{seed} {number}")
    kind = KINDS[number % len(KINDS)]
    while True:
        fluid = chance.choice(["air", "water"])
        size = 0.01 * 400**chance.random()
        problem = kind(Setting(fluid, size, 2 * (30 if fluid == "air" else 15)**chance.random(), chance))
        if 1e3 <= problem.rayleigh <= 1e11:
            problem.kind = f"{kind.__name__.replace('_', ' ')}, {fluid}"
            return problem
