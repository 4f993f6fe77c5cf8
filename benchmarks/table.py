#!/usr/bin/env python3
"""Measures the tables of docs/performance.md. Rows against a peer are left out unless its path is given."""

import argparse
import csv
import json
import math
import statistics
import subprocess
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import cans
import models
import openfoam
import scaling_model
from measure import BUILD, HERE, Run, on_ranks, ratios, run, spread
from step import time_step

Rows = Iterator[tuple[str, list[float]]]
STEPS = 10

# Doubles that a stage reads or writes for each cell, when each pass finds nothing of the last in cache, and its transforms.
WORK_OF_A_STAGE = {"terms": (15, 0), "diffusion": (8, 0), "pressure": (13, 1)}
SINGLE = "solver.precision=single"
UNCHECKED = "solver.stability=skip"


@dataclass
class Benchmarks:
    binary: Path
    cans_binary: Path | None
    single_cans_binary: Path | None
    eigen_binary: Path | None
    foam_home: Path | None
    repeats: int

    def layer(self, *settings: str, cells: int = 128, steps: int = STEPS, ranks: int = 1) -> Run:
        return run(self.binary, HERE / "step.yaml", f"solver.max_steps={steps}", f"solver.time_step={time_step(cells)}", *settings,
                   refine=cells / 128, launcher=on_ranks(ranks))

    def against_cans(self) -> Rows:
        if self.cans_binary is None:
            return
        peer = self.cans_binary
        steps = [self.layer("solver.time_step=null", f"solver.end_time={end}", cells=32, steps=10**6).summary["steps"] for end in (50, 150)]
        longer: float = 100 / (steps[1] - steps[0]) / cans.developed_step(peer, 32, 50, 150)
        yield "Mean time step of the developed flow at 32³, over that of CaNS", [longer]

        def speeds(binary: Path, *settings: str) -> list[float]:
            return ratios(self.repeats, lambda: longer * cans.step_cost(binary, 128, STEPS, time_step(128)), lambda: self.layer(*settings).cost)

        yield "128³, speed over CaNS for a unit of simulated time", speeds(peer)
        yield "The same in single precision, over CaNS in double", speeds(peer, SINGLE)
        if self.single_cans_binary is not None:
            yield "The same over CaNS in single", speeds(self.single_cans_binary, SINGLE)

    def cube(self) -> Run:
        return run(self.binary, HERE / "cube.yaml", f"solver.max_steps={STEPS}")

    def against_cans_eigen(self) -> Rows:
        if self.eigen_binary is None:
            return
        peer = self.eigen_binary
        rounds = [(cans.step_cost(peer, 128, 3, time_step(128), cans.cube(is_implicit=True)), self.cube().cost,
                   cans.step_cost(peer, 128, 3, time_step(128) / 30, cans.cube(is_implicit=False))) for _ in range(self.repeats)]
        yield "128³ closed, graded cube, speed over CaNS-EIGEN", [implicit / own for implicit, own, _ in rounds]
        yield "The same, over its explicit step, which must be much shorter", [explicit / own for _, own, explicit in rounds]

    def against_openfoam(self) -> Rows:
        if self.foam_home is None:
            return
        home = self.foam_home
        yield "64³ step, speed over OpenFOAM", ratios(
            self.repeats, lambda: openfoam.step_cost(home, 64, STEPS, time_step(64)), lambda: self.layer(cells=64, steps=40).cost)
        for model in openfoam.ITERATIONS:
            def own(*settings: str) -> float:
                return statistics.median(run(self.binary, HERE / "cavity.yaml", f"radiation.model={model}", *settings).seconds for _ in range(3))

            rounds = [(openfoam.cavity_seconds(home, model), own(UNCHECKED), own()) for _ in range(self.repeats if model != "ordinates" else 1)]
            yield f"Steady 128² cavity with radiation `{model}`, speed over OpenFOAM", [peer / plain for peer, plain, _ in rounds]
            yield "The same, with the check of stability", [peer / checked for peer, _, checked in rounds]

    def transient(self) -> Rows:
        rounds = [(self.layer(), self.cube()) for _ in range(self.repeats)]
        yield "128³ step, ns a cell", [alone.cost for alone, _ in rounds]
        yield "Cost of a closed, graded cube over the layer", [cube.cost / alone.cost for alone, cube in rounds]
        for name, settings in (("double", ()), ("single", (SINGLE,))):
            small, large = self.layer(*settings), self.layer(*settings, cells=256, steps=5)
            yield f"In {name} precision: peak bytes a cell, at 128³", [small.bytes_per_cell]
            yield "At 256³", [large.bytes_per_cell]
            yield "Cost of a cell at 256³ over 128³", [large.cost / small.cost]

    def models(self) -> Rows:
        for row in (row for row in models.ROWS if "door" in row.name or "ideal_gas" in row.name):
            yield f"{row.name}, cost over the plain step at 64³", [job.cost / plain.cost for job, plain in row.pairs(self.binary, self.repeats)]

    def two_ranks(self) -> Rows:
        def halves() -> float:
            with ThreadPoolExecutor(2) as pool:
                return max(pool.map(lambda _: self.layer("mesh.y.cells=64", "mesh.y.to=1").cost, range(2)))

        rounds = [(self.layer().cost, self.layer(ranks=2).cost, halves()) for _ in range(2 * self.repeats + 1)]
        yield "Efficiency of two ranks, %", [100 * alone / pair for alone, pair, _ in rounds]
        yield "The same of two separate runs of half the mesh, which share only the machine", [100 * alone / half for alone, _, half in rounds]

    def output(self) -> Rows:
        shares, peaks = [], []
        for _ in range(self.repeats):
            job = self.layer("output.fields=true", "output.checkpoint=true")
            peaks.append(job.bytes_per_cell)
            writing = job.phase("fields") + job.phase("checkpoints")
            shares.append(100 * writing / (writing + job.timing("stepping_seconds") * 100 / STEPS))
        yield "Fields and a checkpoint every 100 steps, % of the run", shares
        yield "Peak bytes a cell while writing them", peaks

    def many_ranks(self) -> Rows:
        machine = scaling_model.Machine()
        split, efficiency = machine.best(2154, 10000)
        yield "Weak scaling to 10,000 ranks, % (a model)", [100 * efficiency]
        yield "The same with `ordinates`, % (a model)", [100 * machine.efficiency_with_ordinates(split)]

    def steady(self) -> Rows:
        cavity, cube = HERE / "cavity.yaml", HERE.parent / "cases" / "side-heated-cube.yaml"
        yield "Steady 32² cavity, seconds of the whole process", [run(self.binary, cavity, refine=0.25).seconds for _ in range(self.repeats)]
        for name, case, refinements in (("128² to 512²", cavity, (1, 4)), ("32³ to 96³", cube, (2 / 3, 2))):
            small, large = (run(self.binary, case, UNCHECKED, refine=refine) for refine in refinements)
            yield f"Steady, {name}: bytes a cell of the larger", [large.bytes_per_cell]
            growth = math.log(large.summary["cells"] / small.summary["cells"])
            for what, key, unit in (("seconds", "total_seconds", 1), ("GB", "peak_memory_bytes", 1e9)):
                sizes = [job.timing(key) / unit for job in (small, large)]
                yield f"Steady, {name}: {sizes[0]:.3g} to {sizes[1]:.3g} {what}, as a power of the cells", [math.log(sizes[1] / sizes[0]) / growth]

    def against_mumps(self) -> Rows:
        def seconds(case: Path, refine: float, solve_event: str, *options: str) -> tuple[float, float]:
            """Of one solve with the factors, and of all the Jacobians, factorisations and linear solves."""
            with tempfile.NamedTemporaryFile("r") as log:
                job = run(self.binary, case, UNCHECKED, "solver.linear=direct", refine=refine,
                          petsc_options=[*options, "-log_view", f":{log.name}:ascii_csv"])
                solves = next(row for row in csv.DictReader(log) if (row["Stage Name"], row["Event Name"]) == ("newton", solve_event))
            return float(solves["Time"]) / float(solves["Count"]), job.phase("jacobian") + job.phase("newton")

        cavity, cube = HERE / "cavity.yaml", HERE.parent / "cases" / "side-heated-cube.yaml"
        for name, case, refine in (("32²", cavity, 0.25), ("128²", cavity, 1), ("12³", cube, 0.25)):
            rounds = [(seconds(case, refine, "MatSolve", "-pc_factor_mat_solver_type", "mumps"), seconds(case, refine, "PCApply"))
                      for _ in range(self.repeats)]
            yield f"Own factorisation at {name}, speed over MUMPS in a solve with the factors", [mumps[0] / own[0] for mumps, own in rounds]
            yield "The same in all of Newton's linear algebra", [mumps[1] / own[1] for mumps, own in rounds]

    def phases(self) -> Rows:
        limits = json.loads(subprocess.run([self.binary.with_name("machine_limits")], check=True, capture_output=True).stdout)
        yield "Streaming, GB/s", [limits["bytes_per_ns"]]
        yield "A 2-D transform and its inverse, ns a cell", [limits["transform_ns"]]
        # The start of a run does the same work as part of a step, so it is taken off.
        rounds = [(self.layer(steps=2 + STEPS), self.layer(steps=2)) for _ in range(self.repeats)]
        for phase in (*WORK_OF_A_STAGE, "boundaries", "step_size"):
            costs = [1e9 * (long.phase(phase) - short.phase(phase)) / STEPS / 128**3 for long, short in rounds]
            yield f"`{phase}`, ns a cell and step", costs
            if phase in WORK_OF_A_STAGE:
                doubles, transforms = WORK_OF_A_STAGE[phase]
                limit = 3 * (8 * doubles / limits["bytes_per_ns"] + transforms * limits["transform_ns"])
                yield f"The same, over its limit of {limit:.3g} ns", [statistics.median(costs) / limit]


def main() -> None:
    parts = ["against_cans", "against_cans_eigen", "against_openfoam", "transient", "models", "two_ranks", "output", "steady", "against_mumps",
             "many_ranks", "phases"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cans", type=Path, help="the path of a CaNS binary")
    parser.add_argument("--cans-single", type=Path, help="the path of one that is built in single precision")
    parser.add_argument("--cans-eigen", type=Path, help="the path of a CaNS-EIGEN binary")
    parser.add_argument("--openfoam", type=Path, help="OpenFOAM's project folder: /usr/share/openfoam on Debian")
    parser.add_argument("--radconv", type=Path, default=BUILD / "radconv")
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--only", nargs="+", choices=parts, default=parts)
    options = parser.parse_args()
    benchmarks = Benchmarks(options.radconv, options.cans, options.cans_single, options.cans_eigen, options.openfoam, options.repeats)
    print("| measure | median (range) |\n|---|---|")
    for part in options.only:
        for name, values in getattr(benchmarks, part)():
            print(f"| {name} | {spread(values)} |", flush=True)


if __name__ == "__main__":
    main()
