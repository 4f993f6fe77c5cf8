#include "run/records.hpp"

#include "base/phase.hpp"
#include "checkpoint/writer.hpp"

namespace radconv::inline RADCONV_PRECISION {

Records::Records(Flow& flow, ResultsFolder& folder, double wall_time)
    : history(flow, folder),
      fields(flow, folder),
      supervisor(flow.description(), wall_time, folder, flow.mesh().ranks()),
      flow_(flow),
      folder_(folder) {}

void Records::keep(Archive& archive, const Keep& solver) {
  flow_.keep(archive);
  history.keep(archive);
  fields.keep(archive);
  solver(archive);
}

void Records::start() {
  folder_.start_afresh(flow_.description());
  history.open();
}

void Records::resume(std::unique_ptr<checkpoint::Checkpoint> saved, const Keep& solver) {
  keep(*saved->archive_for(flow_.mesh()), solver);
  // A damaged checkpoint must not take the place of the sound one at the next save.
  if (saved->path() != folder_.checkpoint())
    flow_.mesh().ranks().on_root([&] { move_file(saved->path(), folder_.checkpoint()); });
  fields.list_frames();
  folder_.go_on(flow_.description(), fields.frames());
  history.open();
}

void Records::write_checkpoint(const Keep& solver) {
  const InPhase phase(Phase::checkpoints);
  if (!flow_.description().output.checkpoint) return;
  history.sync();
  checkpoint::save(folder_.checkpoint(), folder_.previous_checkpoint(), flow_.description(), flow_.mesh(),
                   [&](Archive& archive) { keep(archive, solver); });
  supervisor.checkpoint_written();
}

}  // namespace radconv::inline RADCONV_PRECISION
