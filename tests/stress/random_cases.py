#!/usr/bin/env python3
"""Runs small random cases, and judges each by what must always hold.

A run may refuse its case or fail to converge, but it may not crash, and it must balance its energy: a transient one to
rounding. Each case also has one twin that must agree with it: mirrored, rotated, rescaled, reordered, with another
reference temperature, in other units, on more ranks, or by the other solver. A transient one must agree with itself in
single precision too.
"""

import argparse
import copy
import json
import math
import random
import subprocess
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any

from case_maker import Case, add_layers, add_scalar, add_solid, axes_of, furnish, random_case, random_flame, revolve, samples_rays, vary_medium
from twins import GENERAL_TWINS, TWINS, in_other_units, on_three_ranks, referred_otherwise, reordered, rescaled

Summary = dict[str, Any]
ROUNDING = 1e-9


class Fault(Exception):
    pass


def run(program: Path, case: Case, folder: Path, mode: str = "steady") -> Summary | str:
    """The summary of a success, or else the reason why there is none. The mode is for a case that has none."""
    file = folder.with_suffix(".yaml")
    file.write_text(json.dumps(case | {"solver": {"mode": mode} | case["solver"]}))
    launcher = ["mpirun", "-n", str(math.prod(case["ranks"]))] if "ranks" in case else []
    try:
        job = subprocess.run([*launcher, str(program), "run", str(file), "-o", str(folder), "--overwrite"], capture_output=True, text=True, timeout=120)
    except subprocess.TimeoutExpired as late:
        raise Fault("it did not end") from late
    if job.returncode not in (0, 2, 3) or "internal fault" in job.stderr or "energy balance" in job.stderr:
        raise Fault(f"exit code {job.returncode}: {job.stderr}")
    if job.returncode != 0:
        return "refused" if job.returncode == 2 else "not solved"
    summary: Summary = json.loads((folder / "summary.json").read_text())
    return summary


def at_reference(case: Case, key: str) -> float:
    """A liquid's formula starts with that value."""
    return float(str(case["fluid"].get(key, 1)).split(" * ")[0])


def heat_flows(summary: Summary) -> dict[str, float]:
    return {name: entry["heat_flow"]["total"] for name, entry in summary["boundaries"].items()}


def least_heat_flow(case: Case, summary: Summary) -> float:
    """Below this, rounding and the solver's tolerance set the heat flows."""
    low, high = summary["temperature"]["min"], summary["temperature"]["max"]
    difference = max(high - low, abs(high - case["fluid"].get("reference_temperature", 0)), 1e-3)
    return float(1e-2 * at_reference(case, "conductivity") * difference * case["mesh"]["x"]["to"] ** (len(case["gravity"]) - 2 + ("axisymmetric" in case["mesh"])))


def check_sealed_box(case: Case, summary: Summary) -> None:
    """With only given heat flows, the rise of the mean temperature, or of a gas's pressure, is known."""
    fluid = case["fluid"]
    if "density" not in fluid or "solids" in case or any(key in entry for entry in case["boundaries"].values() for key in ("temperature", "convection")):
        return
    flows = [*heat_flows(summary).values(), summary["source_power"]]
    capacity = fluid["density"] * fluid["specific_heat"] * math.prod(case["mesh"][axis]["to"] for axis in axes_of(case))
    if "axisymmetric" in case["mesh"]:
        capacity *= math.pi * case["mesh"]["x"]["to"]
    start = case["initial"]["temperature"]
    rise = summary["temperature"]["mean"] - start
    if "pressure" in fluid:
        gas_constant = fluid["pressure"] / (fluid["density"] * fluid["reference_temperature"])
        rise = (summary["thermodynamic_pressure"] / fluid["pressure"] - 1) * fluid["reference_temperature"] * (1 - gas_constant / fluid["specific_heat"])
    expected = [flow * summary["time"] / capacity for flow in flows]
    if abs(rise - sum(expected)) > ROUNDING * (sum(map(abs, expected)) + 1e-3 * start):
        raise Fault(f"the sealed box warms by {rise!r}, and not by {sum(expected)!r}")


