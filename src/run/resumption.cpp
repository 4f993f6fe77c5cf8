#include "run/resumption.hpp"

#include <fmt/format.h>

#include "base/error.hpp"
#include "case/differences.hpp"

namespace radconv {
namespace {

/// Whether the results so far still belong to the case.
bool is_harmless(const Difference& difference) {
  if (difference.is_in("output")) return !difference.is_in("output.probes");
  if (difference.is_in("stability"))
    return !difference.is_in("stability.rest") || difference.change.find("true") == std::string::npos;
  if (difference.is_in("solver")) return !difference.is_in("solver.mode") && !difference.is_in("solver.advection");
  return difference.is_in("description") || difference.is_in("ranks") || difference.is_in("statistics") ||
         difference.is_in("initial.from") || difference.is_in("radiation.tolerance");
}

void refuse_another_case(const std::vector<Difference>& changes, const Case& c, const ResultFiles& folder) {
  for (const Difference& change : changes) {
    if (is_harmless(change)) continue;
    c.place(change.key)
        .refuse(fmt::format("{}, so the run in {} cannot resume. Undo that, or start a run in another folder, with "
                            "initial.from if you want this one's state.",
                            change.change, folder.path.string()));
  }
}

bool changes_the_means(const Difference& change, const Case& c) {
  return change.is_in("statistics") || (c.statistics.fields && change.is_in("output.entropy"));
}

}  // namespace

Resumption find_resumption(const Case& c, const ResultsFolder& folder, bool overwrite, const Communicator& ranks,
                           std::vector<std::string>& warnings) {
  Resumption found{checkpoint::newest_sound(folder.checkpoint(), folder.previous_checkpoint(), ranks, warnings)};
  if (!found.saved) {
    if (const auto earlier = overwrite ? std::nullopt : folder.earlier_case())
      refuse_another_case(differences(*earlier, c), c, folder);
    return found;
  }
  const std::vector<Difference> changes = differences(found.saved->description(), c);
  refuse_another_case(changes, c, folder);
  if (c.solver.is_steady()) return found;

  const double time = found.saved->list("schedule/time").at(0);
  if (c.solver.end_time.value_or(infinity) < time) {
    c.place("solver.end_time").refuse(fmt::format("lies before the checkpoint's time, {}. Raise it.", time));
  }
  const auto change =
      std::find_if(changes.begin(), changes.end(), [&](const Difference& d) { return changes_the_means(d, c); });
  found.keeps_statistics = change == changes.end() && found.saved->has("statistics/duration");
  if (change != changes.end() && c.statistics.from.value_or(infinity) < time) {
    c.place(change->key)
        .refuse(fmt::format("{}, but the run has reached time {}. Undo that, or start the means anew: set "
                            "statistics.from to that time or later.",
                            change->change, time));
  }
  return found;
}

std::unique_ptr<checkpoint::Checkpoint> find_start(const Case& c, const Communicator& ranks,
                                                   std::vector<std::string>& warnings) {
  const ResultFiles source{c.initial.from.value_or("")};
  std::error_code unknown;
  if (ranks.any(ranks.is_root() && std::filesystem::is_regular_file(source.path, unknown)))
    return std::make_unique<checkpoint::Checkpoint>(source.path, ranks);
  if (auto found = checkpoint::newest_sound(source.checkpoint(), source.previous_checkpoint(), ranks, warnings))
    return found;
  throw Error(ExitCode::file,
              c.place("initial.from")
                  .remark(fmt::format("there is no checkpoint in {}. Name the folder of a run that wrote one.",
                                      source.path.string())));
}

}  // namespace radconv
