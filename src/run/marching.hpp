#pragma once

#include "flow/flow.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// What takes a flow through time: it chooses the steps, and takes them. All members are collective.
class Marching {
 public:
  virtual ~Marching() = default;

  /// For a run that does not resume.
  virtual void start() = 0;
  /// The longest that the step from this time may be.
  virtual double next_step(double time) = 0;
  virtual void advance(double time, double step) = 0;
  virtual void keep(Archive& archive) = 0;

  /// What set the last step, in words.
  [[nodiscard]] virtual std::string limited_by() const = 0;
  /// Whether a fixed step was too long for the case's formulas.
  [[nodiscard]] virtual bool misses_forcing() const { return false; }
  [[nodiscard]] virtual double energy_imbalance() const = 0;
};

/// By the case's `solver.flow`.
std::unique_ptr<Marching> make_marching(Flow& flow);
/// In double precision only.
std::unique_ptr<Marching> make_quasi_steady(Flow& flow);

}  // namespace radconv::inline RADCONV_PRECISION
