#include "analysis/statistics.hpp"

#include "analysis/bulk.hpp"

namespace radconv {

double Means::radiation_ratio(const Case& c) const {
  double most = 0;
  double ratio = 0;
  for (std::size_t b = 0; b < boundaries.size(); ++b) {
    const double conducted = std::abs(boundaries[b].conductive) * boundaries[b].area;
    // Opposite walls tie, and rounding must not choose between them.
    if (c.boundaries[b].type != Boundary::Type::wall || conducted <= most * (1 + 1e-6)) continue;
    most = conducted;
    ratio = boundaries[b].radiative / boundaries[b].conductive;
  }
  return ratio;
}

Statistics::Statistics(const Flow& flow) : flow_(flow), moments_(flow) {
  const std::size_t count = flow.description().boundaries.size();
  for (std::size_t b = 0; b < count; ++b) walls_.emplace_back(flow, static_cast<int>(b));
  sums_.boundaries.resize(count);
  sums_.total_fluxes.resize(count);
}

void Statistics::add(double duration) {
  sums_.duration += duration;
  const auto blend = [share = duration / sums_.duration](double& mean, double value) {
    mean += share * (value - mean);
  };
  blend(sums_.kinetic_energy, kinetic_energy(flow_));
  blend(sums_.temperature, mean_temperature(flow_));
  const std::vector<BoundaryMeans> now = boundary_means(flow_);
  for (std::size_t b = 0; b < now.size(); ++b) {
    for (const auto member : {&BoundaryMeans::area, &BoundaryMeans::temperature, &BoundaryMeans::conductive,
                              &BoundaryMeans::radiative, &BoundaryMeans::advected, &BoundaryMeans::inflow}) {
      blend(sums_.boundaries[b].*member, now[b].*member);
    }
    sums_.total_fluxes[b].add(now[b].total(), duration);
  }

  constexpr int steps_per_sample = 4;
  unsampled_duration_ += duration;
  steps_ = (steps_ + 1) % steps_per_sample;
  if (steps_ == 0) sample_profiles();
}

void Statistics::sample_profiles() {
  moments_.add(unsampled_duration_);
  for (WallProfile& wall : walls_) wall.add(unsampled_duration_);
  unsampled_duration_ = 0;
}

Means Statistics::means() {
  const double duration = sums_.duration;
  if (duration == 0) add(1);
  if (unsampled_duration_ > 0) sample_profiles();
  Means means = sums_;
  means.duration = duration;
  for (const WallProfile& wall : walls_) means.walls.push_back(wall.points());
  means.profiles = profiles_of(flow_, moments_);
  return means;
}

}  // namespace radconv
