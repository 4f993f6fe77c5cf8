#pragma once

#include "plot/figures.hpp"

namespace radconv::plot {

/// One HTML page that needs no other file: the results, the warnings, the figures drawn in `folder`, and the case.
std::string page_of(const Run& run, const std::vector<Figure>& figures, const std::filesystem::path& folder);

}  // namespace radconv::plot