def check_balance(case: Case, summary: Summary) -> None:
    if "mode" in case["solver"]:
        is_resolved = "flow" not in case["solver"]  # or else the solver's tolerance sets the balance
        if not summary["energy_imbalance"] < (ROUNDING if is_resolved else 1e-2):
            raise Fault(f"the energy balance is off by {summary['energy_imbalance']}")
        if "from" not in case["initial"] and is_resolved and "sun" not in summary:
            check_sealed_box(case, summary)
        return
    driven = any(case["gravity"]) or summary["max_speed"] > 0
    if not driven and summary["stability"]["stable"] is not True:
        raise Fault(f"a fluid that nothing drives is not found stable: {summary['stability']}")
    # From the results as a user reads them, and not from the program's own account.
    flows = [*heat_flows(summary).values(), summary["source_power"]]
    flows += [summary["solids"][name]["heat_flow"]["total"] for name, solid in case.get("solids", {}).items() if "temperature" in solid]
    flows += [summary["solids"][name]["heat_flow"].get("solar", 0) for name, solid in case.get("solids", {}).items() if "temperature" not in solid]
    flows += [summary.get("sun", {}).get("absorbed_by_gas", 0)]
    flows += [entry["area"] * entry["heat_flux"].get("advected", 0) for entry in summary["boundaries"].values()]
    if abs(sum(flows)) > 1e-5 * max([abs(flow) for flow in flows] + [least_heat_flow(case, summary)]):
        raise Fault(f"the heat flows do not balance: {flows}")
    if "scalars" in case and case["scalars"]["c"]["source"] == 0:
        flows = [entry["scalars"]["c"]["flow"] for kind in ("boundaries", "solids") for entry in summary.get(kind, {}).values()]
        diffusing = least_heat_flow(case, summary) / max(summary["temperature"]["max"] - summary["temperature"]["min"], 1e-3)
        fluid = case["fluid"]
        capacity = fluid["density"] * fluid["specific_heat"] if "density" in fluid else math.sqrt(fluid["rayleigh"] * fluid["prandtl"])
        if abs(sum(flows)) > 1e-5 * max([abs(flow) for flow in flows] + [diffusing / capacity]):
            raise Fault(f"the flows of the scalar do not balance: {flows}")


def may_have_several_states(case: Case, summary: Summary) -> bool:
    """Fluid that is heated from below, or drawn through an opening, can settle either way round."""
    return "mode" not in case["solver"] and any(case["gravity"]) and summary["max_speed"] > 0


def check_own_choice(program: Path, case: Case, first: Summary, folder: Path) -> None:
    """Left to choose, radconv must come to a stable laminar state too, or else say that the flow is turbulent."""
    chosen = run(program, case, folder / "chosen", "auto")
    if isinstance(chosen, str):
        raise Fault(f"with solver.mode: auto it is {chosen}")
    check_balance(case, chosen)
    own, other = heat_flows(first), heat_flows(chosen)
    largest = max([abs(flow) for flow in own.values()] + [least_heat_flow(case, first)])
    if "turbulent" not in chosen["method"]["reason"] and max(abs(other[name] - own[name]) for name in own) > 1e-5 * largest:
        raise Fault(f"with solver.mode: auto the heat flows are {other}, and not {own}")


def check_single_precision(program: Path, case: Case, first: Summary, folder: Path) -> None:
    single = run(program, case | {"solver": case["solver"] | {"precision": "single"}}, folder / "single")
    if single == "refused" and case["fluid"].get("model") == "ideal_gas":
        return
    if isinstance(single, str):
        raise Fault(f"in single precision it is {single}")
    own, other = heat_flows(first), heat_flows(single)
    largest = max([abs(flow) for flow in own.values()] + [least_heat_flow(case, first)])
    if max(abs(other[name] - own[name]) for name in own) > 2e-3 * largest:
        raise Fault(f"in single precision the heat flows are {other}, and not {own}")


