#pragma once

#include <unordered_map>

#include "case/occupancy.hpp"
#include "mesh/mesh.hpp"
#include "radiation/view_factors/panel.hpp"

namespace radconv {

/// All that radiates, as rectangles that each lie on one boundary or one solid. They are halved again and again down to
/// their elements, the faces of single cells. The tree is the same on every rank, and in any layout.
class Clusters {
 public:
  struct Cluster {
    Panel panel;
    /// The longest side over which a linear function must serve; 0 for one element.
    double size = 0;
    int halves = 0;       ///< the index of the first of its two, or 0 for an element
    int whole = -1;       ///< the index of that which it is a half of
    bool is_own = false;  ///< whether some of it lies on this rank
  };

  /// One face of a cell, which is counted along x, y and z. That of a solid's cell looks out of it, and else into it.
  struct Element {
    Index cell;
    Face face;
    bool is_solid;
  };

  Clusters(const Case& c, const Mesh& mesh, const Occupancy& materials);

  [[nodiscard]] const Cluster& operator[](int index) const { return clusters_[index]; }
  [[nodiscard]] int count() const { return static_cast<int>(clusters_.size()); }
  /// The first so many are the whole rectangles.
  [[nodiscard]] int roots() const { return roots_; }
  [[nodiscard]] Offset elements() const { return std::ssize(cluster_of_element_); }
  [[nodiscard]] int cluster_of(Offset element) const { return cluster_of_element_[element]; }
  /// That behind it, which is the fluid's for a wall.
  [[nodiscard]] int material_of(Offset element) const { return material_of_element_[element]; }
  /// Its number; -1 if it does not radiate.
  [[nodiscard]] Offset element(const Element& which) const;

  /// From a value for each element, the integrals of that times (1, u, v) over each cluster.
  void find_moments(const std::vector<double>& values, std::vector<Vector>& moments) const;
  /// The reverse: from a linear function on each cluster, their sum on each element. It spoils the functions.
  void add_up(std::vector<Vector>& functions, std::vector<double>& values) const;

 private:
  /// In a half, the whole's u is middle + scale × the half's own, along one tangent.
  struct Cut {
    int whole;
    int first_half;
    int coordinate;  ///< 1 for u, and 2 for v
    std::array<double, 2> middle;
    std::array<double, 2> scale;
  };
  struct Rectangle {
    Box cells;
    Face face;
    int material;
  };

  [[nodiscard]] std::vector<Rectangle> cover(const Case& c, const Occupancy& materials) const;
  void divide(int index, const Rectangle& part);
  [[nodiscard]] Offset key_of(const Element& which) const {
    return 12 * all_cells_.position_of(which.cell) +
           (4 * which.face.direction + 2 * which.face.end + (which.is_solid ? 1 : 0));
  }

  const Grid& grid_;
  Box all_cells_;
  Box own_cells_;
  int roots_ = 0;
  std::unordered_map<Offset, Offset> numbers_;
  std::vector<Cluster> clusters_;
  std::vector<Cut> cuts_;  // a whole before its halves
  std::vector<int> cluster_of_element_;
  std::vector<int> material_of_element_;
  std::vector<double> area_of_element_;
};

}  // namespace radconv
