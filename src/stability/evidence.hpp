#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "case/case.hpp"

namespace radconv {

/// Whether a steady state is stable, by its leading mode.
struct Stability {
  double growth_rate;
  double angular_frequency;
  std::int64_t cells;  ///< of the finest mesh that was searched
  /// Whether it decays on the user's mesh, but the trend from a coarser one says that it would grow on a finer one.
  bool is_damped_by_mesh = false;
  /// Whether coarser meshes point to growth, but not clearly, and there was no time for a finer one.
  bool is_unconfirmed = false;

  [[nodiscard]] bool is_stable() const { return growth_rate <= 0; }
};

/// Whether two grids differ enough, along every axis, for their results to show a trend.
bool gives_trend(const Grid& fine, const Grid& coarse);

/// The leading modes on meshes that are coarser than the user's, and the verdicts that follow from them.
class Evidence {
 public:
  /// Within `nearly_zero` of 0, a growth rate on a coarser mesh says nothing.
  Evidence(Grid own, double nearly_zero) : own_(std::move(own)), nearly_zero_(nearly_zero) {}

  /// `damping` is what that mesh is likely to take from a wave's growth rate, over its angular frequency.
  void add(const Grid& grid, const Stability& mode, double damping);
  [[nodiscard]] std::size_t meshes() const { return findings_.size(); }

  /// None if a finer mesh is needed.
  [[nodiscard]] std::optional<Stability> clear_verdict() const;
  /// For when there is no time for a finer mesh. It never says stable.
  [[nodiscard]] std::optional<Stability> likely_verdict() const;
  /// Given the leading mode on the user's own mesh.
  [[nodiscard]] Stability verdict_with(Stability own) const;

 private:
  struct Finding {
    Grid grid;
    Stability mode;
    double damping;
  };
  /// Richardson's extrapolation of a mode's growth rate from two meshes, whose error is of the second order.
  struct Trend {
    double on_own_mesh;
    double without_error;
    double uncertainty;
  };

  /// From the nearest mesh that is coarser along every axis and has the same mode, if there is one.
  [[nodiscard]] std::optional<Trend> trend_to(const Grid& grid, const Stability& fine) const;

  Grid own_;
  double nearly_zero_;
  std::vector<Finding> findings_;  // from fine to coarse
};

}  // namespace radconv
