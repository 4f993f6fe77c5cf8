#include "solvers/transient/implicit_diffusion.hpp"

#include "base/phase.hpp"
#include "mesh/row_loop.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

void add(const Field& increment, const Box& points, Field& field) {
  for_each_row(points, [&](int j, int k) {
    Real* row = field.row(j, k);
    const Real* change = increment.row(j, k);
    row_loop(points.end[0], ahead_of(row, change), [=](int i) { row[i] += change[i]; });
  });
}

}  // namespace

double diffusion_stiffness(const Grid& grid, int direction) {
  return direction < grid.dimension ? 4 / square(grid.cell_widths(direction).low) : 0;
}

ImplicitDiffusion::ImplicitDiffusion(Flow& flow)
    : flow_(flow),
      heat_(flow.variables()[variable::temperature].stand_in),
      basic_(variable::basic(flow.mesh())),
      sides_(sides_of(flow.mesh())),
      shift_(scheme_of(flow.description()) == Scheme::central ? 0 : 1) {
  for (const Side& side : sides_) {
    beside_sides_.emplace_back(side.line.size());
    for_each(side.cells, [&, &table = per_diffusivity_.emplace_back(side.line.size())](const Index& cell) {
      table[side.line(cell)] = flow.fluid().heat_capacity * side.area(cell) / (2 * side.distance());
    });
  }
  const Mesh& mesh = flow.mesh();
  for (const int which : flow.variables().evolving()) {
    const Variables::StandIn& stand_in = flow.variables()[which].stand_in;
    const bool is_varying = stand_in.coefficient != nullptr || stand_in.links != nullptr;
    for (const int axis : {0, 1, 2, 2}) {
      DiffusionLines::Reflections reflections{};
      for (std::size_t s = 0; s < sides_.size(); ++s) {
        if (sides_[s].axis == axis) reflections[sides_[s].end] = flow.reflections(which, s).data();
      }
      if (which < variable::carried) lines_[which].emplace_back(mesh, axis, variable::location(which), reflections);
      if (is_varying) varying_lines_[which].emplace_back(mesh, axis, variable::location(which), reflections);
    }
    if (is_varying && factors_.from_next.data() == nullptr) factors_ = {Field(mesh), Field(mesh)};
    if (stand_in.links != nullptr && response_.data() == nullptr) response_ = Field(mesh);
  }
  for (int d = 0; d < 3; ++d) stiffness_[d] = diffusion_stiffness(flow.mesh().grid(), d);
  std::sort(mildest_first_.begin(), mildest_first_.end(),
            [&](int a, int b) { return std::pair(stiffness_[a], a) < std::pair(stiffness_[b], b); });
}

void ImplicitDiffusion::plan(double time_step) {
  // The scheme is stable for decay rates up to 2.5/Δt. The rest of that is for advection, radiation and added
  // diffusion.
  const double allowance = std::clamp(3.2 - flow_.added_diffusion().fastest_rate * time_step, 0.3,
                                      scheme_of(flow_.description()) == Scheme::central ? 1.6 : 0.7);
  is_implicit_in_plane_ = false;
  for (const int which : flow_.variables().evolving()) {
    double explicit_rate = 0;
    for (const int direction : mildest_first_) {
      explicit_rate += flow_.variables()[which].stand_in.largest * stiffness_[direction];
      implicit_[which][flow_.mesh().layout().axis_along(direction)] = explicit_rate * time_step > allowance ? 1 : 0;
    }
    is_implicit_in_plane_ = is_implicit_in_plane_ || implicit_[which][0] + implicit_[which][1] > 0;
  }
  ends_heat_with_last_axis_ = ends_with_last_axis(variable::temperature);
}

bool ImplicitDiffusion::ends_with_last_axis(int which) const {
  // Whenever an axis is implicit, so are all stiffer ones.
  return !varies() && implicit_axes(which)[2] != 0 && mildest_first_.back() == flow_.mesh().axis(2).direction;
}

bool ImplicitDiffusion::adds_at_once() const {
  return varies() && (is_solved_in_tile(0, 2) || is_solved_in_tile(variable::temperature, 2));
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
  for (const int which : basic_) {
    const double weight = flow_.variables()[which].stand_in.largest * duration / 2;
    for (const int axis : flow_.mesh().axes()) {
      if (is_solved_in_tile(which, axis) && !varies()) lines_[which][axis].factorise(weight);
    }
    lines_[which].back().factorise(ends_with_last_axis(which) ? weight : 0);
  }
}

