#include "stability/verdict.hpp"

#include "base/error.hpp"
#include "mesh/reductions.hpp"
#include "solvers/steady/coarsening.hpp"
#include "solvers/steady/interpolation.hpp"
#include "solvers/steady/steady_solver.hpp"

namespace radconv {
namespace {

/// On fewer cells a thin plume can be steady that sways on any finer mesh, and the next of those is still cheap.
constexpr std::int64_t fewest_to_trust = 1000;

/// A search takes several times the work of a solve, so the check starts on about a sixteenth of the cells.
bool is_first_to_search(const Grid& grid, const Grid& own) { return 12 * grid.cell_count() < own.cell_count(); }

/// From coarse to fine.
std::vector<Grid> coarser_grids(const Flow& flow) {
  const Grid& own = flow.mesh().grid();
  std::vector<Grid> grids;
  for (auto grid = starting_grid(own, flow.description(), flow.mesh().layout()); grid;
       grid = starting_grid(*grid, flow.description(), flow.mesh().layout())) {
    grids.insert(grids.begin(), *grid);
    if (is_first_to_search(*grid, own)) break;
  }
  if (!grids.empty() && grids.back().cell_count() < fewest_to_trust && own.cell_count() >= 2 * fewest_to_trust) {
    const double for_half_the_cells = std::pow(0.5, 1.0 / own.dimension);
    if (const auto grid = starting_grid(own, flow.description(), flow.mesh().layout(), for_half_the_cells))
      grids.push_back(*grid);
  }
  return grids;
}

/// A coarse mesh damps a wave for each radian by about this, which grows with the Reynolds number of its cells. An open
/// flow carries its waves out, however little they are damped.
double likely_damping(const Flow& flow) {
  const Mesh& mesh = flow.mesh();
  double reynolds = 0;
  for (const int a : mesh.axes()) {
    reynolds = std::max(reynolds, maximum(mesh, [&](const Index& cell, Offset) {
                          return std::abs(flow.state()[a][cell]) * mesh.axis(a).gap[cell[a]] / flow.fluid().viscosity;
                        }));
  }
  return flow.description().has(Boundary::Type::open) ? 0.02 : std::min(0.002 * reynolds, 0.3);
}

/// Whether a coarser mesh has found the same pattern of flow, and not merely some state of its own. They are compared
/// on the coarser one, so that the details which it cannot hold do not count against it.
bool resembles(Flow& coarse, Flow& solved) {
  const Equations fine = equations_of(solved);
  const Equations other(coarse, fine.typical());
  const State seen = other.fields_of(Interpolation(fine, other, Interpolation::Kind::linear).apply(fine.state()));
  double difference = 0;
  double whole = square(solved.fluid().diffusivity / fine.typical().length);
  for (const int axis : coarse.mesh().axes()) {
    const double* u = seen[axis].data();
    whole += volume_mean(coarse.mesh(), axis, [&](const Index&, Offset at) { return square(u[at]); });
    difference += volume_mean(coarse.mesh(), axis, [&, v = coarse.state()[axis].data()](const Index&, Offset at) {
      return square(u[at] - v[at]);
    });
  }
  constexpr double tolerated = 0.1;
  return difference <= square(tolerated) * whole;
}

/// A search that fails has no say. Any other error, such as a request to stop, goes on.
template <class Search>
void attempt(const Search& search) {
  try {
    search();
  } catch (const Error& error) {
    if (error.code() != ExitCode::not_solved) throw;
  }
}

/// A small share of the slowest decay by diffusion. Nearer to zero, a stationary mode may grow on a finer mesh.
double nearly_zero(const Flow& flow) {
  return std::min(flow.fluid().viscosity, flow.fluid().diffusivity) /
         square(estimate_magnitudes(flow.description()).length);
}

/// Searches ever finer meshes, until the evidence is clear or the allowance is spent.
class Check {
 public:
  Check(Flow& solved, Allowance allowance, const ModeReport& report)
      : solved_(solved),
        own_(solved.mesh().grid()),
        allowance_(allowance),
        report_(report),
        evidence_(own_, nearly_zero(solved)) {}

  std::optional<Stability> judge() {
    for (const Grid& grid : coarser_grids(solved_)) {
      if (!can_afford(grid)) break;
      search_on_coarser(grid);
      if (!evidence_.clear_verdict()) look_for_trend_to(grid);
      const std::optional<Stability> verdict = evidence_.clear_verdict();
      if (verdict && grid.cell_count() >= fewest_to_trust) return verdict;
    }
    const bool can_afford_own = can_afford(own_);
    if (can_afford_own) {
      if (const auto verdict = search_on_own()) return verdict;
    } else if (const std::optional<Grid> grid = finest_affordable()) {
      search_on_coarser(*grid);
    }
    if (const auto verdict = evidence_.clear_verdict()) return verdict;
    if (const auto verdict = evidence_.likely_verdict()) return verdict;
    // With nothing else to say, what is left may yet do for a mode that stands out at once.
    constexpr double least_work_per_cell = 7;
    const bool has_chance = allowance_.left() > least_work_per_cell * static_cast<double>(own_.cell_count());
    return has_chance && !can_afford_own ? search_on_own() : std::nullopt;
  }

