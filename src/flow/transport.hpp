#pragma once

#include <cmath>

#include "elliptic/varying_lines.hpp"
#include "flow/stencil.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Advection and diffusion through the faces of one variable's control volumes, along one axis. `Side` is 0 for their
/// low face and 1 for the high one.
template <Form Known, int Variable, int Axis>
class Transport {
 public:
  Transport(const Stencil& s, const Point& at)
      : s_(s), at_(at), spacing_(Variable == Axis ? s.faces[Axis] : s.cells[Axis]), i_(at.index[Axis]) {}

  /// With a diffusivity that is the same on both faces.
  [[nodiscard]] Real diffusion(Real coefficient) const {
    const Real rate = spacing_.second_difference(s_.field[Variable] + at_.offset, s_.stride<Axis>(), i_, coefficient);
    return is_radial ? rate - hoop_drag(coefficient) : rate;
  }
  [[nodiscard]] Real diffusion() const { return diffusion(diffusivity()); }

  [[nodiscard]] Real varying_diffusion() const {
    const Real rate =
        (area(1) * varying_coefficient<1>() * slope<1>() - area(0) * varying_coefficient<0>() * slope<0>()) *
        spacing_.inverse_size[i_];
    return is_radial ? rate - hoop_drag(varying_coefficient<0>() + varying_coefficient<1>()) : rate;
  }

  /// With the stand-in that a time step has frozen.
  [[nodiscard]] Real frozen_diffusion() const {
    if constexpr (is_scalar) {
      return frozen_coefficient<1>() * spacing_.to_upper[i_] * difference(1) -
             frozen_coefficient<0>() * spacing_.to_lower[i_] * difference(0);
    }
    return diffusion(at_point_of<Variable>(s_, s_.frozen_viscosity, at_));
  }

  /// -div(m φ) + φ div m, with m the mass flux. What the volume gains by mass alone does not change its value.
  [[nodiscard]] Real advection() const {
    Real net = area(0) * scaled_flux<0>() - area(1) * scaled_flux<1>();
    if constexpr (Known.has_own_properties()) net -= 2 * value(0) * (area(0) * carrier<0>() - area(1) * carrier<1>());
    return net * (spacing_.half_inverse_size[i_] / carrier_scale);
  }

  /// What is carried through a face.
  template <int Side>
  [[nodiscard]] Real flux() const {
    return scaled_flux<Side>() / (2 * carrier_scale);
  }

  /// The part of that which the scheme adds to the central one.
  template <int Side>
  [[nodiscard]] Real damping_flux() const {
    if constexpr (scheme == Scheme::central) return 0;
    return (scaled_flux<Side>() - carrier<Side>() * (value(Side) + value(Side - 1))) / (2 * carrier_scale);
  }

  /// The value with which the flow passes through a face.
  template <int Side>
  [[nodiscard]] Real carried_value() const {
    const Real central = (value(Side) + value(Side - 1)) / 2;
    if constexpr (scheme == Scheme::central) return central;
    const Real u = s_.field[Axis][face(Side)];
    if constexpr (scheme == Scheme::relaxed) {
      const Real relaxed = central + (u > 0 ? relaxation<Side>() : -relaxation<Side>()) / 2;
      return Variable >= variable::temperature ? kept_in_bounds<Side>(relaxed, u) : relaxed;
    }
    const Real natural = natural_diffusion<Side>();
    const Real added_over_speed = u / (std::sqrt(square(natural) + square(u)) + natural);
    return central - added_over_speed * inside<Side>() * rough_part<Side>(u) / 2;
  }

  /// The variable's gradient on a face.
  template <int Side>
  [[nodiscard]] Real own_slope() const {
    return difference(Side) * spacing_.inverse_link[i_ + Side];
  }

  /// The same for a scalar, but for a velocity twice the rate of strain.
  template <int Side>
  [[nodiscard]] Real slope() const {
    const Real own = own_slope<Side>();
    if constexpr (is_scalar) {
      return own;
    } else if constexpr (Variable == Axis) {
      return 2 * own;
    } else {
      return own + gradient<Variable>(s_, s_.field[Axis], {at_.index, face(Side)});
    }
  }

