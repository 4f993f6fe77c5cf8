#pragma once

#include <cstdlib>
#include <memory>

#include "mesh/mesh.hpp"

namespace radconv {

inline constexpr int ghost_layers = 2;
inline constexpr Offset doubles_per_line = 8;

/// Asks for a row to be brought into cache, where the processor could not foresee that it is next.
inline void prefetch(const double* row, int length) {
  for (int i = 0; i < length; i += doubles_per_line) __builtin_prefetch(row + i);
}

/// Zeroed memory that starts on a cache line.
class AlignedArray {
 public:
  AlignedArray() = default;
  explicit AlignedArray(Offset size);
  [[nodiscard]] double* data() const { return data_; }

 private:
  std::unique_ptr<double, decltype(&std::free)> memory_{nullptr, std::free};
  double* data_ = nullptr;
};

/// Values on one rank's points, inside layers of ghost points.
class Field {
 public:
  Field() = default;
  explicit Field(const Mesh& mesh);

  /// The point (0, 0, 0).
  [[nodiscard]] double* data() { return origin_; }
  [[nodiscard]] const double* data() const { return origin_; }
  double& operator[](const Index& at) { return origin_[mesh_->offset(at)]; }
  double operator[](const Index& at) const { return origin_[mesh_->offset(at)]; }
  [[nodiscard]] double* row(int j, int k) { return origin_ + mesh_->offset({0, j, k}); }
  [[nodiscard]] const double* row(int j, int k) const { return origin_ + mesh_->offset({0, j, k}); }

 private:
  const Mesh* mesh_ = nullptr;
  AlignedArray values_;
  double* origin_ = nullptr;
};

}  // namespace radconv
