#!/usr/bin/env python3
"""Times steady runs with and without their check of stability, in alternating runs."""

import argparse
from pathlib import Path

from measure import BUILD, HERE, on_ranks, run, spread

TOP = HERE.parent
TALL = ["validation/tall-cavity/case.yaml", "solver={mode: steady}", "statistics=null", "output.history_every=null"]
# A case file and its settings, for states that are unstable or near a threshold.
OTHERS: dict[str, list[str]] = {
    "two rolls": ["tests/faults/unstable-rolls.yaml"],
    "collector": ["tests/faults/unstable-collector.yaml"],
    "8:1 cavity": TALL,
    "8:1 cavity at Ra 3e5": [*TALL, "fluid.rayleigh=3e5"],
    "8:1 cavity on 192 × 1024 cells": [*TALL, "mesh.x.cells=192", "mesh.y.cells=1024"],
    "8:1 cavity on 48 × 192 cells, at Ra 5e5": [*TALL, "mesh.x.cells=48", "mesh.y.cells=192", "fluid.rayleigh=5e5"],
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--radconv", type=Path, default=BUILD / "radconv")
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--ranks", type=int, default=1)
    options = parser.parse_args()
    launcher = on_ranks(options.ranks)
    shipped = [file for file in sorted((TOP / "cases").glob("*.yaml")) if "mode: transient" not in file.read_text()]

    print("| case | stable | seconds without the check | with it | the check's time over that of the rest |\n|---|---|---|---|---|")
    for name, (case, *settings) in ({file.stem: [str(file)] for file in shipped} | OTHERS).items():
        pairs = [(run(options.radconv, TOP / case, *settings, "solver.stability=skip", launcher=launcher),
                  run(options.radconv, TOP / case, *settings, launcher=launcher)) for _ in range(options.repeats)]
        print(f"| {name} | {pairs[0][1].summary['stability']['stable']} | {spread([plain.seconds for plain, _ in pairs])} "
              f"| {spread([checked.seconds for _, checked in pairs])} "
              f"| {spread([checked.phase('stability') / plain.seconds for plain, checked in pairs])} |", flush=True)


if __name__ == "__main__":
    main()
