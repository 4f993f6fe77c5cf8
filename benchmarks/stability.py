#!/usr/bin/env python3
"""Times the check of stability against the rest of a steady run, and compares its verdict with that of `radconv stability`."""

import argparse
from pathlib import Path

from measure import BUILD, HERE, on_ranks, run, spread

TOP = HERE.parent
TALL = ["validation/tall-cavity/case.yaml", "solver={mode: steady}", "statistics=null", "output.history_every=null"]
# A case file and its settings, for states that are unstable or near a threshold.
OTHERS: dict[str, list[str]] = {
    "two rolls": ["tests/faults/unstable-rolls.yaml"],
    "collector": ["tests/faults/unstable-collector.yaml", "solver.mode=steady", "turbulence.model=none"],
    "8:1 cavity": TALL,
    "8:1 cavity at Ra 2.9e5": [*TALL, "fluid.rayleigh=2.9e5"],
    "8:1 cavity on 192 × 1024 cells": [*TALL, "mesh.x.cells=192", "mesh.y.cells=1024"],
    "8:1 cavity on 48 × 192 cells, at Ra 5e5": [*TALL, "mesh.x.cells=48", "mesh.y.cells=192", "fluid.rayleigh=5e5"],
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--radconv", type=Path, default=BUILD / "radconv")
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--ranks", type=int, default=1)
    parser.add_argument("--only", nargs="+", metavar="CASE", help="names from the table's first column")
    parser.add_argument("--compare", action="store_true", help="also make the accurate search, and fail if a verdict differs")
    options = parser.parse_args()
    launcher = on_ranks(options.ranks)
    shipped = [file for file in sorted((TOP / "cases").glob("*.yaml")) if "mode: steady" in file.read_text()]

    print("| case | stable | growth rate | seconds without the check | the check's time over that |\n|---|---|---|---|---|")
    for name, (case, *settings) in ({file.stem: [str(file)] for file in shipped} | OTHERS).items():
        if options.only and name not in options.only:
            continue
        jobs = [run(options.radconv, TOP / case, *settings, launcher=launcher) for _ in range(options.repeats)]
        verdict = jobs[0].summary["stability"]
        rests = [job.seconds - job.phase("stability") for job in jobs]
        print(f"| {name} | {verdict['stable']} | {verdict['growth_rate']} | {spread(rests)} "
              f"| {spread([job.phase('stability') / rest for job, rest in zip(jobs, rests)])} |", flush=True)
        if options.compare:
            accurate = run(options.radconv, TOP / case, *settings, "stability.modes=1", launcher=launcher).summary["stability"]
            if accurate["stable"] != verdict["stable"]:
                raise SystemExit(f"{name}: the accurate search finds a growth rate of {accurate['growth_rate']}")


if __name__ == "__main__":
    main()