 private:
  std::optional<Stability> search_on_own() {
    std::optional<Stability> found;
    attempt([&] { found = search_on(solved_, 0); });
    return found ? std::optional(evidence_.verdict_with(*found)) : std::nullopt;
  }

  /// A mesh that is still coarser than the first costs next to nothing, and its trend may spare a finer one.
  void look_for_trend_to(const Grid& grid) {
    if (evidence_.meshes() != 1 || !is_first_to_search(grid, own_)) return;
    const std::optional<Grid> coarser = starting_grid(grid, solved_.description(), solved_.mesh().layout());
    if (coarser && gives_trend(grid, *coarser)) search_on_coarser(*coarser);
  }

  /// With a reserve, since a search that is broken off says nothing.
  [[nodiscard]] double affordable_cells() const { return allowance_.left() / (1.2 * work_per_cell_); }
  [[nodiscard]] bool can_afford(const Grid& grid) const {
    return static_cast<double>(grid.cell_count()) <= affordable_cells();
  }

  /// At most halfway from the finest that has been tried to the user's, and only if that is a real step.
  [[nodiscard]] std::optional<Grid> finest_affordable() const {
    const auto own = static_cast<double>(own_.cell_count());
    const auto tried = static_cast<double>(most_cells_tried_);
    const double cells = std::min(affordable_cells(), tried > 0 ? std::sqrt(tried * own) : own / 2);
    if (cells < 1.7 * tried) return std::nullopt;
    return starting_grid(own_, solved_.description(), solved_.mesh().layout(),
                         std::pow(cells / own, 1.0 / own_.dimension));
  }

  void search_on_coarser(const Grid& grid) {
    most_cells_tried_ = std::max(most_cells_tried_, grid.cell_count());
    const SteadyReport goes_on = [&](const SteadyProgress& now, int linear_iterations) {
      // It starts from the user's state. If it needs more iterations than these, it is on its way to another.
      constexpr int most_iterations = 20;
      allowance_.spend(work_of_newton_step(now.cells, linear_iterations));
      return now.iterations <= most_iterations;
    };
    const double before = allowance_.left();
    attempt([&] {
      solve_on_coarser_grid(solved_, grid, goes_on, [&](Flow& coarse, bool converged) {
        if (!converged || !resembles(coarse, solved_)) return;
        const double damping = likely_damping(coarse);
        if (const auto found = search_on(coarse, damping)) evidence_.add(grid, *found, damping);
        const double spent = (before - allowance_.left()) / static_cast<double>(grid.cell_count());
        work_per_cell_ = evidence_.meshes() > 1 ? std::max(work_per_cell_, spent) : spent;
      });
    });
  }

  std::optional<Stability> search_on(Flow& flow, double margin) {
    const std::int64_t cells = flow.mesh().grid().cell_count();
    const std::vector<Mode> modes =
        find_modes(equations_of(flow), {.is_rough = true, .margin = margin, .allowance = &allowance_}, report_);
    const Mode* leading = leading_of(modes);
    if (leading == nullptr) return std::nullopt;
    return Stability{leading->growth_rate, leading->angular_frequency, cells};
  }

  Flow& solved_;
  const Grid& own_;
  Allowance allowance_;
  const ModeReport& report_;
  Evidence evidence_;
  /// Of a solve and a search. It is a guess until they have been made; in 3-D they mostly need multigrid.
  double work_per_cell_ = own_.dimension == 2 ? 15 : 25;
  std::int64_t most_cells_tried_ = 0;
};

}  // namespace

std::optional<Stability> check_stability(Flow& solved, Allowance allowance, const ModeReport& report) {
  return Check(solved, allowance, report).judge();
}

std::optional<SteadyResult> leave_unstable_state(Flow& solved, int iterations, const SteadyReport& report,
                                                 const ModeReport& mode_report) {
  const Equations equations = equations_of(solved);
  std::vector<Mode> modes;
  attempt([&] { modes = find_modes(equations, {.is_rough = true}, mode_report); });
  const Mode* leading = leading_of(modes);
  if (leading == nullptr || leading->growth_rate <= 0 || leading->angular_frequency > 0) return std::nullopt;
  const GrowingMode growing{petsc::copy_of(leading->shape[0]), leading->growth_rate};
  const petsc::Vector unstable = equations.state();
  SteadyResult result =
      converge(equations, {.pseudo_step = 0, .iterations = iterations, .leaves_along = &growing}, report);
  if (result.failure.empty() && !result.found_temperature) return result;
  equations.load(unstable);
  return std::nullopt;
}

}  // namespace radconv
