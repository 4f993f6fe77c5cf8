#include "run/ladder/time_mean.hpp"

#include "advice/model_error.hpp"

namespace radconv {

TimeMean::TimeMean(const Case& c, const Means& means) : case_(c) {
  const auto of_solid = [&](const Solid& solid, const char* group, const char* key) {
    return means.results.at({"solids", solid.name, group, key});
  };
  const double span = std::max(span_of(temperatures_in(means, c), c).width(), 1e-6 * c.temperature_scale);
  double largest = 1e-6 * c.fluid.conductivity * span * c.grid.volume() / square(c.length_scale);
  for (const BoundaryMeans& boundary : means.boundaries)
    largest = std::max(largest, std::abs(boundary.total()) * boundary.area);
  for (const Solid& solid : c.solids) largest = std::max(largest, std::abs(of_solid(solid, "heat_flow", "total")));

  const auto add = [&](const TimeSeries& series, double scale) {
    const TimeSeries::Estimate whole = series.estimate();
    results_.push_back({whole.mean, whole.standard_error, scale, series.drift(), whole.independent_samples});
  };
  for (std::size_t b = 0; b < c.boundaries.size(); ++b) {
    const bool counts = c.boundaries[b].is_wall_or_fuel() && means.boundaries[b].area > 0;
    add(means.total_fluxes[b], counts ? largest / means.boundaries[b].area : infinity);
    add(means.temperatures[b], counts ? span : infinity);
  }
  for (const Solid& solid : c.solids) {
    results_.push_back({of_solid(solid, "heat_flow", "total"), of_solid(solid, "heat_flow", "uncertainty"), largest});
    results_.push_back(
        {of_solid(solid, "temperature", "mean"), of_solid(solid, "temperature", "mean_uncertainty"), span});
  }
}

std::vector<double> TimeMean::values() const {
  std::vector<double> values;
  for (const Result& result : results_) values.push_back(std::isfinite(result.value) ? result.value : 0);
  return values;
}

double TimeMean::sampling_error() const {
  double largest = 0;
  for (const Result& result : results_) largest = std::max(largest, 2 * result.standard_error / result.scale);
  return largest;
}

/// A trend widens the error bars of both halves, and shows rather in how few samples the record is worth.
bool TimeMean::drifts(double tolerated) const {
  return std::ranges::any_of(results_, [&](const Result& result) {
    const double change = std::abs(result.drift.mean);
    constexpr double few_samples = 6;
    return change > tolerated * result.scale &&
           (change > 3 * result.drift.standard_error || result.samples < few_samples);
  });
}

MeshErrors TimeMean::mesh_errors(const std::vector<double>& coarser, double factor) const {
  constexpr double safety = 1.25;  // Roache's (1994)
  const std::vector<double> own = values();
  const auto error = [&](std::size_t n) { return safety * std::abs(own[n] - coarser.at(n)) / (square(factor) - 1); };
  MeshErrors errors;
  for (std::size_t n = 0; n < own.size(); n += 2) {
    const MeshErrors::OfBoundary pair{error(n), error(n + 1), error(n) / results_[n].scale,
                                      error(n + 1) / results_[n + 1].scale};
    if (n / 2 < case_.boundaries.size()) {
      errors.boundaries.push_back(pair);
    } else {
      errors.bodies.emplace_back(ResultPath{"solids", case_.solids[n / 2 - case_.boundaries.size()].name}, pair);
    }
    errors.fluid.temperature =
        std::max(errors.fluid.temperature, results_[n + 1].scale < infinity ? pair.temperature : 0);
  }
  return errors;
}

}  // namespace radconv
