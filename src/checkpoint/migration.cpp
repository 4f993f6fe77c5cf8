#include "checkpoint/migration.hpp"

#include <fmt/format.h>

#include "case/coefficients.hpp"
#include "case/estimates.hpp"
#include "checkpoint/reader.hpp"

namespace radconv::checkpoint {
namespace {

class FormatOne {
 public:
  explicit FormatOne(const Checkpoint& stored) : stored_(stored), case_(stored.description()) {}

  Migration migrate() && {
    migrate_state();
    if (stored_.has("statistics/duration")) migrate_statistics();
    return std::move(result_);
  }

 private:
  [[nodiscard]] double number(const std::string& name) const {
    const std::vector<double> values = stored_.list(name);
    stored_.require_fit(name, values.size() == 1);
    return values[0];
  }
  void move(const std::string& name, const std::string& stored_name) { result_.moved[name] = stored_name; }
  void may_lack(const std::string& name, const std::string& witness = "") {
    if (!stored_.has(name + witness)) result_.begun_anew.push_back(name);
  }

  void migrate_state() {
    for (const std::string name : {"mixture_fraction", "fuel_fraction", "stored_heat"})
      move("state/" + name, "fire/" + name);
    result_.lists["state/thermodynamic_pressure"] = {stored_.has("gas/pressure") ? number("gas/pressure") : 1};
    for (const char* name : {"state/coldest_allowed", "state/hottest_allowed", "step_control/misses_forcing",
                             "step_control/conducted", "step_control/radiated", "step_control/forcing_ranges"})
      may_lack(name);
    if (case_.solver.is_steady()) return;

    if (!stored_.has("step_control/next") && number("step_control/last") > 0) {
      move("step_control/next", "step_control/last");
    } else {
      may_lack("step_control/next");
    }
    may_lack("eddies/fastest_rate");
    result_.begun_anew.emplace_back("wall_law/");
    // An account of heat without a surplus was not exact.
    may_lack("heat/", "surplus/counts");
    for (const std::string part : {"/counts", "/values"})
      move("transfer/on_facets" + part, "transfer/on_solids" + part);
    if (!stored_.has("transfer/on_solids/counts")) result_.begun_anew.emplace_back("transfer/on_facets");
    // On another layout the radiation is found again, and that of the first release must be.
    if (case_.radiation.is_on() && !stored_.has("transfer/on_boundary/counts")) result_.lists["layout"] = {};
  }

  void migrate_statistics() {
    may_lack("statistics/owed");
    may_lack("statistics/source_power");
    may_lack("statistics/probes", "_duration");
    for (const Boundary& boundary : case_.boundaries) migrate_boundary(boundary);
    for (const Solid& solid : case_.solids) migrate_solid(solid.name);
    move(reading("thermodynamic_pressure"), "statistics/thermodynamic_pressure");
    if (case_.flame) migrate_flame(*case_.flame);
  }

  static std::string reading(const std::string& path) { return "statistics/readings/" + path + "/value"; }

  /// Gives a reading a stored series times a factor, and its mean.
  void take_series(const std::string& path, const std::string& series, double factor = 1) {
    const std::string folder = "statistics/readings/" + path + "/series";
    for (const std::string part : {"/values_per_block", "/values_in_last"}) move(folder + part, series + part);
    std::vector<double>& blocks = result_.lists[folder + "/blocks"] = stored_.list(series + "/blocks");
    double integral = 0;
    double duration = 0;
    for (std::size_t n = 0; n + 1 < blocks.size(); n += 2) {
      blocks[n] *= factor;
      integral += blocks[n] * blocks[n + 1];
      duration += blocks[n + 1];
    }
    result_.lists[reading(path)] = {duration > 0 ? integral / duration : 0};
  }

  void migrate_boundary(const Boundary& boundary) {
    const std::string folder = "statistics/boundaries/" + boundary.name + "/";
    const std::string mass_inflow = folder + (case_.is_ideal_gas() ? "mass_inflow" : "inflow");
    move(folder + "mass_inflow", mass_inflow);
    // A record that began without the outer side's fluxes has no mean of them.
    const bool is_unknown = boundary.convection && number("statistics/duration") > 0;
    for (const char* name : {"outer_convective", "outer_radiative"}) {
      if (!stored_.has(folder + name)) result_.lists[folder + name] = {is_unknown ? not_a_number : 0};
    }
    const double to_burning_rate = case_.length_scale / Coefficients(case_).diffusivity;
    migrate_profile(folder + "profile", boundary.type == Boundary::Type::fuel, to_burning_rate);
    if (boundary.type != Boundary::Type::fuel) return;
    const std::string path = "boundaries/" + boundary.name + "/burning_rate";
    if (case_.has_fire()) return take_series(path, folder + "fuel_series", to_burning_rate);
    // Under a flame sheet, the fuel evaporates in proportion to the heat that reaches it.
    const double heat = number(folder + "conductive") + number(folder + "radiative");
    take_series(path, folder + "flux_series", heat != 0 ? to_burning_rate * number(mass_inflow) / heat : 0);
  }

