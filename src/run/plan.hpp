#pragma once

#include "base/communicator.hpp"
#include "case/reader.hpp"
#include "mesh/layout.hpp"

namespace radconv {

/// A case that is ready to run on some ranks. Making it allocates no field.
struct Plan {
  Case description;
  Layout layout;
  double memory_bytes = 0;  ///< estimated, over all ranks
};

/// Makes the remaining checks that need no field. Collective.
Plan plan_run(Case c, const Communicator& ranks);

/// Collective.
Case read_case(const std::filesystem::path& file, const Overrides& overrides, const Communicator& ranks);

/// Refuses a plan that does not fit in memory. Collective.
void require_memory(const Plan& plan, const Communicator& ranks);

}  // namespace radconv