  /// The varying viscosity or diffusivity on a face: the mean of the cells that meet there.
  template <int Side>
  [[nodiscard]] Real varying_coefficient() const {
    if constexpr (is_carried) return s_.carried.links[Axis][face(Side)];
    const Real* after = (is_scalar ? s_.varying_diffusivity : s_.varying_viscosity) + face(Side);
    const Real* before = after - s_.stride<Axis>();
    if constexpr (is_scalar) {
      return (after[0] + before[0]) / 2;
    } else if constexpr (Variable == Axis) {
      return before[0];
    } else {
      return ((after[0] + after[-s_.stride<Variable>()]) + (before[0] + before[-s_.stride<Variable>()])) / 4;
    }
  }

 private:
  static constexpr bool is_scalar = Variable >= variable::temperature;
  static constexpr bool is_carried = Variable == variable::carried;
  static constexpr Scheme scheme =
      Known.scheme != Scheme::mixed ? Known.scheme : (is_scalar ? Scheme::bounded : Scheme::central);
  /// Where the velocity through a face is a plain mean of two, the halving is left to the end.
  static constexpr bool has_plain_carrier = Variable == Axis || (Variable == 0 && Known.is_layer);
  static constexpr Real carrier_scale = has_plain_carrier ? 2 : 1;
  /// Whether it may be the velocity along a radius, on its way along that.
  static constexpr bool is_radial = Variable == Axis && may_be_radial(Known.dimension, Axis);

  [[nodiscard]] Real area(int side) const { return relative_area<Known.dimension, Axis>(spacing_, i_, side); }
  /// ν u/r², by which viscosity resists the stretching of a ring.
  [[nodiscard]] Real hoop_drag(Real viscosity) const { return viscosity * square(spacing_.curvature(i_)) * value(0); }
  [[nodiscard]] Real diffusivity() const {
    return is_carried ? s_.carried.diffusivity : (is_scalar ? s_.diffusivity : s_.viscosity);
  }
  [[nodiscard]] Offset face(int side) const { return at_.offset + side * s_.stride<Axis>(); }
  [[nodiscard]] Real value(int distance) const { return s_.field[Variable][at_.offset + distance * s_.stride<Axis>()]; }
  [[nodiscard]] Real difference(int side) const { return value(side) - value(side - 1); }
  /// The same across a face further away. What lies behind a link that passes nothing does not count.
  [[nodiscard]] Real far_difference(int side) const {
    if constexpr (is_carried) return s_.carried.links[Axis][face(side)] != 0 ? difference(side) : 0;
    return difference(side);
  }
  template <int Side>
  [[nodiscard]] Real frozen_coefficient() const {
    if constexpr (is_carried) return s_.carried.frozen_links[Axis][face(Side)];
    return VaryingLines::between(s_.frozen_conductivity[face(Side)], s_.frozen_conductivity[face(Side - 1)]);
  }
  template <int Side>
  [[nodiscard]] Real inside() const {
    return is_inside<Known, Axis>(spacing_, at_, Side);
  }

  /// The mass flux through a face of the control volume, times `carrier_scale`. It is the mean of the cells' own flow
  /// rates, so that this volume is free of divergence as they are.
  template <int Side>
  [[nodiscard]] Real carrier() const {
    const auto u = [&](Offset apart) {
      return (Known.has_own_properties() ? s_.mass_flux[Axis] : s_.field[Axis])[face(Side) + apart];
    };
    if constexpr (is_scalar) {
      return u(0);
    } else if constexpr (is_radial) {
      const Real own = 1 / area(Side);
      return (Side == 0 ? own : 2 - own) * u(0) + (Side == 0 ? 2 - own : own) * u(-s_.stride<Variable>());
    } else if constexpr (has_plain_carrier) {
      return u(0) + u(-s_.stride<Variable>());
    } else {
      const Spacing& across = s_.faces[Variable];
      const int n = at_.index[Variable];
      const Real before = relative_area<Known.dimension, Variable>(across, n, 0) * u(-s_.stride<Variable>());
      return before + across.high_share[n] * (relative_area<Known.dimension, Variable>(across, n, 1) * u(0) - before);
    }
  }

  /// The plain mean of the two values, however the mesh is graded, keeps advection skew-symmetric: it then conserves
  /// kinetic energy and temperature variance.
  template <int Side>
  [[nodiscard]] Real scaled_flux() const {
    const Real u = carrier<Side>();
    // What a time step lets leak through a shut face must bring nothing in from behind it.
    if constexpr (is_carried) return varying_coefficient<Side>() != 0 ? open_flux<Side>(u) : 2 * u * value(0);
    return open_flux<Side>(u);
  }

