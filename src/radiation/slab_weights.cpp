#include "radiation/slab_weights.hpp"

#include <cmath>

#include "base/matrix_product.hpp"
#include "radiation/kernels.hpp"
#include "radiation/marshak.hpp"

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

  const int end = position == nodes.front() ? 0 : 1;
  if (end == mirror || (end == 1 && position != nodes.back())) return weights;
  const std::size_t cells = nodes.size() - 1;
  const std::size_t cell = end * (cells - 1);
  const double width = nodes[cell + 1] - nodes[cell];
  const double share = diffusive_share_at_wall(absorption * width);
  if (share == 0) return weights;
  const double transfer = (1 - 2 * end) * Marshak{width / 2, 1 / (3 * absorption)}.transfer(1);
  for (double& weight : weights) weight *= 1 - share;
  weights[cells + end] += share * transfer;
  weights[cell] -= share * transfer;
  return weights;
}

std::vector<double> scattering_slab_weights(const std::vector<double>& nodes, const Band& band, int mirror) {
  const int cells = static_cast<int>(nodes.size()) - 1;
  const int inputs = cells + 2;
  std::vector<double> of_source;
  for (const double node : nodes) {
    const std::vector<double> row = slab_flux_weights(nodes, band.extinction(), mirror, node);
    of_source.insert(of_source.end(), row.begin(), row.end());
  }
  // With x = (S, J₀, J₁) and y = (E, J₀, J₁), that is A x = (1 - ω) y in the cells, and x = y on the walls.
  const double albedo = band.scattering / band.extinction();
  const auto at = [inputs](int row, int column) { return std::size_t{1} * row * inputs + column; };
  std::vector<double> matrix(at(inputs, 0));
  for (int i = 0; i < inputs; ++i) matrix[at(i, i)] = i < cells ? 1 - albedo : 1;
  for (int i = 0; i < cells; ++i) {
    const double factor = albedo / (4 * band.extinction() * (nodes[i + 1] - nodes[i]));
    for (int n = 0; n < inputs; ++n) matrix[at(i, n)] += factor * (of_source[at(i + 1, n)] - of_source[at(i, n)]);
  }
  divide({of_source.data(), cells + 1, inputs, inputs}, {matrix.data(), inputs, inputs, inputs});
  for (int face = 0; face <= cells; ++face) {
    for (int n = 0; n < cells; ++n) of_source[at(face, n)] *= 1 - albedo;
  }
  return of_source;
}

}  // namespace radconv
