#pragma once

#include "statistics/recorder.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// A medium whose viscosity and conductivity follow its temperature.
class VaryingMedium : public Medium, public Recorded {
 protected:
  explicit VaryingMedium(Flow& flow);

  /// Once the cells have the medium's own: adds a closure's, and fills the ghosts. It needs the walls' conductances,
  /// with which those agree.
  void complete_properties();

  const Case& case_;
  const Mesh& mesh_;
  const Coefficients& fluid_;
  Stencil& stencil_;
  Halo halo_;
  Field viscosity_;    ///< μ/ρ₀
  Field diffusivity_;  ///< k/(ρ₀ c)
};

}  // namespace radconv::inline RADCONV_PRECISION
