#pragma once

#include "radiation/view_factors/tile.hpp"

namespace radconv {

/// Follows rays to the next tile that they meet, through mirrors and periodic ends. In a body of revolution a ray is
/// still straight in space, so its way through the section is a hyperbola.
class Tracer {
 public:
  struct Hit {
    const Tile* tile;
    double distance;
  };

  Tracer(const Grid& grid, std::vector<Tile> tiles);

  [[nodiscard]] std::optional<Hit> follow(Ray ray) const;

 private:
  /// Some of the tiles. The first of its two halves follows it in the list.
  struct Group {
    Region bounds;
    int begin;
    int end;
    int second_half = 0;  ///< 0 if it is not halved
  };
  class Flight;

  void group(int begin, int end);
  /// Replaces `hit` by any nearer one.
  void search(int index, const Flight& flight, Hit& hit) const;

  const Grid& grid_;
  double rounding_ = 0;
  std::vector<Tile> tiles_;
  std::vector<Tile> ends_;  // of the domain
  std::vector<Group> groups_;
};

}  // namespace radconv
