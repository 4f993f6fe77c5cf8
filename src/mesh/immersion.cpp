#include "mesh/immersion.hpp"

#include "mesh/side.hpp"

namespace radconv {
namespace {

/// A point that is all but on the surface is tied to it no more strongly than at this share of a link.
constexpr double least_share = 1e-3;

}  // namespace

Immersion::Immersion(const Case& c, const Mesh& mesh)
    : case_(c), mesh_(mesh), box_(mesh.with_first_ghosts()), fluid_volume_(mesh.grid().volume()) {
  if (c.solids.empty()) return;
  classify(at_centres);
  const auto mirror_ghosts = [&] {
    for (const Side& side : sides_of(mesh)) {
      for_each(box_.layer(side.axis, side.cells.begin[side.axis]), [&](const Index& cell) {
        materials_[0][box_.position_of(side.ghost_of(cell))] = materials_[0][box_.position_of(cell)];
      });
    }
  };
  mirror_ghosts();
  for (const int axis : mesh.axes()) {
    classify(axis);
    // No fluid passes between two solid cells, even where the face's centre lies in a gap.
    for_each({shifted(box_.begin, axis, 1), box_.end}, [&](const Index& face) {
      std::int16_t& own = materials_[1 + axis][box_.position_of(face)];
      const auto [fewer, more] = std::minmax({material(face), material(shifted(face, axis, -1))});
      if (own == fluid_material && fewer != fluid_material) own = static_cast<std::int16_t>(material(face));
      // Fluid that passes through a solid's cell takes its temperature, and so would bypass a wall law.
      if (own == fluid_material && c.has_wall_law) own = static_cast<std::int16_t>(more);
    });
  }
  if (std::ranges::any_of(c.solids, &Solid::is_spread)) {
    spread();
    mirror_ghosts();
  }
  double volume = 0;
  for_each(mesh.cells(), [&](const Index& at) {
    if (is_solid(at)) volume += mesh.volume(occupied_.emplace_back(at));
  });
  fluid_volume_ -= mesh.ranks().sum(volume);
}

/// A sheet between two centres that lie in the fluid blocks the face between them, so it has no holes.
void Immersion::spread() {
  Materials materials(case_);
  const std::vector<std::int16_t> at_centres_alone = materials_[0];
  const auto lies_in_fluid = [&](const Index& cell) {
    return at_centres_alone[box_.position_of(cell)] == fluid_material;
  };
  for_each(box_, [&](const Index& cell) {
    if (lies_in_fluid(cell))
      materials_[0][box_.position_of(cell)] = static_cast<std::int16_t>(materials.of_cell(mesh_.region(cell)));
  });
  for (const int axis : mesh_.axes()) {
    const int d = mesh_.axis(axis).direction;
    for_each({shifted(box_.begin, axis, 1), box_.end}, [&](const Index& face) {
      const Index before = shifted(face, axis, -1);
      const bool is_inside = has_neighbour(at_centres, face, axis, -1) && has_neighbour(at_centres, before, axis, 1);
      if (!is_inside || !lies_in_fluid(face) || !lies_in_fluid(before) || (!is_solid(face) && !is_solid(before)))
        return;
      const Vector point = mesh_.position(face);
      for (const MaterialLine::Piece& piece : materials.line(d, point).pieces(mesh_.position(before)[d], point[d])) {
        if (piece.material != fluid_material)
          materials_[1 + axis][box_.position_of(face)] = static_cast<std::int16_t>(piece.material);
      }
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
  if (!found)
    return case_.solids.at(std::max(material(location, shifted(at, axis, side)), 0)).is_spread
               ? cut_beyond(at, location, axis, side)
               : Cut{0.5, 1};
  return {std::clamp((found->position - point[direction]) / (to - point[direction]), least_share, 1.0),
          found->cosine(direction)};
}

/// The link's own line may meet the surface far away, or never. The plane that touches it nearby then stands in.
Immersion::Cut Immersion::cut_beyond(const Index& at, int location, int axis, int side) const {
  constexpr double reach = 2.5;  // in cells
  const int direction = mesh_.axis(axis).direction;
  const Vector point = mesh_.position(at, location);
  const double length = std::abs(mesh_.position(shifted(at, axis, side), location)[direction] - point[direction]);
  const auto crossing = [&](int d, double way) {
    return MaterialLine(case_, d, point).first_change(point[d], point[d] + reach * way);
  };
  if (const auto ahead = crossing(direction, side * length))
    return {std::abs(ahead->position - point[direction]) / length, ahead->cosine(direction)};
  // A face that a sheet blocks from aside stands for it.
  if (location != at_centres) return {1, 1};
  Cut nearest{1.5, 0.5};
  double least = infinity;
  for (const int across : mesh_.axes()) {
    const int d = mesh_.axis(across).direction;
    for (int way = -1; way <= 1 && across != axis; way += 2) {
      const std::optional<Crossing> found = crossing(d, way * mesh_.axis(across).width[at[across]]);
      const double distance = found ? std::abs(found->position - point[d]) * found->cosine(d) : infinity;
      if (!found || distance >= least) continue;
      least = distance;
      nearest = {std::clamp(distance / (length * found->cosine(direction) + 1e-30), 1.0, 1 / least_share),
                 found->cosine(direction)};
    }
  }
  return nearest;
}

}  // namespace radconv
