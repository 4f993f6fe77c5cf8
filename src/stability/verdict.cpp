#include "stability/verdict.hpp"

#include "base/error.hpp"
#include "solvers/steady/coarsening.hpp"
#include "solvers/steady/steady_solver.hpp"

namespace radconv {
namespace {

/// An open flow can amplify the errors of the linear solves so much that they pass for a growing mode.
bool is_beyond_doubt(const Mode& mode, const Case& c) {
  return std::abs(mode.growth_rate) > mode.uncertainty && (mode.growth_rate < 0 || !c.has(Boundary::Type::open));
}

/// A mesh damps a wave, and one of half the cells along each axis damps it four times as much.
bool would_grow_on_finer_mesh(Flow& solved, const Mode& wave, const ModeReport& report) {
  const std::optional<Grid> grid = starting_grid(solved.mesh().grid(), solved.description(), solved.mesh().layout());
  if (!grid) return false;
  const ModeSearch search{.accuracy = ModeSearch::rough, .near = {{wave.growth_rate, wave.angular_frequency}}};
  std::vector<Mode> modes;
  try {
    solve_on_coarser_grid(
        solved, *grid, [](const SteadyProgress&, int) { return true; },
        [&](Flow& coarse, bool converged) {
          if (converged) modes = find_modes(equations_of(coarse), search, report);
        });
  } catch (const Error& error) {
    // A mesh that fails has no say, but a request to stop goes on.
    if (error.code() != ExitCode::not_solved) throw;
  }
  const Mode* coarser = leading_of(modes);
  constexpr double same_wave = 0.15;  // the most by which its frequency may differ
  return coarser != nullptr && std::abs(coarser->angular_frequency / wave.angular_frequency - 1) < same_wave &&
         wave.growth_rate + (wave.growth_rate - coarser->growth_rate) / 3 > 0;
}

}  // namespace

std::vector<Mode> find_deciding_modes(Flow& solved, const ModeReport& report) {
  const Equations equations = equations_of(solved);
  std::vector<Mode> modes = try_to_find_modes(equations, {.accuracy = ModeSearch::rough}, report);
  const Mode* leading = leading_of(modes);
  if (leading != nullptr && is_beyond_doubt(*leading, solved.description())) return modes;
  // A heavy body settles far more slowly than anything that the fluid does.
  const bool is_slow =
      leading != nullptr && leading->angular_frequency == 0 && std::abs(leading->growth_rate) <= leading->uncertainty;
  if (is_slow)
    modes = try_to_find_modes(equations, {.accuracy = ModeSearch::rough, .slow = 4 * leading->uncertainty}, report);
  return is_slow && !modes.empty() ? std::move(modes) : try_to_find_modes(equations, {}, report);
}

std::optional<Stability> check_stability(Flow& solved, const ModeReport& report) {
  const Mesh& mesh = solved.mesh();
  Grid grid = mesh.grid();
  // A mesh that radconv has refined by itself is finer than a verdict needs.
  const double most_cells = solved.description().open.cells ? 2e4 : (grid.dimension == 3 ? 7e4 : infinity);
  while (static_cast<double>(grid.cell_count()) > most_cells) {
    const std::optional<Grid> coarser = starting_grid(grid, solved.description(), mesh.layout());
    if (!coarser) break;
    grid = *coarser;
  }
  std::optional<Stability> verdict;
  const auto judge = [&](Flow& flow, bool converged) {
    if (converged) verdict = verdict_on(flow, find_deciding_modes(flow, report), report);
  };
  if (grid.cell_count() < mesh.grid().cell_count())
    solve_on_coarser_grid(
        solved, grid, [](const SteadyProgress&, int) { return true; }, judge);
  if (!verdict) judge(solved, true);
  return verdict;
}

std::optional<Stability> verdict_on(Flow& solved, const std::vector<Mode>& modes, const ModeReport& report) {
  const Mode* leading = leading_of(modes);
  if (leading == nullptr) return std::nullopt;
  Stability verdict{leading->growth_rate, leading->angular_frequency, solved.mesh().grid().cell_count()};
  const bool is_wave = verdict.angular_frequency > std::abs(verdict.growth_rate);
  verdict.is_damped_by_mesh = verdict.is_stable() && is_wave && would_grow_on_finer_mesh(solved, *leading, report);
  return verdict;
}

std::optional<SteadyResult> leave_unstable_state(Flow& solved, const std::vector<Mode>& modes, int iterations,
                                                 const SteadyReport& report) {
  const Mode* leading = leading_of(modes);
  if (leading == nullptr || leading->growth_rate <= 0 || leading->angular_frequency > 0) return std::nullopt;
  const Equations equations = equations_of(solved);
  const GrowingMode growing{petsc::copy_of(leading->shape[0]), leading->growth_rate};
  const petsc::Vector unstable = equations.state();
  SteadyResult result =
      converge(equations, {.pseudo_step = 0, .iterations = iterations, .leaves_along = &growing}, report);
  if (result.failure.empty() && !result.found_temperature) return result;
  equations.load(unstable);
  return std::nullopt;
}

}  // namespace radconv
