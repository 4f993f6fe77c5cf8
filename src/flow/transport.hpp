#pragma once

#include <cmath>

#include "elliptic/varying_lines.hpp"
#include "flow/stencil.hpp"

namespace radconv {

/// Advection and diffusion through the faces of one variable's control volumes, along one axis. `Side` is 0 for their
/// low face and 1 for the high one.
template <Form Known, int Variable, int Axis>
class Transport {
 public:
  Transport(const Stencil& s, const Point& at)
      : s_(s), at_(at), spacing_(Variable == Axis ? s.faces[Axis] : s.cells[Axis]), i_(at.index[Axis]) {}

  /// With a diffusivity that is the same on both faces.
  [[nodiscard]] double diffusion(double coefficient) const {
    return spacing_.second_difference(s_.field[Variable] + at_.offset, s_.stride<Axis>(), i_, coefficient);
  }
  [[nodiscard]] double diffusion() const { return diffusion(diffusivity()); }

  [[nodiscard]] double varying_diffusion() const {
    return (varying_coefficient<1>() * slope<1>() - varying_coefficient<0>() * slope<0>()) * spacing_.inverse_size[i_];
  }

  /// Of heat, with a gas's frozen conductivity.
  [[nodiscard]] double frozen_conduction() const {
    const double* k = s_.gas.frozen_conductivity + at_.offset;
    return VaryingLines::between(k[0], k[s_.stride<Axis>()]) * spacing_.to_upper[i_] * difference(1) -
           VaryingLines::between(k[0], k[-s_.stride<Axis>()]) * spacing_.to_lower[i_] * difference(0);
  }

  [[nodiscard]] double advection() const {
    double net = scaled_flux<0>() - scaled_flux<1>();
    // What the volume gains by mass alone does not change its value.
    if constexpr (is_gas) net -= 2 * value(0) * (carrier<0>() - carrier<1>());
    return net * (spacing_.half_inverse_size[i_] / carrier_scale);
  }

  /// What is carried through a face.
  template <int Side>
  [[nodiscard]] double flux() const {
    return scaled_flux<Side>() / (2 * carrier_scale);
  }

  /// The part of that which the scheme adds to the central one.
  template <int Side>
  [[nodiscard]] double damping_flux() const {
    if constexpr (scheme == Scheme::central) return 0;
    return (scaled_flux<Side>() - carrier<Side>() * (value(Side) + value(Side - 1))) / (2 * carrier_scale);
  }

  /// The temperature with which the flow passes through a face.
  template <int Side>
  [[nodiscard]] double carried_value() const {
    const double central = (value(Side) + value(Side - 1)) / 2;
    if constexpr (scheme == Scheme::central) return central;
    const double u = s_.field[Axis][at_.offset + Side * s_.stride<Axis>()];
    if constexpr (scheme == Scheme::relaxed) return central + (u > 0 ? 0.5 : -0.5) * relaxation<Side>();
    const double natural = natural_diffusion<Side>();
    const double added_over_speed = u / (std::sqrt(square(natural) + square(u)) + natural);
    return central - added_over_speed * inside<Side>() * rough_part<Side>(u) / 2;
  }

  /// The variable's gradient on a face.
  template <int Side>
  [[nodiscard]] double own_slope() const {
    return difference(Side) * spacing_.inverse_link[i_ + Side];
  }

  /// The same for temperature, but for a velocity twice the rate of strain.
  template <int Side>
  [[nodiscard]] double slope() const {
    const double own = own_slope<Side>();
    if constexpr (Variable == variable::temperature) {
      return own;
    } else if constexpr (Variable == Axis) {
      return 2 * own;
    } else {
      return own + gradient<Variable>(s_, s_.field[Axis], {at_.index, at_.offset + Side * s_.stride<Axis>()});
    }
  }

  /// The varying viscosity or diffusivity on a face: the mean of the cells that meet there.
  template <int Side>
  [[nodiscard]] double varying_coefficient() const {
    const double* after = (Variable == variable::temperature ? s_.varying_diffusivity : s_.varying_viscosity) +
                          at_.offset + Side * s_.stride<Axis>();
    const double* before = after - s_.stride<Axis>();
    if constexpr (Variable == variable::temperature) {
      return (after[0] + before[0]) / 2;
    } else if constexpr (Variable == Axis) {
      return before[0];
    } else {
      return ((after[0] + after[-s_.stride<Variable>()]) + (before[0] + before[-s_.stride<Variable>()])) / 4;
    }
  }