  template <int Side>
  [[nodiscard]] Real open_flux(Real u) const {
    const Real central = u * (value(Side) + value(Side - 1));
    if constexpr (scheme == Scheme::central) {
      return central;
    } else if constexpr ((Known.has_own_properties() || scheme == Scheme::relaxed) && is_scalar) {
      return 2 * u * carried_value<Side>();
    } else if constexpr (scheme == Scheme::relaxed) {
      return central + std::abs(u) * relaxation<Side>();
    } else {
      // Just enough added diffusion to forbid wiggles at any cell Peclet number, applied to the rough part only.
      const Real natural = natural_diffusion<Side>();
      const Real added = (std::sqrt(square(natural) + square(u)) - natural) * inside<Side>();
      return central - added * rough_part<Side>(u);
    }
  }

  /// Twice a flux of |u| δ³/16, with δ³ the third difference across the face. It drains the patterns of a few cells,
  /// which central differences neither carry nor diffuse as they should, and leaves smooth ones alone. At a strength of
  /// 1 it is that of the QUICK scheme (Leonard 1979).
  template <int Side>
  [[nodiscard]] Real relaxation() const {
    const Real strength = (is_scalar ? s_.relaxation_of_scalars : s_.relaxation_of_velocity)[Axis] / 8;
    const Real across_three = is_carried ? far_difference(Side - 1) + difference(Side) + far_difference(Side + 1)
                                         : value(Side + 1) - value(Side - 2);
    return (across_three - 3 * difference(Side)) * (inside<Side>() * strength);
  }

  /// A cell stays within the allowed values if what leaves it differs from it by no more than it does from the
  /// nearer of those (Zhang & Shu 2010). Away from them this changes nothing.
  template <int Side>
  [[nodiscard]] Real kept_in_bounds(Real on_face, Real u) const {
    const Real upstream = u > 0 ? value(Side - 1) : value(Side);
    const Real room =
        std::max<Real>(std::min(upstream - as_real(s_.allowed.low), as_real(s_.allowed.high) - upstream), 0);
    return on_face + inside<Side>() * (std::clamp(on_face - upstream, -room, room) - (on_face - upstream));
  }

  template <int Side>
  [[nodiscard]] Real natural_diffusion() const {
    return 2 * carrier_scale * diffusivity() * spacing_.inverse_link[i_ + Side];
  }

  template <int Side>
  [[nodiscard]] Real rough_part(Real u) const {
    return scheme == Scheme::bounded ? difference(Side) - smooth_part<Side>(u) : s_.upwinding * difference(Side);
  }

  /// Of the difference across a face, judged by the gradient upstream: van Albada's limiter for a scalar, rounded
  /// off so that Newton's method meets no kink, and the QUICK weights for velocity, which has no bounds to keep.
  template <int Side>
  [[nodiscard]] Real smooth_part(Real u) const {
    const int link = i_ + Side;
    const Real behind = far_difference(Side - 1) * spacing_.inverse_link[link - 1];
    const Real ahead = far_difference(Side + 1) * spacing_.inverse_link[link + 1];
    const Real upstream = (u > 0 ? behind : ahead) * spacing_.link[link];
    const Real here = difference(Side);
    if constexpr (!is_scalar) return (3 * here + upstream) / 4;
    if constexpr (Known.scheme == Scheme::mixed) {
      // Roe's superbee limiter keeps edges sharp, and so leaves the resolved vortices the buoyancy that drives them.
      const Real smaller = std::min(std::abs(here), std::abs(upstream));
      const Real size = std::min(2 * smaller, std::max(std::abs(here), std::abs(upstream)));
      return here * upstream > 0 ? std::copysign(size, here) : 0;
    }
    const Real agreement = here * upstream > 0 ? here * upstream : 0;
    const Real noise = square(is_carried ? s_.carried.negligible : s_.negligible_temperature);
    // In this form no power is above the second, so that single precision has the range for it.
    const Real resolved = agreement / (agreement + noise);
    return (here + upstream) * resolved * (agreement / (square(here) + square(upstream) + noise * (1 - resolved)));
  }

  const Stencil& s_;
  const Point& at_;
  const Spacing& spacing_;
  int i_;
};

}  // namespace radconv::inline RADCONV_PRECISION
