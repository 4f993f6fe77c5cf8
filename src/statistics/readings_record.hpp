#pragma once

#include "analysis/readings.hpp"
#include "statistics/time_series.hpp"

namespace radconv {

/// Numbers for the summary, by their place in it.
struct Results {
  std::vector<std::pair<ResultPath, double>> entries;

  void set(ResultPath path, double value) { entries.emplace_back(std::move(path), value); }
  /// Not a number if there is none.
  [[nodiscard]] double at(const ResultPath& path) const {
    const auto found = std::ranges::find_if(entries, [&](const auto& entry) { return entry.first == path; });
    return found != entries.end() ? found->second : not_a_number;
  }
};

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

}  // namespace radconv
