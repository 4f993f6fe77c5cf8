#pragma once

#include <map>
#include <vector>

#include "analysis/readings.hpp"
#include "results/walls.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Selamet & Arpaci's wall entropy number s''' x²/k at each point. x is the distance from the wall's upstream edge,
/// along the direction of its mean shear; or the case's length scale, if there is no such edge.
std::vector<double> entropy_numbers(const Case& c, const Boundary& wall, const std::vector<WallPoint>& points);

/// The mean over time along one of the case's boundaries; empty unless it is some kind of wall.
class WallProfile {
 public:
  WallProfile(const Flow& flow, int boundary, const Picture& of_parts);

  /// Samples the flow as it is now.
  void add(double weight, const Picture& of_parts);
  /// Collective; only the root gets the points.
  [[nodiscard]] WallTable table() const;

  void keep(Archive& archive, const std::string& name);

 private:
  using Key = std::array<double, 4>;  // the face, and the cell along z, y, x: the order of the rows
  using Sums = std::vector<double>;   // the weight, and its products with the values of a WallPoint
  using Table = std::map<Key, Sums>;

  [[nodiscard]] std::vector<double> flattened() const;
  /// Adds up the entries that have one key.
  [[nodiscard]] Table table_of(const std::vector<double>& flat) const;

  const Flow& flow_;
  int boundary_;
  std::vector<std::string> columns_;
  Table table_;
};

}  // namespace radconv::inline RADCONV_PRECISION
