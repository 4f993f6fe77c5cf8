#pragma once

#include "case/case.hpp"

namespace radconv {

/// Refuses a case on which its radiation model breaks down, and warns about one outside the model's range.
void assess_radiation(Case& c);

}  // namespace radconv
