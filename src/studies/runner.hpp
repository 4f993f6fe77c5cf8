#pragma once

#include "run/climb.hpp"
#include "run/resumption.hpp"

namespace radconv {

/// Who follows a study. Every rank may call these.
struct Listener {
  std::function<void(const std::string&)> say;
  ProgressReport progress;
};

/// Thrown on all ranks when a signal or the wall time has stopped a run, with its checkpoint written.
struct StudyStopped : std::exception {};

/// Makes the runs of a study, each in a folder of its own, and none twice. All members are collective.
class Runner {
 public:
  /// Takes the study's folder for this job.
  Runner(RunOptions options, Listener listener, Communicator ranks);

  /// Makes the runs so far count for nothing.
  void forget_all();
  void forget(const std::string& name);
  /// Finishes the run of this name, from wherever an earlier job left it. Throws an Error if it fails, or if that job's
  /// case was another. Returns what radconv chose for it.
  Choices solve(const std::string& name, const Case& c);

  [[nodiscard]] ResultFiles files_of(const std::string& name) const { return {options_.folder / "runs" / name}; }
  [[nodiscard]] bool has_succeeded(const std::string& name) const;
  /// The record of the case that a run was begun with, unless it is forgotten.
  [[nodiscard]] std::optional<Case> begun(const std::string& name) const { return begun_in(files_of(name), ranks_); }
  [[nodiscard]] const std::filesystem::path& folder() const { return options_.folder; }
  [[nodiscard]] const Communicator& ranks() const { return ranks_; }
  void say(const std::string& text) const { listener_.say(text); }

 private:
  [[nodiscard]] bool is_finished(const std::string& name, const Case& c) const;

  RunOptions options_;
  Listener listener_;
  Communicator ranks_;
  std::optional<FolderLock> lock_;  // on the root
};

}  // namespace radconv
