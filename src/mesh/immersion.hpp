#pragma once

#include "case/material_line.hpp"
#include "mesh/mesh.hpp"

namespace radconv {

/// How the solids lie in one rank's block of the mesh. A point belongs to the material that it lies in, and a surface
/// is known by where it cuts the links between neighbouring points. So a curved one is no staircase. A solid that is
/// spread also has the other cells that it touches.
class Immersion {
 public:
  /// Where a link meets the surface.
  struct Cut {
    double share;   ///< of the link's length, from the point at which it starts
    double cosine;  ///< of its angle with the surface's normal
  };

  /// Collective.
  Immersion(const Case& c, const Mesh& mesh);

  /// Whether all is fluid, on all ranks.
  [[nodiscard]] bool is_empty() const { return materials_[0].empty(); }
  /// On a face it is the solid that holds the velocity at rest, or else the fluid. A point may be a first ghost. Beyond
  /// a boundary, a cell has the material of the cell inside.
  [[nodiscard]] int material(int location, const Index& at) const {
    return is_empty() ? fluid_material : materials_[1 + location][box_.position_of(at)];
  }
  [[nodiscard]] int material(const Index& cell) const { return material(at_centres, cell); }
  [[nodiscard]] bool is_fluid(int location, const Index& at) const { return material(location, at) == fluid_material; }
  [[nodiscard]] bool is_solid(const Index& cell) const { return !is_fluid(at_centres, cell); }
  /// This rank's solid cells.
  [[nodiscard]] const std::vector<Index>& occupied() const { return occupied_; }
  /// That of all ranks' other cells.
  [[nodiscard]] double fluid_volume() const { return fluid_volume_; }
  /// Whether a point has a neighbour on this side, within the domain or beyond a periodic end.
  [[nodiscard]] bool has_neighbour(int location, const Index& at, int axis, int side) const;
  /// On the way from a point to a neighbour of another material. The surface of a spread solid may lie beyond that.
  [[nodiscard]] Cut cut(int location, const Index& at, int axis, int side) const;

 private:
  void classify(int location);
  void spread();
  [[nodiscard]] Cut cut_beyond(const Index& at, int location, int axis, int side) const;

  const Case& case_;
  const Mesh& mesh_;
  Box box_;
  std::array<std::vector<std::int16_t>, 4> materials_;  // the centres first
  std::vector<Index> occupied_;
  double fluid_volume_;
};

}  // namespace radconv