def judge(program: Path, seed: int, folder: Path) -> str:
    rng = random.Random(seed)
    make_twin = rng.choice(TWINS)
    case = random_flame(rng) if make_twin in GENERAL_TWINS and rng.random() < 0.15 else random_case(rng)
    if make_twin in GENERAL_TWINS and rng.random() < 0.5:
        add_solid(case, rng)
    if make_twin in GENERAL_TWINS and random.Random(seed + 0.375).random() < 0.4:
        revolve(case)
    if samples_rays(case) and make_twin is not on_three_ranks:
        make_twin = reordered
    if make_twin in GENERAL_TWINS and random.Random(seed + 0.5).random() < 0.4:
        add_scalar(case, random.Random(seed + 0.25))
    if make_twin in GENERAL_TWINS and random.Random(seed + 0.75).random() < 0.25:
        add_layers(case, random.Random(seed + 0.125))
    vary_medium(case, random.Random(-seed - 1), make_twin is not referred_otherwise, make_twin is not rescaled)
    if make_twin in (reordered, on_three_ranks) and random.Random(seed + 0.625).random() < 0.6:
        furnish(case, random.Random(seed + 0.875))
    twin = copy.deepcopy(case)
    factor = make_twin(twin, rng)
    case["output"]["checkpoint"] = "from" in twin["initial"]
    first = run(program, case, folder / "first")
    if isinstance(first, str):
        return first
    check_balance(case, first)
    if seed % 4 == 0 and "turbulence" not in case and first.get("stability", {}).get("stable") and not first["warnings"]:
        check_own_choice(program, case, first, folder)
    if "mode" in case["solver"] and "flow" not in case["solver"]:
        check_single_precision(program, case, first, folder)
    second = run(program, twin, folder / "twin")
    if second == "not solved" and may_have_several_states(case, first):
        return "twin not solved"
    if isinstance(second, str):
        raise Fault(f"the twin that is {make_twin.__name__} is {second}")
    check_balance(case if make_twin is in_other_units else twin, second)
    own, other = heat_flows(first), heat_flows(second)
    gap = max(abs(other[name] / factor - own[name]) for name in own) / max([abs(flow) for flow in own.values()] + [least_heat_flow(case, first)])
    if "scalars" in case:
        gap = max(gap, abs(first["scalars"]["c"]["mean"] - second["scalars"]["c"]["mean"]) / max(abs(first["scalars"]["c"]["mean"]), 1))
    # Two transient runs may take other steps, or factor their diffusion in another order.
    if gap <= (2e-3 if "mode" in case["solver"] else 1e-5):
        return "agreed"
    if may_have_several_states(case, first) and make_twin is not reordered and has_another_state(program, case, folder, own):
        return "another steady state"
    raise Fault(f"the twin that is {make_twin.__name__} differs by {gap:.2g}: {own} and {other}")


def has_another_state(program: Path, case: Case, folder: Path, flows: dict[str, float]) -> bool:
    """Whether the case itself has another steady state, as shown by starts that are stirred in different ways, or whose noise puts
    a pattern that grows from rest elsewhere among the cells."""
    fluid = case["fluid"]
    speed = 1 if "rayleigh" in fluid else 100 * at_reference(case, "kinematic_viscosity") / case["mesh"]["x"]["to"]
    for seed in range(12):
        rng = random.Random(seed)
        waves = [f"{speed * rng.uniform(-1, 1)} * cos({rng.uniform(0, 6)} * {axis} / {case['mesh'][axis]['to']} + {rng.uniform(0, 6)})"
                 for axis in axes_of(case)]
        starts: list[Case] = [{"velocity": waves[1:] + waves[:1]}, {"seed": seed}]
        for start in starts:
            result = run(program, case | {"initial": case["initial"] | start}, folder / "stirred")
            if not isinstance(result, str) and any(not math.isclose(flow, flows[name], rel_tol=1e-5, abs_tol=least_heat_flow(case, result) * 1e-5)
                                                   for name, flow in heat_flows(result).items()):
                return True
    return False


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("program", type=Path)
    parser.add_argument("--cases", type=int, default=48)
    parser.add_argument("--first", type=int, default=0, help="the first case's seed")
    parser.add_argument("--keep", type=Path, help="a folder in which to leave the last case and its twin")
    options = parser.parse_args()
    tally: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        folder.mkdir(exist_ok=True)
        for seed in range(options.first, options.first + options.cases):
            try:
                outcome = judge(options.program.resolve(), seed, folder)
                tally[outcome] += 1
                if "not solved" in outcome:
                    print(f"seed {seed}: {outcome}", flush=True)
            except Fault as fault:
                tally["FAULT"] += 1
                print(f"seed {seed}: {fault}", flush=True)
    print(", ".join(f"{count} {outcome}" for outcome, count in tally.most_common()))
    if tally["FAULT"] or tally["agreed"] < 0.8 * options.cases:
        raise SystemExit(1)


if __name__ == "__main__":
    main()
