#pragma once

#include "output/json.hpp"
#include "results/outcome.hpp"

namespace radconv {

/// Gives each heat flow and temperature in a summary its `error` and its `model_error`. The first joins the mesh's
/// error with twice the standard error, as far as those are known.
void add_error_bars(const Case& c, const Outcome& outcome, Json& summary);

}  // namespace radconv
