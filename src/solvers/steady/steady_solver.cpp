#include "solvers/steady/steady_solver.hpp"

#include "flow/heat_flow.hpp"
#include "mesh/reductions.hpp"
#include "solvers/steady/coarsening.hpp"
#include "solvers/steady/interpolation.hpp"
#include "solvers/steady/linear_solver.hpp"
#include "solvers/steady/relaxation.hpp"

namespace radconv {
namespace {

/// The first pseudo-time step, in typical times of the flow. The better the start, the longer it may be.
namespace first_step {
constexpr double from_initial_state = 0.3;
constexpr double from_another_run = 3;
constexpr double from_coarser_mesh = 300;
}  // namespace first_step

bool goes_on(const SteadyProgress& /*progress*/, int /*linear_iterations*/) { return true; }

void carry_state(const Equations& from, const Equations& to) {
  // Gradients on the walls must carry over, as a boundary may blow by them.
  to.load(Interpolation(from, to, Interpolation::Kind::linear).apply(from.state()));
}

/// Solves on ever finer meshes. It starts with the magnitudes that the case suggests, and keeps those that it finds.
class Sequence {
 public:
  Sequence(const Case& c, const SteadyReport& report, const CoarseReport& coarse_report)
      : typical_(starting_magnitudes(c)), report_(report), coarse_report_(coarse_report) {}

  SteadyResult solve(Flow& flow, const SteadyProgress& start) {
    const auto grid = starting_grid(flow.mesh().grid(), flow.description(), flow.mesh().layout());
    if (start.cells > (grid ? grid->cell_count() : 0)) {
      const double step = start.pseudo_step > 0 ? start.pseudo_step : in_time(first_step::from_another_run);
      return solve_here(flow, {step, start.iterations});
    }
    if (!grid) return solve_here(flow, {in_time(first_step::from_initial_state)});
    SteadyResult coarse = prepare_on(*grid, flow, start);
    if (!coarse.progress.is_done && coarse.failure.empty()) return coarse;
    return solve_here(
        flow, {in_time(coarse.progress.is_done ? first_step::from_coarser_mesh : first_step::from_initial_state)});
  }

  SteadyResult solve_near(Flow& flow, Flow& solved) {
    typical_ = estimate_magnitudes(flow.description(), temperature_magnitude(solved, typical_));
    const Equations from(solved, typical_);
    const Equations to(flow, typical_);
    const auto has_same_cells = [&](int d) { return flow.mesh().grid().cells(d) == solved.mesh().grid().cells(d); };
    // A box that is merely stretched keeps its pattern.
    std::ranges::all_of(Index{0, 1, 2}, has_same_cells) ? to.load(from.state()) : carry_state(from, to);
    return solve_here(flow, {.pseudo_step = in_time(first_step::from_coarser_mesh), .tests_rest = false});
  }

  void solve_from(Flow& solved, const Grid& grid) {
    const Case& c = solved.description();
    typical_ = estimate_magnitudes(c, temperature_magnitude(solved, typical_));
    CoarseFlow coarse(solved, grid, typical_);
    carry_state(Equations(solved, typical_), coarse.equations);
    const SteadyResult result =
        solve_here(coarse.flow, {.pseudo_step = in_time(first_step::from_coarser_mesh), .tests_rest = false});
    coarse_report_(coarse.flow, result.progress.is_done);
  }

 private:
  [[nodiscard]] double in_time(double typical_times) const { return typical_times * typical_.length / typical_.speed; }

  SteadyResult prepare_on(const Grid& grid, Flow& flow, const SteadyProgress& start) {
    const Equations fine(flow, typical_);
    CoarseFlow coarse(flow, grid, typical_);
    if (start.cells > 0) carry_state(fine, coarse.equations);
    SteadyResult result = solve(coarse.flow, start);
    coarse_report_(coarse.flow, result.progress.is_done);
    carry_state(coarse.equations, fine);
    return result;
  }

  SteadyResult solve_here(Flow& flow, SteadyStart start) {
    start.is_final = flow.mesh().grid().cell_count() == flow.description().grid.cell_count();
    while (true) {
      SteadyResult result = converge_or_relax(Equations(flow, typical_), start);
      if (!result.found_temperature) return result;
      typical_ = estimate_magnitudes(flow.description(), result.found_temperature);
      start.pseudo_step = result.progress.pseudo_step;
      start.iterations = result.progress.iterations;
    }
  }

