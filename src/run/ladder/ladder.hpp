#pragma once

#include "case/regime.hpp"
#include "results/outcome.hpp"
#include "run/ladder/rung.hpp"

namespace radconv {

/// Chooses what the user has left open, as an experienced engineer would:
///
///     the laminar steady state, unless the flow is turbulent
///       it is unstable without oscillating    -> the stable one, which the steady run seeks
///       the flow is turbulent                 -> the mean flow, by rans
///       it is unsteady, but too weak for that -> steps in time, until the mean has its error bar
///     finer meshes, until the error is within the accuracy
///
/// It solves nothing itself, and decides alike on all ranks.
class Ladder {
 public:
  /// Whether the case on a rung is valid, and fits the ranks and the memory.
  using CanRun = std::function<bool(const Rung&)>;

  Ladder(const Case& asked, CanRun can_run) : asked_(asked), can_run_(std::move(can_run)) {}

  [[nodiscard]] Rung first() const;
  /// None if the outcome is the answer. That then gets what the earlier rungs tell of its error.
  [[nodiscard]] std::optional<Rung> after(const Rung& rung, const Case& solved, Outcome& outcome) const;

 private:
  /// What a rung has found; or after a failure, what is to be expected.
  struct Found {
    Regime regime;
    Interval temperatures;
  };

  [[nodiscard]] std::optional<Rung> next_after(const Rung& rung, const Case& solved, Outcome& outcome) const;
  [[nodiscard]] bool is_outweighed(double mesh_error, const Outcome& outcome) const;
  void accept_mesh(Outcome& outcome) const;
  [[nodiscard]] std::optional<Rung> after_failure(const Rung& rung, const Case& solved, const Found& found) const;
  [[nodiscard]] std::optional<Rung> after_steady(const Rung& rung, const Case& solved, const Found& found,
                                                 Outcome& outcome) const;
  [[nodiscard]] std::optional<Rung> after_steps(const Rung& rung, const Case& solved, const Found& found,
                                                Outcome& outcome) const;
  [[nodiscard]] std::optional<Rung> leave_laminar(const Rung& rung, const Case& solved, const Found& found,
                                                  const std::string& why) const;
  [[nodiscard]] std::optional<Rung> in_time(Rung rung, const Case& solved, const Found& found,
                                            const std::string& why) const;
  [[nodiscard]] std::optional<Rung> refined(Rung rung, double error) const;
  [[nodiscard]] Rung turbulent(const Rung& rung, const Regime& regime) const;
  [[nodiscard]] Rung on_first_mesh(Rung rung, bool needs_trial) const;
  [[nodiscard]] std::optional<Rung> if_possible(const Rung& rung) const;

  const Case& asked_;
  CanRun can_run_;
};

}  // namespace radconv
