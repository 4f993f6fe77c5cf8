#include "case/material_line.hpp"

namespace radconv {

// A binary STL file holds seven digits.
MaterialLine::MaterialLine(const Case& c, int direction, const Vector& point)
    : direction_(direction),
      rounding_(2e-7 * c.grid.extent(direction).largest_magnitude()),
      stretches_{{{-infinity, unit_vector(direction)}, fluid_material}} {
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
    std::vector<std::array<Crossing, 2>> spans;
    for (const Vector& image : images) {
      std::vector<Crossing> crossings = shape.crossings(direction, image);
      for (Crossing& crossing : crossings) crossing.position += point[direction] - image[direction];
      for (std::size_t n = 0; n < crossings.size(); n += 2) spans.push_back({crossings[n], crossings[n + 1]});
    }
    if (c.solids[s].is_outside) {
      cover_outside(std::move(spans), c.grid.periodic[direction] ? endless : c.grid.extent(direction), s);
    } else {
      for (const auto& [from, to] : spans) cover(from, to, s);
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

/// A hollow that reaches an end of the domain is open there.
void MaterialLine::cover_outside(std::vector<std::array<Crossing, 2>> spans, const Interval& extent, int material) {
  std::ranges::sort(spans, {}, [](const auto& span) { return span[0].position; });
  Crossing from{endless.low, unit_vector(direction_)};
  for (const auto& [start, end] : spans) {
    if (start.position > std::max(from.position, extent.low) + rounding_) cover(from, start, material);
    if (end.position > from.position) from = end;
  }
  if (from.position < extent.high - rounding_) cover(from, {endless.high, unit_vector(direction_)}, material);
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

std::vector<MaterialLine::Piece> MaterialLine::pieces(double from, double to) const {
  const auto [low, high] = std::minmax(from, to);
  std::vector<Piece> found;
  auto next = after(low + rounding_);
  for (double start = low; start < high; ++next) {
    const bool is_last = next == stretches_.end() || next->start.position > high - rounding_;
    const double end = is_last ? high : next->start.position;
    found.push_back({next[-1].material, end - start, next[-1].start.cosine(direction_)});
    if (is_last) break;
    start = end;
  }
  return found;
}

Materials::Materials(const Case& c) : case_(c) {
  for (const Solid& solid : c.solids) {
    if (solid.is_spread) spread_.push_back(solid.region(c.grid));
  }
}

const MaterialLine& Materials::line(int direction, const Vector& point) {
  const std::array place{point[(direction + 1) % 3], point[(direction + 2) % 3]};
  return lines_[direction].try_emplace(place, case_, direction, point).first->second;
}

int Materials::of_cell(const Region& cell) {
  const int at_centre = line(0, centre_of(cell)).at(cell[0].middle());
  const auto is_near = [&](const Region& solid) {
    return std::ranges::all_of(std::array{0, 1, 2}, [&](int d) {
      return case_.grid.periodic[d] || (solid[d].low < cell[d].high && solid[d].high > cell[d].low);
    });
  };
  return at_centre == fluid_material && std::ranges::any_of(spread_, is_near) ? touching(cell) : at_centre;
}

/// It looks along the cell's edges, from just within, so that a surface which lies in a face does not count.
int Materials::touching(const Region& cell) {
  constexpr double margin = 1e-3;
  const int dimension = case_.grid.dimension;
  const auto inner_end = [&](int d, int end) {
    return d < dimension ? std::lerp(cell[d].low, cell[d].high, end == 0 ? margin : 1 - margin) : 0;
  };
  int found = fluid_material;
  for (int d = 0; d < dimension; ++d) {
    for (int edge = 0; edge < 4; ++edge) {
      Vector point{};
      for (const int n : {0, 1}) point[(d + 1 + n) % 3] = inner_end((d + 1 + n) % 3, (edge >> n) & 1);
      for (const MaterialLine::Piece& piece : line(d, point).pieces(inner_end(d, 0), inner_end(d, 1))) {
        if (piece.material > found && case_.solids[piece.material].is_spread) found = piece.material;
      }
    }
  }
  return found;
}

/// Lines that run beside a thin part may all miss it, so those count that meet its surface most often.
double Materials::share_of_face(int material, const Region& cell, int direction, int end) {
  const int lines = case_.grid.dimension == 3 ? 6 : 1;
  Vector point{};
  point[direction] = std::lerp(cell[direction].low, cell[direction].high, end == 0 ? 1e-6 : 1 - 1e-6);
  std::array<double, 3> shares{};
  std::array<int, 3> meetings{-1, -1, -1};
  for (int along = 0; along < case_.grid.dimension; ++along) {
    if (along == direction) continue;
    const int across = 3 - along - direction;
    meetings[along] = 0;
    for (int n = 0; n < lines; ++n) {
      point[across] = std::lerp(cell[across].low, cell[across].high, (n + 0.5) / lines);
      const auto pieces = MaterialLine(case_, along, point).pieces(cell[along].low, cell[along].high);
      meetings[along] += pieces.size() > 1 ? 1 : 0;
      for (const MaterialLine::Piece& piece : pieces)
        shares[along] += piece.material == material ? piece.length / (lines * cell[along].width()) : 0;
    }
  }
  const int most = std::ranges::max(meetings);
  double sum = 0;
  for (int along = 0; along < 3; ++along) sum += meetings[along] == most ? shares[along] : 0;
  return sum / static_cast<double>(std::ranges::count(meetings, most));
}

}  // namespace radconv
