#pragma once

#include "parts/wall_law/layer.hpp"
#include "parts/wall_law/ways.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// What a closure's walls and solids pass where the mesh does not resolve their layers. It multiplies the fluid's own
/// shear and conduction there. What changes it, or a field, is collective.
class WallLaw {
 public:
  using Distances = Field (*)(const Flow&, const std::vector<WayToWall>&);
  /// What the closure knows of a cell beside a wall.
  struct Beside {
    double chi;
    double excess;  ///< the wall's buoyancy over the cell's, in a unit of volume
  };

  /// Tells the flow where the factors are.
  WallLaw(Flow& flow, Distances distances);

  [[nodiscard]] const std::vector<WayToWall>& ways() const { return ways_; }
  [[nodiscard]] const Field& distance() const { return distance_; }
  [[nodiscard]] const Field& on_shear() const { return on_shear_; }
  [[nodiscard]] const Field& on_heat() const { return on_heat_; }

  void find_factors(const std::function<Beside(const Index& cell, double reynolds)>& beside);
  /// These two give the ghosts of a closure's fields what the law adds on the domain's walls.
  void add_shear(Field& viscosity);
  void add_conduction(Field& diffusivity) const;

  [[nodiscard]] double velocity(const Index& cell, int axis) const {
    return (flow_.state()[axis][cell] + flow_.state()[axis][shifted(cell, axis, 1)]) / 2;
  }
  /// Along the axes.
  [[nodiscard]] const Vector& upward() const { return upward_; }
  /// The upward buoyancy of a unit of volume at a temperature, and with the scalars of a cell.
  [[nodiscard]] double lift(double theta, const Index& cell) const;
  /// That at the wall, over that in its cell.
  [[nodiscard]] double excess_of(const WayToWall& way) const;

  /// For a closure that does not find the factors anew at each update.
  void keep(Archive& archive);

 private:
  [[nodiscard]] double wall_temperature(const WayToWall& way) const;
  [[nodiscard]] double dynamic_viscosity(const Index& cell) const;
  void pass_on_factors();

  Flow& flow_;
  const Mesh& mesh_;
  Halo halo_;
  Vector upward_{};
  std::vector<WayToWall> ways_;  // in the order of their cells
  Field distance_;
  Field facing_up_;  // the upward part of the wall's normal
  Field to_middle_;  // the distance that a cell would have if the walls lay on its faces
  Field on_shear_;
  Field on_heat_;
};

}  // namespace radconv::inline RADCONV_PRECISION
