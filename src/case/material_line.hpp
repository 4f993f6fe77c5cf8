#pragma once

#include "case/case.hpp"

namespace radconv {

/// What stands for the fluid where a material is the index of a solid.
inline constexpr int fluid_material = -1;

/// The materials along a line in the direction x, y or z, with the images of solids beyond periodic ends.
class MaterialLine {
 public:
  /// From its start on, up to that of the next.
  struct Stretch {
    Crossing start;
    int material;
  };

  MaterialLine(const Case& c, int direction, const Vector& point);

  /// A point on a surface belongs to the solid.
  [[nodiscard]] int at(double position) const;
  /// Where the material first changes on the way from one position to another; none if it does not.
  [[nodiscard]] std::optional<Crossing> first_change(double from, double to) const;
  [[nodiscard]] const std::vector<Stretch>& stretches() const { return stretches_; }

 private:
  [[nodiscard]] std::vector<Stretch>::const_iterator after(double position) const;
  void cover(const Crossing& from, const Crossing& to, int material);

  double rounding_;
  std::vector<Stretch> stretches_;
};

/// The material at the centre of every cell of a grid.
class Occupancy {
 public:
  using Cell = std::array<int, 3>;  ///< counted along x, y and z

  Occupancy(const Case& c, const Grid& grid);

  [[nodiscard]] std::size_t position(const Cell& cell) const {
    return cell[0] + columns_ * (cell[1] + rows_ * static_cast<std::size_t>(cell[2]));
  }
  int operator[](const Cell& cell) const { return materials_.empty() ? fluid_material : materials_[position(cell)]; }

 private:
  std::size_t columns_;
  std::size_t rows_;
  std::vector<std::int16_t> materials_;  // empty without solids
};

}  // namespace radconv