  /// A row had its key and eight sums, and then those of the blowing and of the flame's stand-off, on any wall.
  void migrate_profile(const std::string& name, bool is_fuel, double to_burning_rate) {
    constexpr int kept = 4 + 8;
    constexpr int width = kept + 2;
    const std::vector<double> rows = stored_.list(name + "/values");
    stored_.require_fit(name, rows.size() % width == 0);
    std::vector<double>& values = result_.lists[name + "/values"];
    for (auto row = rows.begin(); row != rows.end(); row += width) {
      values.insert(values.end(), row, row + kept);
      if (is_fuel)
        values.insert(values.end(), {to_burning_rate * row[kept], case_.fluid.density * row[kept], row[kept + 1]});
    }
    std::vector<double>& counts = result_.lists[name + "/counts"] = stored_.list(name + "/counts");
    for (double& count : counts) count = count / width * (is_fuel ? kept + 3 : kept);
  }

  void migrate_solid(const std::string& name) {
    const std::string path = "solids/" + name + "/";
    const std::string folder = "statistics/" + path;
    for (const char* mean : {"statistics/surfaces", "statistics/entropy/"}) result_.begun_anew.emplace_back(mean);
    take_series(path + "temperature/mean", folder + "temperature_series");
    take_series(path + "heat_flow/total", folder + "heat_flow_series");
    move(reading(path + "temperature/min"), folder + "coldest");
    move(reading(path + "temperature/max"), folder + "hottest");
    move(reading(path + "heat_flow/conductive"), folder + "conductive");
    move(reading(path + "heat_flow/radiative"), folder + "radiative");
    for (const char along : direction_names) move(reading(path + "force/" + along), folder + "force_" + along);
  }

  void migrate_flame(const Flame& flame) {
    take_series("flame/height", "statistics/flame/height_series");
    move(reading("flame/fuel_carried_off"), "statistics/flame/fuel_carried_off");
    move(reading("flame/cut_off"), "statistics/flame/cut_off");
    move(reading("flame/scalar/min"), "statistics/flame/scalar_min");
    move(reading("flame/scalar/max"), "statistics/flame/scalar_max");
    may_lack("statistics/flame/puffing", "/duration");
    if (!case_.has_fire()) return;
    result_.lists[reading("flame/heat_release")] = {flame.heat_of_combustion.value_or(0) *
                                                    number("statistics/flame/fuel_burnt")};
  }

  const Checkpoint& stored_;
  Case case_;
  Migration result_;
};

}  // namespace

Migration migrate_from_format_1(const Checkpoint& stored) { return FormatOne(stored).migrate(); }

std::vector<std::string> earlier_defaults(const Case& begun, const Case& c) {
  std::vector<std::string> settings;
  const auto keep = [&](const char* key, double recorded, double now, double earlier, double rounding) {
    if (recorded != now && std::abs(recorded / earlier - 1) < rounding)
      settings.push_back(fmt::format("{}={}", key, recorded));
  };
  if (c.flame && c.flame->fuel != nullptr && begun.flame && !c.is_given("flame.heat_of_combustion")) {
    const NamedFuel& fuel = *c.flame->fuel;
    const double of_liquid = fuel.heat_of_combustion - fuel.latent_heat;
    keep("flame.heat_of_combustion", begun.flame->heat_of_combustion.value_or(0), fuel.heat_of_combustion, of_liquid,
         0.005);
  }
  // Those releases recorded neither of the keys that are looked for here.
  if (c.is_chosen("solver.advection") && !begun.is_given("mesh.resolved_time") &&
      begun.solver.advection == Advection::central)
    settings.emplace_back("solver.advection=central");
  if (c.has_fire() && !c.is_given("radiation.model") && !begun.radiation.is_on())
    settings.emplace_back("radiation.model=none");
  if (c.has_fire() && begun.uses_ordinates() && !c.is_given("radiation.directions") &&
      begun.radiation.directions != c.radiation.directions)
    settings.push_back(fmt::format("radiation.directions={}", begun.radiation.directions));
  if (begun.uses_ordinates() && !c.is_given("radiation.wall_to_wall") &&
      (!begun.is_given("radiation.wall_to_wall") || begun.radiation.wall_to_wall < c.radiation.wall_to_wall))
    settings.emplace_back("radiation.wall_to_wall=directions");
  if (c.is_chosen("mesh.fit_to_solids") && !begun.is_given("mesh.fit_to_solids"))
    settings.emplace_back("mesh.fit_to_solids=false");
  if (c.is_chosen("mesh.max_cells") && !begun.is_given("mesh.max_cells")) settings.emplace_back("mesh.max_cells=1e15");
  if (c.is_chosen("scales.length"))
    keep("scales.length", begun.length_scale, c.length_scale, c.grid.extent(main_direction(c.gravity)).width(), 1e-9);
  if (c.is_chosen("scales.temperature")) {
    Case draft = c;
    for (int d = 0; d < 3; ++d) {
      if (c.is_chosen(std::string("mesh.") + direction_names[d]))
        draft.grid.nodes[d] = {c.grid.extent(d).low, c.grid.extent(d).high};
    }
    keep("scales.temperature", begun.temperature_scale, c.temperature_scale, estimate_magnitudes(draft).temperature,
         0.05);
  }
  return settings;
}

}  // namespace radconv::checkpoint
