#pragma once

#include "analysis/readings.hpp"
#include "results/time_series.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The readings of a flow's parts over time. All members are collective.
class ReadingsRecord {
 public:
  explicit ReadingsRecord(const Flow& flow);

  /// `share` is the present state's part of the record so far.
  void add(double duration, double share);
  /// With the standard errors, if it `is_over_time`.
  [[nodiscard]] Results results(bool is_over_time) const;
  void keep(Archive& archive);

 private:
  const Flow& flow_;
  std::vector<Reading> sums_;
  std::vector<TimeSeries> series_;
  std::vector<double> weights_;  // so far, of those that have one
};

}  // namespace radconv::inline RADCONV_PRECISION
