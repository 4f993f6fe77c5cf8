"""Runs CaNS on the case of step.yaml, and CaNS-EIGEN on that of cube.yaml, without output."""

import math
import re
import resource
import statistics
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

from measure import KEEP_MEMORY, PRANDTL, RAYLEIGH

GRADING = 2 * math.acosh(math.sqrt(5))  # makes the widest cell five times the narrowest


@dataclass
class Box:
    mesh: str
    velocity_at_sides: str
    gradient_at_sides: str  # of pressure and temperature
    numerics: str


LAYER = Box(f"l = 2.,2.,1., gtype = 1, gr = {GRADING}", "'P'", "'P'", "is_impdiff = T, is_impdiff_1d = T")


def cube(is_implicit: bool) -> Box:
    return Box(f"l = 3*1., gtype = 3*1, gr = 3*{GRADING}", "'D'", "'N'", f"impdiff_mode = {3 if is_implicit else 0}, is_poisson_fft = F,F")


def log_of(binary: Path, cells: int, control: str, box: Box = LAYER) -> str:
    never = 10**9
    held, free = (",".join(4 * [kind]) for kind in (box.velocity_at_sides, box.gradient_at_sides))
    case = f"""&dns
ng = {cells},{cells},{cells}, {box.mesh}
cfl = 0.95, dtmax = 1., visci = {math.sqrt(RAYLEIGH / PRANDTL)}, restart = F, is_overwrite_save = T
icheck = {never}, iout0d = {never}, iout1d = {never}, iout2d = {never}, iout3d = {never}, isave = {never}
cbcvel = {held},'D','D', {held},'D','D', {held},'D','D', cbcpre = {free},'N','N'
bcvel = 18*0., bcpre = 6*0., bforce = 3*0., is_forced = 3*F, velf = 3*0.
gacc = 0.,0.,-1., nscal = 1, dims = 1,1, ipencil_axis = 1
{control}
/
&scalar
iniscal(:) = 'zer', alphai(:) = {math.sqrt(RAYLEIGH * PRANDTL)}, beta = 1., is_boussinesq_buoyancy = T
cbcscal(0:1,1:3,:) = {free},'D','D', bcscal(0:1,1:3,:) = 0.,0.,0.,0.,0.5,-0.5
ssource(:) = 0., is_sforced(:) = F, scalf(:) = 0.
/
&numerics
{box.numerics}
/
&other_options
is_debug = F, is_timing = T
/
"""
    # CaNS keeps large arrays on the stack.
    resource.setrlimit(resource.RLIMIT_STACK, (resource.getrlimit(resource.RLIMIT_STACK)[1],) * 2)
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "data").mkdir()
        (Path(folder) / "input.nml").write_text(case)
        return subprocess.run([binary.resolve()], cwd=folder, env=KEEP_MEMORY, check=True, capture_output=True, text=True).stdout


def step_cost(binary: Path, cells: int, steps: int, time_step: float, box: Box = LAYER) -> float:
    """Nanoseconds for each cell and step: the median of its own step timer, which leaves out set-up and output."""
    log = log_of(binary, cells, f"dt_f = {time_step}, inivel = 'zer', nstep = {steps}, stop_type = T,F,F", box)
    seconds = [float(value) for value in re.findall(r"maximum elapsed time:\s+(\S+)", log)]
    if len(seconds) != steps:
        raise SystemExit(f"CaNS did not take its {steps} steps:\n{log[-2000:]}")
    return 1e9 * statistics.median(seconds) / cells**3


def developed_step(binary: Path, cells: int, start: float, end: float) -> float:
    """The mean of the steps that it chooses between two times."""
    log = log_of(binary, cells, f"dt_f = -1., icheck = 1, inivel = 'ant', time_max = {end}, stop_type = F,T,F")
    times = [time for time in map(float, re.findall(r"Time =\s+(\S+)", log)) if time >= start]
    if not times or times[-1] < end:
        raise SystemExit(f"CaNS did not reach time {end}:\n{log[-2000:]}")
    return (times[-1] - times[0]) / (len(times) - 1)
