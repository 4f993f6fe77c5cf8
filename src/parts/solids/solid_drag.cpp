#include "parts/solids/solid_drag.hpp"

#include "case/coefficients.hpp"
#include "mesh/side.hpp"

namespace radconv::inline RADCONV_PRECISION {

SolidDrag::SolidDrag(const Case& c, const Mesh& mesh, const Immersion& immersion) : mesh_(mesh) {
  const double viscosity = Coefficients(c).viscosity;
  for (const int component : mesh.axes()) {
    for_each(mesh.points(component), [&](const Index& at) {
      if (immersion.material(component, at) != fluid_material) return blocked_[component].push_back(at);
      for (const int axis : mesh.axes()) {
        const SpacingOf<double> spacing = mesh.axis(axis).spacing(axis == component);
        for (const int side : {-1, 1}) {
          if (!immersion.has_neighbour(component, at, axis, side)) continue;
          const int solid = immersion.material(component, shifted(at, axis, side));
          if (solid == fluid_material) continue;
          const double rate = viscosity * (side < 0 ? spacing.to_lower : spacing.to_upper)[at[axis]];
          const double share = immersion.cut(component, at, axis, side).share;
          links_[component].push_back({at, solid, rate, rate * (1 / share - 1), rate, share, side * mesh.stride(axis)});
        }
      }
    });
  }
  for_each(mesh.cells(), [&](const Index& cell) {
    for (const int axis : mesh.axes()) {
      for (const int end : {0, 1}) {
        if (immersion.material(axis, shifted(cell, axis, end)) != fluid_material) continue;
        if (immersion.has_neighbour(at_centres, cell, axis, 2 * end - 1) || Side(mesh, axis, end).is_open_at(cell, c))
          return;
      }
    }
    shut_cells_.push_back(cell);
  });
}

void SolidDrag::follow(const Medium& medium, const Stencil::Volume& volume, const Field& temperature) {
  for (const int axis : mesh_.axes()) {
    const Axis& along = mesh_.axis(axis);
    for (Link& link : links_[axis]) {
      // The ghosts on the boundary are not yet filled.
      Index after = link.at;
      Index before = shifted(link.at, axis, -1);
      if (along.has_boundary(0) && before[axis] < 0) before = after;
      if (along.has_boundary(1) && after[axis] == along.count) after = before;
      const double theta = (temperature[before] + temperature[after]) / 2;
      link.dynamic_ratio = medium.viscosity(theta);
      link.kinematic_ratio = link.dynamic_ratio * volume(theta);
    }
  }
}

void SolidDrag::follow_wall_law(const Flow::AddedDiffusion& added, double viscosity) {
  for (const int axis : mesh_.axes()) {
    const Offset back = -mesh_.stride(axis);
    for (Link& link : links_[axis]) {
      // Fluid that runs into a surface has no layer along it.
      if (std::abs(link.to_solid) == mesh_.stride(axis)) continue;
      const Offset at = mesh_.offset(link.at);
      const Real* eddies = added.viscosity->data() + at;
      const Real* factor = added.on_wall_shear->data() + at;
      const double by_eddies = link.own_rate *
                               (eddies[0] + eddies[back] + eddies[link.to_solid] + eddies[link.to_solid + back]) /
                               (4 * viscosity * link.dynamic_ratio);
      link.uniform_rate = link.own_rate + by_eddies;
      link.added_rate = link.own_rate * (factor[0] + factor[back]) / (2 * link.share) - link.uniform_rate;
    }
  }
}

void SolidDrag::hold(State& vectors) const {
  for (const int axis : mesh_.axes()) {
    for (const Index& at : blocked_[axis]) vectors[axis][at] = 0;
  }
}

void SolidDrag::find_drag(const State& state, State& drag) const {
  for (const int axis : mesh_.axes()) {
    for (const Link& link : links_[axis]) drag[axis][link.at] = 0;
    for (const Link& link : links_[axis])
      drag[axis][link.at] -= link.kinematic_ratio * link.added_rate * state[axis][link.at];
  }
}

}  // namespace radconv::inline RADCONV_PRECISION
