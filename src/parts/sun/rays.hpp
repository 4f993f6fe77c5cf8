#pragma once

#include <functional>

#include "case/occupancy.hpp"

namespace radconv {

/// Follows the beam of one boundary through the cells of a grid, as rays that carry a share of it each. A surface takes
/// its absorptivity of a ray, and sends the rest on in a diffuse direction. So all that enters is absorbed somewhere,
/// to rounding. The rays are evenly spread, and the same on every rank.
class SunRays {
 public:
  using Cell = Occupancy::Cell;

  /// Powers are for a unit irradiance.
  struct Tally {
    /// In a cell of the fluid: the ray's power times the length of its way, and what the gas takes.
    std::function<void(const Cell&, double power_times_way, double absorbed)> in_fluid;
    /// On a face of such a cell, behind which lies a boundary or a solid.
    std::function<void(const Cell&, const Face&, bool is_solid, double absorbed)> on_surface;
  };

  SunRays(const Case& c, const Grid& grid) : case_(c), grid_(grid), materials_(c, grid) {}

  void shine(int boundary, const Tally& tally) const;

 private:
  struct Ray {
    Cell cell;
    Vector point;
    Vector way;
    double power;
    double number;  ///< which chooses its directions
  };

  [[nodiscard]] Region region_of(const Cell& cell) const;
  [[nodiscard]] std::pair<double, Face> exit_of(const Ray& ray) const;
  [[nodiscard]] double absorption_in(const Cell& cell) const;
  /// To the next face of its cell, which it returns.
  Face advance(Ray& ray, const Tally& tally) const;
  void follow(Ray ray, const Tally& tally) const;

  const Case& case_;
  const Grid& grid_;
  Occupancy materials_;
};

}  // namespace radconv
