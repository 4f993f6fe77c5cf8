#include "radiation/slab_weights.hpp"

#include <cmath>

#include "radiation/kernels.hpp"

namespace radconv {
namespace {

/// ∫ E₃(κ |s|) ds from 0 to `distance`.
double integral_of_e3(double absorption, double distance) {
  const double tau = absorption * std::abs(distance);
  if (tau < 1e-5) return distance * (1 - tau) / 2;
  return std::copysign((1.0 / 3 - exponential_integral(4, tau)) / absorption, distance);
}

/// The layer with a mirror's image added: each point, and which weight its value goes to.
struct Unfolded {
  Unfolded(const std::vector<double>& nodes, int mirror) {
    const std::size_t cells = nodes.size() - 1;
    points = {{nodes.front(), cells}};
    for (std::size_t i = 0; i < cells; ++i) points.emplace_back((nodes[i] + nodes[i + 1]) / 2, i);
    points.emplace_back(nodes.back(), cells + 1);
    if (mirror < 0) return;

    const double plane = mirror == 0 ? nodes.front() : nodes.back();
    points.erase(mirror == 0 ? points.begin() : points.end() - 1);
    std::vector<std::pair<double, std::size_t>> image(points.rbegin(), points.rend());
    for (auto& point : image) point.first = 2 * plane - point.first;
    points.insert(mirror == 0 ? points.begin() : points.end(), image.begin(), image.end());
  }

  std::vector<std::pair<double, std::size_t>> points;  // a wall, the cell centres, a wall
};

}  // namespace

std::vector<double> slab_flux_weights(const std::vector<double>& nodes, double absorption, int mirror,
                                      double position) {
  const auto points = Unfolded(nodes, mirror).points;
  const std::size_t last = points.size() - 2;
  std::vector<double> weights(nodes.size() + 1);

  const double low_wall = points.front().first;
  const double high_wall = points.back().first;
  const double from_low = 2 * exponential_integral(3, absorption * std::abs(position - low_wall));
  const double from_high = 2 * exponential_integral(3, absorption * std::abs(high_wall - position));
  weights[points.front().second] += from_low;
  weights[points[1].second] -= from_low;
  weights[points.back().second] -= from_high;
  weights[points[last].second] += from_high;

  // The outermost slopes carry on to the walls.
  double integral_before = integral_of_e3(absorption, low_wall - position);
  for (std::size_t p = 1; p < last; ++p) {
    const double integral = integral_of_e3(absorption, (p + 1 == last ? high_wall : points[p + 1].first) - position);
    double per_slope = -2 * (integral - integral_before);
    if (p == 1) per_slope += from_low * (points[1].first - low_wall);
    if (p + 1 == last) per_slope += from_high * (high_wall - points[last].first);
    const double per_difference = per_slope / (points[p + 1].first - points[p].first);
    weights[points[p + 1].second] += per_difference;
    weights[points[p].second] -= per_difference;
    integral_before = integral;
  }
  return weights;
}

}  // namespace radconv
