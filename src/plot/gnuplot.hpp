#pragma once

#include <filesystem>

#include "plot/chart.hpp"

namespace radconv::plot {

/// The gnuplot script of a figure, with its data. It writes a file of each kind, as in "png pdf svg".
std::string script_of(const Figure& figure, const char* kinds);

/// Writes that script, and has gnuplot run it. False if there is no gnuplot.
bool draw(const Figure& figure, const std::filesystem::path& folder, const char* kinds);

/// For a study, whose results count for more than its figures. Returns why there is no SVG file, or else nothing.
std::string try_to_draw(const Figure& figure, const std::filesystem::path& folder);

/// What to tell a user who has no gnuplot.
std::string without_gnuplot(const std::filesystem::path& folder);

/// A figure that has been drawn, as a page includes it.
std::string inline_svg(const Figure& figure, const std::filesystem::path& folder);
std::string inline_png(const Figure& figure, const std::filesystem::path& folder);

}  // namespace radconv::plot
