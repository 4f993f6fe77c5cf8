#include "radiation/fixed_point.hpp"

#include <fmt/format.h>

#include "base/error.hpp"

namespace radconv {
namespace {

using Values = FixedPoint::Values;

double local_dot(const Values& a, const Values& b) {
  double sum = 0;
#pragma omp simd reduction(+ : sum)
  for (std::size_t i = 0; i < a.size(); ++i) sum += a[i] * b[i];
  return sum;
}

void subtract(double factor, const Values& from, Values& target) {
  for (std::size_t i = 0; i < target.size(); ++i) target[i] -= factor * from[i];
}

}  // namespace

Values FixedPoint::projections(const Values& vector) const {
  Values parts(known_);
  for (std::size_t n = 0; n < known_; ++n) parts[n] = local_dot(residual_changes_[n], vector);
  ranks_.sum_each(parts);
  return parts;
}

void FixedPoint::learn_from_last_step() {
  if (known_ == memory_) known_ = 0;
  residual_changes_.resize(std::max(residual_changes_.size(), known_ + 1));
  mapped_changes_.resize(residual_changes_.size());
  Values& residual_change = residual_changes_[known_] = residual_;
  Values& mapped_change = mapped_changes_[known_] = mapped_;
  subtract(1, earlier_residual_, residual_change);
  subtract(1, earlier_mapped_, mapped_change);

  const double whole = std::sqrt(ranks_.sum(local_dot(residual_change, residual_change)));
  const Values parts = projections(residual_change);
  for (std::size_t n = 0; n < known_; ++n) {
    subtract(parts[n], residual_changes_[n], residual_change);
    subtract(parts[n], mapped_changes_[n], mapped_change);
  }
  const double length = std::sqrt(ranks_.sum(local_dot(residual_change, residual_change)));
  if (length <= 1e-4 * whole) {
    // Nothing new: the earlier steps span the space, and nonlinearity has made them stale.
    known_ = 0;
    return;
  }
  for (double& value : residual_change) value /= length;
  for (double& value : mapped_change) value /= length;
  ++known_;
}

void FixedPoint::solve(Values& x, const Map& map, const IsSettled& is_settled, double typical) {
  // A beam needs an iteration each time that it crosses a thin periodic axis.
  constexpr int most_iterations = 100'000;
  constexpr int most_in_vain = 1000;
  double least_error = infinity;
  int best_iteration = 0;
  known_ = 0;
  mapped_.resize(x.size());
  for (iterations_ = 1;; ++iterations_) {
    map(x, mapped_);
    residual_ = mapped_;
    subtract(1, x, residual_);
    // Tables have unused entries, which stay 0, and whose number depends on the ranks.
    const auto used = std::ranges::count_if(mapped_, [](double value) { return value != 0; });
    std::array<double, 4> sums{local_dot(residual_, residual_), local_dot(mapped_, mapped_), static_cast<double>(used),
                               static_cast<double>(x.size())};
    ranks_.sum_each(sums);
    const double error = sums[0] == 0 ? 0 : std::sqrt(sums[0] / std::max(sums[1], sums[2] * square(typical)));
    // A state that is not finite is for the flow's solver to notice.
    if (is_settled(error) || !std::isfinite(error)) return;
    if (error < least_error) std::tie(least_error, best_iteration) = std::pair(error, iterations_);
    if (iterations_ == most_iterations || iterations_ > best_iteration + most_in_vain) {
      throw Error(ExitCode::not_solved, fmt::format("the radiation's iteration stopped at an error of {:.1e} "
                                                    "after {} iterations. Check that the temperatures stay physical.",
                                                    error, iterations_));
    }

    // Long vectors, such as those of a scattering gas, must not take most of a run's memory.
    constexpr double values_for_each_rank = 1e7;
    memory_ = static_cast<std::size_t>(std::clamp(values_for_each_rank * ranks_.size() / sums[3] / 2, 5.0, 50.0));
    if (iterations_ > 1) learn_from_last_step();
    earlier_residual_ = residual_;
    x = earlier_mapped_ = mapped_;
    const Values parts = projections(residual_);
    for (std::size_t n = 0; n < known_; ++n) subtract(parts[n], mapped_changes_[n], x);
  }
}

}  // namespace radconv
