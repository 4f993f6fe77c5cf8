#include "case/completion.hpp"

#include <fmt/format.h>

#include "case/coefficients.hpp"
#include "case/estimates.hpp"
#include "case/fitting.hpp"

namespace radconv {
namespace {

constexpr std::array property_keys{"fluid.density", "fluid.specific_heat", "fluid.conductivity",
                                   "fluid.kinematic_viscosity", "fluid.expansion"};

bool has_end(const Case& c) { return c.is_given("solver.end_time") || c.is_given("solver.max_steps"); }

void add_if_missing(const Case& c, const std::string& key, const std::string& text, std::vector<Entry>& entries) {
  if (!c.is_given(key))
    entries.push_back({.kind = Entry::Kind::scalar, .text = text, .name = key, .place = c.place(key)});
}

Interval boundary_temperatures(const Case& c) {
  Interval span;
  for (const GivenTemperature& given : given_temperatures(c)) {
    if (!given.key.starts_with("initial")) span.include(given.range);
  }
  return span;
}

double reference_temperature(const Case& c) {
  if (c.is_given("fluid.reference_temperature")) return c.fluid.reference_temperature;
  Interval span = boundary_temperatures(c);
  if (span.low > span.high && c.is_given("initial.temperature")) span = given_temperature_span(c);
  if (c.flame || !(span.middle() > 0)) {
    c.place("fluid.reference_temperature")
        .refuse(fmt::format(
            "is missing, and {}. Add the temperature at which the fluid's properties hold, as in 20 degC.",
            c.flame ? "a flame needs it for the air" : "the boundaries give no temperature above 0 K to take it from"));
  }
  return span.middle();
}

/// The gap between heated and cooled walls; the height of a wall that faces an opening; the way across the box;
/// or else the size of a heated solid.
double natural_length(const Case& c) {
  std::array<std::array<const Boundary*, 2>, 3> active{};
  for (const Boundary& wall : c.boundaries) {
    if (!wall.is_heated_or_cooled()) continue;
    for (const Face& face : wall.faces) active[face.direction][face.end] = &wall;
  }
  double gap = infinity;
  for (int d = 0; d < c.grid.dimension; ++d) {
    if (active[d][0] != nullptr && active[d][1] != nullptr) gap = std::min(gap, c.grid.extent(d).width());
  }
  if (gap < infinity) return gap;
  const int vertical = main_direction(c.gravity);
  for (int d = 0; d < c.grid.dimension; ++d) {
    const int end = active[d][0] != nullptr ? 0 : 1;
    if (active[d][end] == nullptr) continue;
    if (!c.has(Boundary::Type::open)) return c.grid.extent(d).width();
    return active[d][end]->region({d, end}, c.grid)[d != vertical ? vertical : (d == 0 ? 1 : 0)].width();
  }
  const auto heated = std::ranges::find_if(
      c.solids, [](const Solid& solid) { return solid.temperature || !solid.heat_source.is_zero(); });
  return heated != c.solids.end() ? heated->own_length(c.grid, c.gravity) : c.grid.extent(vertical).width();
}

std::string natural_difference(const Case& c) {
  if (c.flame) return fmt::format("{:.6g}", c.flame->flame_temperature - c.fluid.reference_temperature);
  const double given = boundary_temperatures(c).width();
  return given > 0 ? fmt::format("{:.12g}", given) : fmt::format("{:.2g}", expected_difference(c));
}

}  // namespace

OpenChoices open_choices(const Case& draft) {
  if (draft.stability || draft.flame) return {};
  const bool is_only_named = draft.fluid.named != nullptr &&
                             std::ranges::none_of(property_keys, [&](const char* key) { return draft.is_given(key); });
  const bool is_any_fluid = draft.fluid.model == Fluid::Model::automatic;
  return {.solver = draft.solver.mode == SolverSettings::Mode::automatic && !has_end(draft),
          .closure = draft.closure == Closure::automatic,
          .fluid_model = is_only_named && is_any_fluid,
          .reference_temperature = is_only_named && (is_any_fluid || draft.has_uniform_fluid()) &&
                                   !draft.is_given("fluid.reference_temperature")};
}

std::vector<Entry> missing_method(const Case& draft) {
  std::vector<Entry> entries;
  const auto put = [&](const char* key, const char* text) {
    entries.push_back({.kind = Entry::Kind::scalar, .text = text, .name = key, .place = draft.place(key)});
  };
  if (draft.fluid.model == Fluid::Model::automatic) put("fluid.model", "boussinesq");
  if (draft.closure == Closure::automatic) put("turbulence.model", "none");
  if (draft.solver.mode != SolverSettings::Mode::automatic) return entries;
  const bool is_open = open_choices(draft).solver;
  const bool needs_steps = is_open && draft.closure != Closure::automatic && draft.resolves_large_eddies();
  put("solver.mode", has_end(draft) || needs_steps ? "transient" : "steady");
  if (needs_steps) put("solver.end_time", "0");
  if (is_open) entries.push_back({.name = "solver.accuracy"});
  return entries;
}

std::vector<Entry> missing_properties(const Case& draft) {
  std::vector<Entry> entries;
  if (draft.is_dimensionless()) return entries;
  const NamedFluid* named = draft.fluid.named;
  const auto& keys = property_keys;
  for (const char* key : keys) {
    if (named == nullptr && !draft.is_given(key) &&
        !(key == keys.back() && (draft.is_ideal_gas() || draft.fluid.density_law)))
      draft.place(key).refuse(
          "is missing. Add it, or name the fluid, as in {name: air}. A dimensionless case has fluid.rayleigh instead.");
  }
  const double temperature = reference_temperature(draft);
  add_if_missing(draft, "fluid.reference_temperature", fmt::format("{:.12g}", temperature), entries);
  if (named == nullptr && draft.is_ideal_gas())
    add_if_missing(draft, keys.back(), fmt::format("{:.6g}", 1 / temperature), entries);
  if (named == nullptr) return entries;
  const Properties known = named->at(temperature, draft.fluid.pressure);
  const std::array values{known.density, known.specific_heat, known.conductivity, known.kinematic_viscosity(),
                          known.expansion};
  for (std::size_t n = 0; n < keys.size() - (draft.fluid.density_law ? 1 : 0); ++n)
    add_if_missing(draft, keys[n], fmt::format("{:.6g}", values[n]), entries);
  return entries;
}

std::vector<Entry> missing_surroundings(const Case& draft) {
  std::vector<double> temperatures;
  for (const Boundary& boundary : draft.boundaries) {
    if (boundary.type == Boundary::Type::open && !boundary.fan && boundary.temperature &&
        boundary.temperature->is_constant())
      temperatures.push_back((*boundary.temperature)({}));
  }
  std::vector<Entry> entries;
  // One temperature may be typed in two units.
  const auto differs = [&](double other) { return std::abs(other - temperatures[0]) > 1e-12 * std::abs(other); };
  if (magnitude(draft.gravity) > 0 && std::ranges::any_of(temperatures, differs))
    add_if_missing(draft, "surroundings.temperature", fmt::format("{}", temperatures[0]), entries);
  return entries;
}

std::vector<Entry> missing_scales(const Case& draft) {
  std::vector<Entry> entries;
  if (draft.is_dimensionless()) return entries;
  add_if_missing(draft, "scales.length", fmt::format("{:.12g}", natural_length(draft)), entries);
  if (!draft.is_given("scales.temperature"))
    add_if_missing(draft, "scales.temperature", natural_difference(draft), entries);
  return entries;
}

/// The heat that reaches a pool is right only for methanol with its measured radiative fraction. A case that gives
/// properties of the fuel or the air, or another gravity, is not the one that was measured.
std::vector<Entry> missing_pool_rate(const Case& draft) {
  std::vector<Entry> entries;
  const NamedFuel* fuel = draft.has_fire() ? draft.flame.value_or(Flame{}).fuel : nullptr;
  if (fuel == nullptr || fuel->pool_rates.is_empty() || std::ranges::none_of(draft.boundaries, &Boundary::is_pool))
    return entries;
  const bool is_other =
      std::abs(magnitude(draft.gravity) / 9.81 - 1) > 0.02 ||
      std::ranges::any_of(std::array{"flame.latent_heat", "flame.heat_of_combustion", "flame.oxygen_fraction"},
                          [&](const char* key) { return draft.is_given(key); });
  if (!is_other && (draft.radiation.is_on() || fuel->name != "methanol"))
    add_if_missing(draft, "flame.pool_rate", "measured", entries);
  return entries;
}

std::string why_not_quasi_steady(const Case& c) {
  if (c.flame) return "a flame";
  if (c.resolves_large_eddies()) return "large eddies";
  return c.solver.time_step || !c.solver.end_time ? "a fixed step, or without an end_time" : "";
}

/// A run that asks for statistics is about the eddies themselves.
std::vector<Entry> missing_flow(const Case& draft) {
  std::vector<Entry> entries;
  if (draft.solver.is_steady() || draft.statistics.from || !why_not_quasi_steady(draft).empty()) return entries;
  const Coefficients fluid(draft);
  const auto capacity_of = [&](const Material& material) {
    return material.heat_capacity.value_or(0) / (draft.is_dimensionless() ? 1 : fluid.heat_capacity);
  };
  double stored = 0;
  for (const Solid& solid : draft.solids) stored += solid.temperature ? 0 : solid.volume * capacity_of(solid);
  for (const Boundary& wall : draft.boundaries) {
    for (const Layer& layer : wall.layers) {
      for (const Face& face : wall.faces)
        stored += draft.grid.measure(wall.region(face, draft.grid)) * layer.thickness * capacity_of(layer);
    }
  }
  constexpr double of_a_liquid = 1e5;  // J/(m³ K)
  const bool is_slow =
      stored > 10 * draft.grid.volume() || (!draft.is_dimensionless() && fluid.heat_capacity > of_a_liquid);
  const Magnitudes typical = estimate_magnitudes(draft);
  constexpr double many_turnovers = 500;
  if (is_slow && draft.solver.end_time > many_turnovers * typical.length / typical.speed)
    add_if_missing(draft, "solver.flow", "quasi_steady", entries);
  return entries;
}

std::vector<Entry> missing_advection(const Case& draft) {
  std::vector<Entry> entries;
  if (draft.solver.advection == Advection::central && !draft.resolves_large_eddies())
    add_if_missing(draft, "solver.advection", "bounded", entries);
  return entries;
}

std::vector<Entry> missing_axis(const Case& draft) {
  std::vector<Entry> entries;
  if (!draft.grid.is_revolved || draft.grid.extent(0).low > 0 || draft.mirrored({0, 0}) != Case::Mirrored::nowhere)
    return entries;
  std::string key = "boundaries.axis";
  while (draft.is_given(key)) key += "_";
  add_if_missing(draft, key + ".face", "x-", entries);
  add_if_missing(draft, key + ".type", "symmetry", entries);
  return entries;
}

std::vector<Entry> missing_fit(Case draft) {
  std::vector<Entry> entries;
  if (fit_mesh_to_solids(draft)) add_if_missing(draft, "mesh.fit_to_solids", "true", entries);
  return entries;
}

std::vector<Entry> missing_output_units(const Case& draft) {
  std::vector<Entry> entries;
  if (draft.is_dimensionless()) return entries;
  const auto add = [&](const std::string& name, const char* key_ends_with, const char* si) {
    for (const auto& [key, typed] : draft.typed_units) {
      // A power in 2-D is for each metre of depth, which the results add again.
      const std::string unit = name == "heat_flow" && typed.ends_with("/m") ? typed.substr(0, typed.size() - 2) : typed;
      if (key.ends_with(key_ends_with) && find_unit(unit, si))
        return add_if_missing(draft, "output.units." + name, unit, entries);
    }
  };
  add("temperature", "temperature", "K");
  add("length", ".to", "m");
  add("heat_flow", "power", "W");
  add("heat_flux", "heat_flux", "W/m^2");
  return entries;
}

}  // namespace radconv
