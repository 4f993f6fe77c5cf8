#pragma once

#include <type_traits>

#include "base/phase.hpp"
#include "flow/carried.hpp"

/// The loops that evaluate the terms. A caller says what to do with each value, and that is inlined into the loop.
namespace radconv::inline RADCONV_PRECISION {

/// Calls `work.operator()<Dimension>()`, so that a 2-D case pays nothing for the missing axis.
template <class Work>
decltype(auto) in_dimension_of(const Mesh& mesh, const Work& work) {
  return mesh.axis(1).exists ? work.template operator()<3>() : work.template operator()<2>();
}

/// A copy of the spacing at one point and its neighbours. The point becomes number 1.
class NearbySpacing {
 public:
  NearbySpacing(const Spacing& whole, int i)
      : tables_{around(whole.size + i),         around(whole.inverse_size + i),   around(whole.link + i),
                around(whole.inverse_link + i), around(whole.link_is_inside + i), around(whole.half_inverse_size + i),
                around(whole.to_lower + i),     around(whole.to_upper + i),       around(whole.high_share + i),
                around(whole.low_area + i),     around(whole.high_area + i)} {}

  [[nodiscard]] Spacing spacing() const {
    const auto table = [this](int n) { return tables_[n].data(); };
    return {table(0), table(1), table(2), table(3), table(4), table(5),
            table(6), table(7), table(8), table(9), table(10)};
  }

 private:
  using Values = std::array<Real, 4>;
  static Values around(const Real* value) { return {value[-1], value[0], value[1], value[2]}; }

