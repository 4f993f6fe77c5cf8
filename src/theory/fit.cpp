#include "theory/fit.hpp"

#include <petscsys.h>
// After petscsys.h, which it needs.
#include <petscblaslapack.h>

#include <boost/math/distributions/students_t.hpp>
#include <numeric>
#include <optional>

#include "base/numbers.hpp"

namespace radconv::theory {
namespace {

using Numbers = std::vector<double>;

double product(const Numbers& a, const Numbers& b) { return std::inner_product(a.begin(), a.end(), b.begin(), 0.0); }

/// The derivatives of the residuals by each constant.
std::vector<Numbers> slopes_of(const Residuals& residuals, const Numbers& constants) {
  std::vector<Numbers> slopes;
  for (std::size_t n = 0; n < constants.size(); ++n) {
    const double step = 1e-6 * (std::abs(constants[n]) + 1e-2);
    Numbers moved = constants;
    moved[n] += step;
    Numbers& slope = slopes.emplace_back(residuals(moved));
    moved[n] -= 2 * step;
    const Numbers below = residuals(moved);
    for (std::size_t i = 0; i < slope.size(); ++i) slope[i] = (slope[i] - below[i]) / (2 * step);
  }
  return slopes;
}

/// (JᵀJ, with its diagonal raised by the share `damping`) x = `right`; none if that is singular.
std::optional<Numbers> solve_normal(const std::vector<Numbers>& slopes, double damping, Numbers right) {
  Numbers matrix;
  for (const Numbers& row : slopes) {
    for (const Numbers& column : slopes) matrix.push_back(product(row, column) * (&row == &column ? 1 + damping : 1));
  }
  auto size = static_cast<PetscBLASInt>(right.size());
  PetscBLASInt one = 1;
  PetscBLASInt status = 0;
  LAPACKpotrf_("L", &size, matrix.data(), &size, &status);
  if (status == 0) LAPACKpotrs_("L", &size, &one, matrix.data(), &size, right.data(), &size, &status);
  return status == 0 ? std::optional(right) : std::nullopt;
}

/// Takes one step downhill, unless there is none to take.
bool improve(const Residuals& residuals, Numbers& constants) {
  const Numbers now = residuals(constants);
  const std::vector<Numbers> slopes = slopes_of(residuals, constants);
  Numbers downhill;
  for (const Numbers& slope : slopes) downhill.push_back(-product(slope, now));
  for (int power = -12; power < 8; ++power) {
    std::optional<Numbers> moved = solve_normal(slopes, std::pow(10, power), downhill);
    if (!moved) continue;
    std::transform(moved->begin(), moved->end(), constants.begin(), moved->begin(), std::plus());
    if (const Numbers after = residuals(*moved); product(after, after) < (1 - 1e-12) * product(now, now)) {
      constants = *moved;
      return true;
    }
  }
  return false;
}

}  // namespace

Fit least_squares(const Residuals& residuals, Numbers guess) {
  const Numbers unknown(guess.size(), not_a_number);
  const auto failed = [&](const char* why) { return Fit{unknown, unknown, not_a_number, why}; };
  Numbers gaps = residuals(guess);
  if (guess.empty() || gaps.size() < guess.size()) return failed("it needs a constant, and at least a point for each.");
  if (!std::isfinite(product(gaps, gaps))) return failed("the law has no value, or the wrong sign, at the guess.");
  for (int step = 0; improve(residuals, guess); ++step) {
    if (step == 500) return failed("the constants do not settle. Try another guess, or fewer constants.");
  }

  gaps = residuals(guess);
  const auto freedom = static_cast<double>(gaps.size() - guess.size());
  Fit fit{guess, unknown, std::sqrt(product(gaps, gaps) / static_cast<double>(gaps.size())), ""};
  const std::vector<Numbers> slopes = slopes_of(residuals, guess);
  for (std::size_t n = 0; n < guess.size(); ++n) {
    Numbers unit(guess.size());
    unit[n] = 1;
    const std::optional<Numbers> inverse = solve_normal(slopes, 0, unit);
    if (!inverse || (*inverse)[n] * product(slopes[n], slopes[n]) > 1e12)
      return failed("the points cannot tell the constants apart. Vary more keys, or fit fewer constants.");
    if (freedom > 0)
      fit.margins[n] =
          quantile(boost::math::students_t(freedom), 0.975) * std::sqrt((*inverse)[n] * product(gaps, gaps) / freedom);
  }
  return fit;
}

Fit straight_line(const Numbers& x, const Numbers& y) {
  return least_squares(
      [&](const Numbers& line) {
        Numbers gaps(x.size());
        for (std::size_t i = 0; i < x.size(); ++i) gaps[i] = line[0] + line[1] * x[i] - y[i];
        return gaps;
      },
      {0, 0});
}

}  // namespace radconv::theory
