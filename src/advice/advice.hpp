#pragma once

#include "statistics/statistics.hpp"

namespace radconv {

/// Refuses a case on which its radiation model breaks down, and warns about one outside the model's range.
void assess_radiation(Case& c);

/// For time means that drift, rest on too short a record, or come from too coarse a mesh.
std::vector<std::string> doubts_about(const Case& c, const Means& means);

}  // namespace radconv
