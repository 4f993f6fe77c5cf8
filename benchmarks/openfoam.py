"""Writes and runs the cases of cavity.yaml and step.yaml for OpenFOAM v1912, whose programs must be on the PATH."""

import itertools
import math
import re
import subprocess
import tempfile
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from measure import KEEP_MEMORY, PRANDTL, RAYLEIGH

Entries = dict[str, Any]

# With walls at 305 K and 295 K and g β = 0.1, lengths and times are in free-fall units.
VISCOSITY = math.sqrt(PRANDTL / RAYLEIGH)
EMISSION = 5.670374419e-8 * 300**4
CONDUCTIVITY = 0.02 * 4 * EMISSION / 300
WALLS = '"(hot|cold|insulated)"'

# After so many iterations Nu stays within 0.01 % of its final value, with the relaxation tuned as below.
ITERATIONS = {"none": 160, "p1": 300, "ordinates": 300}


def text_of(entries: Entries) -> str:
    return "".join(f"{key} {{\n{text_of(value)}}}\n" if isinstance(value, dict) else f"{key} {value};\n" for key, value in entries.items())


def patch(kind: str, value: float | None = None) -> Entries:
    return {"type": kind} | ({} if value is None else {"value": f"uniform {value}"})


def field(dimensions: str, inside: str, patches: Entries, sides: str) -> Entries:
    return {"dimensions": f"[{dimensions} 0 0 0]", "internalField": inside, "boundaryField": patches | {'"side.*"': patch(sides)}}


def flow(gravity: str, sides: str, is_steady: bool) -> dict[str, Entries]:
    temperatures = {"hot": patch("fixedValue", 305), "cold": patch("fixedValue", 295), "insulated": patch("zeroGradient")}
    advection = "bounded Gauss linear" if is_steady else "Gauss linear"
    return {
        "0/T": field("0 0 0 1", "uniform 300", temperatures, sides),
        "0/U": field("0 1 -1 0", "uniform (0 0 0)", {WALLS: patch("noSlip")}, sides.replace("zeroGradient", "slip")),
        "0/p_rgh": field("0 2 -2 0", "uniform 0", {WALLS: patch("fixedFluxPressure", 0) | {"rho": "rhok"}}, sides),
        "0/alphat": field("0 2 -1 0", "uniform 0", {WALLS: patch("calculated", 0)}, sides),
        "constant/g": {"dimensions": "[0 1 -2 0 0 0 0]", "value": gravity},
        "constant/turbulenceProperties": {"simulationType": "laminar"},
        "constant/transportProperties": {"transportModel": "Newtonian", "nu": VISCOSITY, "beta": 0.1, "TRef": 300, "Pr": PRANDTL,
                                         "Prt": 1, "rhoRef": 1, "CpRef": CONDUCTIVITY * PRANDTL / VISCOSITY},
        "system/fvSchemes": {
            "ddtSchemes": {"default": "steadyState" if is_steady else "backward"},
            "gradSchemes": {"default": "Gauss linear"},
            "divSchemes": {"default": "Gauss linear", "div(phi,U)": advection, "div(phi,T)": advection,
                           "div(Ji,Ii_h)": "Gauss linearUpwind grad(Ii_h)"},
            "laplacianSchemes": {"default": "Gauss linear orthogonal"},
            "interpolationSchemes": {"default": "linear"},
            "snGradSchemes": {"default": "orthogonal"},
        },
    }


def box(width: float, cells: str, grading: str, patches: dict[str, tuple[str, str]]) -> Entries:
    corners = [(x * width, y * width, z) for z in (0, 1) for x, y in ((0, 0), (1, 0), (1, 1), (0, 1))]
    faces = {"x-": "(0 4 7 3)", "x+": "(1 2 6 5)", "y-": "(0 1 5 4)", "y+": "(3 7 6 2)", "z-": "(0 3 2 1)", "z+": "(4 5 6 7)"}
    boundary = {name: {"type": kind, "faces": f"({' '.join(faces[face] for face in on.split())})"} for name, (kind, on) in patches.items()}
    return {"vertices": "(" + " ".join(f"({x} {y} {z})" for x, y, z in corners) + ")",
            "blocks": f"(hex (0 1 2 3 4 5 6 7) ({cells}) simpleGrading ({grading}))", "boundary": f"({text_of(boundary)})"}


def to_both_ends(ratio: float) -> str:
    return f"((1 1 {ratio}) (1 1 {1 / ratio}))"


def solver(name: str, helper: str, tolerance: float, relative: float) -> Entries:
    return {"solver": name, "smoother" if name == "GAMG" else "preconditioner": helper, "tolerance": tolerance, "relTol": relative}


def control(steps: int, time_step: float, write_every: int) -> Entries:
    return {"startTime": 0, "endTime": steps * time_step, "deltaT": time_step, "writeControl": "timeStep",
            "writeInterval": write_every, "writeFormat": "binary", "runTimeModifiable": "false"}


