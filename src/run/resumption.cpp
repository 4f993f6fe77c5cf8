#include "run/resumption.hpp"

#include <fmt/format.h>

#include "base/error.hpp"
#include "case/completion.hpp"
#include "case/differences.hpp"

namespace radconv {
namespace {

bool is_at_rest(const Case& c) { return c.stability && c.stability->rest; }

/// Whether the results so far still belong to the case.
bool is_harmless(const Difference& difference, const Case& before, const Case& now) {
  if (difference.is_in("output")) return !difference.is_in("output.probes");
  if (difference.is_in("stability"))
    return !difference.is_in("stability.rest") || is_at_rest(before) == is_at_rest(now);
  if (difference.is_in("solver")) return !difference.is_in("solver.mode") && !difference.is_in("solver.advection");
  return difference.is_in("description") || difference.is_in("ranks") || difference.is_in("statistics") ||
         difference.is_in("radiation.tolerance");
}

/// Returns the harmless changes.
std::vector<Difference> refuse_another_case(const Case& before, const Case& c, const ResultFiles& folder) {
  std::vector<Difference> changes = differences(before, c);
  for (const Difference& change : changes) {
    if (is_harmless(change, before, c)) continue;
    c.place(change.key)
        .refuse(fmt::format("{}, so the run in {} cannot resume. Undo that, or start a run in another folder, with "
                            "initial.from if you want this one's state.",
                            change.change, folder.path.string()));
  }
  return changes;
}

/// Whether a path is the folder, or a file in it.
bool lies_in(const std::filesystem::path& path, const ResultFiles& folder) {
  std::error_code unknown;
  return equivalent(path, folder.path, unknown) || equivalent(path.parent_path(), folder.path, unknown);
}

/// None if there is no checkpoint there.
std::unique_ptr<checkpoint::Checkpoint> open_start(const Case& c, const Communicator& ranks,
                                                   std::vector<std::string>& warnings, checkpoint::Trust trust) {
  const ResultFiles source{c.initial.from.value_or("")};
  std::error_code unknown;
  if (ranks.any(ranks.is_root() && std::filesystem::is_regular_file(source.path, unknown)))
    return std::make_unique<checkpoint::Checkpoint>(source.path, ranks, trust);
  return checkpoint::newest_sound(source.checkpoint(), source.previous_checkpoint(), ranks, warnings, trust);
}

bool changes_the_means(const Difference& change, const Case& c) {
  return change.is_in("statistics") || (c.statistics.fields && change.is_in("output.entropy"));
}

}  // namespace

std::optional<Case> begun_in(const ResultFiles& folder, const Communicator& ranks) {
  std::optional<Case> begun;
  if (ranks.any(ranks.is_root() && is_there(folder.history()) && is_there(folder.resolved_case())))
    ranks.together([&] { begun = read_record(folder); });
  return begun;
}

Case continued(Case c, const ResultFiles& folder, const Communicator& ranks) {
  const std::optional<Case> begun = begun_in(folder, ranks);
  if (!begun) return c;
  std::vector<std::string> settings = checkpoint::earlier_defaults(*begun, c);
  if (c.is_chosen("mesh.resolved_time") && resolved_time(*begun) != resolved_time(c))
    settings.push_back(fmt::format("mesh.resolved_time={}", resolved_time(*begun)));
  if (c.is_chosen("flame.pool_rate") && begun->flame.value_or(Flame{}).pool_rate == Flame::PoolRate::predicted)
    settings.emplace_back("flame.pool_rate=predicted");
  // The run needs its start no more, and may itself have replaced it.
  const bool has_lost_start =
      c.initial.from && ((c.initial.checksum.empty() && c.initial.from == begun->initial.from) ||
                         ranks.any(ranks.is_root() && lies_in(*c.initial.from, folder)));
  if (has_lost_start && !begun->initial.checksum.empty())
    settings.push_back("initial.checksum=" + begun->initial.checksum);
  ranks.together([&] {
    for (const std::string& setting : settings) c = c.with(setting);
  });
  return c;
}

bool may_resume(const Case& before, const Case& now) {
  return std::ranges::all_of(differences(before, now),
                             [&](const Difference& d) { return is_harmless(d, before, now); });
}

Resumption find_resumption(const Case& c, const ResultsFolder& folder, bool overwrite, const Communicator& ranks,
                           std::vector<std::string>& warnings) {
  Resumption found{checkpoint::newest_sound(folder.checkpoint(), folder.previous_checkpoint(), ranks, warnings)};
  if (!found.saved) {
    if (!overwrite && ranks.any(ranks.is_root() && is_there(folder.resolved_case())))
      ranks.together([&] { refuse_another_case(read_record(folder), c, folder); });
    return found;
  }
  const std::vector<Difference> changes = refuse_another_case(found.saved->description(), c, folder);
  if (c.solver.is_steady()) return found;

  const double time = found.saved->list("schedule/time").at(0);
  if (c.solver.end_time.value_or(infinity) < time) {
    c.place("solver.end_time").refuse(fmt::format("lies before the checkpoint's time, {}. Raise it.", time));
  }
  const auto change = std::ranges::find_if(changes, [&](const Difference& d) { return changes_the_means(d, c); });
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
  if (auto found = open_start(c, ranks, warnings, checkpoint::Trust::checked)) return found;
  throw Error(ExitCode::file,
              c.place("initial.from")
                  .remark(fmt::format("there is no checkpoint in {}. Name the folder of a run that wrote one.",
                                      c.initial.from.value_or(""))));
}

std::string checksum_of_start(const Case& c, const Communicator& ranks) {
  try {
    std::vector<std::string> unheard;
    const auto start = open_start(c, ranks, unheard, checkpoint::Trust::unchecked);
    return start ? start->checksum_of_state() : "";
  } catch (const Error&) {
    // A run that needs the start tells of its damage.
    return "";
  }
}

}  // namespace radconv
