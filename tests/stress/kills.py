#!/usr/bin/env python3
"""Kills a radiating run with statistics at random, on changing numbers of ranks, and compares it with an unbroken one."""

import argparse
import csv
import json
import math
import os
import random
import re
import signal
import subprocess
import tempfile
import time
from pathlib import Path

STEPS_PER_KILL = 24
TIME_STEP = 0.0625

# A heater that pulses keeps the flow changing, but not chaotic, so that rounding errors stay small.
CASE = """
mesh:
  x: {from: 0, to: 1, cells: 12, ratio: 2}
  y: {from: 0, to: 1, cells: 12}
  z: {from: 0, to: 1, cells: 8}
  periodic: [y, z]
fluid: {rayleigh: 3e3, prandtl: 0.71, temperature_ratio: 6}
gravity: [0, -1, 0]
radiation: {model: p1, absorption: 2, planck: 0.5, tolerance: 0}
boundaries:
  hot: {face: x-, type: wall, heat_flux: "2 + sin(t) * cos(2 * pi * y) * sin(2 * pi * z)", emissivity: 0.8}
  cold: {face: x+, type: wall, temperature: -0.5, emissivity: 0.5}
solver: {mode: transient, time_step: %g, end_time: %g}
statistics: {from: 1, fields: true}
output: {fields_every: 0.5, checkpoint_every: 0.25}
"""


def start(program: Path, case: Path, folder: Path, ranks: int) -> subprocess.Popen[bytes]:
    command = ["mpirun", "-n", str(ranks), str(program), "run", str(case), "-o", str(folder), "--resume"]
    # A killed MPI job cannot remove its scratch files, so they go where they will be removed.
    scratch = {"TMPDIR": str(case.parent), "OMPI_MCA_btl_vader_backing_directory": str(case.parent)}
    with (case.parent / "log").open("w") as log:
        return subprocess.Popen(command, stdout=log, stderr=log, start_new_session=True, env=os.environ | scratch)


def kill_with_ranks(job: subprocess.Popen[bytes]) -> None:
    """Each rank has a process group of its own, but stays in the launcher's session."""
    for _ in range(2):
        for pid in sorted((int(name) for name in os.listdir("/proc") if name.isdigit()), reverse=True):
            try:
                if os.getsid(pid) == job.pid:
                    os.kill(pid, signal.SIGKILL)
            except ProcessLookupError:
                continue
    job.wait()


def steps_in(folder: Path) -> int:
    history = folder / "history.csv"
    return history.read_bytes().count(b"\n") - 2 if history.exists() else 0


def results_in(folder: Path) -> list[tuple[str, float]]:
    summary = json.loads((folder / "summary.json").read_text())
    found = [(name, value) for part in ("budgets", "entropy") for name, value in summary[part].items()]
    found += summary["boundaries"]["cold"]["nusselt"].items()
    for table in sorted(folder.rglob("*.csv")):
        for row in csv.DictReader(table.read_text().splitlines()):
            found += [(f"{table.name}: {name}", float(text)) for name, text in row.items()]
    for moment, frame in re.findall(r'timestep="(.*?)" file="(.*?)"', (folder / "fields.pvd").read_text()):
        pieces = re.findall(r'Source="(.*?)"', (folder / frame).read_text())
        whole = all((folder / "fields" / piece).read_text().endswith("</VTKFile>\n") for piece in pieces)
        found.append((frame, float(moment) if whole else math.inf))
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("radconv", type=Path)
    parser.add_argument("--kills", type=int, default=200)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    dice = random.Random(options.seed)
    with tempfile.TemporaryDirectory() as work:
        case, unbroken, broken, log = (Path(work) / name for name in ("case.yaml", "unbroken", "broken", "log"))
        case.write_text(CASE % (TIME_STEP, TIME_STEP * STEPS_PER_KILL * (options.kills + 10)))
        for kill in range(options.kills):
            job = start(options.radconv, case, broken, dice.randint(1, 4))
            if dice.random() < 0.3:
                time.sleep(dice.uniform(0, 0.45))  # while it starts, or restores
            else:
                target = max(STEPS_PER_KILL * kill, steps_in(broken) + 1)
                while job.poll() is None and steps_in(broken) < target:
                    time.sleep(0.002)
                time.sleep(dice.uniform(0, 0.02))
            if job.poll() is not None or "damaged" in log.read_text():
                raise SystemExit(f"Before kill {kill + 1}, the job ended or found damage:\n{log.read_text()}")
            kill_with_ranks(job)
        for folder in (broken, unbroken):
            if start(options.radconv, case, folder, 1).wait() != 0:
                raise SystemExit(log.read_text())
        expected, found = results_in(unbroken), results_in(broken)
    if [name for name, _ in expected] != [name for name, _ in found]:
        raise SystemExit("The tables or the frames have other rows than those of the unbroken run.")
    gaps = [(abs(b - a) / (1 + abs(a)), name) for (name, a), (_, b) in zip(expected, found) if not math.isnan(a)]
    gap, name = max((math.inf if math.isnan(gap) else gap, name) for gap, name in gaps)
    print(f"After {options.kills} kills, the largest gap among {len(gaps)} numbers is {gap:.1e}, in {name}.")
    if gap > 1e-7:
        raise SystemExit(1)


if __name__ == "__main__":
    main()
