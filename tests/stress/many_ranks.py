#!/usr/bin/env python3
"""Compares runs on many oversubscribed ranks, split unevenly, with one rank: both solvers, and every radiation model."""

import argparse
import json
import subprocess
import tempfile
from pathlib import Path

# No axis is a multiple of 2, so every split is uneven.
CASE = """
mesh:
  x: {from: 0, to: 1, cells: 9, ratio: 2}
  y: {from: 0, to: 1, cells: 11, ratio: 2}
  z: {from: 0, to: 1, cells: 9}
fluid: {rayleigh: 3e3, prandtl: 0.71, temperature_ratio: 6}
gravity: [0.1, -1, 0.2]
radiation: {axis: x, absorption: 0.5, planck: 0.2, directions: 8, tolerance: 0}
boundaries:
  hot: {face: x-, type: wall, temperature: 0.5, emissivity: 0.8}
  cold: {face: x+, type: wall, temperature: -0.5, emissivity: 0.5}
  rest: {face: [y-, y+, z-, z+], type: wall}
solver: {end_time: 0.6, time_step: 0.2}
"""
MODELS = ["none", "thin_gas", "slab", "p1", "ordinates", "surfaces"]
TOLERANCE = 1e-7  # that of the iterative solvers, with room for their stopping an iteration apart


def results(program: Path, ranks: int, mode: str, model: str) -> list[float]:
    with tempfile.TemporaryDirectory() as folder:
        case, out = Path(folder) / "case.yaml", Path(folder) / "out"
        case.write_text(CASE)
        settings = [f"--set=solver.mode={mode}", f"--set=radiation.model={model}"]
        if model in ("p1", "ordinates", "surfaces"):
            settings.append("--set=boundaries.rest.emissivity=0.3")
        job = subprocess.run(["mpirun", "--oversubscribe", "-n", str(ranks), str(program), "run", str(case), "-o", str(out), *settings],
                             capture_output=True, text=True)
        if job.returncode != 0:
            raise SystemExit(f"{mode}, {model}, {ranks} ranks failed:\n{job.stderr}")
        summary = json.loads((out / "summary.json").read_text())
    return [summary["kinetic_energy"], *(summary["boundaries"][name]["nusselt"]["total"] for name in ("hot", "cold"))]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("--ranks", type=int, nargs="+", default=[16, 64])
    parser.add_argument("--models", nargs="+", choices=MODELS, default=MODELS)
    options = parser.parse_args()
    for mode in ("transient", "steady"):
        for model in options.models:
            alone = results(options.program, 1, mode, model)
            for ranks in options.ranks:
                gap = max(abs(a / b - 1) for a, b in zip(results(options.program, ranks, mode, model), alone))
                print(f"{mode}, {model}, {ranks} ranks: differs by {gap:.1e}", flush=True)
                if not gap <= TOLERANCE:
                    raise SystemExit(f"That is more than {TOLERANCE}.")


if __name__ == "__main__":
    main()
