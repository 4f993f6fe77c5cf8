"""The twins of random_cases.py. Each changes a case so that its results are known, and returns the factor on its heat flows."""

import random
import re
from collections.abc import Callable

from case_maker import AXES, Case, axes_of, log_uniform


def substitute(case: Case, pattern: str, replacement: Callable[[re.Match[str]], str], factor: float = 1) -> None:
    if "heat_source" not in case:
        return
    source = case["heat_source"]
    case["heat_source"] = f"{factor!r} * ({re.sub(pattern, replacement, source)})" if isinstance(source, str) else factor * source


def centre_of(ball: Case) -> list[float]:
    centre: list[float] = ball["circle" if "circle" in ball else "sphere"]["centre"]
    return centre


def turn_vector(vector: list[float]) -> None:
    vector.insert(0, vector.pop())


def mirrored(case: Case, rng: random.Random) -> float:
    axis = "y" if "axisymmetric" in case["mesh"] else rng.choice(axes_of(case))
    segment = case["mesh"][axis]
    segment["cluster"] = {"start": "end", "end": "start", "both": "both"}[segment["cluster"]]
    case["gravity"][AXES.index(axis)] *= -1
    for entry in case["boundaries"].values():
        if entry["face"][0] == axis:
            entry["face"] = axis + "+-"[entry["face"][1] == "+"]
        if axis in entry.get("within", {}):
            entry["within"][axis] = [segment["to"] - edge for edge in reversed(entry["within"][axis])]
        if "velocity" in entry:
            entry["velocity"][AXES.index(axis)] *= -1
    for solid in case.get("solids", {}).values():
        if "box" in solid:
            solid["box"][axis] = [segment["to"] - edge for edge in reversed(solid["box"][axis])]
        else:
            centre_of(solid)[AXES.index(axis)] = segment["to"] - centre_of(solid)[AXES.index(axis)]
    substitute(case, axis, lambda _: f"({segment['to']!r} - {axis})")
    return 1


def rotated(case: Case, rng: random.Random) -> float:
    if "axisymmetric" in case["mesh"]:
        return mirrored(case, rng)
    axes = axes_of(case)
    turn = dict(zip(axes, axes[1:] + axes[0]))
    case["mesh"] = {turn[axis]: case["mesh"][axis] for axis in axes} | {"periodic": [turn[axis] for axis in case["mesh"]["periodic"]]}
    turn_vector(case["gravity"])
    for entry in case["boundaries"].values():
        entry["face"] = turn[entry["face"][0]] + entry["face"][1]
        if "within" in entry:
            entry["within"] = {turn[axis]: extent for axis, extent in entry["within"].items()}
        if "velocity" in entry:
            turn_vector(entry["velocity"])
    for solid in case.get("solids", {}).values():
        if "box" in solid:
            solid["box"] = {turn[axis]: extent for axis, extent in solid["box"].items()}
        else:
            turn_vector(centre_of(solid))
    if "axis" in case.get("radiation", {}):
        case["radiation"]["axis"] = turn[case["radiation"]["axis"]]
    substitute(case, "[xyz]", lambda match: turn[match[0]])
    return 1


def rescaled(case: Case, rng: random.Random) -> float:
    """Larger by a factor, with the same groups and the same heat fluxes."""
    if "rayleigh" in case["fluid"]:
        return reordered(case, rng)
    factor = log_uniform(rng, 1e-3, 1e3)
    for axis in axes_of(case):
        case["mesh"][axis]["to"] *= factor
    case["gravity"] = [part / factor for part in case["gravity"]]
    case["fluid"]["conductivity"] *= factor
    case["fluid"]["kinematic_viscosity"] *= factor
    for entry in case["boundaries"].values():
        for extent in entry.get("within", {}).values():
            extent[:] = [factor * edge for edge in extent]
        if "power" in entry:
            entry["power"] *= factor ** (len(case["gravity"]) - 1)
    if "radiation" in case:
        case["radiation"] |= {key: value / factor for key, value in case["radiation"].items() if key in ("absorption", "scattering")}
    if "end_time" in case["solver"]:
        case["solver"]["end_time"] *= factor
    substitute(case, "x", lambda _: f"(x / {factor!r})", 1 / factor)
    return float(factor ** (len(case["gravity"]) - 1))


def reordered(case: Case, rng: random.Random) -> float:
    entries = list(case["boundaries"].items())
    rng.shuffle(entries)
    case["boundaries"] = dict(entries)
    return 1


def referred_otherwise(case: Case, rng: random.Random) -> float:
    if "rayleigh" in case["fluid"]:
        return mirrored(case, rng)
    case["fluid"]["reference_temperature"] += rng.uniform(-30, 30)
    case["scales"] = {"length": 1, "temperature": 1}
    return 1


def in_other_units(case: Case, rng: random.Random) -> float:
    if "rayleigh" in case["fluid"]:
        return rotated(case, rng)
    del case["scales"]
    for axis in axes_of(case):
        case["mesh"][axis]["to"] = f"{case['mesh'][axis]['to'] / 0.0254!r} inch"
    for entry in case["boundaries"].values():
        for holder in (entry, entry.get("convection", {})):
            if "temperature" in holder:
                holder["temperature"] = f"{(holder['temperature'] - 273.15) * 1.8 + 32!r} degF"
        if "heat_flux" in entry:
            entry["heat_flux"] = f"{entry['heat_flux'] / 10!r} mW/cm^2"
    return 1


def stepped(case: Case, rng: random.Random) -> float:
    """The transient solver must stay on a steady state. Without gravity, that state is stable."""
    if "mode" in case["solver"] or any(case["gravity"]):
        return rotated(case, rng)
    case["initial"] = {"from": "first"}
    case["solver"] |= {"mode": "transient", "max_steps": 60}
    return 1


def on_three_ranks(case: Case, rng: random.Random) -> float:
    split = rng.choice("xy") if "axisymmetric" in case["mesh"] else "y"
    case["ranks"] = [3 if axis == split else 1 for axis in axes_of(case)]
    return 1


# The first know solids and flames too.
GENERAL_TWINS = [mirrored, rotated, reordered, on_three_ranks, stepped]
TWINS = [*GENERAL_TWINS, rescaled, referred_otherwise, in_other_units]
