#pragma once

#include "run/records.hpp"
#include "run/simulation.hpp"
#include "statistics/statistics.hpp"

/// The two ways to run a flow, each from its start or its checkpoint to its end or a stop. Both are collective.
namespace radconv::inline RADCONV_PRECISION {

/// In double precision only.
Outcome run_steady(Flow& flow, Records& records, Resumption resumption, const ProgressReport& report);

/// `statistics` takes memory only once averaging has begun.
Outcome run_transient(Flow& flow, Records& records, Resumption resumption, std::optional<Statistics>& statistics,
                      const ProgressReport& report);

}  // namespace radconv::inline RADCONV_PRECISION
