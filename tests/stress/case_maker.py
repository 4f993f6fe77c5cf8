"""Makes the small cases of random_cases.py. A new feature joins by adding its keys here, and its units in twins.py."""

import math
import random
from typing import Any

Case = dict[str, Any]
AXES = "xyz"


def log_uniform(rng: random.Random, low: float, high: float) -> float:
    return math.exp(rng.uniform(math.log(low), math.log(high)))


def axes_of(case: Case) -> str:
    return AXES[: len(case["gravity"])]


def add_fluid(case: Case, rng: random.Random, length: float) -> tuple[float, float, float, float]:
    """Returns the reference temperature, a temperature difference, the conductivity and the diffusivity."""
    rayleigh, prandtl = log_uniform(rng, 10, 2e4), log_uniform(rng, 0.1, 20)
    if rng.random() < 0.4:
        case["fluid"] = {"rayleigh": rayleigh / length**3, "prandtl": prandtl, "temperature_ratio": log_uniform(rng, 8, 100)}
        return 0.0, 1.0, 1.0, 1 / math.sqrt(rayleigh / length**3 * prandtl)
    reference, difference = rng.uniform(280, 900), log_uniform(rng, 0.01, 30)
    diffusivity = math.sqrt(9.81 * difference / reference * length**3 / (rayleigh * prandtl))
    conductivity = log_uniform(rng, 0.01, 1)
    case["fluid"] = {"density": conductivity / (1000 * diffusivity), "specific_heat": 1000, "conductivity": conductivity,
                     "kinematic_viscosity": prandtl * diffusivity, "expansion": 1 / reference, "reference_temperature": reference}
    # The scales only name the units of Nu, so even absurd ones must change nothing.
    case["scales"] = {"length": length * log_uniform(rng, 0.01, 100), "temperature": difference * log_uniform(rng, 1e-3, 1e3)}
    return reference, difference, conductivity, diffusivity


def random_axis(rng: random.Random, size: float, fewest: int, most: int) -> Case:
    return {"from": 0.0, "to": size, "cells": rng.randint(fewest, most), "cluster": rng.choice(["start", "end", "both"]),
            "ratio": rng.choice([1, rng.uniform(1, 3)])}


