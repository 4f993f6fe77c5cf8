#include "flow/carried.hpp"

#include "flow/sweep.hpp"

namespace radconv::inline RADCONV_PRECISION {

void fill_ghosts_of_carried(Flow& flow, Halo& halo) {
  std::vector<Field*> fields;
  for (const int which : flow.variables().carried()) fields.push_back(&flow.state()[which]);
  if (fields.empty()) return;
  halo.exchange(fields);
  for (const int which : flow.variables().carried()) {
    Variables::Row& row = flow.variables()[which];
    Field& field = flow.state()[which];
    for_each_element(flow.surfaces(), [&](const Surface& surface, const Index& cell, const SurfaceElement&) {
      const Side& side = surface.side;
      const auto [share, outside, flux] = row.condition(surface, cell);
      const double rise = flux != 0 ? flux * side.distance() / (*row.links)[side.axis][side.face_of(cell)] : 0;
      field[side.ghost_of(cell)] = std::lerp(field[cell], outside, 2 * share) + 2 * rise;
      row.reflections[surface.number][side.line(cell)] = 1 - 2 * share;
    });
  }
  halo.exchange(fields, 2);
}

double carried_through(const Flow& flow, int which, const Side& side, const Index& cell) {
  const Field& field = flow.state()[which];
  const Offset face = flow.mesh().offset(side.face_of(cell));
  const double on_face = (field[cell] + field[side.ghost_of(cell)]) / 2;
  return -side.outward * flow.stencil().mass_flux[side.axis][face] * on_face +
         (*flow.variables()[which].links)[side.axis].data()[face] * (on_face - field[cell]) / side.distance();
}

CarriedTendencies::CarriedTendencies(const Flow& flow, int which, Scheme scheme, bool is_in_time)
    : flow_(flow), which_(which), stencil_(flow.stencil()), length_(flow.mesh().axis(0).count), values_(5 * length_) {
  const Variables::Row& row = flow.variables()[which];
  stencil_.field[variable::carried] = flow.state()[which].data();
  // Bounded advection counts on no more diffusion than there is anywhere, as it does for heat.
  stencil_.carried = {
      as_real(row.diffusivity * (stencil_.diffusivity / flow.fluid().diffusivity)), as_real(row.negligible), {}, {}};
  stencil_.allowed = row.allowed;
  if (row.scheme == Scheme::upwind) stencil_.upwinding = 1;
  for (int a = 0; a < 3; ++a) {
    stencil_.carried.links[a] = (*row.links)[a].data();
    stencil_.carried.frozen_links[a] = (row.stand_in.links != nullptr ? *row.stand_in.links : *row.links)[a].data();
  }
  in_dimension_of(flow.mesh(), [&]<int Dimension>() {
    const auto choose = [&]<Scheme Kind, bool InTime>() {
      find_ = stencil_.expands()
                  ? &CarriedTendencies::find_in<Form{Dimension, Kind, Varies::properties}.in_time(InTime)>
                  : &CarriedTendencies::find_in<Form{Dimension, Kind}.in_time(InTime)>;
    };
    if (is_in_time) return in_scheme(row.scheme, [&]<Scheme Kind>() { choose.template operator()<Kind, true>(); });
    in_steady_scheme(scheme == Scheme::upwind ? scheme : row.scheme,
                     [&]<Scheme Kind>() { choose.template operator()<Kind, false>(); });
  });
}

void CarriedTendencies::find(int j, int k) { (this->*find_)(j, k); }

template <Form Known>
void CarriedTendencies::find_in(int j, int k) {
  along_row(stencil_, static_cast<int>(length_), j, k,
            [values = values_.data(), n = length_, source = flow_.source_row(which_, j, k)](const Stencil& s,
                                                                                            const Point& at) {
              const Tendency t = tendency<Known, variable::carried>(s, at, source[at.in_row]);
              Real* q = values + at.in_row;
              q[0] = t.explicit_part;
              q[n] = t.diffusion[0];
              q[2 * n] = t.diffusion[1];
              q[3 * n] = t.diffusion[2];
              q[4 * n] = t.volume;
            });
}

}  // namespace radconv::inline RADCONV_PRECISION
