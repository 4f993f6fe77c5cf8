#!/usr/bin/env python3
"""Times a step with each model of radiation, of eddies or of the gas over the same step without one, on one core, in alternating runs."""

import argparse
import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from measure import BUILD, HERE, Run, run, spread


@dataclass
class Row:
    name: str
    case: str
    settings: list[str]

    def pairs(self, binary: Path, repeats: int, cells: int = 64, steps: int = 60, more: Sequence[str] = ()) -> list[tuple[Run, Run]]:
        """Alternating runs with the model and without."""
        def timed(*settings: str) -> Run:
            step = [] if self.case == "room" else [f"solver.time_step={0.02 * 128 / cells}"]
            return run(binary, HERE / f"{self.case}.yaml", f"solver.max_steps={steps}", *step, *settings, refine=cells / CELLS_OF_FILE[self.case])

        return [(timed(*self.settings, *more), timed()) for _ in range(repeats)]


ORDINATES = ["radiation.model=ordinates"]
GAS = ["fluid.model=ideal_gas", "fluid.temperature_ratio=2", "fluid.sutherland=0.3"]
ROWS = [
    Row("`ordinates`, 32 directions, in the layer", "step", ORDINATES),
    Row("The same in the cube", "cube", ORDINATES),
    Row("128 directions, in the layer", "step", [*ORDINATES, "radiation.directions=128"]),
    Row("The same in the cube", "cube", [*ORDINATES, "radiation.directions=128"]),
    Row("Humid air by `wsgg`, 32 directions, in the room", "room", [*ORDINATES, "radiation.gas.relative_humidity=0.7"]),
    Row("`surfaces`, in the room", "room", ["radiation.model=surfaces"]),
    Row("`p1`, in the layer", "step", ["radiation.model=p1"]),
    Row("`slab`, in the layer", "step", ["radiation.model=slab"]),
    Row("`thin_gas`, in the layer", "step", ["radiation.model=thin_gas"]),
    Row("A door, in the cube", "cube", ["boundaries.door={face: x+, within: {y: [0.4, 0.6], z: [0, 0.4]}, type: open, temperature: 0}"]),
    Row("`les`, in the layer", "step", ["turbulence.model=les"]),
    Row("`les`, in the cube", "cube", ["turbulence.model=les"]),
    Row("`ideal_gas`, in the layer", "step", GAS),
    Row("`ideal_gas`, in the cube", "cube", GAS),
]
CELLS_OF_FILE = {"step": 128, "cube": 128, "room": 64}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--radconv", type=Path, default=BUILD / "radconv")
    parser.add_argument("--cells", type=int, default=64, help="along each axis")
    parser.add_argument("--steps", type=int, default=60)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--only", default="", help="a part of the names of the rows to time")
    parser.add_argument("--set", action="append", default=[], help="a further setting for the runs with a model")
    options = parser.parse_args()
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})

    print("| with | cost over the plain step | seconds of set-up |\n|---|---|---|")
    for row in (row for row in ROWS if options.only in row.name):
        pairs = row.pairs(options.radconv, options.repeats, options.cells, options.steps, options.set)
        set_up = [job.timing("total_seconds") - job.timing("stepping_seconds") for job, _ in pairs]
        print(f"| {row.name} | {spread([job.cost / plain.cost for job, plain in pairs])} | {spread(set_up)} |", flush=True)


if __name__ == "__main__":
    main()
