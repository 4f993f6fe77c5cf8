#include "run/plan.hpp"

#include <fmt/format.h>
#include <sys/resource.h>
#include <unistd.h>

#include <fstream>

#include "advice/advice.hpp"
#include "solvers/transient/projection.hpp"

namespace radconv {
namespace {

/// Rounded from the peaks of runs with about a million unknowns.
double bytes_per_cell(const Case& c, const Layout& layout) {
  if (c.solver.is_steady()) return c.grid.dimension == 2 ? 7000 : 9500;
  // Without a periodic axis, every cell has its own statistics.
  const double statistics = c.grid.has_periodic_axis() ? 0 : 260;
  return statistics + (c.statistics.fields ? 80 : 0) + (uses_direct_pressure_solver(c, layout) ? 130 : 900);
}

/// The machine's, or less where a scheduler, a container or `ulimit` has set a limit.
double memory_for_each_of(int ranks_on_machine) {
  double shared = static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
  if (shared <= 0) shared = infinity;
  std::ifstream groups("/proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    if (!line.starts_with("0::/")) continue;
    for (std::filesystem::path group = line.substr(4);; group = group.parent_path()) {
      if (double limit = 0; std::ifstream("/sys/fs/cgroup" / group / "memory.max") >> limit)
        shared = std::min(shared, limit);
      if (!group.has_relative_path()) break;
    }
  }
  rlimit own{};
  if (getrlimit(RLIMIT_AS, &own) != 0) own.rlim_cur = RLIM_INFINITY;
  return std::min(shared / ranks_on_machine, static_cast<double>(own.rlim_cur));
}

}  // namespace

Plan plan_run(Case c, const Communicator& ranks) {
  Plan plan{std::move(c), {}};
  ranks.together([&] {
    assess_radiation(plan.description);
    plan.layout = choose_layout(plan.description, ranks.size());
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
