#include "solvers/steady/modes/top_heaviness.hpp"

#include "flow/sweep.hpp"
#include "mesh/reductions.hpp"

namespace radconv {
namespace {

/// Along gravity.
double height_of(const Flow& flow) {
  const Vector& gravity = flow.description().gravity;
  double height = 0;
  for (int d = 0; d < 3; ++d)
    height += std::abs(gravity[d]) / magnitude(gravity) * flow.mesh().grid().extent(d).width();
  return height;
}

/// Of what gives buoyancy.
double slowest_diffusivity(const Flow& flow) {
  double slowest = flow.fluid().diffusivity;
  for (const int which : flow.variables().carried()) {
    if (flow.variables()[which].is_buoyant()) slowest = std::min(slowest, flow.variables()[which].diffusivity);
  }
  return slowest;
}

bool is_at_rest(const Flow& flow) {
  return std::ranges::all_of(flow.mesh().axes(), [&](int axis) {
    return range_of(flow.mesh(), flow.state()[axis]).largest_magnitude() * height_of(flow) <=
           0.5 * slowest_diffusivity(flow);
  });
}

}  // namespace

double top_heaviness(const Flow& flow, const Index& cell) {
  const Stencil& s = flow.stencil();
  const auto of = [&](const Vector& buoyancy, const double* field) {
    const double rise = in_dimension_of(flow.mesh(), [&]<int Dimension>() {
      return sum_over_axes<Dimension>([&]<int Axis>() {
        return buoyancy[Axis] * gradient<Axis>(s, field, {cell, flow.mesh().offset(cell)});
      });
    });
    return std::max(-rise, 0.0);
  };
  // Where two causes diffuse at different rates, either can overturn a fluid that is lighter above.
  double sum = of(s.buoyancy, s.lightness);
  for (const int which : flow.variables().carried())
    sum += of(flow.variables()[which].buoyancy, flow.state()[which].data());
  return sum;
}

double overturning_rate(const Flow& flow, double top_heaviness) {
  const Coefficients& fluid = flow.fluid();
  if (!(top_heaviness > 0)) return 0;
  constexpr double lowest_critical_rayleigh = 100;
  const double area = square(height_of(flow));
  if (top_heaviness * square(area) < lowest_critical_rayleigh * fluid.viscosity * slowest_diffusivity(flow)) return 0;
  return std::min(std::sqrt(top_heaviness), top_heaviness * area / (20 * fluid.viscosity));
}

bool rests_top_heavy(const Flow& flow) {
  if (magnitude(flow.description().gravity) == 0 || !is_at_rest(flow)) return false;
  const double most = maximum(flow.mesh(), [&](const Index& cell, Offset) { return top_heaviness(flow, cell); });
  return overturning_rate(flow, most) > 0;
}

bool resolves_rolls(const Flow& flow) {
  constexpr int cells_in_a_roll = 4;
  const Grid& grid = flow.mesh().grid();
  for (int d = 0; d < grid.dimension; ++d) {
    if (cells_in_a_roll * grid.extent(d).width() > grid.cells(d) * height_of(flow)) return false;
  }
  return true;
}

}  // namespace radconv
