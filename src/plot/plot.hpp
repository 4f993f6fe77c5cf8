#pragma once

#include "output/results_folder.hpp"

namespace radconv::plot {

/// Draws the figures of a run into its folder of plots, and returns what to tell the user. For one rank to call.
std::string plot_run(const ResultFiles& folder);

}  // namespace radconv::plot
