#pragma once

#include <string>

#include "output/summary.hpp"
#include "run/plan.hpp"

namespace radconv {

/// The dimensionless groups, cell sizes and memory of a case.
std::string describe(const Plan& plan);

/// How the run ended, with the main results from its summary. For one rank to call.
std::string describe(const Case& c, const Outcome& outcome, const ResultFiles& folder);

}  // namespace radconv
