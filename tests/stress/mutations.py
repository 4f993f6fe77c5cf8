#!/usr/bin/env python3
"""Shows that the validation suite can fail: makes one term 2 % too large at a time, and expects a verification to notice.

One copy of the source is built, with a factor in every term. The variable MUTATION names the one that is not 1.
"""

import argparse
import json
import os
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
HEADER = """#pragma once
#include <cstdlib>
#include <string_view>
inline double mutation_factor(std::string_view name) {
  const char* chosen = std::getenv("MUTATION");
  return chosen != nullptr && name == chosen ? 1.02 : 1;
}
"""


@dataclass(frozen=True)
class Mutation:
    case: str  # of the quick suite, which must fail
    file: str
    marked: str  # a piece of the file, with @ where the factor goes in
    where: str = "true"  # in C++, if other terms share that piece

    @property
    def right(self) -> str:
        return self.marked.replace("@", "")


TERMS = "flow/terms.hpp"
TRANSPORT = "flow/transport.hpp"
WALLS = "flow/thermal_boundaries.cpp"
SOLIDS = "parts/solids/solid_heat.cpp"
CLOSURES = "parts/eddies/closures.hpp"
GAS = "parts/gas/hot_gas.cpp"
FIRE = "parts/flames/fire.cpp"
POOLS = "parts/flames/fuel_surfaces.cpp"
SCALAR = "parts/scalars/carried_scalar.cpp"
LIQUID = "parts/liquid/liquid.cpp"
HEAT = "Variable == variable::temperature"
MOMENTUM = "Variable < variable::temperature"
CARRIED = "Variable == variable::carried"
OWN = "Known.has_own_properties()"
ADVECTION = "= @volume_ * rate"
DIFFUSION = "s_.stride<Axis>(), i_, @coefficient)"
VARYING = "@along<Axis>().varying_diffusion()"
RELAXATION = "* @strength)"

