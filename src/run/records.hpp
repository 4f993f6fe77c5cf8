#pragma once

#include <functional>

#include "output/field_series.hpp"
#include "output/history.hpp"
#include "run/resumption.hpp"
#include "run/supervisor.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// What a run leaves as it goes: history, frames and checkpoints. All members are collective.
class Records {
 public:
  /// What the solver needs to go on, besides the flow.
  using Keep = std::function<void(Archive&)>;

  Records(Flow& flow, ResultsFolder& folder, double wall_time);

  /// Clears the folder for a run from the beginning.
  void start();
  /// Restores the run, and only then takes the folder back to that moment.
  void resume(std::unique_ptr<checkpoint::Checkpoint> saved, const Keep& solver);
  /// Does nothing if the case wants no checkpoints.
  void write_checkpoint(const Keep& solver);

  [[nodiscard]] const ResultFiles& files() const { return folder_; }

  History history;
  FieldSeries fields;
  Supervisor supervisor;

 private:
  void keep(Archive& archive, const Keep& solver);

  Flow& flow_;
  ResultsFolder& folder_;
};

}  // namespace radconv::inline RADCONV_PRECISION
