#pragma once

#include "case/estimates.hpp"
#include "mesh/archive.hpp"

namespace radconv {

/// Looks ahead in a case's formulas in t, so that no step passes over what they do. It gives the same answers on all
/// ranks without any communication.
class Forcing {
 public:
  explicit Forcing(const Case& c);

  /// The first time in the interval at which a formula jumps, if any does.
  [[nodiscard]] std::optional<double> first_jump(const Interval& times) const;
  /// The longest step from `time`, up to `longest`, over which all formulas are nearly linear.
  double smooth_step(double time, double longest);

  /// Whether a fixed step from `time` can follow the formulas at all: with eight steps or more to the period of a sine.
  bool follows(double time, double step);

  void keep(Archive& archive);

 private:
  struct Signal {
    Formula formula;
    std::vector<Region> boxes;  ///< in which it is watched
    double negligible;          ///< a change that does not matter
    Interval seen{};            ///< its values so far
  };

  /// Within a share of the range `seen`, which it first widens by the values that it finds.
  static bool is_nearly_linear(const Signal& signal, const Interval& times, double tolerance, Interval& seen);

  std::vector<Signal> signals_;
};

}  // namespace radconv
