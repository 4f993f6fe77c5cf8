#include "run/ladder/rung.hpp"

#include <fmt/format.h>

#include "case/coefficients.hpp"
#include "case/regime.hpp"

namespace radconv {
namespace {

class Settings {
 public:
  explicit Settings(const Case& asked) : asked_(asked) {}

  void set(const std::string& key, const auto& value) { all.push_back(fmt::format("{}={}", key, value)); }
  void suggest(const std::string& key, const auto& value) {
    if (!asked_.is_given(key) || asked_.is_chosen(key)) set(key, value);
  }

  std::vector<std::string> all;

 private:
  const Case& asked_;
};

/// A mean hardly depends on how much heat the solids store, but the time to reach it does.
void lighten_solids(const Case& c, Settings& settings) {
  const double light = 3 * (c.is_dimensionless() ? 1 : Coefficients(c).heat_capacity);
  const auto lighten = [&](const Material& material, const std::string& key) {
    if (material.heat_capacity.value_or(infinity) > light) settings.set(key, fmt::format("{:.3g}", light));
  };
  for (const Solid& solid : c.solids) {
    if (!solid.temperature) lighten(solid, solid.key("heat_capacity"));
  }
  for (const Boundary& wall : c.boundaries) {
    for (std::size_t n = 0; n < wall.layers.size(); ++n)
      lighten(wall.layers[n], wall.key(fmt::format("layers.{}.heat_capacity", n)));
  }
}

void step_in_time(const Rung& rung, const Case& asked, Settings& settings) {
  settings.set("solver.mode", "transient");
  settings.set("solver.end_time", rung.end_time);
  settings.set("statistics.from", rung.mean_from);
  settings.suggest("statistics.fields", asked.output.fields);
  settings.suggest("output.history_every", rung.turnover_time);
  settings.suggest("initial.noise", fmt::format("{:.2g}", 0.02 * rung.difference));
  if (std::ranges::any_of(std::array{"mesh.x", "mesh.y", "mesh.z"},
                          [&](const char* key) { return asked.is_chosen(key); }))
    settings.set("mesh.resolved_time", 0);
  // A fluid whose reference temperature was chosen starts from that.
  if (const auto start = settled_temperature(asked);
      start && rung.starts_afresh && rung.fluid.reference_temperature == 0)
    settings.suggest("initial.temperature", fmt::format("{:.5g}", *start));
  if (suits_single_precision(asked)) settings.suggest("solver.precision", "single");
  lighten_solids(asked, settings);
}

}  // namespace

Choices choices_for(const Rung& rung, const Case& asked) {
  Settings settings(asked);
  if (!rung.fluid.model.empty()) settings.set("fluid.model", rung.fluid.model);
  if (rung.fluid.reference_temperature > 0)
    settings.set("fluid.reference_temperature", rung.fluid.reference_temperature);
  if (rung.closure != "none") settings.set("turbulence.model", rung.closure);
  if (rung.way == Rung::Way::in_time) step_in_time(rung, asked, settings);
  if (rung.way == Rung::Way::laminar && asked.open.solver) {
    // A search on a fine mesh is costly, and a coarser one has already found the state.
    const bool was_sought = rung.refinements > 0 || (asked.grid.dimension == 3 && rung.coarser_fineness > 0);
    settings.suggest("solver.stability", was_sought ? "check" : "seek");
    // A flow that is near turbulence, and is slow to converge, most likely has no steady state.
    if (constexpr double near = 0.01; regime_of(asked, expected_temperatures(asked)).strength() > near)
      settings.suggest("solver.max_iterations", 60);
  }
  if (rung.way == Rung::Way::averaged && asked.open.solver) {
    settings.suggest("solver.max_iterations", rung.refinements == 0 ? 180 : 80);
    settings.suggest("solver.tolerance", std::min(asked.solver.accuracy / 4, 5e-3));
  }
  return {settings.all, rung.fineness};
}

Case case_on(const Rung& rung, const Case& asked) {
  const Choices choices = choices_for(rung, asked);
  Case c = choices.settings.empty() && choices.fineness == 1 ? asked : asked.choosing(choices);
  c.open = asked.open;
  return c;
}

}  // namespace radconv