def random_case(rng: random.Random) -> Case:
    is_transient = rng.random() < 0.5
    axes = AXES[: 3 if rng.random() < (0.35 if is_transient else 0.12) else 2]
    length = log_uniform(rng, 0.005, 5)
    sizes = {axis: length * log_uniform(rng, 0.5, 2) for axis in axes}
    case: Case = {"mesh": {axis: random_axis(rng, sizes[axis], 4, 6 if len(axes) == 3 else 12) for axis in axes}}
    periodic = [axis for axis in axes[1:] if rng.random() < 0.2]
    case["mesh"]["periodic"] = periodic
    reference, difference, conductivity, diffusivity = add_fluid(case, rng, length)
    down = rng.choice([axis for axis in axes if axis not in periodic])
    gravity = 0 if rng.random() < 0.3 else rng.choice([-9.81, 9.81])
    case["gravity"] = [gravity * (axis == down) for axis in axes]

    model = rng.choice(["none", "none", "thin_gas", "slab", "p1", "ordinates", "surfaces"])
    if model != "none":
        thickness = {"thin_gas": (0.001, 0.1), "p1": (0.5, 5)}.get(model, (0.01, 3))
        case["radiation"] = {"model": model, "absorption": log_uniform(rng, *thickness) / length}
        if model in ("thin_gas", "slab"):
            case["radiation"]["axis"] = "x"
        if model == "surfaces":
            case["radiation"]["absorption"] = 0
        if model in ("slab", "p1", "ordinates") and rng.random() < 0.3:
            case["radiation"]["scattering"] = log_uniform(rng, 0.1, 10) / length
        if model == "ordinates":
            case["radiation"] |= {"directions": 8 if len(axes) == 3 else 32, "wall_to_wall": rng.choice(["directions", "view_factors"])}
        if rng.random() < 0.5:
            case["radiation"]["tolerance"] = 0
        if "rayleigh" in case["fluid"]:
            case["radiation"]["planck"] = log_uniform(rng, 0.05, 10) * length

    def temperature() -> float:
        return reference + difference * rng.uniform(-1, 1)

    flux, surroundings = conductivity * difference / length, temperature()

    def wall(face: str, kind: str) -> Case:
        entry: Case = {"face": face, "type": "wall"}
        if kind == "temperature":
            entry["temperature"] = temperature()
        if kind == "flux" or (kind == "convection" and rng.random() < 0.3):
            entry |= rng.choice([{"heat_flux": flux * rng.uniform(-1, 3)}, {"power": flux * length ** (len(axes) - 1) * rng.uniform(-1, 3)}])
        if kind == "convection":
            entry["convection"] = {"coefficient": conductivity / length * log_uniform(rng, 0.3, 30), "temperature": temperature()}
            if (model != "none" or "scales" in case) and rng.random() < 0.4:
                entry["convection"]["emissivity"] = rng.random()
        if model in ("p1", "ordinates", "surfaces") or (model != "none" and face[0] == "x"):
            entry["emissivity"] = rng.choice([0.0, 1.0, rng.random(), rng.random()])
        return entry

    # All that a sealed box gains is known beforehand.
    is_sealed = is_transient and rng.random() < 0.2
    kinds = ["flux", "insulated", "symmetry"] + ([] if is_sealed else ["insulated", "temperature", "convection", "open"])
    case["boundaries"] = {}
    for number, face in enumerate(axis + end for axis in axes if axis not in periodic for end in "-+"):
        kind = rng.choice(kinds if number > 0 else ["flux"] if is_sealed else ["temperature", "convection"])
        if number > 0 and "surroundings" in case and rng.random() < 0.3:
            speed = diffusivity / length * rng.uniform(-20, 20)
            entry = {"face": face, "type": "inlet", "temperature": temperature(), "velocity": [speed * (axis == face[0]) for axis in axes]}
        elif kind == "open":
            entry = {"face": face, "type": kind, "temperature": rng.choice([surroundings, surroundings, temperature()])}
            case["surroundings"] = {"temperature": surroundings}
        else:
            entry = {"face": face, "type": kind} if kind == "symmetry" else wall(face, kind)
        case["boundaries"][f"b{number}"] = entry
    if rng.random() < 0.25:
        across = rng.choice(axes[1:])
        case["boundaries"]["patch"] = wall("x+", "flux" if is_sealed else rng.choice(["temperature", "flux"])) | {
            "within": {across: [sizes[across] * rng.uniform(0.05, 0.3), sizes[across] * rng.uniform(0.65, 0.95)]}}
    if rng.random() < 0.3:
        source = flux / length * rng.uniform(-1, 8)
        edges = sorted(sizes["x"] * rng.random() for _ in range(2))
        case["heat_source"] = rng.choice([source, f"{edges[0]!r} < x < {edges[1]!r} ? {source!r} : 0"])
    case["initial"] = {"temperature": temperature()}
    case["solver"] = {"advection": rng.choice(["central", "bounded"])}
    if is_transient:
        case["solver"] |= {"mode": "transient", "end_time": length**2 / diffusivity * log_uniform(rng, 1e-3, 0.1)}
    case["output"] = {"fields": False, "checkpoint": False}
    return case


def samples_rays(case: Case) -> bool:
    """View factors sample shadows and the edges of mirrors by rays, which do not turn with a twin."""
    radiation = case.get("radiation", {})
    mirrors = {entry["face"] for entry in case["boundaries"].values() if entry["type"] == "symmetry"}
    has_edges = "solids" in case or any("within" in entry and entry["face"] in mirrors for entry in case["boundaries"].values())
    return (has_edges or "axisymmetric" in case["mesh"]) and (radiation.get("model") == "surfaces" or radiation.get("wall_to_wall") == "view_factors")


def add_solid(case: Case, rng: random.Random) -> None:
    """A box or a ball whose surface cuts the cells, or a thin sheet."""
    sizes = {axis: case["mesh"][axis]["to"] for axis in axes_of(case)}
    solid: Case = {"box": {axis: [size * rng.uniform(*edge) for edge in ((-0.1, 0.25), (0.6, 0.75))] for axis, size in sizes.items()}}
    if random.Random(sizes["x"]).random() < 0.3:
        solid["box"]["x"] = [sizes["x"] * 0.437, sizes["x"] * 0.441]
    if rng.random() < 0.5:
        ball = {"centre": [size * rng.uniform(0.4, 0.6) for size in sizes.values()], "radius": min(sizes.values()) * rng.uniform(0.25, 0.35)}
        solid = {"circle" if len(sizes) == 2 else "sphere": ball}
    fluid = case["fluid"]
    if "flame" in case and "name" in fluid:
        solid["material"] = rng.choice(["steel", "concrete"])
    elif "flame" not in case and rng.random() < 0.3:
        solid["temperature"] = case["initial"]["temperature"]
    else:
        solid |= {"conductivity": fluid.get("conductivity", 1) * log_uniform(rng, 0.01, 1e5),
                  "heat_capacity": fluid.get("density", 1) * fluid.get("specific_heat", 1) * log_uniform(rng, 0.5, 1e3)}
    case["solids"] = {"block": solid | {"emissivity": rng.random()}}