void ImplicitDiffusion::solve_along(int which, int axis, Field& increment, const Box& points) {
  const bool is_heat = which == variable::temperature;
  if (varies()) {
    const InPhase phase(Phase::diffusion);
    const Field& coefficient = *flow_.variables()[which].stand_in.coefficient;
    VaryingLines& lines = varying_lines_[which][axis];
    is_heat ? lines.solve_conserving(duration_ / 2, *heat_.response, coefficient, factors_, increment, points)
            : lines.solve(duration_ / 2, coefficient, factors_, increment, points);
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
  for (const int which : basic_) {
    const Box points = mesh.points(variable::location(which)).within(tile);
    for (const int direction : mildest_first_) {
      const int axis = mesh.layout().axis_along(direction);
      if (points.size() > 0 && is_solved_in_tile(which, axis)) solve_along(which, axis, increments[which], points);
    }
  }
}

void ImplicitDiffusion::eliminate(State& increments, const Box& tile) {
  for (const int which : basic_) {
    const Box points = flow_.mesh().points(variable::location(which)).within(tile);
    if (points.size() == 0) continue;
    if (!adds_at_once()) eliminate_upwards(which, increments[which], points);
    if (adds_at_once()) add(increments[which], points, flow_.state()[which]);
  }
}

void ImplicitDiffusion::add_to_carried(State& increments) {
  const InPhase phase(Phase::diffusion);
  const Box cells = flow_.mesh().cells();
  for (const int which : flow_.variables().carried()) {
    const Variables::Row& row = flow_.variables()[which];
    for (const auto& [cell, value] : row.held) increments[which][cell] = value - flow_.state()[which][cell];
    if (magnitude(implicit_[which]) > 0) {
      for_each_row(cells, [&](int j, int k) {
        const Real* theta = flow_.state()[variable::temperature].row(j, k);
        std::transform(theta, theta + cells.end[0], response_.row(j, k), flow_.stencil().volume);
      });
      for (const Variables::Held& held : row.held) response_[held.cell] = 0;
    }
    for (const int direction : mildest_first_) {
      const int axis = flow_.mesh().layout().axis_along(direction);
      if (implicit_[which][axis] == 0) continue;
      varying_lines_[which][axis].solve_on_links(duration_ / 2, response_, (*row.stand_in.links)[axis], factors_,
                                                 increments[which], cells);
    }
    add(increments[which], cells, flow_.state()[which]);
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
    const Real* r = increment.row(j, k);
    Real* first = lines.low_end({0, j, k});
    Real* y = lines.high_end({0, j, k});
    if (k == 0) {
      for (int i = 0; i < length; ++i) first[i] = y[i] = r[i] * f.pivot;
      return;
    }
    row_loop(length, ahead_of(y),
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
  for (const int which : basic_) {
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
      Real* ghost = field.row(j, k);
      std::transform(ghost, ghost + points.count(0), lines.high_end({0, j, k}), ghost, std::plus());
    });
  }
}

void ImplicitDiffusion::substitute(const Box& cells) {
  if (adds_at_once()) return;
  const InPhase phase(Phase::diffusion);
  std::array<Box, 4> points{};
  for (const int which : basic_) points[which] = flow_.mesh().points(variable::location(which), cells);
  const int rows = flow_.mesh().all_points().end[1];
  for (int k = points[2].end[2] - 1; k >= cells.begin[2]; --k) {
    // Row by row, so that memory serves all variables at once.
    for (int j = 0; j < rows; ++j) {
      for (const int which : basic_) {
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
  const Real* kept = field.row(j, k - shift_);
  const Real* above = field.row(j, k + 1);
  Real* u = field.row(j, k);
  row_loop(length, ahead_of(kept), [=](int i) { u[i] = kept[i] + f.from_next * above[i]; });
  if (f.from_before == 0) return;
  const Real* before = lines.low_end({0, j, k});
  RADCONV_INDEPENDENT
  for (int i = 0; i < length; ++i) u[i] += f.from_before * before[i];
}

}  // namespace radconv::inline RADCONV_PRECISION
