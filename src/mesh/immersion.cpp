#include "mesh/immersion.hpp"

#include "mesh/side.hpp"

namespace radconv {

Immersion::Immersion(const Case& c, const Mesh& mesh)
    : case_(c), mesh_(mesh), box_(mesh.with_first_ghosts()), fluid_volume_(mesh.grid().volume()) {
  if (c.solids.empty()) return;
  classify(at_centres);
  double volume = 0;
  for_each(mesh.cells(), [&](const Index& at) {
    if (is_solid(at)) volume += mesh.volume(occupied_.emplace_back(at));
  });
  fluid_volume_ -= mesh.ranks().sum(volume);
  for (const Side& side : sides_of(mesh)) {
    for_each(box_.layer(side.axis, side.cells.begin[side.axis]), [&](const Index& cell) {
      materials_[0][box_.position_of(side.ghost_of(cell))] = materials_[0][box_.position_of(cell)];
    });
  }
  for (const int axis : mesh.axes()) {
    classify(axis);
    // No fluid passes between two solid cells, even where the face's centre lies in a gap.
    for_each({shifted(box_.begin, axis, 1), box_.end}, [&](const Index& face) {
      std::int16_t& own = materials_[1 + axis][box_.position_of(face)];
      if (own == fluid_material && is_solid(shifted(face, axis, -1))) own = static_cast<std::int16_t>(material(face));
    });
  }
}

/// Centres are judged along x, as by Occupancy, and faces along their normal, which finds those that lie in a surface.
void Immersion::classify(int location) {
  const int axis = location == at_centres ? mesh_.layout().axis_along(0) : location;
  const int direction = mesh_.axis(axis).direction;
  materials_[1 + location].resize(box_.size());
  for_each(box_.layer(axis, 0), [&](Index at) {
    const MaterialLine line(case_, direction, mesh_.position(at, location));
    for (at[axis] = box_.begin[axis]; at[axis] < box_.end[axis]; ++at[axis])
      materials_[1 + location][box_.position_of(at)] =
          static_cast<std::int16_t>(line.at(mesh_.position(at, location)[direction]));
  });
}

bool Immersion::has_neighbour(int location, const Index& at, int axis, int side) const {
  const Axis& along = mesh_.axis(axis);
  const int index = along.start + at[axis] + side;
  return along.periodic || (index >= 0 && index < along.points(location == axis));
}

Immersion::Cut Immersion::cut(int location, const Index& at, int axis, int side) const {
  const int direction = mesh_.axis(axis).direction;
  const Vector point = mesh_.position(at, location);
  const double to = mesh_.position(shifted(at, axis, side), location)[direction];
  const std::optional<Crossing> found = MaterialLine(case_, direction, point).first_change(point[direction], to);
  if (!found) return {0.5, 1};
  // A point that is all but on the surface is tied to it no more strongly than this.
  constexpr double least = 1e-3;
  return {std::clamp((found->position - point[direction]) / (to - point[direction]), least, 1.0), found->cosine};
}

}  // namespace radconv