def revolve(case: Case) -> None:
    """Makes x the radius, where the case allows that. The first boundary takes the place of the second."""
    boundaries = case["boundaries"]
    if len(case["gravity"]) == 3 or "axis" in case.get("radiation", {}) or boundaries["b1"]["type"] == "open" or (case["gravity"][0] and case["mesh"]["periodic"]):
        return
    case["mesh"]["axisymmetric"] = True
    case["gravity"] = [0, sum(case["gravity"])]
    boundaries["b0"]["face"] = "x+"
    del boundaries["b1"]
    for entry in boundaries.values():
        if "power" in entry:
            entry["power"] *= case["mesh"]["x"]["to"]


def vary_medium(case: Case, rng: random.Random, keeps_reference: bool, keeps_size: bool) -> None:
    """Makes the fluid an ideal gas or a liquid, or models its eddies, or both."""
    if "flame" in case:
        return
    fluid = case["fluid"]
    if keeps_reference and rng.random() < 0.3:
        fluid["model"] = "ideal_gas"
        if "rayleigh" in fluid:
            fluid["temperature_ratio"] = log_uniform(rng, 2, 20)
        else:
            fluid["pressure"] = fluid["density"] * 287 * fluid["reference_temperature"]
        if rng.random() < 0.7:
            fluid["sutherland"] = rng.random() * fluid.get("reference_temperature", 1)
    if "mode" in case["solver"] and rng.random() < 0.4:
        case["turbulence"] = {"model": rng.choice(["les", "les", "vreman", "amd", "s3pr"])}
    elif keeps_reference and random.Random(case["mesh"]["x"]["to"]).random() < 0.25:
        case["turbulence"] = {"model": "rans"}
        case["solver"] |= {"tolerance": 1e-8, "stability": "check"} if "mode" not in case["solver"] else {}
    if keeps_reference and keeps_size and "model" not in fluid and "density" in fluid and rng.random() < 0.4:
        temperatures = [entry["temperature"] for entry in case["boundaries"].values() if "temperature" in entry] + [case["initial"]["temperature"]]
        reference = fluid["reference_temperature"]
        span = 2 * max(abs(temperature - reference) for temperature in temperatures) + 1e-3
        warmth = f"tanh((T - {reference!r}) / {span!r})"
        fluid |= {"model": "liquid", "kinematic_viscosity": f"{fluid['kinematic_viscosity']!r} * exp({-rng.uniform(0, 3)!r} * {warmth})",
                  "conductivity": f"{fluid['conductivity']!r} * exp({rng.uniform(-0.5, 0.5)!r} * {warmth})"}


def add_layers(case: Case, rng: random.Random) -> None:
    """Puts a layer behind the first wall."""
    fluid, wall = case["fluid"], case["boundaries"].get("b0", {})
    if "flame" not in case and "heat_flux" not in wall and "power" not in wall:
        wall["layers"] = [{"thickness": case["mesh"]["x"]["to"] * log_uniform(rng, 0.01, 1), "conductivity": fluid.get("conductivity", 1) * log_uniform(rng, 0.3, 100),
                           "heat_capacity": fluid.get("density", 1) * fluid.get("specific_heat", 1) * log_uniform(rng, 3, 1e3)}]


def add_scalar(case: Case, rng: random.Random) -> None:
    """One that the first boundary holds at a value. It is buoyant as a share of what the temperature is."""
    fluid = case["fluid"]
    diffusivity = 2e-5 if "name" in fluid else fluid.get("kinematic_viscosity") or math.sqrt(fluid["prandtl"] / fluid["rayleigh"])
    speed = diffusivity / case["mesh"]["x"]["to"]
    difference = abs(case["initial"].get("temperature", 0) - fluid.get("reference_temperature", 0))
    scalar = {"lewis": log_uniform(rng, 0.3, 3), "initial": rng.random(), "source": rng.choice([0, speed / case["mesh"]["x"]["to"]]),
              "expansion": rng.choice([0, fluid.get("expansion", 1) * difference * rng.uniform(-1, 1)]) if "flame" not in case else 0}
    case["scalars"] = {"c": scalar}
    outside = rng.choice([0, rng.random()])
    for number, entry in enumerate([*case["boundaries"].values(), *case.get("solids", {}).values()]):
        kind = entry.get("type", "wall")
        if kind == "open":
            entry["scalars"] = {"c": {"value": outside}}
        elif kind != "symmetry" and (number == 0 or rng.random() < 0.5):
            is_flux = number > 0 and kind == "wall" and rng.random() < 0.5
            entry["scalars"] = {"c": {"flux": speed * rng.uniform(-1, 1)} if is_flux else {"value": rng.random()}}


