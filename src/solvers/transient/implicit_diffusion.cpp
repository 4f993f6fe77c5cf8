#include "solvers/transient/implicit_diffusion.hpp"

#include "base/phase.hpp"
#include "mesh/row_loop.hpp"

namespace radconv {

double diffusion_stiffness(const Grid& grid, int direction) {
  return direction < grid.dimension ? 4 / square(grid.cell_widths(direction).low) : 0;
}

ImplicitDiffusion::ImplicitDiffusion(Flow& flow)
    : flow_(flow),
      evolving_(variable::evolving(flow.mesh())),
      sides_(sides_of(flow.mesh())),
      shift_(scheme_of(flow.description()) == Scheme::central ? 0 : 1) {
  for (const Side& side : sides_) {
    beside_sides_.emplace_back(side.line.size());
    for_each(side.cells, [&, &table = per_diffusivity_.emplace_back(side.line.size())](const Index& cell) {
      table[side.line(cell)] = flow.fluid().heat_capacity * side.area(cell) / (2 * side.distance());
    });
  }
  for (const int which : evolving_) {
    for (const int axis : {0, 1, 2, 2}) {
      DiffusionLines::Reflections reflections{};
      for (std::size_t s = 0; s < sides_.size(); ++s) {
        if (sides_[s].axis != axis) continue;
        reflections[sides_[s].end] = which == variable::temperature
                                         ? flow.thermal_boundaries().reflections(s).data()
                                         : flow.velocity_boundaries().reflections(s, which).data();
      }
      lines_[which].emplace_back(flow.mesh(), axis, variable::location(which), reflections);
      if (flow.gas() != nullptr)
        varying_lines_[which].emplace_back(flow.mesh(), axis, variable::location(which), reflections);
    }
  }
  if (flow.gas() != nullptr) factors_ = {Field(flow.mesh()), Field(flow.mesh())};
  for (int d = 0; d < 3; ++d) stiffness_[d] = diffusion_stiffness(flow.mesh().grid(), d);
  std::sort(mildest_first_.begin(), mildest_first_.end(),
            [&](int a, int b) { return std::pair(stiffness_[a], a) < std::pair(stiffness_[b], b); });
}

double ImplicitDiffusion::diffusivity(int which) const {
  if (flow_.gas() != nullptr) return flow_.gas()->largest_diffusivity(which);
  return which == variable::temperature ? flow_.fluid().diffusivity : flow_.fluid().viscosity;
}

void ImplicitDiffusion::plan(double time_step) {
  // The scheme is stable for decay rates up to 2.5/Δt. The rest of that is for advection, radiation and eddies.
  const double of_eddies = flow_.eddies() != nullptr ? flow_.eddies()->fastest_rate() * time_step : 0;
  const double allowance =
      std::clamp(3.2 - of_eddies, 0.3, scheme_of(flow_.description()) == Scheme::central ? 1.6 : 0.7);
  for (const int kind : {0, 1}) {
    double explicit_rate = 0;
    for (const int direction : mildest_first_) {
      explicit_rate += diffusivity(kind == 0 ? 0 : variable::temperature) * stiffness_[direction];
      implicit_[kind][flow_.mesh().layout().axis_along(direction)] = explicit_rate * time_step > allowance ? 1 : 0;
    }
  }
  if (flow_.fire() != nullptr) implicit_[1] = {};
  ends_heat_with_last_axis_ = ends_with_last_axis(variable::temperature);
}

bool ImplicitDiffusion::ends_with_last_axis(int which) const {
  // Whenever an axis is implicit, so are all stiffer ones.
  return flow_.gas() == nullptr && implicit_axes(which)[2] != 0 &&
         mildest_first_.back() == flow_.mesh().axis(2).direction;
}

bool ImplicitDiffusion::adds_at_once() const {
  return flow_.gas() != nullptr && (is_solved_in_tile(0, 2) || is_solved_in_tile(variable::temperature, 2));
}

Index ImplicitDiffusion::smallest_tile() const {
  const Mesh& mesh = flow_.mesh();
  const Index whole = mesh.all_points().end;
  if (is_solved_in_tile(0, 2) || is_solved_in_tile(variable::temperature, 2)) return whole;
  if (!is_implicit_in_plane()) return {whole[0], 1, 1};
  return mesh.has_own_planes() ? Index{whole[0], whole[1], 1} : whole;
}

void ImplicitDiffusion::factorise(double duration) {
  duration_ = duration;
  for (const int which : evolving_) {
    const double weight = diffusivity(which) * duration / 2;
    for (const int axis : flow_.mesh().axes()) {
      if (is_solved_in_tile(which, axis) && flow_.gas() == nullptr) lines_[which][axis].factorise(weight);
    }
    lines_[which].back().factorise(ends_with_last_axis(which) ? weight : 0);
  }
}

void ImplicitDiffusion::solve_along(int which, int axis, Field& increment, const Box& points) {
  const bool is_heat = which == variable::temperature;
  if (const HotGas* gas = flow_.gas()) {
    const InPhase phase(Phase::diffusion);
    VaryingLines& lines = varying_lines_[which][axis];
    is_heat ? lines.solve_conserving(duration_ / 2, gas->frozen_warming(), gas->frozen_conductivity(), factors_,
                                     increment, points)
            : lines.solve(duration_ / 2, gas->frozen_viscosity(), factors_, increment, points);
  } else {
    lines_[which][axis].solve(increment, points);
  }
  for (std::size_t s = 0; s < sides_.size() && is_heat; ++s) {
    for_each(sides_[s].axis == axis ? sides_[s].cells.within(points) : Box{},
             [&](const Index& cell) { beside_sides_[s][sides_[s].line(cell)] = increment[cell]; });
  }
}

void ImplicitDiffusion::solve(State& increments, const Box& tile) {
  const Mesh& mesh = flow_.mesh();
  for (const int which : evolving_) {
    const Box points = mesh.points(variable::location(which)).within(tile);
    for (const int direction : mildest_first_) {
      const int axis = mesh.layout().axis_along(direction);
      if (points.size() > 0 && is_solved_in_tile(which, axis)) solve_along(which, axis, increments[which], points);
    }
  }
}

void ImplicitDiffusion::eliminate(State& increments, const Box& tile) {
  for (const int which : evolving_) {
    const Box points = flow_.mesh().points(variable::location(which)).within(tile);
    if (points.size() == 0) continue;
    if (!adds_at_once()) eliminate_upwards(which, increments[which], points);
    for_each_row(adds_at_once() ? points : Box{}, [&](int j, int k) {
      double* row = flow_.state()[which].row(j, k);
      std::transform(row, row + points.end[0], increments[which].row(j, k), row, std::plus());
    });
  }
}

/// With u the old value and u + Δ the new one, DiffusionLines' backward pass reads:
///
///     (u + Δ)[k] = (y[k] + u[k] - from_next u[k + 1]) + from_next (u + Δ)[k + 1] + from_before Δ[-1]
///
/// The first bracket is all that must be kept. That of a row is written when the row above it has had its terms.
void ImplicitDiffusion::eliminate_upwards(int which, const Field& increment, const Box& points) {
  DiffusionLines& lines = lines_[which].back();
  Field& field = flow_.state()[which];
  const int length = points.count(0);
  for_each_row(points, [&](int j, int k) {
    const DiffusionLines::Factors f = lines[k];
    const double* r = increment.row(j, k);
    double* first = lines.low_end({0, j, k});
    double* y = lines.high_end({0, j, k});
    if (k == 0) {
      for (int i = 0; i < length; ++i) first[i] = y[i] = r[i] * f.pivot;
      return;
    }
    row_loop(length, RowsAhead<1>{y + fetch_distance},
             [=, from_next = lines[k - 1].from_next, below = field.row(j, k - 1), u = field.row(j, k),
              kept = field.row(j, k - 1 - shift_)](int i) {
               kept[i] = y[i] + below[i] - from_next * u[i];
               y[i] = (r[i] + f.lower * y[i]) * f.pivot;
             });
    if (f.in_first == 0) return;
    RADCONV_INDEPENDENT
    for (int i = 0; i < length; ++i) first[i] += f.in_first * y[i];
  });
}

void ImplicitDiffusion::join() {
  if (adds_at_once()) return;
  const InPhase phase(Phase::diffusion);
  for (const int which : evolving_) {
    const Box points = flow_.mesh().points(variable::location(which));
    DiffusionLines& lines = lines_[which].back();
    Field& field = flow_.state()[which];
    for_each(points.layer(2, points.end[2] - 1), [&](const Index& at) {
      field[shifted(at, 2, -shift_)] =
          *lines.high_end(at) + field[at] - lines[at[2]].from_next * field[shifted(at, 2, 1)];
    });
    // Without implicit diffusion, only the divergence in the top cells needs anything from beyond them.
    if (!ends_with_last_axis(which) && !(which == 2 && flow_.mesh().axis(2).has_seams())) continue;
    lines.close(points);
    for_each_row(points.layer(2, points.end[2]), [&](int j, int k) {
      double* ghost = field.row(j, k);
      std::transform(ghost, ghost + points.count(0), lines.high_end({0, j, k}), ghost, std::plus());
    });
  }
}

void ImplicitDiffusion::substitute(const Box& cells) {
  if (adds_at_once()) return;
  const InPhase phase(Phase::diffusion);
  std::array<Box, 4> points{};
  for (const int which : evolving_) points[which] = flow_.mesh().points(variable::location(which), cells);
  const int rows = flow_.mesh().all_points().end[1];
  for (int k = points[2].end[2] - 1; k >= cells.begin[2]; --k) {
    // Row by row, so that memory serves all variables at once.
    for (int j = 0; j < rows; ++j) {
      for (const int which : evolving_) {
        if (j < points[which].end[1] && k < points[which].end[2]) substitute_row(which, points[which].end[0], j, k);
      }
    }
  }
}

void ImplicitDiffusion::substitute_row(int which, int length, int j, int k) {
  DiffusionLines& lines = lines_[which].back();
  const DiffusionLines::Factors f = lines[k];
  Field& field = flow_.state()[which];
  if (f.from_next == 0 && shift_ == 0) return;
  const double* kept = field.row(j, k - shift_);
  const double* above = field.row(j, k + 1);
  double* u = field.row(j, k);
  RADCONV_INDEPENDENT
  for (int i = 0; i < length; ++i) u[i] = kept[i] + f.from_next * above[i];
  if (f.from_before == 0) return;
  const double* before = lines.low_end({0, j, k});
  RADCONV_INDEPENDENT
  for (int i = 0; i < length; ++i) u[i] += f.from_before * before[i];
}

}  // namespace radconv
