#include "stability/evidence.hpp"

#include <algorithm>
#include <cmath>

namespace radconv {
namespace {

/// Of the errors on two grids, at the second order.
double error_ratio(const Grid& fine, const Grid& coarse) {
  return std::pow(static_cast<double>(fine.cell_count()) / static_cast<double>(coarse.cell_count()),
                  2.0 / fine.dimension);
}

}  // namespace

bool gives_trend(const Grid& fine, const Grid& coarse) {
  for (int d = 0; d < fine.dimension; ++d) {
    if (fine.cells(d) < 1.3 * coarse.cells(d)) return false;
  }
  return true;
}

void Evidence::add(const Grid& grid, const Stability& mode, double damping) {
  findings_.push_back({grid, mode, damping});
  std::ranges::sort(findings_, std::greater(), [](const Finding& finding) { return finding.mode.cells; });
}

std::optional<Evidence::Trend> Evidence::trend_to(const Grid& grid, const Stability& fine) const {
  // The coarser mesh's error exceeds the finer one's by this many times that, in frequency as in growth.
  const auto excess_of = [&](const Finding& coarser) { return error_ratio(grid, coarser.grid) - 1; };
  const auto coarser = std::ranges::find_if(findings_, [&](const Finding& finding) {
    const double tolerated = 0.05 * std::min(excess_of(finding), 3.0) * fine.angular_frequency;
    return gives_trend(grid, finding.grid) &&
           std::abs(finding.mode.angular_frequency - fine.angular_frequency) <= tolerated;
  });
  if (coarser == findings_.end()) return std::nullopt;
  const double excess = excess_of(*coarser);
  const double error = (coarser->mode.growth_rate - fine.growth_rate) / excess;
  const double without_error = fine.growth_rate - error;
  const double from_rough_search = 0.002 * fine.angular_frequency / excess;
  // Waves come in families of like frequency, and a neighbour of the one that was found may be the first to grow. So
  // decay must be clearer than growth.
  return Trend{without_error + error / error_ratio(own_, grid), without_error,
               std::abs(error) / (without_error > 0 ? 3 : 1) + from_rough_search};
}

std::optional<Stability> Evidence::clear_verdict() const {
  if (findings_.empty()) return std::nullopt;
  const auto& [grid, finest, damping] = findings_.front();
  if (finest.growth_rate + damping * finest.angular_frequency < -nearly_zero_) return finest;
  // A coarse mesh can also let a wave grow that should decay, but only slowly.
  constexpr double brisk = 0.1;
  if (finest.angular_frequency > 0 &&
      finest.growth_rate > std::max(damping, brisk) * finest.angular_frequency + nearly_zero_)
    return finest;
  const std::optional<Trend> trend = trend_to(grid, finest);
  if (trend && trend->on_own_mesh * trend->without_error > 0 &&
      std::abs(trend->without_error) > trend->uncertainty + nearly_zero_)
    return Stability{trend->on_own_mesh, finest.angular_frequency, finest.cells};
  const bool grows_ever_faster =
      findings_.size() > 1 && !findings_[1].mode.is_stable() && finest.growth_rate > findings_[1].mode.growth_rate;
  return grows_ever_faster ? std::optional(finest) : std::nullopt;
}

std::optional<Stability> Evidence::likely_verdict() const {
  if (findings_.empty()) return std::nullopt;
  Stability likely = findings_.front().mode;
  if (const std::optional<Trend> trend = trend_to(findings_.front().grid, likely))
    likely.growth_rate = trend->without_error;
  likely.is_unconfirmed = true;
  return likely.growth_rate > nearly_zero_ ? std::optional(likely) : std::nullopt;
}

Stability Evidence::verdict_with(Stability own) const {
  const std::optional<Trend> trend = trend_to(own_, own);
  own.is_damped_by_mesh = own.is_stable() && trend && trend->without_error > 0;
  return own;
}

}  // namespace radconv
