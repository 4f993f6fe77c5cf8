#include "solvers/transient/boundary_drift.hpp"

namespace radconv {

BoundaryDrift::BoundaryDrift(Flow& flow, State& increments) {
  static constexpr double open_pressure_reflection = -1;
  State& state = flow.state();
  const std::vector<Surface>& surfaces = flow.thermal_boundaries().surfaces();
  for (std::size_t s = 0; s < surfaces.size(); ++s) {
    const Side& side = surfaces[s].side;
    const double width = 2 * side.distance();
    const auto watch = [&](int which, const Index& at, const double* reflection, double* increment, double weight) {
      ghosts_.push_back(
          {which, side.axis, &state[which][side.ghost_of(at)], &state[which][at], reflection, increment, weight});
    };
    for_each(side.cells, [&](const Index& cell) {
      const SurfaceElement& element = surfaces[s].elements[side.line(cell)];
      const bool open = element.type == Boundary::Type::open;
      if (open || element.cooling() > 0) {
        watch(variable::temperature, cell, &flow.thermal_boundaries().reflections(s)[side.line(cell)],
              &increments[variable::temperature][cell], flow.fluid().diffusivity / square(width));
      }
      if (open) {
        watch(variable::pressure, cell, &open_pressure_reflection, &increments[side.axis][side.face_of(cell)],
              -side.outward / width);
      }
    });
    for (const int component : flow.mesh().axes()) {
      if (component == side.axis) continue;
      for_each(flow.mesh().points(component).layer(side.axis, side.cells.begin[side.axis]), [&](const Index& at) {
        if (!side.is_open_at(at, flow.description()) &&
            !side.is_open_at(shifted(at, component, -1), flow.description()))
          return;
        watch(component, at, &flow.velocity_boundaries().reflections(s, component)[side.line(at)],
              &increments[component][at], flow.fluid().viscosity / square(width));
      });
    }
  }
}

void BoundaryDrift::add(const Stage& stage, double time_step, const ImplicitDiffusion& diffusion) {
  for (const Ghost& ghost : ghosts_) {
    if (ghost.variable != variable::pressure && diffusion.implicit_axes(ghost.variable)[ghost.axis] == 0) continue;
    const double drift = *ghost.value - ghost.earlier_offset - ghost.earlier_reflection * *ghost.inner;
    *ghost.increment -= stage.before * time_step * ghost.weight * drift;
  }
}

void BoundaryDrift::remember() {
  for (Ghost& ghost : ghosts_) {
    ghost.earlier_reflection = *ghost.reflection;
    ghost.earlier_offset = *ghost.value - *ghost.reflection * *ghost.inner;
  }
}

}  // namespace radconv
