#pragma once

#include "parts/flames/fuel_surfaces.hpp"
#include "parts/flames/measures.hpp"
#include "parts/flames/smoke.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// What burns in an ideal gas. Two mass fractions are carried as heat is, with the same diffusivity: Z of all that has
/// come from the fuel, and Y of the fuel that has yet to burn. Chemistry is fast, so fuel and oxygen burn as they mix:
///
///     ω = f ρ min(Y, Y_O/s)/τ,     Y_O = (1 - Z) Y_O,air - s (Z - Y)
///
/// s is the fuel's oxygen demand. τ is the time in which a cell of mean width Δ is renewed: the shortest of Δ/|u|,
/// Δ²/D and √(2 Δ/g). f is the share that is mixed, and has oxygen enough. The gas gets the heat of combustion, less
/// any radiative fraction.
///
/// The equation of temperature has the cold air's specific heat c. What hot gas holds beyond that, e, is carried like a
/// species, and kept at the value e* of the cell's temperature and composition. With the true specific heat ĉ c, a
/// release q heats the gas by (q + ρ (e - e*)/τ)/ĉ, and e gets the rest. So both mass and enthalpy are conserved.
/// All terms of the scalars are explicit.
class Fire : public Part, public Recorded {
 public:
  explicit Fire(Flow& flow);

  void update(Moment moment, const Change& change) override;
  void add_sources(int which, int j, int k, Real* row) const override;
  void account(HeatFlow& heat) const override;
  [[nodiscard]] StepLimit longest_step() const override;
  void report(Report& report) const override;
  void show(Picture& picture) const override;
  /// With the true specific heat, and with what burns in a pool's film.
  void observe(const Surface& surface, const Index& cell, ElementFlux& flux) const override;
  void keep(Archive& archive) override;
  [[nodiscard]] std::unique_ptr<Recorder> recorder(const Field* /*weights*/) const override {
    return measures_.recorder();
  }

 private:
  /// Of a carried variable, with its values in the fuel's vapour and in the air that enters.
  int declare(std::string name, double in_vapour, const std::function<double(const SurfaceElement&)>& in_air);
  /// Needs the ghosts of the velocity.
  void find_mixing_rate();
  void find_burning();
  /// Lets the soot follow the heat release, and the pools the heat that reaches them, over a time step.
  void follow_heat(double duration);

  const Case& case_;
  const Mesh& mesh_;
  const Stencil& stencil_;
  Flame flame_;
  Coefficients fluid_;
  SpecificHeats heats_;
  double heating_per_fuel_;  // what the gas keeps, over c
  double mixed_share_;
  double diameter_;
  State& state_;
  Links links_;
  // The numbers of Z, Y and e.
  int mixture_;
  int fuel_;
  int stored_heat_;
  FuelSurfaces fuels_;
  Field mean_width_;
  Field mixing_rate_;  // 1/τ
  Field burning_;      // ω/ρ₀
  Field heating_;      // the source of temperature, over ρ₀ c
  Field storing_;      // that of e, over ρ₀
  Smoke smoke_;
  // The integrals of two of those over this rank's cells.
  double local_burning_ = 0;
  double local_heating_ = 0;
  FlameMeasures measures_;
};

}  // namespace radconv::inline RADCONV_PRECISION
