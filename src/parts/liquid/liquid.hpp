#pragma once

#include "parts/liquid/liquid_table.hpp"
#include "parts/varying_medium.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// A liquid keeps div u = 0, and one density in its inertia. Its buoyancy, stress and heat flux are
///
///     (ρ(T) - ρ_n) g/ρ₀,     2 μ(T) S,     -k(T) grad T
///
/// The terms read the buoyancy as the temperature that would give it to Boussinesq's fluid.
class Liquid : public VaryingMedium {
 public:
  explicit Liquid(Flow& flow);

  [[nodiscard]] double viscosity(double theta) const override { return table_(theta).viscosity; }
  [[nodiscard]] double conductivity(double theta) const override { return table_(theta).conductivity; }
  [[nodiscard]] double lightness(double theta) const override { return in_degrees(table_(theta)); }

  void update(Moment moment, const Change& change) override;
  [[nodiscard]] StepLimit longest_step() const override;
  void show(Picture& picture) const override;
  [[nodiscard]] std::unique_ptr<Recorder> recorder(const Field* weights) const override;

 private:
  [[nodiscard]] double in_degrees(const LiquidState& state) const {
    return (state.lightness - neutral_) * per_lightness_;
  }
  void find_properties(bool all);
  void freeze();

  LiquidTable table_;
  double neutral_;  // the lightness that has no buoyancy
  double per_lightness_;
  Field lightness_;
  // For a time step.
  Field frozen_viscosity_;
  Field frozen_conductivity_;  // 0 in a solid
  Field response_;             // 1, and 0 in a solid
  Field volume_;               // 1
};

}  // namespace radconv::inline RADCONV_PRECISION
