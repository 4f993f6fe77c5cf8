#include "analysis/entropy.hpp"

#include "flow/heat_flow.hpp"
#include "flow/sweep.hpp"
#include "mesh/reductions.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

/// q grad(1/T) along one axis: the mean over a cell's two faces. `flux(end, slope of T)` gives q there.
template <int Axis, class Flux>
double degradation(const Stencil& s, const Point& at, double absolute_reference, const Flux& flux) {
  const Real* theta = s.field[variable::temperature] + at.offset;
  const auto on_face = [&](int end) {
    const int link = at.index[Axis] + end;
    const double rise = theta[(2 * end - 1) * s.stride<Axis>()] - theta[0];
    const double slope = (2 * end - 1) * rise * s.cells[Axis].inverse_link[link];
    // The boundary lies half way to the ghost.
    const double beyond = theta[0] + rise * (1 + s.cells[Axis].link_is_inside[link]) / 2;
    return -flux(end, slope) * slope / ((absolute_reference + theta[0]) * (absolute_reference + beyond));
  };
  return (on_face(0) + on_face(1)) / 2;
}

/// 2 S:S, with the shear taken on the cell's edges.
template <int Dimension>
double strain_squared(const Stencil& s, const Point& at) {
  return 2 * square(hoop_strain<Dimension>(s, at)) + sum_over_axes<Dimension>([&]<int A>() {
           return sum_over_axes<Dimension>([&]<int B>() {
             const auto shear_squared = [&](int a, int b) {
               const Offset edge = at.offset + a * s.stride<A>() + b * s.stride<B>();
               const Point on{shifted(shifted(at.index, A, a), B, b), edge};
               return square(gradient<B>(s, s.field[A], on) + gradient<A>(s, s.field[B], on));
             };
             if constexpr (A < B)
               return (shear_squared(0, 0) + shear_squared(0, 1) + shear_squared(1, 0) + shear_squared(1, 1)) / 4;
             const Real* u = s.field[A] + at.offset;
             return A == B ? 2 * square((u[s.stride<A>()] - u[0]) * s.cells[A].inverse_size[at.index[A]]) : Real{0};
           });
         });
}

}  // namespace

EntropyProduction::EntropyProduction(const Flow& flow)
    : flow_(flow),
      radiative_(flow.radiative_flux()),
      mean_temperature_(flow.fluid().absolute_reference +
                        volume_mean(flow.mesh(), flow.state()[variable::temperature])) {
  for (const Dissipative* part : flow.parts_in<Dissipative>()) {
    if (of_parts_[0].data() == nullptr) std::ranges::generate(of_parts_, [&] { return Field(flow.mesh()); });
    part->add_entropy(radiative_, of_parts_);
  }
}

template <int Dimension>
void EntropyProduction::find_row_in(int part, int j, int k, double* values) const {
  const Coefficients& fluid = flow_.fluid();
  const int length = flow_.mesh().axis(0).count;
  const double base = fluid.absolute_reference;
  const auto add = [&](const auto& term) {
    along_row(flow_.stencil(), length, j, k,
              [values, term](const Stencil& s, const Point& at) { values[at.index[0]] += term(s, at); });
  };
  const auto coldness = [base](const Stencil& s, const Point& at) {
    return 1 / (base + s.field[variable::temperature][at.offset]);
  };
  const auto add_radiative_along = [&]<int Axis>() {
    const Real* q = radiative_.through_faces[Axis].data();
    if (q == nullptr) return;
    add([=](const Stencil& s, const Point& at) {
      return degradation<Axis>(s, at, base, [&](int end, double) { return q[at.offset + end * s.stride<Axis>()]; });
    });
  };

  of_parts_[part].data() != nullptr ? std::copy_n(of_parts_[part].row(j, k), length, values)
                                    : std::fill_n(values, length, 0.0);
  if (part == entropy::conductive) {
    add([base, conductivity = fluid.conductivity](const Stencil& s, const Point& at) {
      return sum_over_axes<Dimension>([&]<int Axis>() {
        return degradation<Axis>(s, at, base, [&](int, double slope) { return -conductivity * slope; });
      });
    });
  } else if (part == entropy::radiative) {
    add_radiative_along.template operator()<0>();
    add_radiative_along.template operator()<1>();
    add_radiative_along.template operator()<2>();
    if (const Real* gain = radiative_.sideways.data()) {
      add([=, pool = 1 / mean_temperature_](const Stencil& s, const Point& at) {
        return gain[at.offset] * (coldness(s, at) - pool);
      });
    }
  } else if (part == entropy::viscous && fluid.heat_of_kinetic_energy > 0) {
    add([=, factor = fluid.heat_of_kinetic_energy * fluid.viscosity](const Stencil& s, const Point& at) {
      return factor * strain_squared<Dimension>(s, at) * coldness(s, at);
    });
  } else if (part == entropy::source) {
    add([=, source = flow_.heat_source().row(j, k), capacity = fluid.heat_capacity](const Stencil& s, const Point& at) {
      return capacity * source[at.index[0]] * coldness(s, at);
    });
  }
}

void EntropyProduction::find_row(int part, int j, int k, double* values) const {
  in_dimension_of(flow_.mesh(), [&]<int Dimension>() { find_row_in<Dimension>(part, j, k, values); });
}

double entropy_carried_off(const Flow& flow) {
  const Coefficients& fluid = flow.fluid();
  double brought_in = 0;
  for_each_element(flow.surfaces(), [&](const Surface& surface, const Index& cell, const SurfaceElement& element) {
    const ElementFlux flux = flux_through(flow, surface, cell);
    const double theta = element.temperature;
    brought_in +=
        surface.side.area(cell) * ((flux.conductive + flux.radiative) / (fluid.absolute_reference + theta) +
                                   fluid.heat_capacity * flux.inflow * std::log1p(theta / fluid.absolute_reference));
  });
  brought_in = flow.mesh().ranks().sum(brought_in);
  for (const Dissipative* part : flow.parts_in<Dissipative>()) brought_in += part->entropy_brought_in();
  return -brought_in / flow.mesh().grid().volume();
}

}  // namespace radconv::inline RADCONV_PRECISION
