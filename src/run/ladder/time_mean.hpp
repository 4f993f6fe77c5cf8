#pragma once

#include "results/outcome.hpp"

namespace radconv {

/// The main results of a mean over time, and how well its record knows them. Shares are of the largest heat flow, or of
/// the span of temperatures.
class TimeMean {
 public:
  TimeMean(const Case& c, const Means& means);

  [[nodiscard]] std::vector<double> values() const;
  /// Twice the standard error, as a share.
  [[nodiscard]] double sampling_error() const;
  /// Whether the start still shows in the record, by more than this share.
  [[nodiscard]] bool drifts(double tolerated) const;
  /// Richardson's estimate, from the values on a mesh whose cells are wider by a factor.
  [[nodiscard]] MeshErrors mesh_errors(const std::vector<double>& coarser, double factor) const;

 private:
  struct Result {
    double value;
    double standard_error;
    double scale;
    TimeSeries::Estimate drift{};
    double samples = infinity;
  };

  const Case& case_;
  std::vector<Result> results_;  // for each boundary and then each solid, its flux or heat flow and its temperature
};

}  // namespace radconv