MUTATIONS = {
    "advection_of_heat": Mutation("waves", TERMS, ADVECTION, HEAT),
    "advection_of_momentum": Mutation("waves", TERMS, ADVECTION, MOMENTUM),
    "conduction": Mutation("waves", TRANSPORT, DIFFUSION, HEAT),
    "viscosity": Mutation("waves", TRANSPORT, DIFFUSION, MOMENTUM),
    "buoyancy": Mutation("steady-rolls", TERMS, "@s_.buoyancy[Variable] *"),
    "pressure_force": Mutation("channels", TERMS, "@gradient<Variable>(s_, s_.field[variable::pressure]"),
    "body_force": Mutation("channels", "flow/source_term.cpp", "factor_(@factor)", "location != at_centres"),
    "heat_source": Mutation("channels", "flow/source_term.cpp", "factor_(@factor)", "location == at_centres"),
    # Radiation
    "thin_gas_emission": Mutation("radiative-cooling", "radiation/thin_gas.cpp", "-4 * @factor"),
    "thin_gas_absorption": Mutation("heated-roll", "radiation/thin_gas.cpp", "+ @from_walls)"),
    "p1_source": Mutation("radiative-cooling", "radiation/p1_equation.cpp", "4 * @absorption_ * factor"),
    "p1_diffusion": Mutation("scattering-slab", "radiation/p1_operator.cpp", "1 / (@3 * extinction)"),
    "p1_scattering": Mutation("scattering-slab", "radiation/p1_operator.cpp", "+ @band.scattering, clearest"),
    "gas_emission": Mutation("radiative-cooling", "radiation/band_transfer.cpp", "-4 * @factor"),
    "p1_absorption": Mutation("radiative-cooling", "radiation/p1.cpp", "@absorption * found[i]"),
    "slab_absorption": Mutation("band-slab", "radiation/slab.cpp", "+= @(flux(band"),
    "ordinates_absorption": Mutation("band-slab", "radiation/ordinates.cpp", "@grey.absorption * incident[i]"),
    "varying_absorption": Mutation("nonuniform-cube", "radiation/band_transfer.cpp", "@factor * (gain[i] + share[i]"),
    "slab_scattering": Mutation("scattering-slab", "radiation/slab_weights.cpp", "albedo = @band.scattering"),
    "ordinates_scattering": Mutation("scattering-slab", "radiation/ordinates.cpp", "+= @band.scattering *"),
    "band_absorption": Mutation("band-slab", "materials/spectrum.cpp", "{@band.absorption, up_to_end"),
    "band_edges": Mutation("band-slab", "materials/spectrum.cpp", "below(@*band.to"),
    "band_emissivity": Mutation("band-slab", "radiation/surface.cpp", "/= @emitter.emissivity.value_or(1)"),
    "view_factors": Mutation("view-factors", "radiation/view_factors/view_factors.cpp", "+= @k[0][j] * from_a[0]"),
    # Walls and openings
    "wall_emissivity": Mutation("band-slab", WALLS, "@boundary.emissivity.value_or(0)"),
    "wall_flux": Mutation("wall-conditions", WALLS, "@mean_over(*boundary.heat_flux"),
    "wall_convection": Mutation("wall-conditions", WALLS, "? @outside->coefficient"),
    "wall_outer_radiation": Mutation("wall-conditions", WALLS, "element.outer_emissivity = @"),
    "wall_velocity": Mutation("channels", "flow/velocity_boundaries.cpp", "@value_for(boundary.velocity"),
    "opening_pressure": Mutation("channels", "flow/opening.hpp", "-inflow * @inflow / 2"),
    "surroundings_weight": Mutation("channels", "flow/surroundings.cpp", "return @medium_.lightness("),
    "opening_inflow": Mutation("channels", "flow/opening.hpp", "@entering / (entering + transfer"),
    # Solids
    "solid_conduction": Mutation("solid-conduction", "parts/solids/resistances.cpp", "@case_.solids[material].conductivities["),
    "solid_capacity": Mutation("solid-conduction", SOLIDS, "@case_.solids[solid].heat_capacity.value_or("),
    "solid_source": Mutation("wall-conditions", SOLIDS, "@mean_over(solid.heat_source"),
    "solid_emissivity": Mutation("shadow", SOLIDS, "grey = @solid.emissivity.value_or("),
    "solid_drag": Mutation("channels", "parts/solids/solid_drag.cpp", "rate = @viscosity *"),
    # Large eddies
    "relaxation_of_heat": Mutation("waves", TRANSPORT, RELAXATION, HEAT),
    "relaxation_of_momentum": Mutation("waves", TRANSPORT, RELAXATION, MOMENTUM),
    "eddy_diffusion": Mutation("closures", TERMS, VARYING, f"!{OWN} && {HEAT}"),
    "eddy_stress": Mutation("closures", TERMS, VARYING, f"!{OWN} && {MOMENTUM}"),
    "vreman": Mutation("closures", CLOSURES, "@std::sqrt(positive_part(invariant)"),
    "amd_viscosity": Mutation("closures", CLOSURES, "@positive_part(passed_on(g[0])"),
    "amd_diffusivity": Mutation("closures", CLOSURES, "@positive_part(passed_on(heat))"),
    "s3pr": Mutation("closures", CLOSURES, "@std::abs(determinant)"),
    "turbulent_prandtl": Mutation("closures", CLOSURES, "(@1 / turbulent_prandtl)"),
    # The ideal gas
    "gas_conduction": Mutation("heated-gas", TERMS, VARYING, f"{OWN} && {HEAT}"),
    "gas_conduction_in_time": Mutation("waves", TERMS, VARYING, f"{OWN} && Known.is_in_time && {HEAT}"),
    "gas_advection_in_time": Mutation("waves", TERMS, "rate = @sum_over_axes", "is_of_content"),
    "gas_content": Mutation("heated-gas", TERMS, "-= @excess() *"),
    "gas_stress": Mutation("waves", TERMS, VARYING, f"{OWN} && {MOMENTUM}"),
    "gas_volume": Mutation("waves", TERMS, "? @s.volume(lightness_around"),
    "gas_work": Mutation("heated-gas", "case/coefficients.cpp", "1 - @1 / f.heat_capacity_ratio"),
    "gas_expansion": Mutation("heated-gas", "parts/gas/stepped_gas.cpp", "@(conducted + source["),
    "gas_pressure": Mutation("heated-gas", GAS, "pressure_ = @mean_density_ *"),
    "sutherland": Mutation("heated-gas", "materials/ideal_gas.hpp", "std::sqrt(@warmth)"),
    # Scalars and liquids
    "scalar_advection": Mutation("scalars", TERMS, ADVECTION, CARRIED),
    "scalar_diffusion": Mutation("scalars", TERMS, VARYING, CARRIED),
    "scalar_source": Mutation("scalars", SCALAR, "+= @source[i] /"),
    "scalar_buoyancy": Mutation("scalars", SCALAR, "+= @buoyancy *"),
    "liquid_viscosity": Mutation("liquids", LIQUID, "viscosity[i] = @fluid_.viscosity *"),
    "liquid_conduction": Mutation("liquids", LIQUID, "diffusivity[i] = @fluid_.diffusivity *"),
    "liquid_buoyancy": Mutation("liquids", LIQUID, "+ @in_degrees(state)"),
    # Flames
    "flame_blowing": Mutation("stagnant-flame", "materials/fuel.hpp", "diffusivity * @transfer_number"),
    "flame_temperature": Mutation("stagnant-flame", "materials/fuel.hpp", "@rich_slope * (scalar - peak)"),
    "burner": Mutation("fire-in-a-tube", POOLS, "@flux / fluid_.density"),
    "fire_mixing": Mutation("fire-in-a-tube", FIRE, "renewed = @rate[i]"),
    "fire_consumption": Mutation("fire-in-a-tube", "flow/carried.cpp", "at, @source[at.in_row]"),
    "fire_heating": Mutation("fire-in-a-tube", FIRE, "@flame_.heat_of_combustion.value() /"),
    "fire_specific_heat": Mutation("fire-in-a-tube", "materials/specific_heats.hpp", "@air[n] +"),
    "fire_absorption": Mutation("fire-in-a-tube", "parts/flames/smoke.cpp", "@planck_mean_absorption("),
    "pool_film": Mutation("fire-in-a-tube", POOLS, "0.15 * @fluid.conductivity"),
    "pool_burning": Mutation("fire-in-a-tube", POOLS, "= @kept * burnt"),
    "pool_radiation": Mutation("fire-in-a-tube", POOLS, "@pool_emissivity * glow.power"),
    "pool_evaporation": Mutation("fire-in-a-tube", POOLS, "@heat / flame_.latent_heat"),
}


