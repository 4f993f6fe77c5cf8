#pragma once

#include "plot/chart.hpp"
#include "studies/sweep/results.hpp"

namespace radconv::sweeping {

/// The points as dots, with a colour for each series, joined by lines or beside the line of `law`. A point that the
/// law was not fitted to is a ring.
plot::Panel panel_of(const View& view, const std::vector<Solved>& solved, const Law* law = nullptr);

}  // namespace radconv::sweeping
