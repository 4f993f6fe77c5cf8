#include "mesh/halo.hpp"

#include <algorithm>

#include "mesh/side.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

void copy_within(Field& field, const Box& target, Offset distance) {
  for_each_row(target, [&](int j, int k) {
    Real* row = field.row(j, k) + target.begin[0];
    std::copy_n(row + distance, target.count(0), row);
  });
}

/// Both ends at once, as fetching a row's ends from memory is all the cost.
void wrap_rows(Field& field, const Box& rows, Offset row_stride, int length, int layer) {
  for (int k = rows.begin[2]; k < rows.end[2]; ++k) {
    Real* row = field.row(rows.begin[1], k);
    for (int j = 0; j < rows.count(1); ++j, row += row_stride) {
      row[-layer] = row[length - layer];
      row[length - 1 + layer] = row[layer - 1];
    }
  }
}

}  // namespace

void Halo::exchange(std::span<Field* const> fields, int layer) {
  wrap(fields, mesh_.with_first_ghosts(), layer);
  complete(fields, layer);
}

void Halo::wrap(std::span<Field* const> fields, const Box& planes, int layer) const {
  const Box box = planes.planes_of(mesh_.with_first_ghosts());
  const int rows = mesh_.axis(1).count;
  for (Field* field : fields) {
    if (mesh_.axis(0).wraps_around()) wrap_rows(*field, box, mesh_.stride(1), mesh_.axis(0).count, layer);
    if (!mesh_.axis(1).wraps_around()) continue;
    copy_within(*field, box.layer(1, -layer), rows * mesh_.stride(1));
    copy_within(*field, box.layer(1, rows - 1 + layer), -rows * mesh_.stride(1));
  }
}

void Halo::complete(std::span<Field* const> fields, int layer) {
  for (const int axis : mesh_.axes()) {
    for (const int end : {0, 1}) fill(fields, axis, end, layer);
  }
}

void Halo::exchange_and_mirror(std::span<Field* const> fields, Real factor, int location) {
  exchange(fields);
  for (const Side& side : sides_of(mesh_)) {
    const Box inside =
        mesh_.with_first_ghosts().layer(side.axis, side.end * (mesh_.points(location).end[side.axis] - 1));
    const Offset to_ghost = side.outward * mesh_.stride(side.axis);
    for (Field* field : fields) {
      for_each_row(inside, [&](int j, int k) {
        Real* row = field->row(j, k) + inside.begin[0];
        std::transform(row, row + inside.count(0), row + to_ghost, [factor](Real value) { return factor * value; });
      });
    }
  }
}

void Halo::add_back(Field& field) {
  for (const int axis : mesh_.axes()) {
    const Axis& along = mesh_.axis(axis);
    for (int end = 0; end < 2 && along.has_seams(); ++end) {
      const Box ghosts = mesh_.cells().layer(axis, end == 0 ? -1 : along.count);
      sent_.clear();
      for_each(ghosts, [&](const Index& at) {
        sent_.push_back(field[at]);
        field[at] = 0;
      });
      received_.assign(sent_.size(), 0.0);
      along.ranks.shift(sent_, along.neighbour(end), received_, along.neighbour(1 - end));
      auto next = received_.begin();
      for_each(ghosts.layer(axis, end == 0 ? along.count - 1 : 0), [&](const Index& at) { field[at] += *next++; });
    }
  }
}

void Halo::fill(std::span<Field* const> fields, int axis, int end, int layer) {
  const Axis& along = mesh_.axis(axis);
  const int ghost = end == 0 ? -layer : along.count - 1 + layer;
  const int original = end == 0 ? along.count - layer : layer - 1;
  const Box target = mesh_.with_first_ghosts().layer(axis, ghost);

  if (along.ranks.size() == 1) {
    if (!along.periodic || axis != 2) return;
    for (Field* field : fields) copy_within(*field, target, (original - ghost) * mesh_.stride(axis));
    return;
  }

  const int first = target.begin[0];
  const int length = target.count(0);
  const std::size_t size = fields.size() * target.size();
  sent_.resize(std::max(size, sent_.size()));
  received_.resize(sent_.size());
  if (along.neighbour(1 - end) != MPI_PROC_NULL) {
    Real* next = sent_.data();
    for (const Field* field : fields) {
      const Box source = target.layer(axis, original);
      for_each_row(source, [&](int j, int k) { next = std::copy_n(field->row(j, k) + source.begin[0], length, next); });
    }
  }
  along.ranks.shift({sent_.data(), size}, along.neighbour(1 - end), {received_.data(), size}, along.neighbour(end));
  if (along.neighbour(end) == MPI_PROC_NULL) return;
  const Real* next = received_.data();
  for (Field* field : fields) {
    for_each_row(target, [&](int j, int k) {
      std::copy_n(next, length, field->row(j, k) + first);
      next += length;
    });
  }
}

}  // namespace radconv::inline RADCONV_PRECISION
