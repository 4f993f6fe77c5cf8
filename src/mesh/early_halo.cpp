#include "mesh/early_halo.hpp"

namespace radconv::inline RADCONV_PRECISION {

void EarlyHalo::send() {
  const Axis& axis = mesh_.axis(2);
  if (axis.ranks.size() == 1) return;
  // A plane lies in one piece, from its first ghost to its last.
  const Box box = mesh_.with_first_ghosts();
  const auto plane = [&](int k) {
    return std::as_writable_bytes(
        std::span(&field_[{box.begin[0], box.begin[1], k}], &field_[{box.end[0], box.end[1] - 1, k}]));
  };
  messages_.shift(axis.ranks, plane(axis.count - 1), axis.neighbour(1), plane(-1), axis.neighbour(0));
  messages_.shift(axis.ranks, plane(0), axis.neighbour(0), plane(axis.count), axis.neighbour(1));
}

}  // namespace radconv::inline RADCONV_PRECISION
