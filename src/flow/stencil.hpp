#pragma once

#include "case/scheme.hpp"
#include "flow/state.hpp"

/// What the terms are compiled for, what they read, and the plain differences of that.
namespace radconv::inline RADCONV_PRECISION {

/// What differs from place to place in a medium: nothing; a diffusion that is added to its own; or its viscosity, its
/// conductivity and perhaps its density.
enum class Varies { nothing, added_diffusion, properties };

/// What a loop is compiled for, so that it pays for nothing that the case lacks.
struct Form {
  int dimension;
  Scheme scheme;
  Varies varies = Varies::nothing;
  /// The common case of a turbulent layer: axis 0 is uniform, and buoyancy acts and diffusion is implicit along the
  /// last axis only.
  bool is_layer = false;
  /// Whether a time step sums the terms. It needs them split, and of what a unit of volume holds.
  bool is_in_time = false;

  [[nodiscard]] constexpr bool has_own_properties() const { return varies == Varies::properties; }
  [[nodiscard]] constexpr Form in_time(bool is) const { return {dimension, scheme, varies, is_layer, is}; }
};

struct Point {
  Index index;
  Offset offset;
  int in_row = 0;  ///< its position, where a loop gives it another `index` of the same spacing
};

/// Spacing::link_is_inside for the link before (0) or after (1) a point. Unlike the spacing, it varies along a uniform
/// row.
template <Form Known, int Axis>
Real is_inside(const Spacing& spacing, const Point& at, int side) {
  return spacing.link_is_inside[(Known.is_layer && Axis == 0 ? at.in_row : at.index[Axis]) + side];
}

/// What the terms read: plain pointers and numbers, so that a loop can keep a copy in registers.
struct Stencil {
  /// The last is whichever carried variable a loop is at.
  std::array<const Real*, variable::carried + 1> field;
  std::array<Offset, 3> strides;
  std::array<Spacing, 3> cells;
  std::array<Spacing, 3> faces;
  Real viscosity;
  Real diffusivity;
  /// The buoyancy, along the axes, is this times the excess of `lightness` over the neutral temperature.
  RealVector buoyancy;
  const Real* lightness;  ///< temperature, unless the medium has a field of its own
  Real neutral_temperature;
  RealVector driving;           ///< minus the uniform pressure gradient that holds a mean velocity
  Real upwinding;               ///< the share of its added diffusion that the scheme `upwind` keeps
  Real negligible_temperature;  ///< a difference too small for the limiter to resolve

  /// For the scheme `relaxed`: its strength along each axis, and the values that temperature, or the
  /// carried variable, must keep to.
  RealVector relaxation_of_velocity{};
  RealVector relaxation_of_scalars{};
  Interval allowed{-infinity, infinity};

  Varies varies;
  /// In the cells: the added diffusion, or in a medium with its own properties the whole. They stand for μ/ρ₀ and
  /// k/(ρ₀ c).
  const Real* varying_viscosity;
  const Real* varying_diffusivity;

  /// The specific volume v = ρ₀/ρ, which is linear in θ.
  struct Volume {
    Real at_zero = 1;
    Real per_degree = 0;

    /// It stays positive in a solver's trial states too.
    Real operator()(Real theta) const {
      const Real linear = at_zero + per_degree * theta;
      return linear < least ? least : linear;
    }
    static constexpr Real least = 1e-3;
  } volume;
  std::array<const Real*, 3> mass_flux;  ///< over ρ₀: the velocity, unless the density varies

  /// A time step is implicit in these, and keeps them as they are: v on the faces, and stand-ins for v ν and for a.
  std::array<const Real*, 3> frozen_volume;
  const Real* frozen_viscosity;
  const Real* frozen_conductivity;

  /// From the row of that carried variable.
  struct Carried {
    Real diffusivity;
    Real negligible;
    std::array<const Real*, 3> links;
    std::array<const Real*, 3> frozen_links;
  } carried;

  [[nodiscard]] bool expands() const { return volume.per_degree != 0; }
  [[nodiscard]] bool has_own_properties() const { return varies == Varies::properties; }
  [[nodiscard]] Real theta(Offset cell) const { return field[variable::temperature][cell]; }
  template <int Axis>
  [[nodiscard]] Offset stride() const {
    return Axis == 0 ? 1 : strides[Axis];
  }
};

/// The sum of `term.operator()<Axis>()` over the axes that exist.
template <int Dimension, class Term>
auto sum_over_axes(const Term& term) {
  const auto planar = term.template operator()<0>() + term.template operator()<2>();
  if constexpr (Dimension == 3) return planar + term.template operator()<1>();
  return planar;
}

template <int Dimension, class Visit>
void for_each_axis(const Visit& visit) {
  visit.template operator()<0>();
  if constexpr (Dimension == 3) visit.template operator()<1>();
  visit.template operator()<2>();
}

/// Whether an axis may be the radius of a body of revolution.
constexpr bool may_be_radial(int dimension, int axis) { return dimension == 2 && axis == 2; }

/// Of a control volume's low (0) or high (1) face, over its mean section.
template <int Dimension, int Axis>
Real relative_area(const Spacing& spacing, int i, int side) {
  if constexpr (may_be_radial(Dimension, Axis)) return (side == 0 ? spacing.low_area : spacing.high_area)[i];
  return 1;
}

/// u/r in a cell: the rate at which a ring of fluid is stretched.
template <int Dimension>
Real hoop_strain(const Stencil& s, const Point& at) {
  if constexpr (Dimension == 3) return 0;
  return (s.field[2][at.offset] + s.field[2][at.offset + s.stride<2>()]) / 2 * s.cells[2].curvature(at.index[2]);
}

/// Of a vector on the faces.
template <int Dimension>
Real divergence_of(const Real* const* vector, const Stencil& s, const Point& at) {
  return sum_over_axes<Dimension>([&]<int Axis>() {
    const auto through = [&](int side) {
      return relative_area<Dimension, Axis>(s.cells[Axis], at.index[Axis], side) *
             vector[Axis][at.offset + side * s.stride<Axis>()];
    };
    return (through(1) - through(0)) * s.cells[Axis].inverse_size[at.index[Axis]];
  });
}
/// Of the velocity.
template <int Dimension>
Real divergence(const Stencil& s, const Point& at) {
  return divergence_of<Dimension>(s.field.data(), s, at);
}
template <int Dimension>
Real mass_divergence(const Stencil& s, const Point& at) {
  return divergence_of<Dimension>(s.mass_flux.data(), s, at);
}

/// Of a cell-centred field, on a face normal to `Axis`.
template <int Axis>
Real gradient(const Stencil& s, const Real* field, const Point& at) {
  return (field[at.offset] - field[at.offset - s.stride<Axis>()]) * s.faces[Axis].inverse_size[at.index[Axis]];
}

/// A cell-centred field at the point of a variable.
template <int Variable>
Real at_point_of(const Stencil& s, const Real* field, const Point& at) {
  if constexpr (Variable >= variable::temperature) return field[at.offset];
  return (field[at.offset] + field[at.offset - s.stride<Variable % 3>()]) / 2;
}

}  // namespace radconv::inline RADCONV_PRECISION
