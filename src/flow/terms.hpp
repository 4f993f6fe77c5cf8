#pragma once

#include "flow/transport.hpp"

/// The terms of the equations at one point. They are written here only, and both solvers inline them into their loops.
/// With the specific volume v = ρ₀/ρ, the mass flux m = u/v and the rate of strain S:
///
///     du/dt = v (-m·grad u + div(2 ν S) - grad p) + b (θ - θ_n) + f,     b = -β g
///     dθ/dt = v (-m·grad θ + div(a grad θ) + (q - div qR)/(ρ₀ c)),      q the heat source
///     dφ/dt = v (-m·grad φ + div(D grad φ) + its source),                for each carried variable φ
///
/// The medium gives v, ν, a and what stands for θ in the buoyancy. The stress of pure expansion is a gradient, and
/// counts as pressure. A time step sums the scalars by what a unit of volume holds, (θ - θ_n)/v or φ/v. The rate of
/// that is a divergence, so nothing is lost. In a body of revolution the areas carry the radius r, and the radial
/// velocity has the hoop stress, -2 ν u/r², besides.
namespace radconv::inline RADCONV_PRECISION {

/// A time derivative, in the parts that a time step treats differently.
struct Tendency {
  /// Unlike 0, the compiler may drop this from a sum.
  static constexpr Real none = -0.0;

  Real explicit_part = none;
  RealVector diffusion{none, none, none};  ///< along each axis
  Real pressure_force = none;
  Real volume = 1;  ///< the v that is in them

  friend Tendency operator+(const Tendency& a, const Tendency& b) {
    return {a.explicit_part + b.explicit_part,
            {a.diffusion[0] + b.diffusion[0], a.diffusion[1] + b.diffusion[1], a.diffusion[2] + b.diffusion[2]},
            a.pressure_force + b.pressure_force,
            a.volume};
  }
  [[nodiscard]] Real total() const {
    return explicit_part + (diffusion[0] + diffusion[1] + diffusion[2]) + pressure_force;
  }
};

/// The medium's lightness in a variable's control volume. Where the density varies, the two halves of a velocity's
/// count by their mass, so that momentum is conserved; on the boundary it is the boundary's own.
template <Form Known, int Variable>
Real lightness_around(const Stencil& s, const Point& at) {
  const Real mean = at_point_of<Variable>(s, s.lightness, at);
  if constexpr (Known.has_own_properties() && Variable < variable::temperature) {
    const Real inside = is_inside<Known, Variable>(s.cells[Variable], at, 0);
    return mean - inside * s.volume.per_degree * square(s.lightness[at.offset] - mean) / s.volume(mean);
  }
  return mean;
}

/// Those of one variable. What a medium lacks compiles to nothing.
template <Form Known, int Variable>
class Terms {
 public:
  Terms(const Stencil& s, const Point& at)
      : s_(s),
        at_(at),
        volume_(Known.has_own_properties() && !is_of_content ? s.volume(lightness_around<Known, Variable>(s, at)) : 1) {
  }

  [[nodiscard]] Tendency advection() const {
    Real rate = sum_over_axes<Known.dimension>([&]<int Axis>() { return along<Axis>().advection(); });
    if constexpr (is_of_content) rate -= excess() * mass_divergence<Known.dimension>(s_, at_);
    return {.explicit_part = volume_ * rate, .volume = volume_};
  }

  [[nodiscard]] Tendency diffusion() const {
    return sum_over_axes<Known.dimension>([&]<int Axis>() {
      Tendency t;
      if constexpr (Known.varies != Varies::nothing || is_carried)
        t.explicit_part = volume_ * along<Axis>().varying_diffusion();
      if constexpr (!Known.has_own_properties() && !is_carried) {
        t.diffusion[Axis] = along<Axis>().diffusion();
      } else if constexpr (Known.is_in_time && (Axis == 2 || !Known.is_layer)) {
        t.diffusion[Axis] = along<Axis>().frozen_diffusion();
        t.explicit_part -= t.diffusion[Axis];
      }
      return t;
    });
  }

  [[nodiscard]] Tendency pressure_force() const {
    if constexpr (is_velocity) {
      const Real force = s_.driving[Variable] - gradient<Variable>(s_, s_.field[variable::pressure], at_);
      if constexpr (!Known.has_own_properties() || !Known.is_in_time) return {.pressure_force = volume_ * force};
      const Real frozen = s_.frozen_volume[Variable][at_.offset];
      return {.explicit_part = (volume_ - frozen) * force, .pressure_force = frozen * force};
    }
    return {};
  }

  [[nodiscard]] Tendency buoyancy() const {
    if constexpr (is_velocity && (Variable == 2 || !Known.is_layer))
      return {s_.buoyancy[Variable] * (lightness_around<Known, Variable>(s_, at_) - s_.neutral_temperature)};
    return {};
  }

  /// A body force is for a unit of mass, and any other source for a unit of volume.
  [[nodiscard]] Tendency source(Real given) const { return {is_velocity ? given : volume_ * given}; }

 private:
  static constexpr bool is_velocity = Variable < variable::temperature;
  static constexpr bool is_carried = Variable == variable::carried;
  static constexpr bool is_of_content = Known.has_own_properties() && Known.is_in_time && !is_velocity;

  template <int Axis>
  [[nodiscard]] Transport<Known, Variable, Axis> along() const {
    return {s_, at_};
  }
  [[nodiscard]] Real excess() const {
    return s_.field[Variable][at_.offset] - (is_carried ? 0 : s_.neutral_temperature);
  }

  const Stencil& s_;
  const Point& at_;
  Real volume_;
};

template <Form Known, int Variable>
Tendency tendency(const Stencil& s, const Point& at, Real source) {
  const Terms<Known, Variable> terms(s, at);
  return terms.advection()         // -v m·grad φ
         + terms.diffusion()       // v div(D grad φ)
         + terms.pressure_force()  // -v grad p
         + terms.buoyancy()        // b (θ - θ_n)
         + terms.source(source);
}

}  // namespace radconv::inline RADCONV_PRECISION