  /// Newton's method is the surer, and in 2-D mostly the quicker. Where it has once given up, it would on other meshes
  /// too.
  SteadyResult converge_or_relax(const Equations& equations, SteadyStart start) {
    if (!may_relax(equations)) return converge(equations, start, report_);
    if (!wanders_ && equations.flow().mesh().grid().dimension == 2) {
      start.may_give_up = true;
      const petsc::Vector first = equations.state();
      SteadyResult result = converge(equations, start, report_);
      if (result.failure.empty()) return result;
      start.iterations = result.progress.iterations;
      wanders_ = true;
      equations.load(first);
    }
    return relax(equations, start, report_);
  }

  Magnitudes typical_;
  bool wanders_ = false;
  const SteadyReport& report_;
  const CoarseReport& coarse_report_;
};

/// From the case's own start, on as many of the ranks as the grid can feed.
void solve_on_fewer_ranks(const Case& c, const Grid& grid, const Communicator& ranks, const CoarseReport& report) {
  Case coarser = c;
  coarser.grid = grid;
  coarser.ranks.reset();
  int size = ranks.size();
  while (!best_layout(coarser, size)) --size;
  const Communicator team = ranks.split(ranks.rank() < size ? 0 : 1, ranks.rank());
  ranks.together([&] {
    if (ranks.rank() >= size) return;
    const Mesh mesh(grid, choose_layout(coarser, size), team);
    Flow flow(c, mesh);
    report(flow, solve_steady(flow, {}, goes_on).progress.is_done);
  });
}

}  // namespace

SteadyResult solve_steady(Flow& flow, const SteadyProgress& start, const SteadyReport& report,
                          const CoarseReport& coarse_report) {
  if (start.is_done && start.error <= flow.description().solver.tolerance) return {start};
  return Sequence(flow.description(), report, coarse_report).solve(flow, start);
}

SteadyProgress start_near(const Case& c) {
  const Magnitudes typical = starting_magnitudes(c);
  return {.cells = c.grid.cell_count(), .pseudo_step = first_step::from_coarser_mesh * typical.length / typical.speed};
}

SteadyResult solve_near(Flow& flow, Flow& solved, const SteadyReport& report) {
  return Sequence(flow.description(), report, [](Flow&, bool) {}).solve_near(flow, solved);
}

SteadyResult solve_at_rest(Flow& flow, const SteadyReport& report) {
  const Case& c = flow.description();
  Case weightless = c;
  weightless.gravity = {};
  weightless.initial.velocity = {};
  Flow conducting(weightless, flow.mesh());
  SteadyResult result = solve_steady(conducting, {}, goes_on);
  if (!result.progress.is_done) return result;

  // Where rest is a solution, buoyancy only adds a pressure. Newton's method would stray from it near the onset.
  const Magnitudes typical = estimate_magnitudes(c, temperature_magnitude(conducting, estimate_magnitudes(c)));
  const Equations equations(flow, typical);
  const petsc::Vector state = Equations(conducting, typical).state();
  const petsc::Vector change = petsc::duplicate(state);
  LinearSolver linear(equations, 1e-6);
  double motion = 0;
  for (int pass = 0; pass < 2; ++pass) {
    const bool has_failed = !linear.solve(linear.linearise(state, equations.typical_time()), change).failure.empty();
    motion = has_failed ? infinity : equations.largest_evolving(change);
    const petsc::Entries<const double> changes(change);
    const petsc::Entries<double> x(state);
    for (Offset n = equations.position(variable::pressure, {}); n < equations.local_size(); ++n) x[n] -= changes[n];
  }
  equations.load(state);
  const auto moves = [&](int axis) {
    return range_of(flow.mesh(), flow.state()[axis]).largest_magnitude() > 1e-6 * typical.speed;
  };
  if (motion > std::max(1e-5, 10 * c.solver.tolerance) || std::ranges::any_of(flow.mesh().axes(), moves)) {
    c.place("stability.rest")
        .refuse(
            "rest is no solution of this case: something drives the fluid, or its isotherms are not level. Leave it "
            "out, to study the flow that there is.");
  }
  report(result.progress, 0);
  return result;
}

void solve_on_coarser_grid(Flow& solved, const Grid& grid, const SteadyReport& report,
                           const CoarseReport& coarse_report) {
  const Layout& layout = solved.mesh().layout();
  for (int axis = 0; axis < 3; ++axis) {
    if (grid.cells(layout.direction[axis]) < layout.ranks[axis])
      return solve_on_fewer_ranks(solved.description(), grid, solved.mesh().ranks(), coarse_report);
  }
  Sequence(solved.description(), report, coarse_report).solve_from(solved, grid);
}

}  // namespace radconv
