#pragma once

#include "plot/chart.hpp"

namespace radconv::plot {

/// The gnuplot script of a figure, with its data. It writes a file of each kind, as in "png pdf svg".
std::string script_of(const Figure& figure, const char* kinds);

}  // namespace radconv::plot
