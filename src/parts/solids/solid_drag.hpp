#pragma once

#include "flow/flow.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// No slip on the solids. A velocity inside one is zero. One beside it feels the shear from where the surface really
/// is, and not from the neighbour within: that adds a drag, and makes the flow second order (Luchini et al. 2025).
class SolidDrag {
 public:
  /// One link from a velocity in the fluid to one in a solid.
  struct Link {
    Index at;
    int solid;
    double uniform_rate;  ///< the decay that the terms give the velocity through this link
    double added_rate;
    double own_rate;  ///< `uniform_rate` without any eddies
    double share;     ///< of the link that lies in the fluid
    Offset to_solid;
    /// Where the medium's viscosity varies, the factors on both rates for a force, μ/μ₀, and for an acceleration.
    double dynamic_ratio = 1;
    double kinematic_ratio = 1;
  };

  SolidDrag(const Case& c, const Mesh& mesh, const Immersion& immersion);

  /// By axis. The links of one point follow each other.
  [[nodiscard]] const std::vector<Link>& links(int axis) const { return links_[axis]; }
  [[nodiscard]] const std::vector<Index>& blocked(int axis) const { return blocked_[axis]; }
  /// The cells that no fluid can enter or leave, and whose pressure means nothing.
  [[nodiscard]] const std::vector<Index>& shut_cells() const { return shut_cells_; }

  /// Needs the halo of the temperature.
  void follow(const Medium& medium, const Stencil::Volume& volume, const Field& temperature);
  /// After that, makes each link's whole rate that of the wall law.
  void follow_wall_law(const Flow::AddedDiffusion& added, double viscosity);

  /// Zeroes the blocked velocities, or their changes.
  void hold(State& vectors) const;
  /// Writes the drag on each velocity beside a solid, and leaves the other points as they are.
  void find_drag(const State& state, State& drag) const;

 private:
  const Mesh& mesh_;
  std::array<std::vector<Link>, 3> links_;
  std::array<std::vector<Index>, 3> blocked_;
  std::vector<Index> shut_cells_;
};

}  // namespace radconv::inline RADCONV_PRECISION
