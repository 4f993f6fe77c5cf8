#include "mesh/numbering.hpp"

#include "base/petsc.hpp"

namespace radconv {

Numbering::Numbering(const Mesh& mesh, std::vector<int> locations) : mesh_(mesh), locations_(std::move(locations)) {
  for (int field = 0; field < std::ssize(locations_); ++field) {
    local_size_ += mesh.points(locations_[field]).size();
    global_size_ += std::int64_t{points(field, 0)} * points(field, 1) * points(field, 2);
  }
  petsc::require_countable(global_size_);
  for (int field = 0; field < std::ssize(locations_); ++field)
    own_.push_back({mesh.points(locations_[field]).end, on_any_rank(field, {})});
}

int Numbering::points(int field, int axis) const { return mesh_.axis(axis).points(locations_[field] == axis); }

int Numbering::points(int field, int axis, int part) const {
  const Partition& partition = mesh_.axis(axis).partition;
  return part + 1 == partition.parts ? points(field, axis) - partition.start(part) : partition.count(part);
}

std::int64_t Numbering::operator()(int field, const Index& at) const {
  const auto& [count, first] = own_[field];
  for (int a = 0; a < 3; ++a) {
    if (at[a] < 0 || at[a] >= count[a]) return on_any_rank(field, at);
  }
  return first + at[0] + count[0] * (at[1] + std::int64_t{count[1]} * at[2]);
}

std::int64_t Numbering::on_any_rank(int field, const Index& at) const {
  Index part{};
  std::array<std::int64_t, 3> start{};
  std::array<std::int64_t, 3> within{};
  for (int a = 0; a < 3; ++a) {
    const Axis& axis = mesh_.axis(a);
    const int global = axis.periodic ? axis.image(at[a]) : axis.start + at[a];
    if (global < 0 || global >= points(field, a)) return -1;
    if (axis.partition.parts > 1) {
      part[a] = axis.partition.owner(std::min(global, axis.cells - 1));
      start[a] = axis.partition.start(part[a]);
    }
    within[a] = global - start[a];
  }
  const auto own = [&](int of, int a) -> std::int64_t { return points(of, a, part[a]); };
  std::int64_t number = within[0] + own(field, 0) * (within[1] + own(field, 1) * within[2]);
  for (int other = 0; other < std::ssize(locations_); ++other) {
    const std::int64_t rows_of_earlier_ranks = start[2] * points(other, 1) + start[1] * own(other, 2);
    const std::int64_t earlier_in_each_row = start[0] + (other < field ? own(other, 0) : 0);
    number += points(other, 0) * rows_of_earlier_ranks + earlier_in_each_row * own(other, 1) * own(other, 2);
  }
  return number;
}

}  // namespace radconv
