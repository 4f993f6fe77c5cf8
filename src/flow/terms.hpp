#pragma once

#include "flow/transport.hpp"

/// The terms of the equations at one point. They are written here only, and both solvers inline them into their loops.
///
///     div u = 0
///     du/dt = -div(u u) + ν ∇²u + b (θ - θ_n) + f - grad p,     b = -β g
///     dθ/dt = -div(u θ) + a ∇²θ + (u''' - div qR)/(ρ c)
///
/// In a flame sheet the last equation carries the scalar of FlameSheet, and the θ in the buoyancy follows from that.
///
/// Modelled eddies add div(2 ν_t S) and div(a_t grad θ), with S the rate of strain. In an ideal gas ν and a stand for
/// μ/ρ₀ and k/(ρ₀ c), and vary in the same way. With its specific volume v = ρ₀/ρ and its mass flux m = u/v:
///
///     du/dt = v (-m·grad u + div(2 ν S) - grad p) + b (θ - θ_n) + f
///     dθ/dt = v (-m·grad θ + div(a grad θ) + (u''' - div qR + dP/dt)/(ρ₀ c))
///
/// The stress of pure expansion is a gradient, and counts as pressure.
namespace radconv {

/// A time derivative, in the parts that a time step treats differently.
struct Tendency {
  double advection_and_sources;
  Vector diffusion;  ///< along each axis
  double pressure_force;
  double volume = 1;  ///< v, where it is taken

  [[nodiscard]] double all_diffusion() const { return diffusion[0] + diffusion[1] + diffusion[2]; }
  [[nodiscard]] double total() const { return advection_and_sources + all_diffusion() + pressure_force; }
};

/// θ in a variable's control volume. In an ideal gas the two halves of a velocity's count by their mass, so that
/// momentum is conserved; on the boundary it is the boundary's own.
template <Form Known, int Variable>
double temperature_around(const Stencil& s, const Point& at) {
  const double mean = at_point_of<Variable>(s, s.temperature, at);
  if constexpr (Known.medium != Medium::ideal_gas || Variable == variable::temperature) {
    return mean;
  } else {
    const double excess = s.temperature[at.offset] - mean;
    const double inside = is_inside<Known, Variable>(s.cells[Variable], at, 0);
    return mean - inside * s.gas.volume_per_degree * square(excess) / s.gas.volume(mean);
  }
}

/// `source` is the body force for a velocity, and the heating over ρ c for temperature.
template <Form Known, int Variable>
Tendency tendency(const Stencil& s, const Point& at, double source) {
  constexpr bool is_gas = Known.medium == Medium::ideal_gas;
  constexpr bool is_heat = Variable == variable::temperature;
  Tendency t{is_heat || !is_gas ? source : 0, {}, 0};
  for_each_axis<Known.dimension>([&]<int Axis>() {
    const Transport<Known, Variable, Axis> transport(s, at);
    if constexpr (!is_gas) {
      t.diffusion[Axis] = transport.diffusion();
    } else if constexpr (!is_heat && (Axis == 2 || !Known.is_layer)) {
      t.diffusion[Axis] = transport.diffusion(at_point_of<Variable>(s, s.gas.frozen_viscosity, at));
    }
    t.advection_and_sources += transport.advection();
    if constexpr (Known.medium != Medium::uniform) t.advection_and_sources += transport.varying_diffusion();
  });
  if constexpr (!is_heat)
    t.pressure_force = s.driving[Variable] - gradient<Variable>(s, s.field[variable::pressure], at);
  const double theta = temperature_around<Known, Variable>(s, at);
  if constexpr (is_gas) {
    // The parts with frozen coefficients stand apart, and the first is left with what they lack.
    t.volume = s.gas.volume(theta);
    const double whole = t.volume * (t.advection_and_sources + t.pressure_force) + (is_heat ? 0 : source);
    if constexpr (!is_heat) t.pressure_force *= s.gas.frozen_volume[Variable][at.offset];
    t.advection_and_sources = whole - t.all_diffusion() - t.pressure_force;
  }
  if constexpr (!is_heat && (Variable == 2 || !Known.is_layer))
    t.advection_and_sources += s.buoyancy[Variable] * (theta - s.neutral_temperature);
  return t;
}

/// The rate of change of (θ - θ_n)/v, which is what a unit of a gas's volume holds. It has the form of a divergence,
/// so a time step that sums it loses nothing. The work of the pressure is left out.
template <Form Known>
double rate_of_content(const Stencil& s, const Point& at, double source) {
  const double transported = sum_over_axes<Known.dimension>([&]<int Axis>() {
    const Transport<Known, variable::temperature, Axis> transport(s, at);
    return transport.advection() + transport.varying_diffusion();
  });
  const double excess = s.field[variable::temperature][at.offset] - s.neutral_temperature;
  return transported + source - excess * divergence<Known.dimension, Medium::ideal_gas>(s, at);
}

/// The tendency of what a time step sums: the variable itself, but a gas's heat by its content.
template <Form Known, int Variable>
Tendency conserved_tendency(const Stencil& s, const Point& at, double source) {
  if constexpr (Known.medium != Medium::ideal_gas || Variable != variable::temperature) {
    return tendency<Known, Variable>(s, at, source);
  } else {
    Tendency t{0, {}, 0};
    for_each_axis<Known.dimension>([&]<int Axis>() {
      if constexpr (Axis == 2 || !Known.is_layer)
        t.diffusion[Axis] = Transport<Known, Variable, Axis>(s, at).frozen_conduction();
    });
    t.advection_and_sources = rate_of_content<Known>(s, at, source) - t.all_diffusion();
    return t;
  }
}

}  // namespace radconv
