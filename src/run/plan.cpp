#include "run/plan.hpp"

#include <fmt/format.h>

#include "advice/advice.hpp"
#include "base/memory.hpp"
#include "solvers/steady/preconditioner.hpp"
#include "solvers/transient/projection.hpp"

namespace radconv {
namespace {

/// Rounded from the peaks of runs with about a million unknowns.
double bytes_per_cell(const Case& c, const Layout& layout) {
  if (c.solver.is_steady()) return c.stability ? 12'000 : 2600;
  // Without a periodic axis, every cell has its own statistics.
  const double statistics = c.grid.has_periodic_axis() ? 0 : 260;
  return statistics + (c.statistics.fields ? 80 : 0) + (uses_direct_pressure_solver(c, layout) ? 100 : 900);
}

}  // namespace

Plan plan_run(Case c, const Communicator& ranks) {
  Plan plan{std::move(c), {}};
  ranks.together([&] {
    advise(plan.description);
    plan.layout = choose_layout(plan.description, ranks.size());
    // This refuses at once what would need a solver that PETSc lacks.
    if (plan.description.solver.is_steady()) hierarchies_for(plan.description, plan.description.grid, plan.layout);
  });
  plan.memory_bytes =
      bytes_per_cell(plan.description, plan.layout) * static_cast<double>(plan.description.grid.cell_count());
  return plan;
}

Case read_case(const std::filesystem::path& file, const Overrides& overrides, const Communicator& ranks) {
  Case c;
  ranks.together([&] { c = read_case(file, overrides); });
  return c;
}

void require_memory(const Plan& plan, const Communicator& ranks) {
  const int neighbours = ranks.on_same_machine().size();
  ranks.together([&] {
    const double available = memory_for_each_of(neighbours);
    const double needed = plan.memory_bytes / ranks.size();
    if (needed <= available) return;
    plan.description.place("mesh").refuse(fmt::format(
        "needs about {:.3g} GB of memory on each rank, and there is {:.3g} GB. Use fewer cells, or more machines.",
        needed / 1e9, available / 1e9));
  });
}

}  // namespace radconv
