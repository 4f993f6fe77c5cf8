#include "flow/initial_state.hpp"
#include "solvers/steady/modes/modes.hpp"
#include "solvers/steady/modes/top_heaviness.hpp"

namespace radconv {
namespace {

using petsc::check;

/// Relative to the magnitudes. An initial pattern that is any fainter counts for nothing.
constexpr double noise = 1e-3;

/// What the case's initial state adds to the flow's, with noise for the modes that it lacks.
petsc::Vector first_disturbance(const Equations& equations) {
  const Flow& flow = equations.flow();
  const Case& c = flow.description();
  petsc::Vector disturbance = petsc::duplicate(equations.inertia());
  State initial(flow.mesh(), variable::basic(flow.mesh()));
  flow.mesh().ranks().together([&] { set_initial_state(flow, initial); });
  const petsc::Entries<const double> inertia(equations.inertia());
  const petsc::Entries<double> entries(disturbance);
  equations.for_each_unknown([&](int which, const Index& at, Offset n) {
    const bool is_started = which <= variable::temperature && inertia[n] != 0;
    entries[n] = is_started ? (initial[which][at] - flow.state()[which][at]) / equations.magnitude_of(which) : 0;
    if (which == variable::temperature || flow.variables()[which].is_buoyant())
      entries[n] += noise * cell_noise(flow.mesh(), at, c.initial.seed);
  });
  return disturbance;
}

/// The multiple of a shape that is nearest to a disturbance, by energy.
double amplitude_in(Vec disturbance, Vec shape, const Equations& equations) {
  const petsc::Vector weighted = petsc::duplicate(shape);
  check(VecPointwiseMult(weighted, shape, equations.inertia()));
  double shared = 0;
  double own = 0;
  check(VecDot(weighted, disturbance, &shared));
  check(VecDot(weighted, shape, &own));
  return shared / own;
}

}  // namespace

std::optional<GrowingMode> find_overturning(const Equations& equations) {
  const Flow& flow = equations.flow();
  const bool has_finer_mesh = flow.mesh().grid().cell_count() < flow.description().grid.cell_count();
  if (!rests_top_heavy(flow) || (has_finer_mesh && !resolves_rolls(flow))) return std::nullopt;
  const petsc::Vector start = first_disturbance(equations);
  std::optional<GrowingMode> chosen;
  double largest = 0;
  for (Mode& mode : try_to_find_modes(equations, {.accuracy = ModeSearch::rough, .start = start}, [](int) {})) {
    if (mode.is_neutral || mode.growth_rate <= 0 || mode.angular_frequency > 0) continue;
    const double amplitude = amplitude_in(start, mode.shape[0], equations);
    if (std::max(std::abs(amplitude), noise) <= largest) continue;
    largest = std::max(std::abs(amplitude), noise);
    // The rolls turn the way that they were started.
    check(VecScale(mode.shape[0], std::copysign(1, amplitude)));
    chosen = {std::move(mode.shape[0]), mode.growth_rate};
  }
  return chosen;
}

}  // namespace radconv
