#pragma once

#include "flow/flow.hpp"
#include "output/results_folder.hpp"

namespace radconv {

/// Fields for ParaView: each rank writes its piece of a frame, and the root the frame's index and the series.
class FieldSeries {
 public:
  FieldSeries(const Flow& flow, const ResultsFolder& folder) : flow_(flow), folder_(folder) {}

  /// Does nothing if the case wants no fields. Collective.
  void write_frame(double time);

 private:
  const Flow& flow_;
  const ResultsFolder& folder_;
  std::size_t frames_ = 0;
  std::string entries_;
};

}  // namespace radconv
