#!/usr/bin/env python3
"""The mean Nu of turbulent cavities of air, and the time to it: by rans, and by OpenFOAM's kOmegaSST with resolved walls."""

import argparse
import itertools
import math
import re
from pathlib import Path

import openfoam
from measure import BUILD, HERE, PRANDTL, run
from openfoam import WALLS, Entries, field, patch, solver, to_both_ends

# The width over the height, Ra on the height, and the reference's Nu on the height.
CAVITIES = {"4:1 at Ra 1e10 (Trias et al.)": (0.25, 1e10, 101.7), "40:1 at Ra 1e6 on the width (ISO 15099)": (0.025, 6.4e10, 269.5)}
CELLS = (48, 96)
RATIOS = (30, 6)
ITERATIONS = 4000
WRITE_EVERY = 100
SPECIFIC_HEAT = 1e8  # so large that the work of gravity is negligible


def widths(cells: int, ratio: float) -> list[float]:
    half = [math.pow(ratio, n / (cells // 2 - 1)) for n in range(cells // 2)]
    return [width / (2 * sum(half)) for width in half + half[::-1]]


def cavity_files(width: float, viscosity: float) -> dict[str, Entries]:
    """The walls differ by 10 K, and the density by a hundredth, with g β ΔT = 1."""
    files = openfoam.flow("(0 -100 0)", "empty", is_steady=True)
    del files["constant/transportProperties"]
    files["system/fvSchemes"]["wallDist"] = {"method": "meshWave"}
    files["system/fvSchemes"]["divSchemes"] |= {f"div(phi,{name})": "bounded Gauss limitedLinear 1" for name in ("U", "h", "K", "k", "omega")}
    patches = {"hot": ("wall", "x-"), "cold": ("wall", "x+"), "insulated": ("wall", "y- y+"), "sides": ("empty", "z- z+")}
    mesh = openfoam.box(1, f"{CELLS[0]} {CELLS[1]} 1", f"{to_both_ends(RATIOS[0])} {to_both_ends(RATIOS[1])} 1", patches)
    # The solver starts from this pressure, which must be hydrostatic.
    heights = widths(CELLS[1], RATIOS[1])
    heads = [f"{1e5 - 100 * (top - height / 2)!r}" for top, height in zip(itertools.accumulate(heights), heights) for _ in range(CELLS[0])]
    return files | {
        "constant/thermophysicalProperties": {
            "thermoType": {"type": "heRhoThermo", "mixture": "pureMixture", "transport": "const", "thermo": "hConst",
                           "equationOfState": "Boussinesq", "specie": "specie", "energy": "sensibleEnthalpy"},
            "mixture": {"specie": {"molWeight": 29}, "equationOfState": {"rho0": 1, "T0": 300, "beta": 1e-3},
                        "thermodynamics": {"Cp": SPECIFIC_HEAT, "Hf": 0}, "transport": {"mu": viscosity, "Pr": PRANDTL}}},
        "constant/turbulenceProperties": {"simulationType": "RAS", "RAS": {"RASModel": "kOmegaSST", "turbulence": "on", "Prt": 0.85}},
        "0/p": field("1 -1 -2 0", f"nonuniform List<scalar> {len(heads)} ({' '.join(heads)})", {WALLS: patch("calculated", 1e5)}, "empty"),
        "0/p_rgh": field("1 -1 -2 0", "uniform 1e5", {WALLS: patch("fixedFluxPressure", 1e5)}, "empty"),
        "0/alphat": field("1 -1 -1 0", "uniform 0", {WALLS: patch("calculated", 0)}, "empty"),
        "0/k": field("0 2 -2 0", "uniform 1e-3", {WALLS: patch("fixedValue", 1e-15)}, "empty"),
        "0/omega": field("0 0 -1 0", "uniform 3", {WALLS: patch("omegaWallFunction", 3)}, "empty"),
        "0/nut": field("0 2 -1 0", f"uniform {viscosity}", {WALLS: patch("nutLowReWallFunction", 0)}, "empty"),
        "system/blockMeshDict": mesh | {"vertices": mesh["vertices"].replace("(1 ", f"({width} ")},
        "system/controlDict": openfoam.control(ITERATIONS, 1, WRITE_EVERY) | {"writeFormat": "ascii", "writePrecision": 10},
        "system/fvSolution": {
            "solvers": {"p_rgh": solver("GAMG", "GaussSeidel", 1e-12, 0.1), '"(U|h|k|omega)"': solver("PBiCGStab", "DILU", 1e-14, 0.1)},
            "SIMPLE": {"pRefCell": 0, "pRefValue": 1e5},
            "relaxationFactors": {"fields": {"p_rgh": 0.7, "rho": 1}, "equations": {"U": 0.3, "h": 0.95, '"(k|omega)"': 0.7}},
        },
    }


def by_openfoam(home: Path, width: float, rayleigh: float) -> tuple[float, float]:
    """Nu, and the seconds after which it stays within 1 % of that."""
    files = cavity_files(width, math.sqrt(PRANDTL / rayleigh))
    history = []

    def look(folder: Path) -> None:
        for iteration in range(WRITE_EVERY, ITERATIONS + 1, WRITE_EVERY):
            values = re.split("[()]", (folder / str(iteration) / "T").read_text().split("internalField")[1])[1].split()
            drop = sum(height * (305 - float(value)) for height, value in zip(widths(CELLS[1], RATIOS[1]), values[::CELLS[0]]))
            history.append(drop / 10 / (width * widths(CELLS[0], RATIOS[0])[0] / 2))

    seconds = openfoam.solve(home, "buoyantSimpleFoam", files, look=look)[0]
    last_off = max((n for n, nusselt in enumerate(history) if abs(nusselt / history[-1] - 1) > 0.01), default=-1)
    return history[-1], seconds * (last_off + 2) / len(history)


def by_radconv(width: float, rayleigh: float) -> tuple[float, float]:
    found = run(BUILD / "radconv", HERE.parent / "validation/mean-flow/cavity.yaml", f"mesh.x.to={width}", "mesh.y.to=1",
                f"fluid.rayleigh={rayleigh}", "scales.length=1")
    return found.summary["boundaries"]["hot"]["nusselt"]["total"], found.seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("openfoam", type=Path, help="its WM_PROJECT_DIR")
    home = parser.parse_args().openfoam
    for name, (width, rayleigh, reference) in CAVITIES.items():
        own, own_seconds = by_radconv(width, rayleigh)
        other, other_seconds = by_openfoam(home, width, rayleigh)
        print(f"{name}: rans {100 * (own / reference - 1):+.0f} % in {own_seconds:.1f} s, "
              f"kOmegaSST {100 * (other / reference - 1):+.0f} % in {other_seconds:.1f} s", flush=True)


if __name__ == "__main__":
    main()
