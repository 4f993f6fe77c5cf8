#pragma once

#include "studies/runner.hpp"
#include "studies/sweep/study.hpp"

namespace radconv::sweeping {

/// Writes sweep.csv, fit.json and the plots, and tells of them. For one rank to call.
void report(const Study& study, const Runner& runner);

}  // namespace radconv::sweeping
