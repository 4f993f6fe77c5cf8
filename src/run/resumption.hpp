#pragma once

#include "checkpoint/reader.hpp"
#include "output/results_folder.hpp"

namespace radconv {

/// Where a run takes up an earlier one.
struct Resumption {
  std::unique_ptr<checkpoint::Checkpoint> saved;  ///< none if it must start from the beginning
  bool keeps_statistics = false;
  bool starts_near = false;  ///< without one: whether the flow holds the solution of a run that differs little
};

/// The record of the run that has begun in a folder, if any. Collective.
std::optional<Case> begun_in(const ResultFiles& folder, const Communicator& ranks);

/// The case, with what radconv chose for it when the run in that folder began. Collective.
Case continued(Case c, const ResultFiles& folder, const Communicator& ranks);

/// Whether the results of the one still belong to the other.
bool may_resume(const Case& before, const Case& now);

/// Refuses a case that is not the one whose results the folder holds; without a checkpoint, not if they may be
/// overwritten. Changes no file. Collective.
Resumption find_resumption(const Case& c, const ResultsFolder& folder, bool overwrite, const Communicator& ranks,
                           std::vector<std::string>& warnings);

/// The checkpoint that `initial.from` names. Collective.
std::unique_ptr<checkpoint::Checkpoint> find_start(const Case& c, const Communicator& ranks,
                                                   std::vector<std::string>& warnings);

/// Of the state in that checkpoint, without reading it; empty if there is none. Collective.
std::string checksum_of_start(const Case& c, const Communicator& ranks);

}  // namespace radconv
