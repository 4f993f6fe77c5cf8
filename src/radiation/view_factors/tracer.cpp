#include "radiation/view_factors/tracer.hpp"

#include "geometry/vectors.hpp"
#include "radiation/view_factors/outline.hpp"

namespace radconv {

/// A ray, made ready to be tried against many boxes.
class Tracer::Flight {
 public:
  Flight(const Ray& straight, const Grid& grid) : ray(straight), grid_(grid) {
    for (int d = 0; d < 3; ++d) slowness_[d] = 1 / (ray.way[d] != 0 ? ray.way[d] : 1e-300);
    if (!grid.is_revolved) return;
    slowness_[0] = 1 / std::hypot(ray.way[0], ray.way[2], 1e-100);
    to_closest_ = -ray.from[0] * ray.way[0] * square(slowness_[0]);
    closest_squared_ = square(ray.from[0] * ray.way[2] * slowness_[0]);
  }

  /// The distance at which it enters a box; infinite if it does not.
  [[nodiscard]] double entry(const Region& box) const {
    Interval inside{0, infinity};
    const auto clip = [&](double one, double other) {
      inside = {std::max(inside.low, std::min(one, other)), std::min(inside.high, std::max(one, other))};
    };
    for (int d = grid_.is_revolved ? 1 : 0; d < grid_.dimension; ++d)
      clip((box[d].low - ray.from[d]) * slowness_[d], (box[d].high - ray.from[d]) * slowness_[d]);
    if (grid_.is_revolved && inside.low <= inside.high) {
      if (square(box[0].high) < closest_squared_) return infinity;
      clip(to_closest_ - half_chord(box[0].high), to_closest_ + half_chord(box[0].high));
      const double hollow = half_chord(std::max(box[0].low, 0.0));
      if (std::abs(inside.low - to_closest_) < hollow) inside.low = to_closest_ + hollow;
    }
    return inside.low <= inside.high ? inside.low : infinity;
  }

  const Ray& ray;

 private:
  [[nodiscard]] double half_chord(double radius) const {
    return std::sqrt(std::max(square(radius) - closest_squared_, 0.0)) * slowness_[0];
  }

  const Grid& grid_;
  Vector slowness_{};
  double to_closest_ = 0;  // to the axis
  double closest_squared_ = 0;
};

Tracer::Tracer(const Grid& grid, std::vector<Tile> tiles) : grid_(grid), tiles_(std::move(tiles)) {
  for (int d = 0; d < grid.dimension; ++d) {
    rounding_ = std::max(rounding_, 1e-11 * grid.extent(d).largest_magnitude());
    for (const int facing : {1, -1}) {
      Panel end{grid.region(), d, facing};
      end.region[d].low = end.region[d].high = facing > 0 ? grid.extent(d).low : grid.extent(d).high;
      if (!grid.is_radial(d) || end.region[d].low > 0)
        std::ranges::copy(tiles_of(end, grid.dimension), std::back_inserter(ends_));
    }
  }
  group(0, static_cast<int>(tiles_.size()));
}

void Tracer::group(int begin, int end) {
  Region bounds;
  for (int n = begin; n < end; ++n) {
    const Region own = tiles_[n].bounds(grid_);
    for (int d = 0; d < grid_.dimension; ++d) bounds[d].include({own[d].low - rounding_, own[d].high + rounding_});
  }
  const std::size_t index = groups_.size();
  groups_.push_back({bounds, begin, end});
  if (constexpr int few = 2; end - begin <= few) return;
  const int d = main_direction({bounds[0].width(), bounds[1].width(), bounds[2].width()});
  const int middle = std::midpoint(begin, end);
  std::ranges::nth_element(tiles_.begin() + begin, tiles_.begin() + middle, tiles_.begin() + end, {},
                           [&](const Tile& tile) { return tile.bounds(grid_)[d].middle(); });
  group(begin, middle);
  groups_[index].second_half = static_cast<int>(groups_.size());
  group(middle, end);
}

void Tracer::search(int index, const Flight& flight, Hit& hit) const {
  const Group& whole = groups_[index];
  if (whole.second_half == 0) {
    for (int n = whole.begin; n < whole.end; ++n) {
      const double distance = tiles_[n].distance_along(flight.ray, grid_, rounding_);
      if (distance < hit.distance) hit = {&tiles_[n], distance};
    }
    return;
  }
  const auto [nearer, further] =
      std::minmax({std::pair(flight.entry(groups_[index + 1].bounds), index + 1),
                   std::pair(flight.entry(groups_[whole.second_half].bounds), whole.second_half)});
  if (nearer.first < hit.distance) search(nearer.second, flight, hit);
  if (further.first < hit.distance) search(further.second, flight, hit);
}

std::optional<Tracer::Hit> Tracer::follow(Ray ray) const {
  // A ray that runs all but parallel to endless walls is given up.
  constexpr int most_passes = 5000;
  double travelled = 0;
  for (int pass = 0; pass < most_passes; ++pass) {
    Hit hit{nullptr, infinity};
    search(0, Flight(ray, grid_), hit);
    if (hit.tile != nullptr) return Hit{hit.tile, travelled + std::max(hit.distance, 0.0)};
    for (const Tile& end : ends_) {
      const double distance = end.distance_along(ray, grid_, rounding_);
      if (distance < hit.distance) hit = {&end, distance};
    }
    if (hit.tile == nullptr) break;
    travelled += hit.distance;
    ray.from = moved(ray.from, hit.distance, ray.way);
    if (grid_.is_revolved) {
      // The section is turned to where the ray now is.
      const Vector outward = of_unit_length({ray.from[0], 0, ray.from[2]});
      ray = {{dot(ray.from, outward), ray.from[1], 0},
             {dot(ray.way, outward), ray.way[1], dot(ray.way, cross(outward, unit_vector(1)))}};
    }
    const int d = main_direction(hit.tile->normal);
    if (grid_.periodic[d]) {
      ray.from[d] += hit.tile->normal[d] * grid_.extent(d).width();
    } else {
      ray.way[d] = -ray.way[d];
    }
  }
  return std::nullopt;
}

}  // namespace radconv
