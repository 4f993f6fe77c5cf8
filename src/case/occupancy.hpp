#pragma once

#include "case/material_line.hpp"

namespace radconv {

/// The material of every cell of a grid. It is kept as runs along x, so its memory grows only as the solids' surface.
class Occupancy {
 public:
  using Cell = std::array<int, 3>;  ///< counted along x, y and z

  Occupancy(const Case& c, const Grid& grid);

  int operator[](const Cell& cell) const { return runs_.empty() ? fluid_material : runs_[run_of(cell)].material; }

  /// Numbers the rooms: the sets of the fluid's cells that are joined to each other. Returns how many there are.
  int find_rooms();
  /// Of a cell of fluid, once they have been found.
  [[nodiscard]] int room_of(const Cell& cell) const { return rooms_[run_of(cell)]; }

 private:
  struct Run {
    int end;  ///< the cell after it
    int material;
  };

  [[nodiscard]] std::size_t row_of(const Cell& cell) const { return cell[1] + rows_ * cell[2]; }
  [[nodiscard]] std::size_t run_of(const Cell& cell) const {
    std::size_t run = starts_[row_of(cell)];
    while (runs_[run].end <= cell[0]) ++run;
    return run;
  }
  /// Calls `visit(cell)` for a cell of each run that shares a face with the one that starts at `first`.
  template <class Visit>
  void for_each_neighbour(const Cell& first, const Visit& visit) const;

  const Grid& grid_;
  std::size_t rows_;
  std::vector<std::size_t> starts_;  // of each row's runs
  std::vector<Run> runs_;            // none without solids
  std::vector<int> rooms_;           // by run
};

}  // namespace radconv
