#pragma once

#include <vector>

#include "mesh/axis.hpp"

namespace radconv {

/// Joins the pieces of tridiagonal systems that ranks hold, and closes periodic ones. Each rank condenses its piece
/// of a line to six numbers; the ranks share out the lines, join the pieces, and return two numbers.
class LineCoupling {
 public:
  /// The values just outside a piece.
  struct Neighbours {
    double before;
    double after;
  };
  /// A value as it depends on those.
  struct Affine {
    double constant;
    double per_before;
    double per_after;

    double operator()(const Neighbours& n) const { return constant + per_before * n.before + per_after * n.after; }
  };
  struct Piece {
    Affine first;
    Affine last;
  };

  explicit LineCoupling(const Axis& axis) : axis_(axis), joined_(axis.ranks.size()) {}

  void resize(Offset lines);
  Piece& piece(Offset line) { return pieces_[line]; }
  void solve();
  [[nodiscard]] const Neighbours& neighbours(Offset line) const { return neighbours_[line]; }

 private:
  /// One line, whose pieces lie `apart` in memory, as do their neighbours.
  void solve_line(const Piece* pieces, Neighbours* neighbours, Offset apart);

  const Axis& axis_;
  std::vector<Piece> pieces_;
  std::vector<Neighbours> neighbours_;
  std::vector<Piece> gathered_pieces_;
  std::vector<Neighbours> gathered_neighbours_;
  std::vector<Piece> joined_;
};

}  // namespace radconv
