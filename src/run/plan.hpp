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
  std::string reason{};     ///< for its method, in a sentence
};

/// Makes the remaining checks that need no field. Collective.
Plan plan_run(Case c, const Communicator& ranks);

/// With the checksum of the state that it starts from. Collective.
Case read_case(const std::filesystem::path& file, const Overrides& overrides, const Communicator& ranks);

/// In words, if the plan does not fit in the memory of these ranks. Collective.
std::optional<std::string> lack_of_memory(const Plan& plan, const Communicator& ranks);

/// Refuses such a plan. Collective.
void require_memory(const Plan& plan, const Communicator& ranks);

}  // namespace radconv
