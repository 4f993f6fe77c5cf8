#pragma once

#include "mesh/mesh.hpp"
#include "radiation/view_factors/panel.hpp"

namespace radconv {

/// The faces of the domain that radiate, each halved again and again down to its elements, the faces of single cells.
/// Cuts follow the edges of patches. The tree is the same on every rank, and in any layout.
class Clusters {
 public:
  struct Cluster {
    Panel panel;
    /// The longest side over which a linear function must serve; 0 for one element, and infinite on several boundaries.
    double size = 0;
    int halves = 0;       ///< the index of the first of its two, or 0 for an element
    bool is_own = false;  ///< whether some of it lies on this rank
  };

  Clusters(const Case& c, const Mesh& mesh);

  [[nodiscard]] const Cluster& operator[](int index) const { return clusters_[index]; }
  [[nodiscard]] int count() const { return static_cast<int>(clusters_.size()); }
  /// The first so many are whole faces.
  [[nodiscard]] int faces() const { return static_cast<int>(faces_.size()); }
  [[nodiscard]] Offset elements() const { return std::ssize(cluster_of_element_); }
  /// The number of the element on a face of the domain beside a cell, which is counted along x, y and z; -1 on a
  /// mirror.
  [[nodiscard]] Offset element(const Face& face, const Index& cell) const;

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
  struct RadiatingFace {
    Face face;
    Box cells;
    Offset first_element;
  };

  void divide(const Case& c, const RadiatingFace& face, int index, const Box& cells);

  const Grid& grid_;
  Box own_cells_;
  std::vector<RadiatingFace> faces_;
  std::vector<Cluster> clusters_;
  std::vector<Cut> cuts_;  // a whole before its halves
  std::vector<int> cluster_of_element_;
  std::vector<double> area_of_element_;
};

}  // namespace radconv
