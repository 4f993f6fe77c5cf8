#pragma once

#include <cstdint>
#include <vector>

namespace radconv {

/// A stretch of an axis whose cell widths change smoothly.
struct Segment {
  enum class Cluster { start, end, both };

  double from = 0;
  double to = 1;
  std::int64_t cells = 1;
  Cluster cluster = Cluster::both;
  double ratio = 1;  ///< the largest cell over the smallest
};

std::vector<double> nodes_of(const Segment& segment);

/// The same grading with another number of cells.
std::vector<double> resample(const std::vector<double>& nodes, std::int64_t cells);

}  // namespace radconv
