#pragma once

#include "flow/flow.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// What the boundaries and the solids do to one scalar. It does not enter a solid, but goes with the little fluid that
/// passes through the cells of a curved one.
class ScalarSurfaces {
 public:
  /// Collective.
  ScalarSurfaces(Flow& flow, const Scalar& scalar, int which);

  [[nodiscard]] bool depend_on_time() const { return depend_on_time_; }
  /// Evaluates the formulas; may fail on some ranks only. `gather_deposits` must follow, and is collective.
  void set_time(double time);
  void gather_deposits();

  /// The factor on the diffusivity across a face: 0 if it is blocked, and above 1 if it leads to a surface with a given
  /// value, which is nearer than the centre behind it.
  [[nodiscard]] double openness(int axis, const Index& face) const {
    return openness_[axis].data() != nullptr ? openness_[axis][face] : 1;
  }
  [[nodiscard]] double most_open() const { return most_open_; }
  [[nodiscard]] Variables::Condition condition(const Surface& surface, const Index& cell) const;
  /// Adds what the fluxes from solids give a unit of volume.
  void add_deposits(int j, int k, Real* row) const;
  /// The cells that nothing reaches.
  [[nodiscard]] const std::vector<Index>& shut_cells() const { return shut_cells_; }

  /// Both are of this rank.
  [[nodiscard]] const Interval& given_values() const { return given_values_; }
  [[nodiscard]] std::vector<double> flows_from_solids() const;

 private:
  /// The formula of the solid that a cell lies in, if that has a given value.
  [[nodiscard]] const std::optional<Formula>& held_value(const Index& cell) const;
  [[nodiscard]] double find_openness(int axis, const Index& face) const;
  void set_boundaries(double time);
  void set_solids(double time);

  Flow& flow_;
  const Scalar& scalar_;
  int which_;
  const Case& case_;
  const Mesh& mesh_;
  bool depend_on_time_ = false;
  std::vector<std::vector<double>> given_;  // a value or a flux, by surface and Side::line
  Interval given_values_;
  Links openness_;
  double most_open_ = 1;
  std::vector<Index> held_cells_;
  std::vector<Index> shut_cells_;
  Field deposits_;
  std::vector<double> released_;  // by each solid's flux
};

}  // namespace radconv::inline RADCONV_PRECISION
