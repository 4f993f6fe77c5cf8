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
  struct Piece {
    int material;
    double length;
    double cosine;  ///< of the surface at which it starts
  };

  MaterialLine(const Case& c, int direction, const Vector& point);

  /// A point on a surface belongs to the solid.
  [[nodiscard]] int at(double position) const;
  /// Where the material first changes on the way from one position to another; none if it does not.
  [[nodiscard]] std::optional<Crossing> first_change(double from, double to) const;
  /// What lies between two positions, in rising order, without the slivers that rounding leaves.
  [[nodiscard]] std::vector<Piece> pieces(double from, double to) const;
  [[nodiscard]] const std::vector<Stretch>& stretches() const { return stretches_; }

 private:
  [[nodiscard]] std::vector<Stretch>::const_iterator after(double position) const;
  void cover(const Crossing& from, const Crossing& to, int material);
  /// Covers all but some spans.
  void cover_outside(std::vector<std::array<Crossing, 2>> spans, const Interval& extent, int material);

  int direction_;
  double rounding_;
  std::vector<Stretch> stretches_;
};

/// Says what lies in a mesh's cells and faces. It keeps the lines that it has looked along.
class Materials {
 public:
  explicit Materials(const Case& c);

  const MaterialLine& line(int direction, const Vector& point);
  /// That at the cell's centre; or if that is the fluid, any spread solid that touches it.
  int of_cell(const Region& cell);
  /// The share of a cell's low or high face that a material fills.
  double share_of_face(int material, const Region& cell, int direction, int end);

 private:
  int touching(const Region& cell);

  const Case& case_;
  std::vector<Region> spread_;  // the regions of those solids
  std::array<std::map<std::array<double, 2>, MaterialLine>, 3> lines_;
};

}  // namespace radconv
