#include "run/plan.hpp"

#include <fmt/format.h>

#include "advice/advice.hpp"
#include "advice/costs.hpp"
#include "base/memory.hpp"
#include "run/resumption.hpp"
#include "solvers/steady/preconditioner.hpp"

namespace radconv {

Plan plan_run(Case c, const Communicator& ranks) {
  Plan plan{std::move(c), {}};
  ranks.together([&] {
    advise(plan.description);
    plan.layout = choose_layout(plan.description, ranks.size());
    // This refuses at once what would need a solver that PETSc lacks.
    if (plan.description.solver.is_steady()) hierarchies_for(plan.description, plan.description.grid, plan.layout);
  });
  plan.memory_bytes = expected_memory(plan.description, plan.layout);
  return plan;
}

Case read_case(const std::filesystem::path& file, const Overrides& overrides, const Communicator& ranks) {
  Case c;
  ranks.together([&] { c = read_case(file, overrides); });
  if (const std::string checksum = c.initial.from ? checksum_of_start(c, ranks) : ""; checksum != c.initial.checksum)
    ranks.together([&] { c = c.with("initial.checksum=" + (checksum.empty() ? "null" : checksum)); });
  return c;
}

std::optional<std::string> lack_of_memory(const Plan& plan, const Communicator& ranks) {
  const double available = ranks.size() * ranks.min(memory_for_each_of(ranks.on_same_machine().size()));
  if (plan.memory_bytes <= available) return std::nullopt;
  const Case& c = plan.description;
  const bool checks = c.solver.is_steady() && !c.stability && c.solver.stability != SolverSettings::Stability::skip;
  return fmt::format(
      "needs about {:.3g} GB of memory, and there is {:.3g} GB here. Use fewer cells, or {:.0f} times the memory, as "
      "on more machines.{}",
      plan.memory_bytes / 1e9, available / 1e9, std::ceil(plan.memory_bytes / available),
      checks ? " With solver.stability: skip it needs half as much, or less." : "");
}

void require_memory(const Plan& plan, const Communicator& ranks) {
  if (const auto lack = lack_of_memory(plan, ranks)) plan.description.place("mesh").refuse(*lack);
}

}  // namespace radconv
