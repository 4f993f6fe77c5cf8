#include "solvers/steady/overturning.hpp"

#include "flow/initial_state.hpp"
#include "flow/sweep.hpp"
#include "mesh/reductions.hpp"

namespace radconv {
namespace {

using petsc::check;

/// Along gravity.
double height_of(const Flow& flow) {
  const Vector& buoyancy = flow.fluid().buoyancy;
  double height = 0;
  for (int d = 0; d < 3; ++d)
    height += std::abs(buoyancy[d]) / magnitude(buoyancy) * flow.mesh().grid().extent(d).width();
  return height;
}

bool is_at_rest(const Flow& flow) {
  return std::ranges::all_of(flow.mesh().axes(), [&](int axis) {
    return range_of(flow.mesh(), flow.state()[axis]).largest_magnitude() * height_of(flow) <=
           0.5 * flow.fluid().diffusivity;
  });
}

/// The user's initial temperature leads, so that a pattern given there is the one that grows; noise covers the rest.
petsc::Vector first_disturbance(const Equations& equations) {
  const Flow& flow = equations.flow();
  const Case& c = flow.description();
  petsc::Vector disturbance = petsc::duplicate(equations.inertia());
  State initial(flow.mesh(), variable::evolving(flow.mesh()));
  flow.mesh().ranks().together([&] { set_initial_state(c, flow.mesh(), initial); });
  const petsc::Entries<double> entries(disturbance);
  equations.for_each_unknown([&](int which, const Index& at, Offset n) {
    entries[n] = which > variable::temperature
                     ? 0
                     : (initial[which][at] - flow.state()[which][at]) / equations.magnitude_of(which);
    if (which == variable::temperature) entries[n] += 1e-3 * cell_noise(flow.mesh(), at, c.initial.seed);
  });
  return disturbance;
}

void keep_only_evolving(const Equations& equations, Vec shape) {
  const petsc::Entries<double> entries(shape);
  equations.for_each_unknown([&](int which, const Index&, Offset n) {
    if (which > variable::temperature) entries[n] = 0;
  });
}

}  // namespace

double top_heaviness(const Flow& flow, const Index& cell) {
  const Stencil& s = flow.stencil();
  return in_dimension_of(flow.mesh(), [&]<int Dimension>() {
    return -sum_over_axes<Dimension>([&]<int Axis>() {
      return s.buoyancy[Axis] * gradient<Axis>(s, s.temperature, {cell, flow.mesh().offset(cell)});
    });
  });
}

double overturning_rate(const Flow& flow, double top_heaviness) {
  const Coefficients& fluid = flow.fluid();
  if (!(top_heaviness > 0)) return 0;
  constexpr double lowest_critical_rayleigh = 100;
  const double area = square(height_of(flow));
  if (top_heaviness * square(area) < lowest_critical_rayleigh * fluid.viscosity * fluid.diffusivity) return 0;
  return std::min(std::sqrt(top_heaviness), top_heaviness * area / (20 * fluid.viscosity));
}

std::optional<GrowingMode> find_overturning(const Equations& equations, ImplicitStep& step, Vec x) {
  const Flow& flow = equations.flow();
  if (magnitude(flow.fluid().buoyancy) == 0 || !is_at_rest(flow)) return std::nullopt;
  const double fastest = overturning_rate(
      flow, maximum(flow.mesh(), [&](const Index& cell, Offset) { return top_heaviness(flow, cell); }));
  if (fastest == 0) return std::nullopt;

  // Power iteration. Each step multiplies a mode by 1/(1 - rate τ), so the fastest wins as long as rate τ < 1.
  const double pseudo_step = 0.9 / fastest;
  constexpr double amplitude = 1e-4;
  constexpr int most_iterations = 150;
  petsc::Vector shape = first_disturbance(equations);
  const petsc::Vector disturbed = petsc::duplicate(x);
  check(VecScale(shape, 1 / equations.largest_evolving(shape)));
  double rate = 0;
  for (int iteration = 0; iteration < most_iterations; ++iteration) {
    check(VecWAXPY(disturbed, amplitude, shape, x));
    step.take(disturbed, shape, pseudo_step);
    check(VecAXPY(shape, -1, x));
    // The pressure's level does not decay with the rest, and would grow without bound as the shape is scaled up.
    keep_only_evolving(equations, shape);
    const double size = equations.largest_evolving(shape);
    if (!(size > 0 && size < infinity)) break;
    check(VecScale(shape, 1 / size));
    const double earlier_rate = std::exchange(rate, (1 - amplitude / size) / pseudo_step);
    // A decaying pattern may still hide a growing one, so only growth ends the search early.
    if (rate > 0 && std::abs(rate - earlier_rate) < 1e-3 * rate) break;
  }
  equations.load(x);
  return rate * pseudo_step > 1e-4 ? std::optional(GrowingMode{std::move(shape), rate}) : std::nullopt;
}

}  // namespace radconv
