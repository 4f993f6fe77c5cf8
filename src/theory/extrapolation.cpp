#include "theory/extrapolation.hpp"

#include "base/bisection.hpp"

namespace radconv::theory {

Extrapolation extrapolate(const std::array<double, 3>& widths, const std::array<double, 3>& values, double rounding,
                          double noise) {
  using Verdict = Extrapolation::Verdict;
  const double first = values[1] - values[0];
  const double second = values[2] - values[1];
  const double spread = std::max(std::abs(first), std::abs(second));
  if (spread <= rounding) return {.verdict = Verdict::unchanged, .value = values[2], .error_band = rounding};
  if (std::abs(second) <= noise) return {.verdict = Verdict::noisy, .error_band = noise};
  if (first * second < 0) return {.verdict = Verdict::oscillating, .error_band = 3 * spread};

  const auto excess = [&](double order) {
    return (std::pow(widths[0] / widths[1], order) - 1) / (1 - std::pow(widths[2] / widths[1], order)) - first / second;
  };
  constexpr Interval orders{0.05, 20};
  if (!(excess(orders.low) < 0)) return {.verdict = Verdict::diverging};
  const double order = root_of(excess, orders);
  const auto error_at = [&](double power) { return second / (std::pow(widths[1] / widths[2], power) - 1); };
  const bool is_asymptotic = std::abs(order - 2) <= 0.5;
  return {is_asymptotic ? Verdict::asymptotic : Verdict::wrong_order, order, values[2] + error_at(order),
          (is_asymptotic ? 1.25 : 3) * std::abs(error_at(std::min(order, 2.0)))};
}

}  // namespace radconv::theory
