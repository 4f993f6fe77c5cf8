#pragma once

#include "input/formula.hpp"
#include "mesh/field.hpp"
#include "mesh/immersion.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// A formula's values in the control volumes of one location. A uniform one is stored as a single row. It is zero in
/// the cells that `immersion`, if given, leaves no fluid in.
class SourceTerm {
 public:
  SourceTerm(const Formula& formula, double factor, const Mesh& mesh, int location,
             const Immersion* immersion = nullptr);

  [[nodiscard]] bool depends_on_time() const { return formula_.uses('t'); }
  /// May fail on some ranks only.
  void evaluate(double time);
  [[nodiscard]] const Real* row(int j, int k) const { return uniform_ ? row_.data() : field_.row(j, k); }
  /// Over this rank's points.
  [[nodiscard]] double integral() const { return integral_; }
  [[nodiscard]] double absolute_integral() const { return absolute_integral_; }

  /// Of all the values that it has had on this rank.
  [[nodiscard]] const Interval& range() const { return range_; }

 private:
  const Formula& formula_;
  double factor_;
  const Mesh& mesh_;
  int location_;
  const Immersion* immersion_;
  bool uniform_;
  AlignedArray row_;
  Field field_;
  Interval range_;
  double integral_ = 0;
  double absolute_integral_ = 0;
};

}  // namespace radconv::inline RADCONV_PRECISION
