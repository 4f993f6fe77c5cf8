#!/usr/bin/env python3
"""Times a Rayleigh-Benard step of radconv beside CaNS, on one core, in alternating runs."""

import argparse
import json
import math
import os
import re
import resource
import statistics
import subprocess
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
RAYLEIGH, PRANDTL, GRADING, TIME_STEP = 1e6, 0.71, 5.0, 0.02  # as in step.yaml

# CaNS allocates inside its step; this keeps the C library from returning that memory to the system each time.
KEEP_MEMORY = {"MALLOC_MMAP_MAX_": "0", "MALLOC_TRIM_THRESHOLD_": "4000000000"}


def cans_input(cells: int, steps: int) -> str:
    """The case of step.yaml, with wall-normal diffusion implicit, and no output or checks during the run."""
    never = 10 * steps
    periodic = "'P','P','P','P'"
    return f"""&dns
ng = {cells},{cells},{cells}, l = 2.,2.,1., gtype = 1, gr = {2 * math.acosh(math.sqrt(GRADING))}
cfl = 0.95, dtmax = 1., dt_f = {TIME_STEP * 128 / cells}, visci = {math.sqrt(RAYLEIGH / PRANDTL)}, inivel = 'zer'
nstep = {steps}, stop_type = T,F,F, restart = F, is_overwrite_save = T
icheck = {never}, iout0d = {never}, iout1d = {never}, iout2d = {never}, iout3d = {never}, isave = {never}
cbcvel = {periodic},'D','D', {periodic},'D','D', {periodic},'D','D', cbcpre = {periodic},'N','N'
bcvel = 18*0., bcpre = 6*0., bforce = 3*0., is_forced = 3*F, velf = 3*0.
gacc = 0.,0.,-1., nscal = 1, dims = 1,1, ipencil_axis = 1
/
&scalar
iniscal(:) = 'zer', alphai(:) = {math.sqrt(RAYLEIGH * PRANDTL)}, beta = 1., is_boussinesq_buoyancy = T
cbcscal(0:1,1:3,:) = {periodic},'D','D', bcscal(0:1,1:3,:) = 0.,0.,0.,0.,0.5,-0.5
ssource(:) = 0., is_sforced(:) = F, scalf(:) = 0.
/
&numerics
is_impdiff = T, is_impdiff_1d = T
/
&other_options
is_debug = F, is_timing = T
/
"""


def time_cans(binary: Path, cells: int, steps: int) -> float:
    """Nanoseconds for each cell and step: the median of its own step timer, which leaves out set-up and output."""
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "data").mkdir()
        (Path(folder) / "input.nml").write_text(cans_input(cells, steps))
        log = subprocess.run([binary], cwd=folder, env=os.environ | KEEP_MEMORY, check=True, capture_output=True, text=True).stdout
    seconds = [float(value) for value in re.findall(r"maximum elapsed time:\s+(\S+)", log)]
    if len(seconds) != steps:
        raise SystemExit(f"CaNS did not take its {steps} steps:\n{log[-2000:]}")
    return 1e9 * statistics.median(seconds) / cells**3


def time_radconv(binary: Path, cells: int, steps: int, change: list[str]) -> float:
    """Nanoseconds for each cell and step: the mean over all steps, the choice of the step included."""
    settings = [f"solver.max_steps={steps}", f"solver.time_step={TIME_STEP * 128 / cells}", *change]
    with tempfile.TemporaryDirectory() as folder:
        command = [str(binary), "run", str(HERE / "step.yaml"), "-o", folder, f"--refine={cells / 128}"]
        subprocess.run(command + [f"--set={setting}" for setting in settings], check=True, stdout=subprocess.DEVNULL)
        return float(json.loads((Path(folder) / "summary.json").read_text())["timing"]["ns_per_cell_step"])


def spread(values: list[float]) -> str:
    return f"{statistics.median(values):.3g} ({min(values):.3g} to {max(values):.3g})"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cans", type=Path, nargs="?", help="the path of a CaNS binary; without it, radconv is timed alone")
    parser.add_argument("--radconv", type=Path, default=HERE.parent / "build" / "radconv")
    parser.add_argument("--cells", type=int, default=128, help="along each axis")
    parser.add_argument("--steps", type=int, default=20)
    parser.add_argument("--repeats", type=int, default=5)
    parser.add_argument("--radiation", nargs="*", default=["thin_gas", "p1"], help="the models whose cost to measure")
    options = parser.parse_args()
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    # CaNS keeps large arrays on the stack.
    resource.setrlimit(resource.RLIMIT_STACK, (resource.getrlimit(resource.RLIMIT_STACK)[1],) * 2)

    cans: list[float] = []
    changes: dict[str, list[str]] = {"none": [], "statistics": ["statistics.from=0"]}
    changes |= {model: [f"radiation.model={model}"] for model in options.radiation}
    costs: dict[str, list[float]] = {name: [] for name in changes}
    for _ in range(options.repeats):
        if options.cans:
            cans.append(time_cans(options.cans.resolve(), options.cells, options.steps))
        for name, times in costs.items():
            times.append(time_radconv(options.radconv, options.cells, options.steps, changes[name]))
    plain = costs.pop("none")
    print(f"{options.cells}^3 cells, one core; median (range) of {options.repeats} runs")
    print(f"{'radconv, ns a cell and step':36}{spread(plain)}")
    if cans:
        print(f"{'CaNS, ns a cell and step':36}{spread(cans)}")
        print(f"{'speed of radconv over CaNS':36}{spread([a / b for a, b in zip(cans, plain)])}")
    for name, times in costs.items():
        print(f"{f'cost with {name} over without':36}{spread([a / b for a, b in zip(times, plain)])}")


if __name__ == "__main__":
    main()
