#pragma once

#include <memory>

#include "flow/flow.hpp"
#include "results/means.hpp"

struct fftw_plan_s;

namespace radconv::inline RADCONV_PRECISION {

/// Accumulates the spectrum along one periodic axis of equal cells, over the lines in `statistics.spectra_within`
/// that lie wholly in the fluid. All members are collective.
class MeanSpectrum {
 public:
  MeanSpectrum(const Flow& flow, int axis);

  void add(double weight);
  [[nodiscard]] Spectrum mean() const;
  void keep(Archive& archive, const std::string& folder);

 private:
  /// Of the line through a point in the mean over all lines, before that is normalised.
  [[nodiscard]] double line_weight(int location, const Index& at) const;
  /// Adds the lines of one layer to `sums`: their weight, and then the power of each wave.
  void add_layer(int which, const Box& layer, std::vector<double>& sums);

  const Flow& flow_;
  int axis_index_;
  const Axis& axis_;
  std::vector<double> line_;
  std::vector<double> waves_;
  std::unique_ptr<fftw_plan_s, void (*)(fftw_plan_s*)> plan_;
  std::array<std::vector<double>, variable::temperature + 1> sums_;
};

}  // namespace radconv::inline RADCONV_PRECISION