 private:
  static constexpr bool is_gas = Known.medium == Medium::ideal_gas;
  static constexpr Scheme scheme = Known.scheme != Scheme::mixed       ? Known.scheme
                                   : Variable == variable::temperature ? Scheme::bounded
                                                                       : Scheme::central;
  /// Where the velocity through a face is a plain mean of two, the halving is left to the end.
  static constexpr bool has_plain_carrier = Variable == Axis || (Variable == 0 && Known.is_layer);
  static constexpr double carrier_scale = has_plain_carrier ? 2 : 1;
  [[nodiscard]] double diffusivity() const { return Variable == variable::temperature ? s_.diffusivity : s_.viscosity; }
  [[nodiscard]] double value(int distance) const {
    return s_.field[Variable][at_.offset + distance * s_.stride<Axis>()];
  }
  [[nodiscard]] double difference(int side) const { return value(side) - value(side - 1); }
  template <int Side>
  [[nodiscard]] double inside() const {
    return is_inside<Known, Axis>(spacing_, at_, Side);
  }

  /// The velocity through a face of the control volume, times `carrier_scale`. It is the mean of the cells' own flow
  /// rates, so that this volume is free of divergence as they are. In an ideal gas it is the mass flux.
  template <int Side>
  [[nodiscard]] double carrier() const {
    const auto u = [&, face = at_.offset + Side * s_.stride<Axis>()](Offset apart) {
      return flow_through<Axis, Known.medium>(s_, face + apart);
    };
    if constexpr (Variable == variable::temperature) {
      return u(0);
    } else if constexpr (has_plain_carrier) {
      return u(0) + u(-s_.stride<Variable>());
    } else {
      const double before = u(-s_.stride<Variable>());
      return before + s_.faces[Variable].high_share[at_.index[Variable]] * (u(0) - before);
    }
  }

  /// The plain mean of the two values, however the mesh is graded, keeps advection skew-symmetric: it then conserves
  /// kinetic energy and temperature variance.
  template <int Side>
  [[nodiscard]] double scaled_flux() const {
    const double u = carrier<Side>();
    const double central = u * (value(Side) + value(Side - 1));
    if constexpr (scheme == Scheme::central) {
      return central;
    } else if constexpr (is_gas && Variable == variable::temperature) {
      return 2 * u * carried_value<Side>();
    } else if constexpr (scheme == Scheme::relaxed) {
      return central + std::abs(u) * relaxation<Side>();
    } else {
      // Just enough added diffusion to forbid wiggles at any cell Peclet number, applied to the rough part only.
      const double natural = natural_diffusion<Side>();
      const double added = (std::sqrt(square(natural) + square(u)) - natural) * inside<Side>();
      return central - added * rough_part<Side>(u);
    }
  }

  /// Twice a flux of |u| δ³/16, with δ³ the third difference across the face. It drains the patterns of a few cells,
  /// which central differences neither carry nor diffuse as they should, and leaves smooth ones alone. The constant is
  /// that of the QUICK scheme (Leonard 1979).
  template <int Side>
  [[nodiscard]] double relaxation() const {
    const double strength = Variable == variable::temperature ? s_.heat_relaxation / 8 : 1.0 / 8;
    return (value(Side + 1) - value(Side - 2) - 3 * difference(Side)) * (inside<Side>() * strength);
  }

  template <int Side>
  [[nodiscard]] double natural_diffusion() const {
    return 2 * carrier_scale * diffusivity() * spacing_.inverse_link[i_ + Side];
  }

  template <int Side>
  [[nodiscard]] double rough_part(double u) const {
    return scheme == Scheme::bounded ? difference(Side) - smooth_part<Side>(u) : s_.upwinding * difference(Side);
  }

  /// Of the difference across a face, judged by the gradient upstream: van Albada's limiter for temperature, rounded
  /// off so that Newton's method meets no kink, and the QUICK weights for velocity, which has no bounds to keep.
  template <int Side>
  [[nodiscard]] double smooth_part(double u) const {
    const int link = i_ + Side;
    const double behind = difference(Side - 1) * spacing_.inverse_link[link - 1];
    const double ahead = difference(Side + 1) * spacing_.inverse_link[link + 1];
    const double upstream = (u > 0 ? behind : ahead) * spacing_.link[link];
    const double here = difference(Side);
    if constexpr (Variable != variable::temperature) return (3 * here + upstream) / 4;
    if constexpr (Known.scheme == Scheme::mixed) {
      // Roe's superbee limiter keeps edges sharp, and so leaves large eddies the buoyancy that drives them.
      const double smaller = std::min(std::abs(here), std::abs(upstream));
      const double size = std::min(2 * smaller, std::max(std::abs(here), std::abs(upstream)));
      return here * upstream > 0 ? std::copysign(size, here) : 0;
    }
    const double agreement = here * upstream > 0 ? here * upstream : 0;
    const double noise = square(s_.negligible_temperature);
    return (here + upstream) * square(agreement) /
           ((square(here) + square(upstream)) * (agreement + noise) + square(noise));
  }

  const Stencil& s_;
  const Point& at_;
  const Spacing& spacing_;
  int i_;
};

}  // namespace radconv
