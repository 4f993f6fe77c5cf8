#pragma once

#include <deque>

#include "elliptic/varying_lines.hpp"
#include "flow/flow.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The largest eigenvalue of minus the second difference along a direction.
double diffusion_stiffness(const Grid& grid, int direction);

/// Crank-Nicolson diffusion along the axes where an explicit treatment would limit the step, factored axis by axis:
///
///     (1 - w L_x) (1 - w L_y) (1 - w L_z) Δ = the explicit increment,     w = diffusivity × duration/2
///
/// It adds Δ to the state in two passes, so that the increments are never kept whole. The upward pass writes each
/// row's eliminated value over the state, as soon as the terms no longer read it. The downward pass substitutes back.
class ImplicitDiffusion {
 public:
  explicit ImplicitDiffusion(Flow& flow);

  /// Chooses the implicit axes for a time step of this length.
  void plan(double time_step);
  /// 1 for each axis along which the variable diffuses implicitly, else 0.
  [[nodiscard]] const Vector& implicit_axes(int which) const { return implicit_[which]; }

  [[nodiscard]] bool is_implicit_in_plane() const { return is_implicit_in_plane_; }
  /// The smallest box of whole rows on whose increments `eliminate` can work.
  [[nodiscard]] Index smallest_tile() const;

  /// Starts a stage.
  void factorise(double duration);
  /// Applies those factors to the increments in a tile that can be solved within it.
  void solve(State& increments, const Box& tile);
  /// Takes what that leaves, and spoils it. Tiles come in storage order, after the terms of their points.
  void eliminate(State& increments, const Box& tile);
  /// Between the passes. It also updates the ghosts beyond a seam at the top.
  void join();
  /// Gives the state its new values on some planes of cells, from the top down.
  void substitute(const Box& cells);
  /// All of that at once for the carried variables, whose increments are whole.
  void add_to_carried(State& increments);

  /// The heat that passes the boundary beside a cell is this, times the ghost's excess over the cell. Sides are in the
  /// order of sides_of.
  [[nodiscard]] double conductance(std::size_t side, const Index& cell) const {
    return per_diffusivity_[side][sides_[side].line(cell)] * (varies() ? (*heat_.coefficient)[cell] : heat_.largest);
  }
  /// After `join`, that excess for the increments, as the factor along the side's normal had them.
  [[nodiscard]] double excess_of_ghost(std::size_t side, const Index& cell) const {
    const Side& on = sides_[side];
    const Offset line = on.line(cell);
    const double inner = on.axis == 2 && ends_heat_with_last_axis_
                             ? lines_[variable::temperature].back().beside_boundary(on.end, line)
                             : beside_sides_[side][line];
    return (flow_.thermal_boundaries().reflections(side)[line] - 1) * inner;
  }

 private:
  /// Whether the stand-ins of velocity and temperature differ from point to point.
  [[nodiscard]] bool varies() const { return heat_.coefficient != nullptr; }
  /// Whether the last axis is the last factor, whose solve can then be spread over the passes.
  [[nodiscard]] bool ends_with_last_axis(int which) const;
  [[nodiscard]] bool is_solved_in_tile(int which, int axis) const {
    return implicit_axes(which)[axis] != 0 && (axis != 2 || !ends_with_last_axis(which));
  }
  void solve_along(int which, int axis, Field& increment, const Box& points);
  void eliminate_upwards(int which, const Field& increment, const Box& points);
  /// Whether the increments are final within one tile of the whole mesh, and can simply be added.
  [[nodiscard]] bool adds_at_once() const;
  void substitute_row(int which, int length, int j, int k);

  Flow& flow_;
  const Variables::StandIn& heat_;
  std::vector<int> basic_;
  std::vector<Side> sides_;
  int shift_;           // 1 where the terms reach two planes down: eliminated values then lie a plane below their place
  Vector stiffness_{};  // by direction
  /// Patches and radiating walls keep the factors from commuting, so their order follows from the mesh alone.
  std::array<int, 3> mildest_first_{0, 1, 2};
  std::array<Vector, variable::count> implicit_{};
  bool is_implicit_in_plane_ = false;
  /// By variable: along each axis within a tile, and then along the last axis over the passes.
  std::array<std::deque<DiffusionLines>, 4> lines_;
  /// For a stand-in that varies, these solve all axes within a tile.
  std::array<std::deque<VaryingLines>, variable::count> varying_lines_;
  VaryingLines::Factors factors_;
  Field response_;                                    // of a carried variable, to what a unit of volume holds of it
  std::vector<std::vector<double>> beside_sides_;     // by side and line: θ's increment after the factor along it
  std::vector<std::vector<double>> per_diffusivity_;  // likewise: ρ c times the area, over the cell's width
  bool ends_heat_with_last_axis_ = false;
  double duration_ = 0;
};

}  // namespace radconv::inline RADCONV_PRECISION
