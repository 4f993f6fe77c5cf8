#include "solvers/steady/coarse_flow.hpp"

namespace radconv {
namespace {

/// A point of the target lies between `lower` and the next point of the source, this far along.
struct Bracket {
  int lower;
  double fraction;
};

/// For each of this rank's target points along an axis.
std::vector<Bracket> brackets(const Mesh& from, const Mesh& to, int axis, bool on_faces, Beyond beyond) {
  const Axis& target = to.axis(axis);
  const Axis source(from.grid(), target.direction, Communicator::self());
  const auto position = [on_faces](const Axis& along, int i) { return on_faces ? along.node[i] : along.centre(i); };
  const int last = on_faces || source.periodic ? source.cells : source.cells - 1;

  std::vector<Bracket> found;
  int lower = source.periodic ? -1 : 0;
  for (int i = 0; i < to.points(on_faces ? axis : at_centres).end[axis]; ++i) {
    const double x = position(target, i);
    while (lower < last && position(source, lower + 1) <= x) ++lower;
    if (beyond == Beyond::linear && lower == last && last > 0) --lower;
    const double fraction = (x - position(source, lower)) / (position(source, lower + 1) - position(source, lower));
    found.push_back({lower - from.axis(axis).start,
                     lower == last ? 0 : (beyond == Beyond::linear ? fraction : std::max(fraction, 0.0))});
  }
  return found;
}

}  // namespace

petsc::Matrix interpolation(const Equations& from, const Equations& to, Beyond beyond) {
  std::array<std::array<std::vector<Bracket>, 2>, 3> tables;
  for (int axis = 0; axis < 3; ++axis) {
    for (const int on_faces : {0, 1})
      tables[axis][on_faces] = brackets(from.flow().mesh(), to.flow().mesh(), axis, on_faces == 1, beyond);
  }
  petsc::SparseRows rows;
  to.for_each_unknown([&](int which, const Index& at, Offset /*position*/) {
    for_each({{}, {2, 2, 2}}, [&](const Index& corner) {
      Index source{};
      double weight = 1;
      for (int axis = 0; axis < 3; ++axis) {
        const Bracket& bracket = tables[axis][which == axis ? 1 : 0][at[axis]];
        source[axis] = bracket.lower + corner[axis];
        weight *= corner[axis] == 1 ? bracket.fraction : 1 - bracket.fraction;
      }
      if (weight != 0) rows.add(from.number(which, source), weight);
    });
    rows.end_row();
  });
  return rows.assemble(to.flow().mesh().ranks().handle(), from.local_size());
}

}  // namespace radconv
