#pragma once

#include "flow/part.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Over ρ₀ c.
struct HeatContent {
  double value = 0;
  double size = 0;  ///< of the numbers that make it up, on which its rounding depends
};

/// The part that gives the fluid its density, viscosity, conductivity and buoyancy. The terms read those from the
/// Stencil. As it stands, this is Boussinesq's fluid.
class Medium : public Part {
 public:
  using Part::Part;

  /// At an excess temperature, over those at the reference temperature.
  [[nodiscard]] virtual double viscosity(double /*theta*/) const { return 1; }
  [[nodiscard]] virtual double conductivity(double /*theta*/) const { return 1; }
  /// The buoyancy of a unit of volume, over ρ₀ and -β g.
  [[nodiscard]] virtual double lightness(double theta) const;
  /// How far an open boundary's temperature lies from its cell's towards that of the fluid outside.
  [[nodiscard]] virtual double share_of_outside(const Surface& surface, const Index& cell, double inflow) const;

  /// Takes the mass that gives the present temperatures this share of the reference pressure.
  virtual void fill(double /*pressure*/) {}
  /// That of the cells of fluid.
  [[nodiscard]] virtual HeatContent heat_content() const;

  // The rest is for a time step.

  /// Gives the temperature its final value after a stage, with some more heat spread over the fluid.
  virtual void settle(double heat);
  /// Finds the div u that the next projection must leave, after a `stage` or at the start. Null stands for 0.
  virtual const Field* find_expansion(const StageEnd* /*stage*/) { return nullptr; }
  /// What that has found.
  [[nodiscard]] virtual const Field* expansion() const { return nullptr; }
  /// The extremes of the specific volume at the step's start.
  [[nodiscard]] virtual Interval volumes() const { return {1, 1}; }
  /// The pressure that a projection's potential stands for, after a stage of this duration.
  [[nodiscard]] virtual double to_pressure(double duration, double /*time_step*/) const { return 1 / duration; }
};

}  // namespace radconv::inline RADCONV_PRECISION
