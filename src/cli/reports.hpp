#pragma once

#include <string>

#include "output/results_folder.hpp"
#include "results/outcome.hpp"
#include "run/plan.hpp"

namespace radconv {

/// The dimensionless groups, cell sizes and memory of a case.
std::string describe(const Plan& plan);

/// A line on a run that follows another on the way to an answer, and one on the results of such a run.
std::string describe_further(const Plan& plan);
std::string describe_provisional(const Case& c, const Outcome& outcome);

/// How the run ended, with the main results from its summary. For one rank to call.
std::string describe(const Case& c, const Outcome& outcome, const ResultFiles& folder);

}  // namespace radconv
