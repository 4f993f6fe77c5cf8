#include "case/grading.hpp"

#include <algorithm>
#include <cmath>

#include "base/numbers.hpp"

namespace radconv {
namespace {

/// Geometric from one end; towards both ends the widths of a tanh map, which has no kink in the middle.
double relative_width(const Segment& segment, std::int64_t cell) {
  if (segment.cells == 1) return 1;
  const auto last = static_cast<double>(segment.cells - 1);
  const double along = static_cast<double>(cell) / last;
  if (segment.cluster == Segment::Cluster::start) return std::pow(segment.ratio, along);
  if (segment.cluster == Segment::Cluster::end) return std::pow(segment.ratio, 1 - along);
  if (segment.cells == 2) return 1;
  const double innermost = segment.cells % 2 == 0 ? 1 / square(last) : 0;
  const double off_centre = std::sqrt(std::max(square(2 * along - 1) - innermost, 0.0) / (1 - innermost));
  return 1 / square(std::cosh(std::acosh(std::sqrt(segment.ratio)) * off_centre));
}

}  // namespace

std::vector<double> nodes_of(const Segment& segment) {
  std::vector<double> nodes(segment.cells + 1);
  for (std::int64_t i = 0; i < segment.cells; ++i) nodes[i + 1] = nodes[i] + relative_width(segment, i);
  const double total = nodes.back();
  for (double& node : nodes) node = std::lerp(segment.from, segment.to, node / total);
  return nodes;
}

std::vector<double> resample(const std::vector<double>& nodes, std::int64_t cells) {
  const std::int64_t old_cells = std::ssize(nodes) - 1;
  const auto width = [&](std::int64_t i) { return nodes[i + 1] - nodes[i]; };
  // Cubic in the node index; harmonic-mean slopes keep it increasing.
  const auto inner_slope = [&](std::int64_t i) { return 2 / (1 / width(i - 1) + 1 / width(i)); };
  const auto slope = [&](std::int64_t i) {
    if (old_cells == 1) return width(0);
    if (i == 0) return 2 * width(0) - inner_slope(1);
    return i == old_cells ? 2 * width(i - 1) - inner_slope(i - 1) : inner_slope(i);
  };
  std::vector<double> result(cells + 1, nodes.back());
  for (std::int64_t node = 0; node < cells; ++node) {
    const std::int64_t i = node * old_cells / cells;
    const double s = static_cast<double>(node * old_cells % cells) / static_cast<double>(cells);
    result[node] =
        nodes[i] + s * width(i) + s * (1 - s) * ((1 - s) * (slope(i) - width(i)) - s * (slope(i + 1) - width(i)));
  }
  return result;
}

}  // namespace radconv
