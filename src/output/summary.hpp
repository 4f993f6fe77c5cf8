#pragma once

#include "flow/flow.hpp"
#include "output/results_folder.hpp"
#include "results/outcome.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// summary.json, and stability.json if modes were found. Collective.
void write_summary(const Flow& flow, const Outcome& outcome, const std::vector<std::string>& earlier_warnings,
                   const ResultFiles& folder);

}  // namespace radconv::inline RADCONV_PRECISION
