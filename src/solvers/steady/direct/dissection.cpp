#include "solvers/steady/direct/dissection.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

namespace radconv {
namespace {

/// Smaller parts would save less than their bookkeeping costs.
constexpr std::size_t most_in_leaf = 20;
/// A smaller branch would save less than its messages cost.
constexpr std::size_t fewest_in_branch = 2000;

using Periodic = std::array<bool, 3>;

/// A plane of cells, each with the faces before it. It divides the fluid without its pressures, which go to the far
/// side.
struct Cut {
  Index normal;
  int plane = 0;

  [[nodiscard]] int plane_of(const Site& site) const {
    return (std::inner_product(normal.begin(), normal.end(), site.position.begin(), 0) + 1) >> 1;
  }
  /// -1 or 1, or 0 in the cut itself.
  [[nodiscard]] int side_of(const Site& site) const {
    const int own = plane_of(site);
    return own < plane ? -1 : (own > plane || site.is_pressure ? 1 : 0);
  }
};

/// The smallest cut through the middle of the unknowns, or across the seam of a ring.
std::optional<Cut> best_cut(const std::vector<int>& unknowns, const std::vector<Site>& sites,
                            const Periodic& periodic) {
  std::optional<Cut> best;
  auto smallest = std::ssize(unknowns);
  const auto consider = [&](const Cut& cut, int cuts_needed) {
    std::array<std::ptrdiff_t, 3> counts{};
    for (const int n : unknowns) ++counts[cut.side_of(sites[n]) + 1];
    const bool divides = cuts_needed > 1 || (counts[0] > 0 && counts[2] > 0);
    if (!divides || cuts_needed * counts[1] >= smallest) return;
    best = cut;
    smallest = cuts_needed * counts[1];
  };
  for (Index normal : {Index{1, 1, 1}, Index{1, 1, -1}, Index{1, -1, 1}, Index{1, -1, -1}}) {
    for (int a = 0; a < 3; ++a) normal[a] *= periodic[a] ? 0 : 1;
    Cut cut{normal};
    double sum = 0;
    for (const int n : unknowns) sum += cut.plane_of(sites[n]);
    cut.plane = static_cast<int>(std::lround(sum / static_cast<double>(unknowns.size())));
    consider(cut, 1);
  }
  for (int a = 0; a < 3; ++a) {
    if (periodic[a]) consider({shifted({}, a, 1)}, 2);
  }
  return best;
}

void divide(std::vector<int> unknowns, const std::vector<Site>& sites, Periodic periodic,
            std::vector<Separator>& separators) {
  const std::optional<Cut> cut = unknowns.size() > most_in_leaf ? best_cut(unknowns, sites, periodic) : std::nullopt;
  if (!cut) return separators.push_back({std::move(unknowns), 0});

  for (int a = 0; a < 3; ++a) periodic[a] = periodic[a] && cut->normal[a] == 0;
  Separator separator{{}, 0};
  std::array<std::vector<int>, 2> parts;
  for (const int n : unknowns) {
    const int side = cut->side_of(sites[n]);
    (side == 0 ? separator.unknowns : parts[side > 0 ? 1 : 0]).push_back(n);
  }
  for (std::vector<int>& part : parts) {
    if (part.empty()) continue;
    divide(std::move(part), sites, periodic, separators);
    ++separator.parts;
  }
  separators.push_back(std::move(separator));
}

}  // namespace

std::vector<Separator> dissect(const std::vector<Site>& sites, const Periodic& periodic) {
  std::vector<int> all(sites.size());
  std::iota(all.begin(), all.end(), 0);
  std::vector<Separator> separators;
  divide(std::move(all), sites, periodic, separators);
  return separators;
}

std::vector<int> owners_of(const std::vector<Separator>& separators, int ranks) {
  std::size_t unknowns = 0;
  for (const Separator& separator : separators) unknowns += separator.unknowns.size();
  const int branches = std::min(ranks, static_cast<int>(unknowns / fewest_in_branch));
  std::vector<int> owners(separators.size(), every_rank);
  if (branches < 2) return owners;

  struct Team {
    int first;
    int size;
  };
  std::vector<Team> teams{{0, branches}};
  for (auto s = std::ssize(separators) - 1; s >= 0; --s) {
    const Team team = teams.back();
    teams.pop_back();
    if (team.size == 1) owners[s] = team.first;
    if (team.size > 1 && separators[s].parts == 2) {
      const int half = team.size / 2;
      teams.insert(teams.end(), {{team.first, half}, {team.first + half, team.size - half}});
    } else {
      teams.insert(teams.end(), separators[s].parts, team);
    }
  }
  return owners;
}

}  // namespace radconv
