#pragma once

#include "statistics/budgets.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The means of what a viscosity and a diffusivity that vary in space carry and dissipate, with what the advection
/// scheme adds to the central one where that stands for the unresolved scales. They are taken on the faces and edges,
/// as the terms take them. All members but `at` and `replace` are collective.
class DiffusiveMoments {
 public:
  /// Over the reference density, or ρ c, and along the axes.
  struct Values {
    double viscosity;
    double dissipation;
    double thermal_dissipation;
    std::array<std::array<double, 2>, 3> heat_through;  ///< by axis, the cell's low and high face
    std::array<Vector, 3> momentum_flux;                ///< by component and axis
  };

  /// Flow::AddedDiffusion, or all that a medium with its own properties has.
  enum class Of { added, whole };

  DiffusiveMoments(const Flow& flow, Of what, const Field* weights);

  void add(double weight);
  [[nodiscard]] Values at(const Index& cell) const;
  /// Puts the whole in place of what uniform properties would give. The budgets of the fluctuations then have no
  /// values.
  void replace(const Index& cell, Budgets& budgets) const;
  void keep(Archive& archive, const std::string& folder) { table_.keep(archive, folder); }

 private:
  const Flow& flow_;
  Of what_;
  Field zeros_;  // in place of an added diffusion
  MeanTable table_;
};

}  // namespace radconv::inline RADCONV_PRECISION
