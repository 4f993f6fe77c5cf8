#include "solvers/transient/implicit_diffusion.hpp"

#include "base/phase.hpp"

namespace radconv {

double diffusion_stiffness(const Grid& grid, int direction) {
  return direction < grid.dimension ? 4 / square(grid.cell_widths(direction).low) : 0;
}

ImplicitDiffusion::ImplicitDiffusion(Flow& flow) : flow_(flow) {
  for (int a = 0; a < 3; ++a) {
    stiffness_[a] = diffusion_stiffness(flow.mesh().grid(), a);
    solvers_.emplace_back(flow.mesh().axis(a));
  }
  std::sort(mildest_first_.begin(), mildest_first_.end(),
            [&](int a, int b) { return std::pair(stiffness_[a], a) < std::pair(stiffness_[b], b); });
}

double ImplicitDiffusion::diffusivity(int which) const {
  return which == variable::temperature ? flow_.fluid().diffusivity : flow_.fluid().viscosity;
}

void ImplicitDiffusion::plan(double time_step) {
  // The scheme is stable for decay rates up to 2.5/Δt. The rest of that is for advection and radiation.
  const double allowance = flow_.description().solver.advection == Advection::central ? 1.6 : 0.7;
  for (const int kind : {0, 1}) {
    double explicit_rate = 0;
    for (const int direction : mildest_first_) {
      explicit_rate += diffusivity(kind == 0 ? 0 : variable::temperature) * stiffness_[direction];
      implicit_[kind][flow_.mesh().layout().axis_along(direction)] = explicit_rate * time_step > allowance ? 1 : 0;
    }
  }
}

void ImplicitDiffusion::advance(int which, Field& increment, double duration) {
  const InPhase phase(Phase::diffusion);
  const Mesh& mesh = flow_.mesh();
  Field& field = flow_.state()[which];
  int remaining = static_cast<int>(dot(implicit_axes(which), {1, 1, 1}));
  if (remaining == 0) {
    const Box points = mesh.points(variable::location(which));
    for_each_row(points, [&](int j, int k) {
      double* row = field.row(j, k);
      const double* change = increment.row(j, k);
      RADCONV_INDEPENDENT
      for (int i = 0; i < points.end[0]; ++i) row[i] += change[i];
    });
  }
  // Patches and radiating walls keep the factors from commuting, so their order follows from the mesh alone.
  for (const int direction : mildest_first_) {
    const int axis = mesh.layout().axis_along(direction);
    if (implicit_axes(which)[axis] == 0) continue;
    solve_along(axis, which, increment, diffusivity(which) * duration / 2, --remaining == 0 ? field.data() : nullptr);
  }
}

void ImplicitDiffusion::solve_along(int axis, int which, Field& increment, double weight, double* sum) {
  const Mesh& mesh = flow_.mesh();
  const Box points = mesh.points(variable::location(which));
  std::array<int, 2> others = across(axis);
  if (!mesh.axis(others[0]).exists) std::swap(others[0], others[1]);

  LineSystem system{mesh.axis(axis).spacing(which == axis), weight, {.uniform = 1}, {}};
  const std::vector<Surface>& surfaces = flow_.thermal_boundaries().surfaces();
  for (std::size_t s = 0; s < surfaces.size(); ++s) {
    const Side& side = surfaces[s].side;
    if (side.axis != axis) continue;
    const std::vector<double>& reflections = which == variable::temperature
                                                 ? flow_.thermal_boundaries().reflections(s)
                                                 : flow_.velocity_boundaries().reflections(s, which);
    system.reflection[side.end] = {reflections.data(), {side.line.stride(others[0]), side.line.stride(others[1])}};
  }
  const Lines lines{increment.data(),
                    points.count(axis),
                    mesh.stride(axis),
                    {points.count(others[0]), points.count(others[1])},
                    {mesh.stride(others[0]), mesh.stride(others[1])}};
  solvers_[axis].solve(system, lines, sum);
}

}  // namespace radconv
