#pragma once

#include "mesh/archive.hpp"
#include "mesh/real.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Values on one rank's points, inside layers of ghost points.
class Field {
 public:
  Field() = default;
  explicit Field(const Mesh& mesh) : Field(mesh, mesh.axis(2).count) {}
  /// Work space for only this many planes at a time, and their ghosts. It stays in cache as it moves through the mesh.
  Field(const Mesh& mesh, int planes);

  /// Makes work space hold the points from this one on. Its values stay where they are in memory.
  void move_to(const Index& first) { first_ = mesh_->offset(first); }

  /// The point (0, 0, 0), or the one that it has been moved to.
  [[nodiscard]] Real* data() { return origin_; }
  [[nodiscard]] const Real* data() const { return origin_; }
  Real& operator[](const Index& at) { return origin_[mesh_->offset(at) - first_]; }
  double operator[](const Index& at) const { return origin_[mesh_->offset(at) - first_]; }
  [[nodiscard]] Real* row(int j, int k) { return origin_ + (mesh_->offset({0, j, k}) - first_); }
  [[nodiscard]] const Real* row(int j, int k) const { return origin_ + (mesh_->offset({0, j, k}) - first_); }

 private:
  const Mesh* mesh_ = nullptr;
  Offset first_ = 0;
  AlignedArray values_;
  Real* origin_ = nullptr;
};

/// The points of a field, without its ghosts.
Window window_on(Field& field, const Mesh& mesh, int location);

}  // namespace radconv::inline RADCONV_PRECISION