def furnish(case: Case, rng: random.Random) -> None:
    """Adds some of what a room has: sun through the first boundary, grilles, and steps that follow only the heat."""
    first, fluid = case["boundaries"].get("b0", {}), case["fluid"]
    if "flame" in case:
        return
    if first["type"] == "wall" and "axisymmetric" not in case["mesh"] and rng.random() < 0.5:
        flux = float(str(fluid.get("conductivity", 1)).split(" * ")[0]) / case["mesh"]["x"]["to"] * (1 if "rayleigh" in fluid else 10)
        first["sun"] = {"direction": [1, *(rng.uniform(-1, 1) for _ in case["gravity"][1:])], "irradiance": flux * rng.random()}
        for entry in [*case["boundaries"].values(), *case.get("solids", {}).values()]:
            if entry.get("type", "wall") == "wall":
                entry["absorptivity"] = rng.uniform(0.3, 1)
    for entry in case["boundaries"].values():
        if entry["type"] == "open":
            entry["loss"] = log_uniform(rng, 0.1, 30)
    if "mode" in case["solver"] and "turbulence" not in case and rng.random() < 0.5:
        case["solver"]["flow"] = "quasi_steady"


def random_flame(rng: random.Random) -> Case:
    """A burner or a pool on the floor: a fire in an ideal gas, or a flame sheet."""
    axes = AXES[: 3 if rng.random() < 0.2 else 2]
    is_fire = rng.random() < 0.7
    width = log_uniform(rng, 0.05, 1) if is_fire else 1.0
    case: Case = {"mesh": {axis: random_axis(rng, width * rng.uniform(1, 2), 6, 8 if len(axes) == 3 else 14) for axis in axes} | {"periodic": []},
                  "gravity": [-9.81 * (axis == axes[-1]) for axis in axes], "initial": {}, "output": {"fields": False, "checkpoint": False}}
    within = {axis: [case["mesh"][axis]["to"] * rng.uniform(*edge) for edge in ((0.1, 0.3), (0.65, 0.9))] for axis in axes[:-1]}
    case["boundaries"] = {"fuel": {"face": axes[-1] + "-", "within": within, "type": "fuel"}, "floor": {"face": axes[-1] + "-", "type": "wall"},
                          "top": {"face": axes[-1] + "+", "type": "open"}}
    for number, face in enumerate(axis + end for axis in axes[:-1] for end in "-+"):
        case["boundaries"][f"b{number}"] = {"face": face, "type": rng.choice(["open", "open", "wall", "symmetry"])}
    if not is_fire:
        return case | {"fluid": {"rayleigh": log_uniform(rng, 100, 1e4), "prandtl": 0.73}, "solver": {"mode": "transient", "end_time": rng.uniform(0.5, 3)},
                       "flame": {"transfer_number": rng.uniform(1, 3), "stoichiometric_ratio": rng.uniform(0.07, 0.2), "surface_temperature": 0.05}}
    case |= {"fluid": {"name": "air", "model": "ideal_gas", "reference_temperature": rng.uniform(280, 310)},
             "flame": {"fuel": rng.choice(["methane", "methanol", "heptane"])}, "turbulence": {"model": rng.choice(["none", "les", "les"])},
             "solver": {"mode": "transient", "end_time": math.sqrt(width / 9.81) * rng.uniform(0.5, 2)}}
    if case["flame"]["fuel"] == "methane" or rng.random() < 0.3:
        case["boundaries"]["fuel"]["mass_flux"] = log_uniform(rng, 0.003, 0.03)
    case["radiation"] = {"model": "none"}
    if rng.random() < 0.4:
        case["radiation"] = {"directions": 8, "tolerance": 0}
        for entry in case["boundaries"].values():
            if entry["type"] == "wall":
                entry["emissivity"] = rng.random()
    if len(axes) == 3:
        case["boundaries"]["fuel"]["round"] = True
    return case
