#include "radiation/fixed_point.hpp"

#include <fmt/format.h>

#include <numeric>

#include "base/error.hpp"
#include "mesh/reductions.hpp"

namespace radconv {
namespace {

using Values = FixedPoint::Values;

double local_dot(const Values& a, const Values& b) { return std::inner_product(a.begin(), a.end(), b.begin(), 0.0); }

void subtract(double factor, const Values& from, Values& target) {
  for (std::size_t i = 0; i < target.size(); ++i) target[i] -= factor * from[i];
}

}  // namespace

// Newton's method takes differences of the result, so it needs all the digits.
FixedPoint::FixedPoint(const Case& c, const Mesh& mesh)
    : mesh_(mesh),
      ranks_(mesh.ranks()),
      emission_(Coefficients(c).emission),
      tolerance_(c.solver.is_steady() ? 1e-12 : 1e-10) {}

Values FixedPoint::projections(const Values& vector) const {
  Values parts(known_);
  for (std::size_t n = 0; n < known_; ++n) parts[n] = local_dot(residual_changes_[n], vector);
  ranks_.sum_each(parts);
  return parts;
}

void FixedPoint::learn_from_last_step() {
  constexpr std::size_t memory = 50;
  if (known_ == memory) known_ = 0;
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

void FixedPoint::solve(Values& x, const Field& temperature, const Map& map) {
  double largest = 0;
  for (const double flux : x) largest = std::max(largest, std::abs(flux));
  typical_flux_ = maximum(mesh_, [largest, emission = emission_, theta = temperature.data()](const Index&, Offset at) {
    return std::max(largest, std::abs(emission(theta[at])));
  });
  constexpr int most_iterations = 1000;
  known_ = 0;
  mapped_.resize(x.size());
  for (iterations_ = 1;; ++iterations_) {
    map(x, mapped_);
    residual_ = mapped_;
    subtract(1, x, residual_);
    std::array<double, 3> sums{local_dot(residual_, residual_), local_dot(mapped_, mapped_),
                               static_cast<double>(x.size())};
    ranks_.sum_each(sums);
    if (sums[2] == 0) return;
    const double error = std::sqrt(sums[0] / std::max(sums[1], sums[2] * square(typical_flux_)));
    // A state that is not finite is for the flow's solver to notice.
    if (error <= tolerance_ || !std::isfinite(error)) return;
    if (iterations_ == most_iterations) {
      throw Error(ExitCode::not_solved, fmt::format("the radiation's boundary iteration stopped at an error of {:.1e} "
                                                    "after {} iterations. Check that the temperatures stay physical.",
                                                    error, iterations_));
    }

    if (iterations_ > 1) learn_from_last_step();
    earlier_residual_ = residual_;
    x = earlier_mapped_ = mapped_;
    const Values parts = projections(residual_);
    for (std::size_t n = 0; n < known_; ++n) subtract(parts[n], mapped_changes_[n], x);
  }
}

}  // namespace radconv
