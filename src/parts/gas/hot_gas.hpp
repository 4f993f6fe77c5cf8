#pragma once

#include "parts/varying_medium.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// An ideal gas at a low Mach number. With Π = P/P₀, and q the heating over ρ₀ c:
///
///     v = ρ₀/ρ = (T/T₀)/Π,     div u = (q/T₀ - (1 - R/c) dΠ/dt)/Π
///
/// Π is 1 if the domain is open. Otherwise it follows from the mass, and dΠ/dt from the fixed volume. A face has the
/// density of the temperature that is carried through it, so the equations of heat and of div u conserve mass exactly.
class HotGas : public VaryingMedium {
 public:
  explicit HotGas(Flow& flow);

  [[nodiscard]] double viscosity(double theta) const override { return gas_.viscosity(gas_.warmth(theta)); }
  [[nodiscard]] double conductivity(double theta) const override { return gas_.conductivity(gas_.warmth(theta)); }
  [[nodiscard]] double lightness(double theta) const override;
  [[nodiscard]] double share_of_outside(const Surface& surface, const Index& cell, double inflow) const override;
  /// The internal energy above a constant.
  [[nodiscard]] HeatContent heat_content() const override;

  void update(Moment moment, const Change& change) override;
  void account(HeatFlow& heat) const override;
  void report(Report& report) const override;
  void show(Picture& picture) const override;
  void keep(Archive& archive) override;
  [[nodiscard]] std::unique_ptr<Recorder> recorder(const Field* weights) const override;

 protected:
  void find_pressure();
  /// Needs all ghosts. Only a steady run, or one with solids, can keep the faces' densities as they were.
  void find_mass_fluxes(bool keeps_densities);

  IdealGas gas_;
  /// Where the specific heat rises too, k/c follows the viscosity. The walls keep the true conductivity.
  Sutherland diffusivity_law_;
  double mean_density_ = 1;  ///< the mass of a sealed gas over its volume and ρ₀: by default, that of Π = 1 at T₀
  double pressure_ = 1;

 private:
  void find_properties();

  std::array<Field, 3> face_density_;
  std::array<Field, 3> mass_flux_;
};

}  // namespace radconv::inline RADCONV_PRECISION
