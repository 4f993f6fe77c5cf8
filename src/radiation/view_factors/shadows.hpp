#pragma once

#include "case/occupancy.hpp"
#include "radiation/view_factors/panel.hpp"
#include "radiation/view_factors/partial_mirrors.hpp"

namespace radconv {

/// Finds how much of the exchange between two panels passes the solids, by walking rays through the cells, and meets
/// the mirrors on its way.
class Shadows {
 public:
  Shadows(const Case& c, const Grid& grid);

  [[nodiscard]] const Occupancy& materials() const { return materials_; }
  [[nodiscard]] const PartialMirrors& mirrors() const { return mirrors_; }
  /// From 0 to 1. The first panel lies in the domain, and the second in any image of it. The seed scatters the rays, so
  /// that the errors of many pairs cancel.
  [[nodiscard]] double visible_share(const Panel& a, const Panel& b, int rays, std::uint64_t seed) const;

 private:
  [[nodiscard]] bool may_be_hidden(const Panel& a, const Panel& b) const;
  [[nodiscard]] bool is_clear(const Vector& from, const Vector& way) const;

  const Grid& grid_;
  Occupancy materials_;
  PartialMirrors mirrors_;
  std::vector<Region> bounds_;  // of each solid, with a cell to spare
};

}  // namespace radconv
