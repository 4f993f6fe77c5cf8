#include "case/occupancy.hpp"

namespace radconv {

Occupancy::Occupancy(const Case& c, const Grid& grid) : grid_(grid), rows_(grid.cells(1)) {
  const auto span = [&](int d, int i) { return Interval{grid.nodes[d][i], grid.nodes[d][i + 1]}; };
  for (int k = 0; k < grid.cells(2) && !c.solids.empty(); ++k) {
    Materials materials(c);
    for (int j = 0; j < grid.cells(1); ++j) {
      starts_.push_back(runs_.size());
      for (int i = 0; i < grid.cells(0); ++i) {
        const int material = materials.of_cell({span(0, i), span(1, j), span(2, k)});
        if (i == 0 || runs_.back().material != material) runs_.push_back({0, material});
        runs_.back().end = i + 1;
      }
    }
  }
}

template <class Visit>
void Occupancy::for_each_neighbour(const Cell& first, const Visit& visit) const {
  const int end = runs_[run_of(first)].end;
  if (grid_.periodic[0] && first[0] == 0) visit(Cell{grid_.cells(0) - 1, first[1], first[2]});
  if (grid_.periodic[0] && end == grid_.cells(0)) visit(Cell{0, first[1], first[2]});
  for (int side = 2; side < 2 * grid_.dimension; ++side) {
    const int d = side / 2;
    Cell next = first;
    next[d] += 2 * (side % 2) - 1;
    if (grid_.periodic[d]) next[d] = (next[d] + grid_.cells(d)) % grid_.cells(d);
    if (next[d] < 0 || next[d] == grid_.cells(d)) continue;
    for (; next[0] < end; next[0] = runs_[run_of(next)].end) visit(next);
  }
}

int Occupancy::find_rooms() {
  rooms_.assign(runs_.size(), -1);
  int rooms = 0;
  std::vector<Cell> open;
  const auto enter = [&](Cell cell) {
    const std::size_t run = run_of(cell);
    if (runs_[run].material != fluid_material || rooms_[run] >= 0) return false;
    rooms_[run] = rooms;
    cell[0] = run == starts_[row_of(cell)] ? 0 : runs_[run - 1].end;
    open.push_back(cell);
    return true;
  };
  for (std::size_t row = 0; row < starts_.size(); ++row) {
    for (Cell cell{0, static_cast<int>(row % rows_), static_cast<int>(row / rows_)}; cell[0] < grid_.cells(0);
         cell[0] = runs_[run_of(cell)].end) {
      if (!enter(cell)) continue;
      while (!open.empty()) {
        const Cell first = open.back();
        open.pop_back();
        for_each_neighbour(first, enter);
      }
      ++rooms;
    }
  }
  return rooms;
}

}  // namespace radconv
