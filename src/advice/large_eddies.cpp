#include <fmt/format.h>

#include "advice/advice.hpp"

namespace radconv {

void assess_large_eddies(Case& c) {
  if (!c.resolves_large_eddies()) return;
  if (c.grid.dimension == 2 || std::min({c.grid.cells(0), c.grid.cells(1), c.grid.cells(2)}) < 4) {
    c.warn("turbulence.model",
           "stands for eddies in three dimensions, and this mesh has room for two only. If the flow is turbulent, give "
           "it a third axis with a dozen cells or more.");
  }
}

std::vector<std::string> doubts_about_large_eddies(const Case& c, const Means& means) {
  std::vector<std::string> doubts;
  // A fire's heat flow is set by its power, and not by what its smallest eddies do.
  constexpr double most_tested = 0.85;
  if (const double share = means.results.at({"turbulence", "modelled_share", "dissipation"});
      share > most_tested && !c.flame) {
    doubts.push_back(fmt::format(
        "under-resolved: the closure does {:.0f} % of the dissipation, which is more than in any case on which it was "
        "tested. Refine the mesh.",
        100 * share));
  }
  return doubts;
}

}  // namespace radconv
