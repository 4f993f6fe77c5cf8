#include <fmt/format.h>

#include "advice/advice.hpp"
#include "input/text.hpp"

namespace radconv {
namespace {

/// Those that the schema cannot tell of. A key at its default is passed over, as a resolved case spells out them all.
std::vector<IdleKey> idle_keys_of(const Case& c) {
  std::vector<IdleKey> keys = c.idle_keys;
  const auto add = [&](bool is_idle, const std::string& key, const char* applies_to) {
    if (is_idle && c.is_given(key)) keys.push_back({c.place(key), applies_to});
  };
  const auto add_surface = [&](const auto& surface) {
    const bool takes_sun = c.has_sun() && !surface.absorptivity;
    add(!c.radiation.is_on() && !takes_sun && surface.emissivity > 0.0, surface.key("emissivity"),
        "a case with a `radiation.model`");
    add(!c.has_sun(), surface.key("absorptivity"), "a case with a `sun`");
  };
  std::ranges::for_each(c.boundaries, add_surface);
  std::ranges::for_each(c.solids, add_surface);
  add(c.is_dimensionless(), "output.comfort", "a case in SI units");
  add(!c.has(Boundary::Type::open), "surroundings.temperature", "a case with an open boundary");
  add(true, "mesh.resolution", "a mesh with an axis that has no `cells`");
  const bool steady = c.solver.is_steady();
  for (const char* key : {"statistics.from", "output.fields_every", "output.history_every", "output.checkpoint_every",
                          "radiation.tolerance"})
    add(steady, key, "a transient run");
  add(c.stability && c.solver.stability == SolverSettings::Stability::skip, "solver.stability",
      "a run that is not asked for its modes");
  const char* automatic = "the automatic step, without `solver.time_step`";
  const bool fixed = c.solver.time_step.has_value();
  add(fixed, "solver.max_time_step", automatic);
  add(fixed && c.solver.cfl != default_cfl(c.solver.advection), "solver.cfl", automatic);
  add(!steady && !c.output.fields, "output.fields_every", "a run with `output.fields`");
  add(c.output.entropy && !c.output.fields && !c.statistics.fields, "output.entropy", "a run with `output.fields`");
  add(!steady && !c.output.checkpoint, "output.checkpoint_every", "a run with `output.checkpoint`");
  add(!steady && c.initial.noise == 0 && c.initial.seed != 1, "initial.seed", "a start with `initial.noise`");
  add(!c.has_entropy(), "fluid.eckert", "entropy production, which needs `fluid.temperature_ratio`");
  bool has_spectra = false;
  for (int d = 0; d < c.grid.dimension; ++d) has_spectra = has_spectra || c.grid.has_spectrum(d);
  add(!has_spectra, "statistics.spectra_within", "a mesh with a periodic axis of equal cells");
  return keys;
}

}  // namespace

void assess_idle_keys(Case& c) {
  std::map<std::string, std::vector<Place>> by_cause;
  for (const IdleKey& key : idle_keys_of(c)) by_cause[key.applies_to].push_back(key.place);
  for (const auto& [applies_to, places] : by_cause) {
    std::vector<std::string> others;
    for (const Place& place : std::span(places).subspan(1)) others.push_back(place.key);
    c.warnings.push_back(
        places.front().remark(fmt::format("has no effect here: it applies only to {}.{}", applies_to,
                                          others.empty() ? "" : " The same holds for " + join(others) + ".")));
  }
  if (c.output.entropy && !c.has_entropy()) c.warn("output.entropy", "is left out: " + c.why_no_entropy());
  for (const Boundary& boundary : c.boundaries) {
    if (area_of(boundary, c) <= 1e-12 * c.grid.measure(boundary.region(boundary.faces[0], c.grid)))
      c.warn(boundary.key("face"), "patches hide all of this boundary, so it has no effect.");
  }
}

}  // namespace radconv
