#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace radconv {

/// Whether a steady state is stable, by its leading mode.
struct Stability {
  double growth_rate;
  double angular_frequency;
  std::int64_t cells;  ///< of the mesh that was searched
  /// Whether it decays on this mesh, but the trend from a coarser one says that it would grow on a finer one.
  bool is_damped_by_mesh = false;

  [[nodiscard]] bool is_stable() const { return growth_rate <= 0; }
};

/// Where the leading mode neither grows nor decays.
struct Threshold {
  std::string key;
  double value;
  double angular_frequency;
};

/// What a run has found out about the stability of its steady state.
struct StabilityFindings {
  struct Rate {
    double growth_rate;
    double angular_frequency;
    bool is_neutral;
  };

  std::optional<Stability> verdict{};  ///< none if the search for modes failed
  std::vector<Rate> modes{};           ///< if the case asks for them
  std::optional<Threshold> threshold{};
  std::vector<std::string> remarks{};  ///< on what the verdict does not cover
};

}  // namespace radconv
