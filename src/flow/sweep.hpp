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

/// Calls `body(stencil, point)` along a row. The copies that it takes cannot alias the fields.
template <class Body>
[[gnu::flatten, gnu::noinline]] void along_row(const Stencil& shared, int length, int j, int k,
                                               const Body& shared_body) {
  const Stencil stencil = shared;
  const Body body = shared_body;
  const Offset row = j * stencil.strides[1] + k * stencil.strides[2];
  RADCONV_INDEPENDENT
  for (int i = 0; i < length; ++i) body(stencil, Point{{i, j, k}, row + i});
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
