#pragma once

#include <span>
#include <vector>

#include "mesh/field.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Fills the ghost points that are images of other points: across ranks, and across periodic ends.
class Halo {
 public:
  explicit Halo(const Mesh& mesh) : mesh_(mesh) {}

  /// Fills ghost layer 1 or 2 along every axis, edges included. Layer 2 needs layer 1 complete.
  void exchange(std::span<Field* const> fields, int layer = 1);
  /// The same in two parts. The first fills the periodic ghosts within some planes, where that needs no other rank, and
  /// is cheap while those planes are in cache. The second fills all the rest.
  void wrap(std::span<Field* const> fields, const Box& planes, int layer = 1) const;
  void complete(std::span<Field* const> fields, int layer = 1);
  /// Fills the ghost layer beyond one end of one axis, unless `wrap` does.
  void fill(std::span<Field* const> fields, int axis, int end, int layer = 1);

  /// `exchange`, and then makes the first ghosts beyond the domain's boundary this multiple of their mirror images.
  void exchange_and_mirror(std::span<Field* const> fields, Real factor, int location = at_centres);

  /// The reverse of `exchange`: adds what has been put into the first ghost cells to the cells that they stand for, and
  /// clears them.
  void add_back(Field& field);

 private:
  const Mesh& mesh_;
  std::vector<Real> sent_;
  std::vector<Real> received_;
};

}  // namespace radconv::inline RADCONV_PRECISION