def mutated_files() -> dict[str, str]:
    """The text of each file that has a mutation, with all of their factors."""
    texts = {m.file: (SOURCE / "src" / m.file).read_text() for m in MUTATIONS.values()}
    factors = []
    for name, m in MUTATIONS.items():
        if texts[m.file].count(m.right) != 1:
            raise SystemExit(f"{m.file} must hold '{m.right}' once, for the mutation {name}.")
        if not (SOURCE / "validation" / m.case / "validation.yaml").exists():
            raise SystemExit(f"There is no case {m.case}, for the mutation {name}.")
        position = texts[m.file].index(m.right) + m.marked.index("@")
        factors.append((position, m.file, f"({m.where} ? mutation_{name} : 1) * "))
    for position, file, factor in sorted(factors, reverse=True):
        texts[file] = texts[file][:position] + factor + texts[file][position:]
    return texts


def build(folder: Path) -> Path:
    """Gives the program. Only files that differ are written, so a folder that was built before is just brought up to date."""
    parts = ["CMakeLists.txt", "src/**/*", "benchmarks/**/*", "packaging/**/*", "cases/**/*", "meshes/**/*", "validation/**/*"]
    copy = folder / "radconv"
    files = {copy / path.relative_to(SOURCE): path.read_bytes() for part in parts for path in SOURCE.glob(part) if path.is_file()}
    files |= {copy / "src" / file: f'#include "mutations.hpp"\n{text}'.encode() for file, text in mutated_files().items()}
    factors = "".join(f'inline const double mutation_{name} = mutation_factor("{name}");\n' for name in MUTATIONS)
    files[copy / "src/mutations.hpp"] = (HEADER + factors).encode()
    for path in [path for part in parts for path in copy.glob(part) if path.is_file() and path not in files]:
        path.unlink()
    for path, content in files.items():
        if not path.exists() or path.read_bytes() != content:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
    configure = ["cmake", "-G", "Ninja", "-S", str(copy), "-B", str(copy / "build"), "-DCMAKE_CXX_FLAGS_RELEASE=-O1 -DNDEBUG -w"]
    subprocess.run(configure, check=True, stdout=subprocess.DEVNULL)
    subprocess.run(["cmake", "--build", str(copy / "build"), "--target", "radconv"], check=True)
    return copy / "build/radconv"


def failures(program: Path, case: str, mutation: str) -> list[str]:
    """The points of a case's verifications that fail."""
    with tempfile.TemporaryDirectory() as results:
        command = [str(program), "validate", case, "-o", results]
        run = subprocess.run(command, capture_output=True, text=True, env=os.environ | {"MUTATION": mutation})
        if run.returncode not in (0, 1):
            raise SystemExit(f"{case} ended with exit code {run.returncode}:\n{run.stderr}")
        checks = json.loads((Path(results) / "validation.json").read_text())["checks"]
    failed = [check for check in checks if check["kind"] == "verification" and not check["passed"]]
    if failed and run.returncode == 0:
        raise SystemExit(f"{case} has passed, though a verification failed.")
    return [f"{check['quantity']}: " + (check.get("failure") or f"gap {check['gap']}") for check in failed]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("terms", nargs="*", default=list(MUTATIONS), help=", ".join(MUTATIONS))
    parser.add_argument("--match", action="store_true", help="only check that each mutation finds its place in the source")
    parser.add_argument("--folder", type=Path, default=SOURCE / "build-mutations", help="where to build")
    arguments = parser.parse_args()
    if arguments.match:
        print(f"{len(MUTATIONS)} mutations match, in {len(mutated_files())} files.")
        return
    chosen = {term: MUTATIONS[term] for term in arguments.terms}
    program = build(arguments.folder)
    for case in sorted({mutation.case for mutation in chosen.values()}):
        if failures(program, case, ""):
            raise SystemExit(f"{case} fails before any term is changed.")
    unnoticed = []
    for term, mutation in chosen.items():
        failed = failures(program, mutation.case, term)
        print(f"{term}: {len(failed)} points of {mutation.case} fail", *failed[:1], sep="\n  ", flush=True)
        if not failed:
            unnoticed.append(term)
    if unnoticed:
        raise SystemExit("The suite did not notice: " + ", ".join(unnoticed))
    print(f"The suite noticed all {len(chosen)}.")


if __name__ == "__main__":
    main()
