#pragma once

#include "plot/chart.hpp"

namespace radconv::plot {

/// The curves of a panel, as a file or for a page to include. Reports use this so that they need no other program.
std::string to_svg(const Panel& panel);

/// Text as it must stand in XML or HTML.
std::string escaped(const std::string& text);

}  // namespace radconv::plot
