#pragma once

#include "analysis/statistics.hpp"
#include "output/results_folder.hpp"

/// The CSV files of a run's means. The root alone writes them.
namespace radconv {

void write_wall_tables(const Case& c, const Means& means, const ResultFiles& folder);
void write_profile_table(const Case& c, const Means& means, const ResultFiles& folder);
void write_spectra(const Case& c, const Means& means, const ResultFiles& folder);

}  // namespace radconv
