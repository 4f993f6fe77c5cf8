#include "case/material_line.hpp"

namespace radconv {

// A binary STL file holds seven digits.
MaterialLine::MaterialLine(const Case& c, int direction, const Vector& point)
    : rounding_(2e-7 * c.grid.extent(direction).largest_magnitude()), stretches_{{{-infinity, 1}, fluid_material}} {
  rounding_ = std::min(rounding_, 1e-2 * c.grid.end_width({direction, 0}));
  for (int s = 0; s < std::ssize(c.solids); ++s) {
    const Shape& shape = *c.solids[s].shape;
    const Region bounds = shape.bounds();
    // The point's images lie in the shape where the point lies in the shape's.
    std::vector<Vector> images{point};
    for (int d = 0; d < c.grid.dimension; ++d) {
      for (std::size_t n = 0, count = c.grid.periodic[d] && bounds[d].low > endless.low ? images.size() : 0; n < count;
           ++n) {
        for (const double periods : {-1, 1})
          images.emplace_back(Vector(images[n]))[d] += periods * c.grid.extent(d).width();
      }
    }
    for (const Vector& image : images) {
      std::vector<Crossing> crossings = shape.crossings(direction, image);
      for (Crossing& crossing : crossings) crossing.position += point[direction] - image[direction];
      for (std::size_t n = 0; n < crossings.size(); n += 2) cover(crossings[n], crossings[n + 1], s);
    }
  }
}

std::vector<MaterialLine::Stretch>::const_iterator MaterialLine::after(double position) const {
  return std::ranges::upper_bound(stretches_, position, {},
                                  [](const Stretch& stretch) { return stretch.start.position; });
}

/// Surfaces that coincide to rounding leave no sliver between them.
void MaterialLine::cover(const Crossing& from, const Crossing& to, int material) {
  const auto first = after(from.position - rounding_);
  const auto last = after(to.position + rounding_);
  std::vector<Stretch> added;
  if (first[-1].material != material) added.push_back({from, material});
  if (last[-1].material != material) added.push_back({to, last[-1].material});
  stretches_.insert(stretches_.erase(first, last), added.begin(), added.end());
}

int MaterialLine::at(double position) const {
  return std::max(after(position - rounding_)[-1].material, after(position + rounding_)[-1].material);
}

std::optional<Crossing> MaterialLine::first_change(double from, double to) const {
  const int own = at(from);
  const auto first = after(std::min(from, to) - rounding_);
  const auto last = after(std::max(from, to) + rounding_);
  for (std::ptrdiff_t n = 0; n < last - first; ++n) {
    const auto change = to > from ? first + n : last - 1 - n;
    if ((to > from ? change[0] : change[-1]).material != own) return change->start;
  }
  return std::nullopt;
}

Occupancy::Occupancy(const Case& c, const Grid& grid)
    : columns_(grid.cells(0)), rows_(grid.cells(1)), materials_(c.solids.empty() ? 0 : grid.cell_count()) {
  const auto centre = [&](int d, int i) { return (grid.nodes[d][i] + grid.nodes[d][i + 1]) / 2; };
  for (int k = 0; k < grid.cells(2) && !c.solids.empty(); ++k) {
    for (int j = 0; j < grid.cells(1); ++j) {
      const MaterialLine line(c, 0, {0, centre(1, j), centre(2, k)});
      for (int i = 0; i < grid.cells(0); ++i)
        materials_[position({i, j, k})] = static_cast<std::int16_t>(line.at(centre(0, i)));
    }
  }
}

}  // namespace radconv
