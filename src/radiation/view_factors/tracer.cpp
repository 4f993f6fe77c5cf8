#include "radiation/view_factors/tracer.hpp"

#include <set>

namespace radconv {
namespace {

/// The interval of a rising list that holds a position, or else the nearest.
int interval_at(const std::vector<double>& ends, double position) {
  return static_cast<int>(std::upper_bound(ends.begin() + 1, ends.end() - 1, position) - ends.begin()) - 1;
}

}  // namespace

/// A ray's way along one direction, through the slabs between some planes. Along a radius, what grows evenly is the
/// distance from where it passes closest to the axis.
class Tracer::Motion {
 public:
  Motion() = default;
  Motion(const std::vector<double>& planes, double start, double speed, std::optional<double> speed_around)
      : planes_(&planes), start_(start), speed_(speed), slab_(interval_at(planes, start)), step_(speed > 0 ? 1 : -1) {
    if (step_ < 0 && slab_ > 0 && start == planes[slab_]) --slab_;
    if (speed_around) {
      speed_ = std::hypot(speed, *speed_around);
      start_ = start * speed / speed_;
      closest_squared_ = square(start * *speed_around / speed_);
    }
    find_exit();
  }

  [[nodiscard]] int slab() const { return slab_; }
  [[nodiscard]] int end() const { return step_ > 0 ? 1 : 0; }
  /// The distance at which it leaves its slab.
  [[nodiscard]] double exit() const { return exit_; }
  [[nodiscard]] bool leaves_domain() const { return slab_ == end() * last_slab(); }
  [[nodiscard]] double position(double distance) const {
    const double even = start_ + speed_ * distance;
    return closest_squared_ ? std::sqrt(*closest_squared_ + square(even)) : even;
  }

  /// At the end of the domain it comes round.
  void go_on() {
    const bool comes_round = leaves_domain();
    if (comes_round) start_ -= step_ * (planes_->back() - planes_->front());
    slab_ += comes_round ? -step_ * last_slab() : step_;
    find_exit();
  }

  void reflect() {
    const double reached = start_ + speed_ * exit_;
    start_ = closest_squared_ ? start_ - 2 * reached : 2 * reached - start_;
    if (!closest_squared_) speed_ = -speed_;
    step_ = -step_;
    find_exit();
  }

 private:
  [[nodiscard]] int last_slab() const { return static_cast<int>(planes_->size()) - 2; }

  void find_exit() {
    if (closest_squared_ && square((*planes_)[slab_]) <= *closest_squared_) step_ = 1;
    const double plane = (*planes_)[slab_ + end()];
    const double target =
        closest_squared_ ? step_ * std::sqrt(std::max(square(plane) - *closest_squared_, 0.0)) : plane;
    exit_ = speed_ != 0 ? (target - start_) / speed_ : infinity;
  }

  const std::vector<double>* planes_ = nullptr;
  double start_ = 0;
  double speed_ = 0;
  std::optional<double> closest_squared_;
  int slab_ = 0;
  int step_ = 1;
  double exit_ = infinity;
};

Tracer::Tracer(const Grid& grid, const Occupancy& materials, const Clusters& clusters)
    : grid_(grid), materials_(materials), clusters_(clusters) {
  for (int d = 0; d < 3; ++d) {
    std::set<int> used{0, grid.cells(d)};
    for (int root = 0; root < clusters.roots(); ++root) {
      const Panel& panel = clusters[root].panel;
      if (panel.normal == d)
        used.insert(
            static_cast<int>(std::ranges::lower_bound(grid.nodes[d], panel.region[d].low) - grid.nodes[d].begin()));
    }
    nodes_[d].assign(used.begin(), used.end());
    for (const int node : used) planes_[d].push_back(grid.nodes[d][node]);
  }
}

std::optional<Tracer::Hit> Tracer::follow(const Panel& panel, const Vector& from, const Vector& way) const {
  std::array<Motion, 3> motions;
  for (int d = 0; d < grid_.dimension; ++d) {
    // A panel on a periodic end looks into the far one.
    const Interval extent = grid_.extent(d);
    const bool comes_round = d == panel.normal && from[d] == (panel.facing > 0 ? extent.high : extent.low);
    const double start = comes_round ? (panel.facing > 0 ? extent.low : extent.high) : from[d];
    motions[d] = {planes_[d], start, way[d], grid_.is_radial(d) ? std::optional(way[2]) : std::nullopt};
  }
  // A ray that runs all but parallel to endless walls is given up.
  constexpr int most_crossings = 20'000;
  for (int crossing = 0; crossing < most_crossings; ++crossing) {
    const int normal = static_cast<int>(std::ranges::min_element(motions, {}, &Motion::exit) - motions.begin());
    Motion& motion = motions[normal];
    const double distance = motion.exit();
    if (distance == infinity) break;
    const int end = motion.end();
    // Of the present block, on its low or high face.
    const auto element_on = [&](int side, bool is_solid) {
      Index cell{};
      for (int d = 0; d < grid_.dimension; ++d) {
        const int* block = &nodes_[d][motions[d].slab()];
        cell[d] = d == normal
                      ? block[side] - side
                      : std::clamp(interval_at(grid_.nodes[d], motions[d].position(distance)), block[0], block[1] - 1);
      }
      return clusters_.element({cell, {normal, side}, is_solid});
    };
    if (motion.leaves_domain() && !grid_.periodic[normal]) {
      if (const Offset element = element_on(end, false); element >= 0) return Hit{element, distance};
      motion.reflect();
      continue;
    }
    motion.go_on();
    const Index corner{nodes_[0][motions[0].slab()], nodes_[1][motions[1].slab()], nodes_[2][motions[2].slab()]};
    if (materials_[corner] != fluid_material) return Hit{element_on(1 - end, true), distance};
  }
  return std::nullopt;
}

}  // namespace radconv
