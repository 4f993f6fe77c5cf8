#pragma once

#include "output/results_folder.hpp"

/// Each of these is for one rank to call, and returns what to tell the user.
namespace radconv::plot {

/// Draws the figures of a run, and writes a page that holds them with its case, results and warnings.
std::string plot_run(const ResultFiles& files, const std::filesystem::path& folder);

/// Draws the curves of several runs on the same axes, in the units of the first.
std::string plot_runs(const std::vector<std::string>& runs, const std::filesystem::path& folder);

}  // namespace radconv::plot
