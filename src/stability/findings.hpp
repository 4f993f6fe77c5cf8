#pragma once

#include "stability/threshold.hpp"
#include "stability/verdict.hpp"

namespace radconv {

/// What a run has found out about the stability of its steady state.
struct StabilityFindings {
  struct Rate {
    double growth_rate;
    double angular_frequency;
    bool is_neutral;
  };

  std::optional<Stability> verdict{};  ///< none if it could not tell
  std::vector<Rate> modes{};           ///< if the case asks for them
  std::optional<Threshold> threshold{};
  std::vector<std::string> remarks{};  ///< on what the verdict does not cover
};

}  // namespace radconv