def radiation(model: str, sides: str) -> dict[str, Entries]:
    per_length = "[0 -1 0 0 0 0 0] 1"
    properties = {
        "radiation": "on", "radiationModel": "P1" if model == "p1" else "fvDOM", "solverFreq": 3 if model == "p1" else 5,
        "fvDOMCoeffs": {"nPhi": 4, "nTheta": 4, "tolerance": 0, "maxIter": 1},
        "absorptionEmissionModel": "constantAbsorptionEmission", "scatterModel": "none", "sootModel": "none",
        "constantAbsorptionEmissionCoeffs": {"absorptivity": per_length, "emissivity": per_length, "E": "[1 -1 -3 0 0 0 0] 0"},
    }
    surfaces = {name: {"type": "lookup", "emissivity": e, "absorptivity": e, "transmissivity": 0}
                for name, e in (("hot", 1), ("cold", 1), ("insulated", 0))}
    files: dict[str, Entries] = {"constant/radiationProperties": properties, "constant/boundaryRadiationProperties": surfaces}
    if model == "p1":
        marshak = {'"(hot|cold)"': patch("MarshakRadiation", 4 * EMISSION), "insulated": patch("zeroGradient")}
        return files | {"0/G": field("1 0 -3 0", f"uniform {4 * EMISSION}", marshak, sides)}
    diffuse = {WALLS: patch("greyDiffusiveRadiation", EMISSION / math.pi)}
    return files | {"0/IDefault": field("1 0 -3 0", f"uniform {EMISSION / math.pi}", diffuse, sides)}


def solve(home: Path, program: str, files: dict[str, Entries], meshing: Sequence[str] = (),
          look: Callable[[Path], None] = lambda folder: None) -> tuple[float, str]:
    """The seconds of the solver's whole process, without meshing, and its log. `look` is shown the results."""
    with tempfile.TemporaryDirectory() as folder:
        for name, entries in files.items():
            path = Path(folder) / name
            path.parent.mkdir(parents=True, exist_ok=True)
            kind = {"U": "volVectorField", "g": "uniformDimensionedVectorField"}.get(
                path.name, "volScalarField" if name.startswith("0/") else "dictionary")
            path.write_text(text_of({"FoamFile": {"version": 2.0, "format": "ascii", "class": kind, "object": path.name}} | entries))
        for command in ("blockMesh", *meshing, program):
            start = time.perf_counter()
            job = subprocess.run(command.split(), cwd=folder, env=KEEP_MEMORY | {"WM_PROJECT_DIR": str(home), "PWD": folder},
                                 capture_output=True, text=True)
            if job.returncode != 0:
                raise SystemExit(f"{command} failed:\n{job.stderr[-2000:]}")
        seconds = time.perf_counter() - start
        look(Path(folder))
        return seconds, job.stdout


def cavity_seconds(home: Path, model: str) -> float:
    # On a 2-D mesh the rays of fvDOM sum to 2π, so that case is one cell thick.
    sides = "zeroGradient" if model == "ordinates" else "empty"
    patches = {"hot": ("wall", "x-"), "cold": ("wall", "x+"), "insulated": ("wall", "y- y+"),
               "sides": (sides.replace("zeroGradient", "patch"), "z- z+")}
    files = flow("(0 -1 0)", sides, is_steady=True) | (radiation(model, sides) if model != "none" else {})
    files["system/blockMeshDict"] = box(1, "128 128 1", f"{to_both_ends(8)} {to_both_ends(8)} 1", patches)
    files["system/controlDict"] = control(ITERATIONS[model], 1, ITERATIONS[model])
    files["system/fvSolution"] = {
        "solvers": {"p_rgh": solver("GAMG", "GaussSeidel", 1e-12, 0.1), "G": solver("GAMG", "DIC", 1e-14, 0.1),
                    "U": solver("PBiCGStab", "DILU", 1e-12, 0.1), '"(T|Ii)"': solver("PBiCGStab", "DILU", 1e-14, 0.1)},
        "SIMPLE": {"pRefCell": 0, "pRefValue": 0},
        "relaxationFactors": {"fields": {"p_rgh": 0.4}, "equations": {"U": 0.85, "T": 0.993}},
    }
    return solve(home, "buoyantBoussinesqSimpleFoam", files)[0]


def step_cost(home: Path, cells: int, steps: int, time_step: float) -> float:
    """Nanoseconds for each cell and step of the layer, by its own timer, after the first fifth of the steps."""
    patches = {"hot": ("wall", "z-"), "cold": ("wall", "z+")}
    for axis in "xy":
        patches[f"side_{axis}0"] = (f"cyclic; neighbourPatch side_{axis}1", f"{axis}-")
        patches[f"side_{axis}1"] = (f"cyclic; neighbourPatch side_{axis}0", f"{axis}+")
    files = flow("(0 0 -1)", "cyclic", is_steady=False)
    # Warm and cold columns set the fluid moving, so that the iterative solvers have work to do.
    angles = [2 * math.pi * (i + 0.5) / cells for i in range(cells)]
    start = (305 - 5 * z / math.pi + 2 * math.sin(z / 2) * (math.cos(x) + math.cos(2 * y) / 2) for z, y, x in itertools.product(angles, repeat=3))
    files["0/T"]["internalField"] = f"nonuniform List<scalar> {cells**3} ({' '.join(f'{value:.6f}' for value in start)})"
    files["system/blockMeshDict"] = box(2, f"{cells} {cells} {cells}", f"1 1 {to_both_ends(5)}", patches)
    files["system/controlDict"] = control(steps, time_step, 10 * steps)
    files["system/fvSolution"] = {
        "solvers": {"p_rgh": solver("GAMG", "DIC", 1e-6, 0.05), "p_rghFinal": solver("GAMG", "DIC", 1e-6, 0),
                    '"(U|T).*"': solver("PBiCGStab", "DILU", 1e-7, 0)},
        "PIMPLE": {"nOuterCorrectors": 1, "nCorrectors": 2, "pRefCell": 0, "pRefValue": 0},
    }
    log = solve(home, "buoyantBoussinesqPimpleFoam", files)[1]
    times = [float(value) for value in re.findall(r"ExecutionTime = (\S+)", log)][steps // 5:]
    return 1e9 * (times[-1] - times[0]) / (len(times) - 1) / cells**3
