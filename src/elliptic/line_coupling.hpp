#pragma once

#include <vector>

#include "mesh/axis.hpp"

namespace radconv {

/// Joins the pieces of tridiagonal systems that ranks hold, and closes periodic ones. Each rank condenses its piece
/// of a line to the two values at its ends; the ranks share out the lines, join the pieces, and return two numbers.
/// What a rank sends and works out does not grow with the number of ranks.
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

  /// Takes note of how the ends of each line's piece depend on its neighbours. Their constants are left for `solve`.
  void set_responses(const std::vector<Piece>& pieces);
  /// Given the constants of the two ends, replaces them by the values before and after the piece.
  template <class Number>
  void solve(Number* first, Number* last) {
    for (std::size_t line = 0; line < own_.size(); ++line) own_[line] = {first[line], last[line]};
    solve_own();
    for (std::size_t line = 0; line < own_.size(); ++line) {
      first[line] = own_[line].before;
      last[line] = own_[line].after;
    }
  }

 private:
  void solve_own();
  /// One line, whose pieces lie `apart` in memory, as do their neighbours.
  void solve_line(const Piece* pieces, Neighbours* neighbours, Offset apart);

  const Axis& axis_;
  std::vector<int> to_each_;    // lines, by the rank that joins them
  std::vector<int> from_each_;  // those that this one joins
  std::vector<Neighbours> own_;
  std::vector<Piece> gathered_pieces_;
  std::vector<Neighbours> gathered_;
  std::vector<Piece> joined_;
};

}  // namespace radconv
