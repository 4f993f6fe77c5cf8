#pragma once

#include "output/summary.hpp"
#include "run/records.hpp"

/// The two ways to run a flow, each from its start or its checkpoint to its end or a stop. Both are collective.
namespace radconv {

/// Told how a run is getting on: the fraction done, and a line of text.
using ProgressReport = std::function<void(double fraction, const std::string& text)>;

Outcome run_steady(Flow& flow, Records& records, Resumption resumption, const ProgressReport& report);

/// `statistics` takes memory only once averaging has begun.
Outcome run_transient(Flow& flow, Records& records, Resumption resumption, std::optional<Statistics>& statistics,
                      const ProgressReport& report);

}  // namespace radconv
