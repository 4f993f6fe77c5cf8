#pragma once

#include "analysis/samples.hpp"
#include "statistics/mean_fields.hpp"
#include "statistics/readings_record.hpp"
#include "statistics/recorder.hpp"
#include "statistics/spectrum.hpp"
#include "statistics/wall_profile.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Accumulates a flow's means. All members are collective.
class Statistics {
 public:
  explicit Statistics(const Flow& flow);

  /// Lets the flow's present state stand for this long. Single numbers are taken at every step. What costs more, and
  /// changes little in a step, is taken less often.
  void add(double duration);
  /// Call before a time step, whose last `counted` part belongs to the record. By the trapezoidal rule, the states at
  /// its two ends share that time.
  void begin_step(double time_step, double counted);
  /// Ends the record. With nothing added, they are those of the present state.
  [[nodiscard]] Means means();
  /// None unless the case asks for them. Call `means` first.
  [[nodiscard]] std::vector<CellArray> mean_fields() const;

  void keep(Archive& archive);

 private:
  void sample_profiles();
  void sample_spectra_and_entropy();

  const Flow& flow_;
  Moments moments_;
  ReadingsRecord readings_;
  std::vector<std::unique_ptr<Recorder>> recorders_;
  std::vector<WallProfile> walls_;
  std::optional<MeanFields> fields_;
  std::vector<MeanSpectrum> spectra_;
  std::optional<MeanTable> entropy_;
  Means sums_{};
  bool is_forced_;
  std::int64_t steps_ = 0;
  double owed_ = 0;  // the part of the last step that the present state stands for
  double probes_duration_ = 0;
  double since_profiles_ = 0;
  double since_spectra_ = 0;
};

}  // namespace radconv::inline RADCONV_PRECISION
