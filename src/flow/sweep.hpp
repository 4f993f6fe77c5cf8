#pragma once

#include <type_traits>

#include "base/phase.hpp"
#include "flow/flow.hpp"

/// The loops that evaluate the terms. A caller says what to do with each value, and that is inlined into the loop.
namespace radconv {

/// Calls `work.operator()<Dimension>()`, so that a 2-D case pays nothing for the missing axis.
template <class Work>
decltype(auto) in_dimension_of(const Mesh& mesh, const Work& work) {
  return mesh.axis(1).exists ? work.template operator()<3>() : work.template operator()<2>();
}

/// A copy of the spacing at one point and its neighbours. The point becomes number 1.
class NearbySpacing {
 public:
  NearbySpacing(const Spacing& whole, int i)
      : size_(around(whole.size + i)),
        inverse_size_(around(whole.inverse_size + i)),
        link_(around(whole.link + i)),
        inverse_link_(around(whole.inverse_link + i)),
        link_is_inside_(around(whole.link_is_inside + i)) {}

  [[nodiscard]] Spacing spacing() const {
    return {size_.data(), inverse_size_.data(), link_.data(), inverse_link_.data(), link_is_inside_.data()};
  }

 private:
  using Values = std::array<double, 4>;
  static Values around(const double* value) { return {value[-1], value[0], value[1], value[2]}; }

  Values size_;
  Values inverse_size_;
  Values link_;
  Values inverse_link_;
  Values link_is_inside_;
};

/// Calls `body(stencil, point)` along a row. The copies that it takes cannot alias the fields, so what is the same
/// along the row is computed once. Across the row, the point's index holds for the given stencil only.
template <class Body>
[[gnu::flatten, gnu::noinline]] void along_row(const Stencil& shared, int length, int j, int k,
                                               const Body& shared_body) {
  const NearbySpacing cells_1(shared.cells[1], j);
  const NearbySpacing faces_1(shared.faces[1], j);
  const NearbySpacing cells_2(shared.cells[2], k);
  const NearbySpacing faces_2(shared.faces[2], k);
  Stencil stencil = shared;
  stencil.cells = {shared.cells[0], cells_1.spacing(), cells_2.spacing()};
  stencil.faces = {shared.faces[0], faces_1.spacing(), faces_2.spacing()};
  const Body body = shared_body;
  const Offset row = j * stencil.strides[1] + k * stencil.strides[2];
  RADCONV_INDEPENDENT
  for (int i = 0; i < length; ++i) body(stencil, Point{{i, 1, 1}, row + i});
}

/// Evaluates the tendency of every evolving variable at all its points, in one pass through memory.
/// `sink_for(variable, j, k)` returns what receives a row: a function of the position in the row and the tendency.
template <Scheme Kind, class SinkFor>
void sweep_tendencies(Flow& flow, const SinkFor& sink_for) {
  const InPhase phase(Phase::terms);
  const Mesh& mesh = flow.mesh();
  const Stencil stencil = flow.stencil();
  const std::array<Box, 4> points{mesh.points(0), mesh.points(1), mesh.points(2), mesh.cells()};

  in_dimension_of(mesh, [&]<int Dimension>() {
    const auto sweep_row = [&]<int Variable>(int j, int k) {
      const Index& end = points[Variable].end;
      if (j >= end[1] || k >= end[2]) return;
      along_row(stencil, end[0], j, k,
                [source = flow.source_row(Variable, j, k), sink = sink_for(Variable, j, k)](const Stencil& s,
                                                                                            const Point& at) {
                  sink(at.index[0], tendency<Dimension, Kind, Variable>(s, at, source[at.index[0]]));
                });
    };
    for_each_row({{}, {1, points[1].end[1], points[2].end[2]}}, [&](int j, int k) {
      sweep_row.template operator()<0>(j, k);
      if constexpr (Dimension == 3) sweep_row.template operator()<1>(j, k);
      sweep_row.template operator()<2>(j, k);
      sweep_row.template operator()<variable::temperature>(j, k);
    });
  });
}

template <class SinkFor>
void sweep_tendencies(Flow& flow, Advection advection, const SinkFor& sink_for) {
  if (advection == Advection::central) {
    sweep_tendencies<Scheme::central>(flow, sink_for);
  } else {
    sweep_tendencies<Scheme::bounded>(flow, sink_for);
  }
}

/// Evaluates the divergence of the stencil's velocity in a box of cells; `sink_for(j, k)` is as above.
template <class SinkFor>
void sweep_divergence(const Mesh& mesh, const Stencil& stencil, const Box& cells, const SinkFor& sink_for) {
  in_dimension_of(mesh, [&]<int Dimension>() {
    for_each_row(cells, [&](int j, int k) {
      along_row(stencil, cells.end[0], j, k, [sink = sink_for(j, k)](const Stencil& s, const Point& at) {
        sink(at.index[0], divergence<Dimension>(s, at));
      });
    });
  });
}

}  // namespace radconv
