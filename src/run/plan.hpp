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

/// Reads a case, and makes every check that needs no field. Collective.
Plan plan_run(const std::filesystem::path& case_file, const Overrides& overrides, const Communicator& ranks);

/// Refuses a plan whose share for one rank exceeds its machine's memory. Collective.
void require_memory(const Plan& plan, const Communicator& ranks);

}  // namespace radconv
