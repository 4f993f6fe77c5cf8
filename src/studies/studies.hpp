#pragma once

#include "base/error.hpp"
#include "studies/expression.hpp"
#include "studies/runner.hpp"

/// The commands that make many runs. Each is collective, goes on where an earlier job stopped, and throws StudyStopped
/// if it is stopped itself.
namespace radconv {

struct StudyRequest {
  RunOptions options;
  Overrides overrides;
  Listener listener;
};

/// The case on its own mesh and on two coarser ones, each `ratio` times as wide as the next.
void converge(const std::filesystem::path& case_file, double ratio, const StudyRequest& request,
              const Communicator& ranks);

void sweep(const std::filesystem::path& study_file, const StudyRequest& request, const Communicator& ranks);

/// `names` are of shipped cases, or are folders; none stands for all that are shipped.
ExitCode validate(const std::vector<std::string>& names, bool full, const StudyRequest& request,
                  const Communicator& ranks);

/// What a study follows unless told otherwise, by its name in a summary: each wall's Nu and, where it is free, its
/// temperature; and the means over the volume.
std::vector<std::string> main_quantities(const Case& c);

/// The standard error of one of those, or 0.
double uncertainty_of(const std::string& quantity, const RunValues& run);

/// The cell counts, with `times` between them.
std::string mesh_of(const Grid& grid, const std::string& times);

/// The value of a `refine` key. Refuses one that is not above 0.
double refinement_at(const Expression& formula, const Scope& scope);

}  // namespace radconv
