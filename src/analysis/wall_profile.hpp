#pragma once

#include <map>
#include <vector>

#include "flow/flow.hpp"

namespace radconv {

/// One place on a wall, averaged over the periodic axes, in the user's units.
struct WallPoint {
  Vector position;  ///< 0 along periodic axes
  double temperature;
  double conductive_flux;
  double radiative_flux;
  Vector shear;  ///< the force of the fluid on a unit of wall
};

/// The mean over time along one of the case's boundaries; empty unless it is a wall.
class WallProfile {
 public:
  WallProfile(const Flow& flow, int boundary) : flow_(flow), boundary_(boundary) {}

  /// Samples the flow as it is now.
  void add(double weight);
  /// Face by face, x fastest. Collective; only the root gets them.
  [[nodiscard]] std::vector<WallPoint> points() const;

 private:
  using Key = std::array<double, 4>;   // the face, z, y, x: the order of the rows
  using Sums = std::array<double, 7>;  // the weight, and its products with the values of a WallPoint
  using Table = std::map<Key, Sums>;

  [[nodiscard]] Table gathered() const;

  const Flow& flow_;
  int boundary_;
  Table table_;
};

}  // namespace radconv
