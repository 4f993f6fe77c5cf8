#include "solvers/transient/boundary_drift.hpp"

namespace radconv::inline RADCONV_PRECISION {

namespace {

/// The diffusivity or specific volume with which a ghost enters the terms.
double coefficient_of(const Flow& flow, int which, int axis, const Index& at, Offset face) {
  if (const Real* volume = flow.stencil().frozen_volume[axis]; which == variable::pressure)
    return volume != nullptr ? volume[face] : 1;
  const Variables::StandIn& stand_in = flow.variables()[which].stand_in;
  if (stand_in.links != nullptr) return (*stand_in.links)[axis].data()[face];
  return stand_in.coefficient != nullptr ? (*stand_in.coefficient)[at] : stand_in.largest;
}

}  // namespace

BoundaryDrift::BoundaryDrift(Flow& flow) : flow_(flow) {
  static constexpr double open_pressure_reflection = -1;
  State& state = flow.state();
  for (const Surface& surface : flow.surfaces()) {
    const Side& side = surface.side;
    const double width = 2 * side.distance();
    const auto watch = [&](int which, const Index& at, const double* reflection,
                           const SurfaceElement* element = nullptr) {
      const bool is_pressure = which == variable::pressure;
      ghosts_.push_back({which, side.axis, &state[which][side.ghost_of(at)], &state[which][at], reflection,
                         is_pressure ? side.axis : which, is_pressure ? side.face_of(at) : at,
                         is_pressure ? -side.outward / width : 1 / square(width), flow.mesh().offset(side.face_of(at)),
                         element});
    };
    for_each(side.cells, [&](const Index& cell) {
      const SurfaceElement& element = surface.elements[side.line(cell)];
      const bool open = element.type == Boundary::Type::open;
      if (open || element.finds_temperature() || (flow.stencil().has_own_properties() && element.resistance > 0))
        watch(variable::temperature, cell, &flow.reflections(variable::temperature, surface.number)[side.line(cell)],
              &element);
      if (open) watch(variable::pressure, cell, &open_pressure_reflection);
      for (const int which : flow.variables().carried()) {
        if (flow.variables()[which].stand_in.links != nullptr)
          watch(which, cell, &flow.reflections(which, surface.number)[side.line(cell)]);
      }
    });
    for (const int component : flow.mesh().axes()) {
      if (component == side.axis) continue;
      for_each(flow.mesh().points(component).layer(side.axis, side.cells.begin[side.axis]), [&](const Index& at) {
        if (!side.is_open_at(at, flow.description()) &&
            !side.is_open_at(shifted(at, component, -1), flow.description()))
          return;
        watch(component, at, &flow.reflections(component, surface.number)[side.line(at)]);
      });
    }
  }
  std::ranges::stable_sort(ghosts_, {}, [&](const Ghost& ghost) { return flow.mesh().offset(ghost.at); });
}

void BoundaryDrift::measure(const Stage& stage, double time_step, const ImplicitDiffusion& diffusion, bool with_walls) {
  added_ = 0;
  for (Ghost& ghost : ghosts_) {
    const bool counts =
        ghost.variable == variable::pressure || diffusion.implicit_axes(ghost.variable)[ghost.axis] != 0;
    const double drift = *ghost.value - ghost.earlier_offset - ghost.earlier_reflection * *ghost.inner;
    const bool is_wall = ghost.element != nullptr && !ghost.element->is_opening();
    const double coefficient = coefficient_of(flow_, ghost.variable, ghost.axis, ghost.at, ghost.face);
    ghost.increment =
        counts && (with_walls || !is_wall) ? -stage.before * time_step * ghost.weight * coefficient * drift : 0;
  }
}

void BoundaryDrift::book(HeatLedger& ledger) const {
  for (const Ghost& ghost : ghosts_) {
    if (ghost.element != nullptr)
      ledger.add(*ghost.element, flow_.fluid().heat_capacity * flow_.mesh().volume(ghost.at) * ghost.increment);
  }
}

void BoundaryDrift::add(State& increments, const Box& tile) {
  for (; added_ < ghosts_.size(); ++added_) {
    const Ghost& ghost = ghosts_[added_];
    if (ghost.at[1] >= tile.end[1] || ghost.at[2] >= tile.end[2]) return;
    increments[ghost.changed][ghost.at] += ghost.increment;
  }
}

void BoundaryDrift::remember() {
  for (Ghost& ghost : ghosts_) {
    ghost.earlier_reflection = *ghost.reflection;
    ghost.earlier_offset = *ghost.value - *ghost.reflection * *ghost.inner;
  }
}

}  // namespace radconv::inline RADCONV_PRECISION
