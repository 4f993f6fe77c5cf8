#!/usr/bin/env python3
"""Times a Rayleigh-Benard step of radconv beside CaNS, on one core, in alternating runs."""

import argparse
import os
from pathlib import Path

import cans
from measure import BUILD, HERE, run, spread


def time_step(cells: int) -> float:
    return 0.02 * 128 / cells


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cans", type=Path, nargs="?", help="the path of a CaNS binary; without it, radconv is timed alone")
    parser.add_argument("--radconv", type=Path, default=BUILD / "radconv")
    parser.add_argument("--cells", type=int, default=128, help="along each axis")
    parser.add_argument("--steps", type=int, default=24, help="statistics take their dearest sample every 24")
    parser.add_argument("--repeats", type=int, default=5)
    parser.add_argument("--radiation", nargs="*", default=["thin_gas", "p1"], help="the models whose cost to measure")
    options = parser.parse_args()
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})

    peer: list[float] = []
    settings = [f"solver.max_steps={options.steps}", f"solver.time_step={time_step(options.cells)}"]
    changes: dict[str, list[str]] = {"none": [], "statistics": ["statistics.from=0"]}
    changes |= {model: [f"radiation.model={model}"] for model in options.radiation}
    costs: dict[str, list[float]] = {name: [] for name in changes}
    for _ in range(options.repeats):
        if options.cans:
            peer.append(cans.step_cost(options.cans, options.cells, options.steps, time_step(options.cells)))
        for name, times in costs.items():
            times.append(run(options.radconv, HERE / "step.yaml", *settings, *changes[name], refine=options.cells / 128).cost)
    plain = costs.pop("none")
    print(f"{options.cells}^3 cells, one core; median (range) of {options.repeats} runs")
    print(f"{'radconv, ns a cell and step':36}{spread(plain)}")
    if peer:
        print(f"{'CaNS, ns a cell and step':36}{spread(peer)}")
        print(f"{'speed of radconv over CaNS':36}{spread([a / b for a, b in zip(peer, plain)])}")
    for name, times in costs.items():
        print(f"{f'cost with {name} over without':36}{spread([a / b for a, b in zip(times, plain)])}")


if __name__ == "__main__":
    main()
