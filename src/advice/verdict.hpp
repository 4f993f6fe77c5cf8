#pragma once

#include "flow/flow.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// For a time step that lets too much fluid through the solids. Collective.
std::vector<std::string> doubts_about_solids(const Flow& flow);

/// What is wrong with a final state, in words; each is empty if nothing is.
struct Verdict {
  std::string below_zero;
  std::string imbalance;
  std::string overshoot;  ///< of the temperatures that the boundaries and sources allow
};

/// Collective.
Verdict verdict_on(const Flow& flow, double energy_imbalance);

}  // namespace radconv::inline RADCONV_PRECISION
