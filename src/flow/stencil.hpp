#pragma once

#include "flow/state.hpp"

/// What the terms are compiled for, what they read, and the plain differences of that.
namespace radconv {

enum class Medium { uniform, with_eddies, ideal_gas };

/// `relaxed` is `central` with the relaxation of large-eddy simulation. `mixed` is `bounded` for heat, and `central`
/// for a velocity that has an eddy viscosity. `upwind` is `bounded` without its second-order part: the compact stand-in
/// from which Newton's preconditioner is made.
enum class Scheme { central, relaxed, bounded, mixed, upwind };

/// The relaxation does not keep bounds, so with bounded advection `les` is an eddy viscosity.
inline Scheme scheme_of(const Case& c) {
  if (c.solver.advection == Advection::bounded) return c.models_eddies() ? Scheme::mixed : Scheme::bounded;
  return c.closure == Closure::les ? Scheme::relaxed : Scheme::central;
}
inline bool has_eddy_viscosity(const Case& c) { return c.models_eddies() && scheme_of(c) != Scheme::relaxed; }

/// What a loop is compiled for, so that it pays for nothing that the case lacks.
struct Form {
  int dimension;
  Scheme scheme;
  Medium medium = Medium::uniform;
  /// The common case of a turbulent layer: axis 0 is uniform, and buoyancy acts and diffusion is implicit along the
  /// last axis only.
  bool is_layer = false;
};

struct Point {
  Index index;
  Offset offset;
  int in_row = 0;  ///< its position, where a loop gives it another `index` of the same spacing
};

/// Spacing::link_is_inside for the link before (0) or after (1) a point. Unlike the spacing, it varies along a uniform
/// row.
template <Form Known, int Axis>
double is_inside(const Spacing& spacing, const Point& at, int side) {
  return spacing.link_is_inside[(Known.is_layer && Axis == 0 ? at.in_row : at.index[Axis]) + side];
}

/// What the terms read: plain pointers and numbers, so that a loop can keep a copy in registers.
struct Stencil {
  std::array<const double*, variable::count> field;
  const double* temperature;  ///< the field of that name, unless a flame's scalar has taken its place
  std::array<Offset, 3> strides;
  std::array<Spacing, 3> cells;
  std::array<Spacing, 3> faces;
  double viscosity;
  double diffusivity;
  Vector buoyancy;  ///< along the axes
  Vector driving;   ///< minus the uniform pressure gradient that holds a mean velocity
  double neutral_temperature;
  double upwinding;               ///< the share of its added diffusion that the scheme `upwind` keeps
  double heat_relaxation;         ///< how much more strongly `relaxed` acts on heat than on momentum; else 1
  double negligible_temperature;  ///< a difference too small for the limiter to resolve

  /// In the cells: those of the modelled eddies, or in an ideal gas the whole.
  const double* varying_viscosity;
  const double* varying_diffusivity;

  struct Gas {
    double volume_at_zero;  ///< v is linear in θ
    double volume_per_degree;
    std::array<const double*, 3> mass_flux;
    /// A time step is implicit in these, and keeps them as they are: v on the faces, and stand-ins for v ν and for a.
    std::array<const double*, 3> frozen_volume;
    const double* frozen_viscosity;
    const double* frozen_conductivity;  ///< 0 in a solid

    /// It stays positive in a solver's trial states too.
    [[nodiscard]] double volume(double theta) const {
      const double linear = volume_at_zero + volume_per_degree * theta;
      return linear < least_volume ? least_volume : linear;
    }
    static constexpr double least_volume = 1e-3;
  } gas;

  template <int Axis>
  [[nodiscard]] Offset stride() const {
    return Axis == 0 ? 1 : strides[Axis];
  }
};

/// The sum of `term.operator()<Axis>()` over the axes that exist.
template <int Dimension, class Term>
double sum_over_axes(const Term& term) {
  const double planar = term.template operator()<0>() + term.template operator()<2>();
  if constexpr (Dimension == 3) return planar + term.template operator()<1>();
  return planar;
}

template <int Dimension, class Visit>
void for_each_axis(const Visit& visit) {
  visit.template operator()<0>();
  if constexpr (Dimension == 3) visit.template operator()<1>();
  visit.template operator()<2>();
}

/// The velocity through a face; in an ideal gas, times the density there.
template <int Axis, Medium In>
double flow_through(const Stencil& s, Offset face) {
  if constexpr (In == Medium::ideal_gas) return s.gas.mass_flux[Axis][face];
  return s.field[Axis][face];
}

/// Of the velocity, or in an ideal gas of the mass flux.
template <int Dimension, Medium In = Medium::uniform>
double divergence(const Stencil& s, const Point& at) {
  return sum_over_axes<Dimension>([&]<int Axis>() {
    return (flow_through<Axis, In>(s, at.offset + s.stride<Axis>()) - flow_through<Axis, In>(s, at.offset)) *
           s.cells[Axis].inverse_size[at.index[Axis]];
  });
}

/// Of a cell-centred field, on a face normal to `Axis`.
template <int Axis>
double gradient(const Stencil& s, const double* field, const Point& at) {
  return (field[at.offset] - field[at.offset - s.stride<Axis>()]) * s.faces[Axis].inverse_size[at.index[Axis]];
}

/// A cell-centred field at the point of a variable.
template <int Variable>
double at_point_of(const Stencil& s, const double* field, const Point& at) {
  if constexpr (Variable == variable::temperature) return field[at.offset];
  return (field[at.offset] + field[at.offset - s.stride<Variable % 3>()]) / 2;
}

}  // namespace radconv
