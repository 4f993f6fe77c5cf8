#include "theory/similarity.hpp"

#include "base/error.hpp"
#include "base/numbers.hpp"

namespace radconv::theory {
namespace {

constexpr int points = 4001;

/// Even over the `inner` thickness, and widening beyond it.
Profile zero_profile(double inner, double outer) {
  Profile profile{std::vector<double>(points), std::vector<double>(points)};
  for (int i = 0; i < points; ++i) profile.eta[i] = inner * std::sinh(std::asinh(outer / inner) * i / (points - 1));
  return profile;
}

/// y'' + p y' + q y = r
struct Linear {
  double p, q, r;
};

/// Moves `y` by a share of the way to the solution that has its two end values. Returns the largest difference.
double relax(Profile& y, double share, const std::function<Linear(int)>& equation_at) {
  std::vector<double> upper(points);
  std::vector<double> solution = y.values;
  for (int i = 1; i + 1 < points; ++i) {
    const auto [p, q, r] = equation_at(i);
    const double left = y.eta[i] - y.eta[i - 1];
    const double right = y.eta[i + 1] - y.eta[i];
    const double before = (2 - p * right) / (left * (left + right));
    const double after = (2 + p * left) / (right * (left + right));
    const double pivot = q - before - after - before * upper[i - 1];
    upper[i] = after / pivot;
    solution[i] = (r - before * solution[i - 1]) / pivot;
  }
  double change = 0;
  for (int i = points - 2; i > 0; --i) {
    solution[i] -= upper[i] * solution[i + 1];
    change = std::isnan(solution[i]) ? infinity : std::max(change, std::abs(solution[i] - y.values[i]));
    y.values[i] += share * (solution[i] - y.values[i]);
  }
  return change;
}

void iterate(const std::function<double()>& improve) {
  for (int iteration = 0; iteration < 2000; ++iteration) {
    if (improve() < 1e-9) return;
  }
  throw Error(ExitCode::not_solved, "the similarity equation did not converge. Use less extreme values.");
}

}  // namespace

double Profile::operator()(double at) const {
  const auto above = std::upper_bound(eta.begin() + 1, eta.end() - 1, at) - eta.begin();
  return std::lerp(values[above - 1], values[above],
                   std::min((at - eta[above - 1]) / (eta[above] - eta[above - 1]), 1.0));
}

double Profile::wall_slope() const {
  const double near = (values[1] - values[0]) / eta[1];
  const double far = (values[2] - values[0]) / eta[2];
  return (near * eta[2] - far * eta[1]) / (eta[2] - eta[1]);
}

BuoyantLayer buoyant_layer(double prandtl, const std::function<double(double)>& buoyancy, double blowing) {
  const double thermal = std::max(std::pow(prandtl, -0.5), std::pow(prandtl, -0.25));
  const double widest = std::max(thermal, std::pow(prandtl, 0.25));
  Profile u = zero_profile(std::min(thermal, 1.0), (25 + blowing / 4) * widest);
  Profile theta = u;
  for (int i = 0; i + 1 < points; ++i) {
    theta.values[i] = std::exp(-u.eta[i] / thermal);
    u.values[i] =
        (std::exp(-u.eta[i] / widest) - std::exp(-2 * u.eta[i] / std::min(thermal, 1.0))) / std::sqrt(4 + 4 * prandtl);
  }
  std::vector<double> f(points);
  iterate([&] {
    f[0] += (blowing * theta.wall_slope() / (3 * prandtl) - f[0]) / (2 + blowing);
    for (int i = 1; i < points; ++i) f[i] = f[i - 1] + (u.eta[i] - u.eta[i - 1]) * (u.values[i] + u.values[i - 1]) / 2;
    const double change = relax(theta, 0.5, [&](int i) { return Linear{3 * prandtl * f[i], 0, 0}; });
    return change + relax(u, 0.5, [&](int i) {
             return Linear{3 * f[i], -4 * u.values[i], -2 * square(u.values[i]) - buoyancy(theta.values[i])};
           });
  });
  return {u, theta};
}

BuoyantLayer ostrach_layer(double prandtl) {
  return buoyant_layer(
      prandtl, [](double theta) { return theta; }, 0);
}

double emission_factor(double lambda) { return (2 + lambda) * (1 + square(1 + lambda)) / 4; }

Profile locally_similar_layer(double a, double b, double emissivity, double lambda) {
  // What the wall's radiation heats fades only as 1/η.
  Profile theta = zero_profile(1 / std::sqrt(1 + a), 1e6);
  theta.values[0] = 1;
  iterate([&] {
    return relax(theta, 1, [&](int i) {
      const double value = theta.values[i];
      const double emission = value * emission_factor(lambda * value) / emission_factor(lambda);
      const double slope = std::pow(1 + lambda * value, 3) / emission_factor(lambda);
      return Linear{square(theta.eta[i]) / 3, -a * slope,
                    a * (emission - slope * value - emissivity / 2 * std::exp(-b * theta.eta[i]))};
    });
  });
  return theta;
}

}  // namespace radconv::theory
