#pragma once

#include "run/marching.hpp"
#include "solvers/steady/equations.hpp"
#include "solvers/transient/forcing.hpp"

namespace radconv {

/// Implicit steps that follow only what stores the heat. Each is a steady solve with one more term, by the backward
/// differences of second order. With the ratio ω of the step Δt to the one before:
///
///     (1 + 2 ω)/((1 + ω) Δt) M (x - x*) + F(x) = 0,     x* = x₀ + ω²/(1 + 2 ω) (x₀ - x₋₁)
///
/// A step is far longer than the flow's own time, which therefore comes out settled.
class QuasiSteady : public Marching {
 public:
  explicit QuasiSteady(Flow& flow);

  void start() override;
  double next_step(double time) override;
  void advance(double time, double step) override;
  void keep(Archive& archive) override;

  [[nodiscard]] std::string limited_by() const override { return limited_by_; }
  [[nodiscard]] double energy_imbalance() const override;

 private:
  /// Halves the step as often as it must.
  void advance(double time, double step, int halvings);
  /// Leaves the flow as it was, and says why, if the step has no solution or is far too long.
  [[nodiscard]] std::string try_step(double time, double step, bool may_be_too_long);
  /// How far the temperatures are from `foreseen`, as a mean by the heat that they store.
  [[nodiscard]] double surprise(const Equations& equations, Vec foreseen) const;
  [[nodiscard]] double heat_content() const;

  Flow& flow_;
  Forcing forcing_;
  State change_;          // in the last step
  double last_step_ = 0;  // 0 at the start, and after a jump
  double wanted_step_;
  std::string limited_by_ = "the start";
  double gain_of_heat_ = 0;  // in the last step
  double lost_ = 0;          // the heat that is unaccounted for
  double gross_ = 0;
};

}  // namespace radconv
