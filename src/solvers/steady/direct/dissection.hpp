#pragma once

#include <vector>

#include "mesh/box.hpp"

namespace radconv {

/// Unknowns that are eliminated together, after those of the parts that they divide.
struct Separator {
  std::vector<int> unknowns;
  int parts;  ///< the number of those parts: 0, 1 or 2
};

/// Where an unknown lies on the staggered mesh.
struct Site {
  Index position;  ///< in half cells, so that it is even at the cells' centres
  bool is_pressure;
};

/// George's (1973) nested dissection of a box of unknowns, with each separator after its parts. The compact stencil has
/// no link that would skip a diagonal plane of cells, and such a plane holds fewer unknowns for its area than one along
/// the axes. So the cuts are diagonal, but for those that open a periodic axis.
std::vector<Separator> dissect(const std::vector<Site>& sites, const std::array<bool, 3>& periodic);

inline constexpr int every_rank = -1;

/// The rank that eliminates each separator. Each of the first few ranks gets one whole branch of the tree, and the
/// trunk that joins those goes to `every_rank`. So does a tree that is too small to divide.
std::vector<int> owners_of(const std::vector<Separator>& separators, int ranks);

}  // namespace radconv
