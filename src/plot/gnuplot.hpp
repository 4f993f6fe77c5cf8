#pragma once

#include <filesystem>

#include "plot/chart.hpp"

namespace radconv::plot {

/// Writes a script that holds its data, and has gnuplot make a PNG and a PDF from it. False if there is no gnuplot.
bool draw_with_gnuplot(const Figure& figure, const std::filesystem::path& folder);

}  // namespace radconv::plot
