#pragma once

#include "case/material_line.hpp"
#include "mesh/mesh.hpp"

namespace radconv {

/// How the solids lie in one rank's block of the mesh. A point belongs to the material that it lies in, and a surface
/// is known by where it cuts the links between neighbouring points. So a curved one is no staircase.
class Immersion {
 public:
  /// Where a link meets the surface.
  struct Cut {
    double share;   ///< of the link's length, from the point at which it starts
    double cosine;  ///< of its angle with the surface's normal
  };

  Immersion(const Case& c, const Mesh& mesh);

  /// Of a cell, which may be a first ghost. Beyond a boundary it is that of the cell inside.
  [[nodiscard]] int material(const Index& cell) const { return materials_[0][box_.position_of(cell)]; }
  [[nodiscard]] bool is_solid(const Index& cell) const { return material(cell) != fluid_material; }
  /// The solid that holds the velocity on a face at rest, or else the fluid.
  [[nodiscard]] int material(int axis, const Index& face) const { return materials_[1 + axis][box_.position_of(face)]; }
  /// Whether a point has a neighbour on this side, within the domain or beyond a periodic end.
  [[nodiscard]] bool has_neighbour(int location, const Index& at, int axis, int side) const;
  /// On the way from a point to a neighbour of another material.
  [[nodiscard]] Cut cut(int location, const Index& at, int axis, int side) const;

 private:
  void classify(int location);

  const Case& case_;
  const Mesh& mesh_;
  Box box_;
  std::array<std::vector<std::int16_t>, 4> materials_;  // the centres first
};

}  // namespace radconv
