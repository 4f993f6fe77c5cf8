#include <fmt/format.h>

#include <numbers>

#include "advice/advice.hpp"
#include "case/estimates.hpp"
#include "statistics/resolution.hpp"

namespace radconv {
namespace {

/// At one moment the heat release swings with each puff, and in the first few it has yet to grow.
double notable_unburnt_share(const Case& c, const Means& means) {
  if (!c.has_fire() || !(means.results.at({"flame", "fuel_evaporated"}) > 0)) return 0;
  const double share = means.results.at({"flame", "unburnt_share"});
  const bool has_grown =
      !c.solver.max_steps && c.solver.end_time > 10 * std::sqrt(fuel_diameter(c) / magnitude(c.gravity));
  return share > (means.duration > 0 ? 0.1 : (has_grown ? 0.5 : 1)) ? share : 0;
}

}  // namespace

std::vector<std::string> doubts_about(const Case& c, const Means& means) {
  std::vector<std::string> doubts;
  const Results& results = means.results;
  if (const Interval z{results.at({"flame", "scalar", "min"}), results.at({"flame", "scalar", "max"})};
      c.flame && std::max(-z.low, z.high - 1) > 1e-3) {
    doubts.push_back(
        fmt::format("the flame's scalar has left its bounds of 0 and 1: it spans {:.3g} to {:.5g}. Use "
                    "solver.advection: bounded, and the automatic step.",
                    z.low, z.high));
  }
  if (const double unburnt = notable_unburnt_share(c, means); unburnt > 0) {
    doubts.push_back(fmt::format(
        "only {:.0f} % of the fuel burns. Either it leaves first, so make the domain taller or wider; or the fire has "
        "yet to grow; or it is short of air, and a real one might go out.",
        100 * (1 - unburnt)));
  }
  if (c.solver.is_steady() || !c.statistics.from) return doubts;
  if (means.duration == 0) {
    doubts.emplace_back("the run ended before statistics.from, so the results are of the final state.");
  }
  return doubts;
}

std::vector<std::string> doubts_about_record(const Case& c, const Means& means) {
  std::vector<std::string> doubts;
  if (means.duration == 0) return doubts;
  const double negligible = 1e-4 * largest_wall_flux(c, means);
  for (std::size_t b = 0; b < c.boundaries.size(); ++b) {
    if (!c.boundaries[b].is_wall_or_fuel() || c.boundaries[b].mass_flux) continue;
    const std::string& name = c.boundaries[b].name;
    const TimeSeries::Estimate whole = means.total_fluxes[b].estimate();
    const TimeSeries::Estimate drift = means.total_fluxes[b].drift();
    constexpr double enough_samples = 10;
    if (std::abs(drift.mean) > std::max(3 * drift.standard_error, negligible)) {
      doubts.push_back(fmt::format(
          "the mean Nu of '{}' is still drifting, by {:.2g} between the halves of the record. Raise statistics.from.",
          name, nusselt(c, drift.mean)));
    } else if (whole.independent_samples < enough_samples && whole.standard_error > negligible) {
      doubts.push_back(
          fmt::format("the record of '{}' is too short for a sound error bar: it is worth {:.0f} independent samples. "
                      "Raise solver.end_time.",
                      name, whole.independent_samples));
    }
  }
  return doubts;
}

std::vector<std::string> doubts_about_resolution(const Case& c, const Means& means) {
  std::vector<std::string> doubts;
  if (means.duration == 0) return doubts;
  for (std::size_t b = 0; b < c.boundaries.size(); ++b) {
    if (!c.boundaries[b].is_wall_or_fuel() || c.boundaries[b].mass_flux) continue;
    const std::string& name = c.boundaries[b].name;
    constexpr double enough_cells = 2;
    if (const auto layer = sublayer_of(c, means, b); layer && layer->cells < enough_cells && !c.has_wall_law) {
      doubts.push_back(
          fmt::format("under-resolved: the thermal layer on '{}' holds only {:.1f} cells. Refine the mesh there.", name,
                      layer->cells));
    }
  }
  if (c.is_averaged()) return doubts;
  if (c.models_eddies()) {
    std::ranges::copy(doubts_about_large_eddies(c, means), std::back_inserter(doubts));
  } else if (const double ratio = cell_over_smallest_scale(c, means); ratio > std::numbers::pi) {
    doubts.push_back(
        fmt::format("under-resolved: the widest cell is {:.1f} times the smallest microscale, where pi is the usual "
                    "limit. Refine the mesh, or set turbulence.model: les.",
                    ratio));
  }
  return doubts;
}

}  // namespace radconv
