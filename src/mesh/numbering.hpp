#pragma once

#include <cstdint>
#include <vector>

#include "mesh/mesh.hpp"

namespace radconv {

/// Numbers the points of several fields as PETSc wants them: rank by rank, and within a rank field by field.
class Numbering {
 public:
  Numbering(const Mesh& mesh, std::vector<int> locations);

  /// The number of any rank's point, by its index relative to this rank; -1 beyond the domain.
  [[nodiscard]] std::int64_t operator()(int field, const Index& at) const;
  [[nodiscard]] std::int64_t local_size() const { return local_size_; }
  [[nodiscard]] std::int64_t global_size() const { return global_size_; }

 private:
  struct OwnPoints {
    Index count;
    std::int64_t first;
  };

  [[nodiscard]] std::int64_t on_any_rank(int field, const Index& at) const;
  /// Along an axis: how many points a field has in all, and in one rank's part.
  [[nodiscard]] int points(int field, int axis) const;
  [[nodiscard]] int points(int field, int axis, int part) const;

  const Mesh& mesh_;
  std::vector<int> locations_;
  std::vector<OwnPoints> own_;  // of each field
  std::int64_t local_size_ = 0;
  std::int64_t global_size_ = 0;
};

}  // namespace radconv