  std::array<Values, 11> tables_;
};

/// Calls `body(stencil, point)` along a row. The copies that it takes cannot alias the fields, so what is the same
/// along the row is computed once. Across the row, the point's index holds for the given stencil only.
template <bool IsUniform = false, std::size_t Count = 0, class Body>
[[gnu::flatten, gnu::noinline]] void along_row(const Stencil& shared, int length, int j, int k, const Body& shared_body,
                                               const RowsAhead<Count>& ahead = {}) {
  const std::array<NearbySpacing, 3> cells{{{shared.cells[0], 0}, {shared.cells[1], j}, {shared.cells[2], k}}};
  const std::array<NearbySpacing, 3> faces{{{shared.faces[0], 0}, {shared.faces[1], j}, {shared.faces[2], k}}};
  Stencil stencil = shared;
  stencil.cells = {IsUniform ? cells[0].spacing() : shared.cells[0], cells[1].spacing(), cells[2].spacing()};
  stencil.faces = {IsUniform ? faces[0].spacing() : shared.faces[0], faces[1].spacing(), faces[2].spacing()};
  stencil.cells[0].link_is_inside = shared.cells[0].link_is_inside;
  stencil.faces[0].link_is_inside = shared.faces[0].link_is_inside;
  const Body body = shared_body;
  const Offset row = j * stencil.strides[1] + k * stencil.strides[2];
  row_loop(length, ahead, [&](int i) { body(stencil, Point{{IsUniform ? 1 : i, 1, 1}, row + i, i}); });
}

/// Calls `work.operator()<Scheme>()`, with one that a case can have.
template <class Work>
decltype(auto) in_scheme(Scheme scheme, const Work& work) {
  if (scheme == Scheme::central) return work.template operator()<Scheme::central>();
  if (scheme == Scheme::relaxed) return work.template operator()<Scheme::relaxed>();
  if (scheme == Scheme::mixed) return work.template operator()<Scheme::mixed>();
  return work.template operator()<Scheme::bounded>();
}

/// The same with one of Newton's method.
template <class Work>
decltype(auto) in_steady_scheme(Scheme scheme, const Work& work) {
  if (scheme == Scheme::central) return work.template operator()<Scheme::central>();
  if (scheme == Scheme::upwind) return work.template operator()<Scheme::upwind>();
  return work.template operator()<Scheme::bounded>();
}

/// A sink that derives from this gets its tendencies as Form::is_in_time says.
struct SumsInTime {};
template <class SinkFor>
constexpr bool sums_in_time = std::is_base_of_v<SumsInTime, std::invoke_result_t<SinkFor, int, int, int>>;

/// Evaluates the tendency of the velocity and the temperature at their points among some whole rows, in one pass
/// through memory. `sink_for(variable, j, k)` returns what receives a row: a function of the position in the row and
/// the tendency. If that has the members `ahead` and `written_ahead`, they give memory that later rows will need.
template <Form Known, class SinkFor>
void sweep_basic(const Flow& flow, const Box& rows, const SinkFor& sink_for) {
  const Mesh& mesh = flow.mesh();
  const Stencil& stencil = flow.stencil();
  const std::array<Box, 4> points{mesh.points(0), mesh.points(1), mesh.points(2), mesh.cells()};
  const auto sweep_row = [&]<int Variable>(int j, int k) {
    const Index& end = points[Variable].end;
    if (j >= end[1] || k >= end[2]) return;
    const auto sink = sink_for(Variable, j, k);
    const auto body = [source = flow.source_row(Variable, j, k), sink](const Stencil& s, const Point& at) {
      sink(at.in_row, tendency<Known.in_time(sums_in_time<SinkFor>), Variable>(s, at, source[at.in_row]));
    };
    constexpr bool is_lean = Known.scheme == Scheme::central || Known.scheme == Scheme::relaxed;
    if constexpr (Known.dimension == 3 && is_lean && requires { sink.ahead; }) {
      const Offset next = mesh.offset({0, j, k}) + fetch_distance;
      const Offset above = (Known.scheme == Scheme::relaxed ? 2 : 1) * mesh.stride(2);
      const Real* own = stencil.field[Variable] + next + above;
      const auto take = [&](const auto... others) {
        along_row<Known.is_layer>(stencil, end[0], j, k, body, std::array{own, sink.ahead, others...});
      };
      constexpr bool is_heat = Variable == variable::temperature;
      if constexpr (Known.has_own_properties() && is_heat) {
        take(stencil.field[variable::pressure] + next, stencil.varying_viscosity + next + mesh.stride(2),
             stencil.varying_diffusivity + next + mesh.stride(2), stencil.frozen_viscosity + next,
             stencil.frozen_conductivity + next + mesh.stride(2), sink.written_ahead());
      } else if constexpr (Known.has_own_properties()) {
        take(stencil.mass_flux[Variable] + next + (Variable == 2 ? mesh.stride(2) : 0),
             stencil.frozen_volume[Variable] + next, sink.written_ahead());
      } else if constexpr (is_heat) {
        take(stencil.field[variable::pressure] + next);
      } else {
        take();
      }
    } else {
      along_row(stencil, end[0], j, k, body);
    }
  };
  for_each_row(rows, [&](int j, int k) {
    sweep_row.template operator()<0>(j, k);
    if constexpr (Known.dimension == 3) sweep_row.template operator()<1>(j, k);
    sweep_row.template operator()<2>(j, k);
    sweep_row.template operator()<variable::temperature>(j, k);
  });
}

template <Scheme Kind, Varies What, class SinkFor>
void sweep_basic(const Flow& flow, const Box& rows, const SinkFor& sink_for) {
  in_dimension_of(flow.mesh(), [&]<int Dimension>() {
    sweep_basic<Form{Dimension, Kind, What}>(flow, rows, sink_for);
  });
}

/// In the flow's medium, but without any diffusion that is added to a uniform one.
template <Scheme Kind, class SinkFor>
void sweep_basic(const Flow& flow, const Box& rows, const SinkFor& sink_for) {
  if (flow.stencil().has_own_properties()) return sweep_basic<Kind, Varies::properties>(flow, rows, sink_for);
  if constexpr (Kind != Scheme::mixed) sweep_basic<Kind, Varies::nothing>(flow, rows, sink_for);
}

/// The same for the carried variables.
template <class SinkFor>
void sweep_carried(const Flow& flow, Scheme scheme, const Box& rows, const SinkFor& sink_for) {
  for (const int which : flow.variables().carried()) {
    CarriedTendencies found(flow, which, scheme, sums_in_time<SinkFor>);
    for_each_row(flow.mesh().cells().within(rows), [&](int j, int k) {
      found.find(j, k);
      row_loop(flow.mesh().axis(0).count, RowsAhead<0>{},
               [&found, sink = sink_for(which, j, k)](int i) { sink(i, found[i]); });
    });
  }
}

/// Of every variable that evolves, and with any added diffusion.
template <Scheme Kind, class SinkFor>
void sweep_tendencies(const Flow& flow, const Box& rows, const SinkFor& sink_for) {
  if (flow.stencil().varies != Varies::added_diffusion) {
    sweep_basic<Kind>(flow, rows, sink_for);
  } else {
    sweep_basic<Kind, Varies::added_diffusion>(flow, rows, sink_for);
  }
  sweep_carried(flow, Kind, rows, sink_for);
}

/// With the case's own scheme.
template <class SinkFor>
void sweep_tendencies(const Flow& flow, const Box& rows, const SinkFor& sink_for) {
  in_scheme(scheme_of(flow.description()), [&]<Scheme Kind>() { sweep_tendencies<Kind>(flow, rows, sink_for); });
}

/// Whether `sweep_layer` can serve a flow, in which diffusion is explicit within the planes.
inline bool is_layer(const Flow& flow) {
  const Mesh& mesh = flow.mesh();
  const Stencil& s = flow.stencil();
  const Scheme scheme = scheme_of(flow.description());
  const bool is_compiled =
      s.varies == Varies::nothing ? scheme <= Scheme::relaxed : s.has_own_properties() && scheme == Scheme::central;
  return is_compiled && flow.added_diffusion().viscosity == nullptr && mesh.axis(1).exists &&
         mesh.grid().is_uniform(mesh.axis(0).direction) && s.buoyancy[0] == 0 && s.buoyancy[1] == 0;
}

/// `sweep_tendencies` for Form::is_layer.
template <class SinkFor>
void sweep_layer(const Flow& flow, const Box& rows, const SinkFor& sink_for) {
  const Scheme scheme = scheme_of(flow.description());
  if (flow.stencil().has_own_properties()) {
    sweep_basic<Form{3, Scheme::central, Varies::properties, true}>(flow, rows, sink_for);
  } else if (scheme == Scheme::relaxed) {
    sweep_basic<Form{3, Scheme::relaxed, Varies::nothing, true}>(flow, rows, sink_for);
  } else {
    sweep_basic<Form{3, Scheme::central, Varies::nothing, true}>(flow, rows, sink_for);
  }
  sweep_carried(flow, scheme, rows, sink_for);
}

/// Evaluates the divergence of a vector on the faces in a box of cells; `sink_for(j, k)` is as above.
template <class SinkFor>
void sweep_divergence(const Flow& flow, const std::array<const Real*, 3>& vector, const Box& cells,
                      const SinkFor& sink_for) {
  in_dimension_of(flow.mesh(), [&]<int Dimension>() {
    for_each_row(cells, [&](int j, int k) {
      const Offset row = flow.mesh().offset({0, j, k});
      along_row(
          flow.stencil(), cells.end[0], j, k,
          [vector, sink = sink_for(j, k)](const Stencil& s, const Point& at) {
            sink(at.index[0], divergence_of<Dimension>(vector.data(), s, at));
          },
          ahead_of(vector[0] + row, vector[Dimension - 2] + row, vector[2] + row));
    });
  });
}

}  // namespace radconv::inline RADCONV_PRECISION
