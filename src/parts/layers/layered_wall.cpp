#include "parts/layers/layered_wall.hpp"

namespace radconv {
namespace {

using Tie = LayeredWall::Tie;

/// Without the branches of std::lerp, which would take most of the time.
double between(double from, double to, double share) { return from + share * (to - from); }

Tie behind(double resistance, const Tie& tie) { return {1 / (resistance + 1 / tie.conductance), tie.temperature}; }

Tie together(const Tie& one, const Tie& other) {
  const double sum = one.conductance + other.conductance;
  return {sum, sum > 0 ? between(one.temperature, other.temperature, other.conductance / sum) : one.temperature};
}

/// The shares of a layer that its cells take. They grow from both of its faces, where a change arrives first.
std::vector<double> graded_cells() {
  constexpr int half = 12;
  constexpr double growth = 1.3;
  std::vector<double> shares(2 * std::size_t{half});
  for (int n = 0; n < 2 * half; ++n)
    shares[n] = std::pow(growth, std::min(n, 2 * half - 1 - n)) * (growth - 1) / (2 * (std::pow(growth, half) - 1));
  return shares;
}

}  // namespace

LayeredWall::LayeredWall(const Boundary& wall, const Case& c)
    : wall_(wall), emission_(Coefficients(c).emission), resistances_{0} {
  const double unit = c.is_dimensionless() ? Coefficients(c).heat_capacity : 1;
  for (const Layer& layer : wall.layers) {
    for (const double share : c.solver.is_steady() ? std::vector{1.0} : graded_cells()) {
      const double half = share * layer.thickness / (2 * layer.conductivity());
      capacities_.push_back(share * layer.thickness * unit * layer.heat_capacity.value_or(0));
      resistances_.back() += half;
      resistances_.push_back(half);
    }
  }
}

Tie LayeredWall::outer_tie(double outside, double outer) const {
  if (wall_.temperature) return {infinity, outside};
  const Convection far = wall_.convection.value_or(Convection{});
  const double slope = far.coefficient + far.emissivity * emission_.slope(outer);
  const double loss = far.coefficient * (outer - outside) + far.emissivity * (emission_(outer) - emission_(outside));
  return slope > 0 ? Tie{slope, outer - loss / slope} : Tie{0, outer};
}

std::vector<Tie> LayeredWall::ties(double duration, const double* earlier, const Tie& outer) const {
  const std::size_t cells = capacities_.size();
  std::vector<Tie> all(cells + 1, outer);
  for (std::size_t n = cells; n-- > 0;)
    all[n] = together({capacities_[n] / duration, earlier[n]}, behind(resistances_[n + 1], all[n + 1]));
  return all;
}

void LayeredWall::substitute(const std::vector<Tie>& ties, double* theta) const {
  for (std::size_t n = 1; n < ties.size(); ++n)
    theta[n] = between(ties[n].temperature, theta[n - 1], 1 / (1 + resistances_[n] * ties[n].conductance));
}

/// Richardson's extrapolation from one step and two half ones is of second order, and damps as they do.
void LayeredWall::advance(double duration, const std::array<double, 2>& outside, double flux, double feedback,
                          double* theta) const {
  std::vector<double> in_one(theta, theta + temperatures());
  take_euler_step(duration, outside[1], flux, 2 * feedback, in_one.data());
  for (const double at_end : outside) take_euler_step(duration / 2, at_end, flux, 4 * feedback, theta);
  std::transform(in_one.begin(), in_one.end(), theta, theta,
                 [](double rough, double fine) { return 2 * fine - rough; });
}

void LayeredWall::take_euler_step(double duration, double outside, double flux, double least_conductance,
                                  double* theta) const {
  const std::vector<Tie> all = ties(duration, theta, outer_tie(outside, theta[capacities_.size()]));
  const Tie first = together(all[0], {std::max(least_conductance - all[0].conductance, 0.0), theta[0]});
  theta[0] = first.temperature - flux / first.conductance;
  substitute(all, theta);
}

Tie LayeredWall::settle(double outside, const Tie& inner, double duration, const double* earlier, double* theta) const {
  const auto present_ties = [&] { return ties(duration, earlier, outer_tie(outside, theta[capacities_.size()])); };
  const int rounds = wall_.convection && wall_.convection->emissivity > 0 ? 8 : 1;
  for (int round = 0; round < rounds; ++round) {
    const std::vector<Tie> all = present_ties();
    theta[0] = together(behind(resistances_[0], inner), all[0]).temperature;
    substitute(all, theta);
  }
  return behind(resistances_[0], present_ties()[0]);
}

}  // namespace radconv
