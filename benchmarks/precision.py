#!/usr/bin/env python3
"""Runs turbulent cases of the validation suite in double and in single precision, and sets their means side by side."""

import argparse
import math
from dataclasses import dataclass
from pathlib import Path

from measure import BUILD, HERE, Run, run


@dataclass
class Row:
    name: str
    case: str
    wall: str
    settings: tuple[str, ...] = ()
    refine: float = 1
    is_insulated: bool = False  # its Nu then follows from its temperature

    def nusselt(self, job: Run) -> tuple[float, float]:
        """With its standard error."""
        wall = job.summary["boundaries"][self.wall]
        if self.is_insulated:
            return 1 / wall["temperature"], wall["temperature_uncertainty"] / wall["temperature"] ** 2
        return wall["nusselt"]["total"], wall["nusselt"]["uncertainty"]


RADIATING = "validation/studies/turbulent-radiation/layer.yaml"
ROWS = [
    Row("A layer heated from within", "validation/turbulent-layer/case.yaml", "floor", is_insulated=True),
    Row("A layer heated from below, by `les`", "validation/coarse-layers/layer.yaml", "floor", ("solver.end_time=2000",)),
    Row("A radiating layer, by `ordinates`", RADIATING, "floor", ("radiation.directions=32",), 0.75),
    Row("The same by `p1`", RADIATING, "floor", ("radiation.model=p1",), 0.75),
    Row("A radiating upright wall, by `thin_gas`", "cases/vertical-channel.yaml", "hot",
        ("fluid.rayleigh=2.5e5", "radiation.model=thin_gas", "radiation.planck=0.1", "output.fields=false"), 0.667),
]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--radconv", type=Path, default=BUILD / "radconv")
    options = parser.parse_args()
    print("| flow | Nu in double | in single | their gap, in standard errors | energy imbalance in single |\n|---|---|---|---|---|")
    for row in ROWS:
        jobs = [run(options.radconv, HERE.parent / row.case, *row.settings, f"solver.precision={precision}", refine=row.refine)
                for precision in ("double", "single")]
        (first, first_error), (second, second_error) = map(row.nusselt, jobs)
        print(f"| {row.name} | {first:.3f} ± {first_error:.3f} | {second:.3f} ± {second_error:.3f} | "
              f"{(second - first) / math.hypot(first_error, second_error):+.1f} | {jobs[1].summary['energy_imbalance']:.0e} |", flush=True)


if __name__ == "__main__":
    main()
