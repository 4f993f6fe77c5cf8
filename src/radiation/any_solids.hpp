#pragma once

#include <span>

#include "radiation/surface.hpp"

namespace radconv {

/// The case's solids. If it has none, there are no facets, and no cell is solid.
class AnySolids {
 public:
  AnySolids(Obstacles* obstacles = nullptr) : obstacles_(obstacles) {}

  /// The same on all ranks.
  [[nodiscard]] bool exist() const { return obstacles_ != nullptr; }
  [[nodiscard]] std::span<Facet> facets() const { return exist() ? obstacles_->facets : std::span<Facet>(); }
  /// The cell may be a first ghost.
  [[nodiscard]] bool fill(const Index& cell) const { return exist() && obstacles_->immersion.is_solid(cell); }

 private:
  Obstacles* obstacles_;
};

}  // namespace radconv
