#pragma once

#include "analysis/boundary_means.hpp"
#include "analysis/readings.hpp"
#include "results/means.hpp"
#include "statistics/budgets.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// What a part averages besides its readings: something in each cell, or something that follows from several means. All
/// members but `columns` and `amend` are collective.
class Recorder {
 public:
  using Column = Profiles::Column;

  virtual ~Recorder() = default;

  /// At every step: the present state stands for this long.
  virtual void add(double /*duration*/) {}
  /// Whenever the profiles are sampled. `share` is the sample's part of the record so far.
  virtual void sample(double /*weight*/, double /*share*/) {}
  /// Its own in the profiles.
  [[nodiscard]] virtual std::vector<Column> columns() const { return {}; }
  /// Writes those at one position, and corrects the budgets there.
  virtual void amend(const Index& /*cell*/, const Moments::Mean& /*mean*/, Budgets& /*budgets*/,
                     double* /*columns*/) const {}
  /// Whether that replaces some budgets, as a medium's does, so that the others must add to them afterwards.
  [[nodiscard]] virtual bool replaces_budgets() const { return false; }
  /// Adds to the results, when the record ends.
  virtual void conclude(Means& /*means*/) const {}
  virtual void keep(Archive& archive) = 0;
};

/// The role of a part that has one.
class Recorded {
 public:
  virtual ~Recorded() = default;

  /// `weights` are for a MeanTable.
  [[nodiscard]] virtual std::unique_ptr<Recorder> recorder(const Field* weights) const = 0;
};

/// The mean and the variance of each carried variable that is shown.
std::unique_ptr<Recorder> make_carried_moments(const Flow& flow, const Field* weights);

}  // namespace radconv::inline RADCONV_PRECISION
