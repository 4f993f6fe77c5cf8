#include "solvers/steady/stability.hpp"

#include "flow/initial_state.hpp"
#include "flow/sweep.hpp"
#include "mesh/reductions.hpp"

namespace radconv {
namespace {

using petsc::check;

/// An upper bound on how fast buoyancy can overturn the flow; 0 if it cannot, or if the fluid already moves.
double overturning_rate(const Flow& flow) {
  const Mesh& mesh = flow.mesh();
  const Stencil& s = flow.stencil();
  if (magnitude(s.buoyancy) == 0) return 0;
  double height = 0;
  double speed = 0;
  for (const int axis : mesh.axes()) {
    height +=
        std::abs(s.buoyancy[axis]) / magnitude(s.buoyancy) * mesh.grid().extent(mesh.axis(axis).direction).width();
    speed = std::max(speed, range_of(mesh, flow.state()[axis]).largest_magnitude());
  }
  const double top_heaviness = in_dimension_of(mesh, [&]<int Dimension>() {
    return maximum(mesh, [&](const Index& index, Offset offset) {
      return -sum_over_axes<Dimension>([&]<int Axis>() {
        return s.buoyancy[Axis] * gradient<Axis>(s, s.temperature, {index, offset});
      });
    });
  });
  constexpr double lowest_critical_rayleigh = 100;
  const double rayleigh = top_heaviness * square(square(height)) / (s.viscosity * s.diffusivity);
  if (speed * height / s.diffusivity > 0.5 || rayleigh < lowest_critical_rayleigh) return 0;
  return std::min(std::sqrt(top_heaviness), top_heaviness * square(height) / (20 * s.viscosity));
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

std::optional<GrowingMode> find_overturning(const Equations& equations, ImplicitStep& step, Vec x) {
  const double fastest = overturning_rate(equations.flow());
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
