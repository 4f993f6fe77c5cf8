#include "cli/reports.hpp"

#include <fmt/format.h>

#include "advice/costs.hpp"
#include "input/text.hpp"
#include "output/result_tables.hpp"
#include "radiation/kernels.hpp"

namespace radconv {
namespace {

std::string groups_of(const Case& c) {
  const Coefficients fluid(c);
  const double length = c.length_scale;
  const double prandtl = fluid.prandtl();
  const double rayleigh = fluid.rayleigh(c.temperature_scale, length);
  std::string text = fmt::format("  groups     Ra {:.5g}, Pr {:.5g}, Gr {:.5g} ({})\n", rayleigh, prandtl,
                                 rayleigh / prandtl, c.is_dimensionless() ? "dimensionless" : "SI units");
  if (const auto& flame = c.flame; flame && flame->is_fire) {
    text += fmt::format("  fire       stoichiometric mixture fraction {:.4g}, at which the gas can reach {:.4g} K\n",
                        flame->scalar_on_sheet(), flame->flame_temperature);
  } else if (flame) {
    text +=
        fmt::format("  flame      B {:.4g}, r {:.4g}, Z on the sheet {:.4g}, temperature {:.5g}, Ra on that {:.5g}\n",
                    flame->transfer_number, flame->stoichiometric_ratio, flame->scalar_on_sheet(),
                    flame->flame_temperature, rayleigh * fluid.flame.value().peak / c.temperature_scale);
  }
  if (!c.radiation.is_on()) return text;
  const WallKernel kernel(c.radiation);
  std::string thicknesses;
  for (int d = 0; d < c.grid.dimension; ++d) {
    if (!c.radiation.acts_along(d)) continue;
    thicknesses += fmt::format(" {:.4g} along {},", kernel.optical_depth(c.grid.extent(d).width()), direction_names[d]);
  }
  const double planck = fluid.conductivity / (fluid.emission.slope(0) * length);
  text += fmt::format("  radiation  optical thickness{} Planck-mean absorption {:.4g}\n", thicknesses,
                      c.radiation.absorption);
  text += fmt::format("             conduction-radiation number {:.4g}, Planck number {:.4g}, T0/dT {:.4g}\n",
                      planck * kernel.optical_depth(length), planck, fluid.emission.base / c.temperature_scale);
  return text;
}

/// What an SI case rests on, whether the user gave it or not.
std::string fluid_of(const Case& c) {
  if (c.is_dimensionless()) return "";
  const Fluid& f = c.fluid;
  const OutputSettings::Units& units = c.output.units;
  const bool is_derived =
      std::ranges::any_of(c.chosen, [](const std::string& key) { return key.starts_with("scales"); });
  return fmt::format(
      "  fluid      {}at {:.5g} {}: density {:.4g} kg/m^3, specific heat {:.4g} J/(kg K),\n"
      "             conductivity {:.4g} W/(m K), kinematic viscosity {:.4g} m^2/s, expansion {:.4g} 1/K\n"
      "  scales     length {:.5g} {} and temperature difference {:.5g} K, for Nu and Ra{}\n",
      f.named != nullptr ? f.named->name + " " : "", units.temperature.from_si(f.reference_temperature),
      units.temperature.name, f.density, f.specific_heat, f.conductivity, f.kinematic_viscosity, f.expansion,
      units.length.from_si(c.length_scale), units.length.name, c.temperature_scale,
      is_derived ? "; derived from the case" : "");
}

std::string burning_of(const Case& c, const Means& means) {
  std::string text;
  for (std::size_t b = 0; b < c.boundaries.size(); ++b) {
    if (c.boundaries[b].type != Boundary::Type::fuel) continue;
    const auto result = [&](const char* key) { return means.results.at({"boundaries", c.boundaries[b].name, key}); };
    text += fmt::format("  {:<16}burning rate m'' L/(rho D) {:.6g}{}{}\n", c.boundaries[b].name, result("burning_rate"),
                        means.duration > 0 ? fmt::format(" +- {:.2g}", result("burning_rate_uncertainty")) : "",
                        c.is_dimensionless() ? "" : fmt::format(", or {:.4g} kg/(m^2 s)", result("mass_flux")));
  }
  if (text.empty()) return text;
  text = fmt::format("\n{}", text);
  if (resolved_text(c, "flame.pool_rate") == "measured")
    text += "  The pool burns at the rate that was measured for its fuel and size, which is no prediction.\n";
  if (magnitude(c.gravity) == 0) return text;
  return text +
         fmt::format("  flame height    {:.4g}{}\n", means.results.at({"flame", "height"}),
                     means.results.at({"flame", "cut_off"}) > 0 ? " or more: the flame reaches out of the domain" : "");
}

/// To one digit, as that is all that a guess has.
double rough(double value) { return parse_number(fmt::format("{:.0e}", value)).value_or(value); }

std::string rough_duration(double seconds) {
  for (const auto& [unit, length] : {std::pair{"days", 86400.0}, {"hours", 3600.0}, {"minutes", 60.0}}) {
    if (seconds >= 2 * length) return fmt::format("{:g} {}", rough(seconds / length), unit);
  }
  return fmt::format("{:g} s", rough(std::max(seconds, 1.0)));
}

std::string run_time_of(const Plan& plan) {
  const Case& c = plan.description;
  const int ranks = plan.layout.ranks[0] * plan.layout.ranks[1] * plan.layout.ranks[2];
  return fmt::format(
      "  run time   roughly {} on {}{}\n", rough_duration(expected_time(c, plan.layout) / ranks),
      ranks == 1 ? "one core" : fmt::format("{} cores", ranks),
      c.open.solver ? ", and some times that if it must refine or change its method"
                    : (c.solver.is_steady() ? "" : fmt::format(", for some {:g} steps", rough(expected_steps(c)))));
}

std::string method_of(const Case& c) {
  std::string text = c.solver.is_quasi_steady() ? "quasi-steady" : resolved_text(c, "solver.mode");
  if (const std::string closure = resolved_text(c, "turbulence.model"); closure != "none") text += " with " + closure;
  if (const std::string fluid = resolved_text(c, "fluid.model"); fluid != "boussinesq") text += ", as " + fluid;
  return text;
}

std::string phases_of(const Outcome& outcome) {
  std::vector<std::string> parts;
  for (std::size_t n = 0; n < phase_names.size(); ++n) {
    const double share = 100 * outcome.phase_seconds[n] / outcome.total_seconds;
    if (share >= 0.5) parts.push_back(fmt::format("{} {:.0f} %", phase_names[n], share));
  }
  return "Time by phase: " + join(parts) + "\n";
}

}  // namespace

std::string describe(const Plan& plan) {
  const Case& c = plan.description;
  std::string text = fluid_of(c) + groups_of(c);
  const Unit length = c.is_dimensionless() ? Unit{} : c.output.units.length;
  text += fmt::format("  mesh       {} cells, {}\n", c.grid.cell_count(), c.grid.kind());
  for (int d = 0; d < c.grid.dimension; ++d) {
    const Interval widths = c.grid.cell_widths(d);
    const int ranks = plan.layout.ranks[plan.layout.axis_along(d)];
    text += fmt::format("    {}        {} cells, {:.3g} to {:.3g}{} wide{}{}{}\n", direction_names[d], c.grid.cells(d),
                        length.from_si(widths.low), length.from_si(widths.high),
                        length.name.empty() ? "" : " " + length.name,
                        c.is_chosen(std::string("mesh.") + direction_names[d]) ? ", chosen by radconv" : "",
                        c.grid.periodic[d] ? ", periodic" : "", ranks > 1 ? fmt::format(", over {} ranks", ranks) : "");
  }
  return text +
         fmt::format("  solver     {}\n  method     {}\n  memory     about {:.2f} GB in all\n", method_of(c),
                     plan.reason, plan.memory_bytes / 1e9) +
         run_time_of(plan);
}

std::string describe_further(const Plan& plan) {
  const Case& c = plan.description;
  std::string text = fmt::format("Next: {}, on {} cells", method_of(c), c.grid.cell_count());
  if (const Unit& unit = c.output.units.temperature; c.open.reference_temperature)
    text += fmt::format(", with the properties at {:.4g} {}", unit.from_si(c.fluid.reference_temperature), unit.name);
  return text + (c.solver.is_steady() ? "" : fmt::format(", up to the time {:g}", c.solver.end_time.value_or(0))) +
         ".\n";
}

std::string describe_provisional(const Case& c, const Outcome& outcome) {
  if (!outcome.failure.empty()) return "That gave no answer.\n";
  std::vector<std::string> parts;
  const OutputSettings::Units units = c.is_dimensionless() ? OutputSettings::Units{{}, {}, {}, {}} : c.output.units;
  const auto add = [&](const std::string& name, bool is_held, double heat_flow, double temperature) {
    const Unit& unit = is_held ? units.heat_flow : units.temperature;
    const char* per_depth = is_held && c.grid.is_planar() ? "/m" : "";
    parts.push_back(fmt::format("{} {:.4g}{}", name, unit.from_si(is_held ? heat_flow : temperature),
                                c.is_dimensionless() ? "" : " " + unit.name + per_depth));
  };
  for (std::size_t b = 0; b < c.boundaries.size(); ++b) {
    const Boundary& wall = c.boundaries[b];
    const BoundaryMeans& means = outcome.means.boundaries[b];
    if (wall.is_wall_or_fuel()) add(wall.name, wall.sets_temperature(), means.total() * means.area, means.temperature);
  }
  for (const Solid& solid : c.solids) {
    const Results& results = outcome.means.results;
    add(solid.name, solid.temperature.has_value(), results.at({"solids", solid.name, "heat_flow", "total"}),
        results.at({"solids", solid.name, "temperature", "mean"}));
  }
  return fmt::format("Provisional, after {:.1f} s: {}.\n", outcome.total_seconds, join(parts));
}

std::string describe(const Case& c, const Outcome& outcome, const ResultFiles& folder) {
  const MainResults results = main_results(c, folder);
  std::string text =
      fmt::format("\n{} after {} {}, in {:.1f} s; energy imbalance {:.1e}\n", outcome.status, outcome.steps,
                  c.solver.is_steady() ? "iterations" : "steps", outcome.total_seconds, outcome.energy_imbalance);
  text += phases_of(outcome);
  if (outcome.means.duration > 0)
    text += fmt::format("Means over the last {:.6g} of simulated time:\n", outcome.means.duration);
  for (const TextTable& table : results.tables) text += '\n' + table.plain();
  text += burning_of(c, outcome.means);
  if (!results.remarks.empty()) text += '\n' + join(results.remarks, "\n") + '\n';
  if (c.statistics.from && !c.has_entropy()) text += fmt::format("\nLeft out: {}\n", c.why_no_entropy());
  if (outcome.status == "stopped" && c.output.checkpoint)
    text += "\nStopped, with a checkpoint. Pass --resume to go on.";
  text += fmt::format("\nResults are in {}.", folder.path.string());
  if (c.output.fields && c.stability && outcome.stability)
    text += fmt::format(" {} holds the modes.", folder.mode_series().string());
  return text + (c.output.fields ? fmt::format(" Open {} in ParaView.\n", folder.field_series().string()) : "\n");
}

}  // namespace radconv
