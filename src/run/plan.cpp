#include "run/plan.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include "radiation/advice.hpp"
#include "solvers/transient/projection.hpp"

namespace radconv {
namespace {

/// Rounded from the peaks of runs with about a million unknowns.
double bytes_per_cell(const Case& c, const Layout& layout) {
  if (c.solver.is_steady()) return c.grid.dimension == 2 ? 7000 : 9500;
  // Without a periodic axis, every cell has its own statistics.
  const double statistics = c.grid.has_periodic_axis() ? 0 : (c.statistics_from ? 330 : 260);
  return statistics + (uses_direct_pressure_solver(c, layout) ? 130 : 900);
}

}  // namespace

Plan plan_run(const std::filesystem::path& case_file, const Overrides& overrides, const Communicator& ranks) {
  Plan plan;
  ranks.together([&] {
    Case& c = plan.description = read_case(case_file, overrides);
    assess_radiation(c);
    plan.layout = choose_layout(c, ranks.size());
    plan.memory_bytes = bytes_per_cell(c, plan.layout) * static_cast<double>(c.grid.cell_count());
  });
  return plan;
}

void require_memory(const Plan& plan, const Communicator& ranks) {
  ranks.together([&] {
    const double installed = static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
    const double needed = plan.memory_bytes / ranks.size();
    if (installed <= 0 || needed <= installed) return;
    plan.description.place("mesh").refuse(fmt::format(
        "needs about {:.3g} GB on each rank, and the machine has {:.3g} GB. Use fewer cells, or more machines.",
        needed / 1e9, installed / 1e9));
  });
}

}  // namespace radconv
