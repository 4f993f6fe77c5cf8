#!/usr/bin/env python3
"""Times steady runs with and without their check of stability, on one core, in alternating runs."""

import argparse
from pathlib import Path

from measure import BUILD, HERE, run, spread

TOP = HERE.parent
# These three are unstable.
OTHERS: dict[str, list[str]] = {
    "tests/faults/unstable-rolls.yaml": [],
    "tests/faults/unstable-collector.yaml": [],
    "validation/tall-cavity/case.yaml": ["solver={mode: steady}", "statistics=null", "output.history_every=null"],
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--radconv", type=Path, default=BUILD / "radconv")
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()
    shipped = [file for file in sorted((TOP / "cases").glob("*.yaml")) if "mode: transient" not in file.read_text()]

    print("| case | stable | seconds without the check | with it | the check's time over that of the rest |\n|---|---|---|---|---|")
    for name in [*(str(file.relative_to(TOP)) for file in shipped), *OTHERS]:
        settings = OTHERS.get(name, [])
        pairs = [(run(options.radconv, TOP / name, *settings, "solver.stability=skip"), run(options.radconv, TOP / name, *settings))
                 for _ in range(options.repeats)]
        print(f"| {name} | {pairs[0][1].summary['stability']['stable']} | {spread([plain.seconds for plain, _ in pairs])} "
              f"| {spread([checked.seconds for _, checked in pairs])} "
              f"| {spread([checked.phase('stability') / plain.seconds for plain, checked in pairs])} |", flush=True)


if __name__ == "__main__":
    main()
