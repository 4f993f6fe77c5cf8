#pragma once

#include "output/results_folder.hpp"
#include "statistics/statistics.hpp"

/// The CSV files of a run's means.
namespace radconv::inline RADCONV_PRECISION {

/// walls/NAME.csv, or NAME.2.csv if only letter case tells the wall from an earlier one.
std::filesystem::path wall_table(const Case& c, const Boundary& wall, const ResultFiles& folder);

/// For the root alone.
void write_wall_tables(const Case& c, const Means& means, const ResultFiles& folder);
void write_spectra(const Case& c, const Means& means, const ResultFiles& folder);

/// Collective.
void write_profile_table(const Case& c, const Mesh& mesh, const Means& means, const ResultFiles& folder);

}  // namespace radconv::inline RADCONV_PRECISION
