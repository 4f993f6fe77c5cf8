#pragma once

#include <memory>

#include "mesh/mesh.hpp"

namespace radconv {

inline constexpr int ghost_layers = 2;
inline constexpr Offset doubles_per_line = 8;

/// Zeroed memory that starts on a cache line.
class AlignedArray {
 public:
  AlignedArray() = default;
  explicit AlignedArray(Offset size);
  [[nodiscard]] double* data() const { return data_; }

 private:
  struct Release {
    std::size_t mapped_bytes;  ///< 0 for memory from the heap
    void operator()(void* memory) const;
  };

  std::unique_ptr<void, Release> memory_;
  double* data_ = nullptr;
};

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
  [[nodiscard]] double* data() { return origin_; }
  [[nodiscard]] const double* data() const { return origin_; }
  double& operator[](const Index& at) { return origin_[mesh_->offset(at) - first_]; }
  double operator[](const Index& at) const { return origin_[mesh_->offset(at) - first_]; }
  [[nodiscard]] double* row(int j, int k) { return origin_ + (mesh_->offset({0, j, k}) - first_); }
  [[nodiscard]] const double* row(int j, int k) const { return origin_ + (mesh_->offset({0, j, k}) - first_); }

 private:
  const Mesh* mesh_ = nullptr;
  Offset first_ = 0;
  AlignedArray values_;
  double* origin_ = nullptr;
};

}  // namespace radconv
