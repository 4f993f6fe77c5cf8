#include "parts/wall_law/ways.hpp"

#include "elliptic/cell_network.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

Field potential_of(const Flow& flow, const std::vector<WayToWall>& ways) {
  const Mesh& mesh = flow.mesh();
  const Immersion& immersion = flow.immersion();
  // Where there is no wall at all, this keeps the distance finite.
  double farthest = 0;
  for (int d = 0; d < mesh.grid().dimension; ++d) farthest = std::max(farthest, 100 * mesh.grid().extent(d).width());
  std::vector<Offset> cells;
  std::vector<double> leaks;
  Field phi(mesh);
  for_each(mesh.cells(), [&](const Index& at) {
    if (immersion.is_solid(at)) return;
    cells.push_back(mesh.offset(at));
    phi[at] = mesh.volume(at);
    leaks.push_back(phi[at] / square(farthest));
  });
  CellNetwork network(mesh, cells, leaks);
  for_each(mesh.cells(), [&](const Index& at) {
    for (const int axis : mesh.axes()) {
      const Index next = shifted(at, axis, 1);
      if (immersion.has_neighbour(at_centres, at, axis, 1) && !immersion.is_solid(at) && !immersion.is_solid(next))
        network.join(mesh.offset(at), mesh.offset(next), mesh.area(at, axis, 1) / mesh.axis(axis).gap[next[axis]]);
    }
  });
  for (const WayToWall& way : ways)
    network.tie(mesh.offset(way.cell), mesh.area(way.cell, way.axis, way.side > 0 ? 1 : 0) / way.distance);
  network.assemble();
  network.prepare(1);
  network.solve(1, 1e-12, phi);
  Halo(mesh).exchange_and_mirror(std::array{&phi}, 1);
  return phi;
}

}  // namespace

std::vector<WayToWall> ways_to_walls(const Flow& flow) {
  const Mesh& mesh = flow.mesh();
  const Immersion& immersion = flow.immersion();
  std::vector<WayToWall> ways;
  for_each_element(flow.surfaces(), [&](const Surface& surface, const Index& cell, const SurfaceElement& element) {
    const Boundary& boundary = flow.description().boundaries[element.boundary];
    if (boundary.is_wall_or_fuel() && !boundary.slip && !immersion.is_solid(cell))
      ways.push_back({cell, surface.side.axis, surface.side.outward, surface.side.distance(), &surface});
  });
  for_each(immersion.is_empty() ? Box{} : mesh.cells(), [&](const Index& cell) {
    for (const int axis : mesh.axes()) {
      for (const int side : {-1, 1}) {
        if (immersion.is_solid(cell) || !immersion.is_solid(shifted(cell, axis, side))) continue;
        const double gap = mesh.axis(axis).gap[cell[axis] + (side > 0 ? 1 : 0)];
        const Immersion::Cut cut = immersion.cut(at_centres, cell, axis, side);
        ways.push_back({cell, axis, side, gap * cut.share, nullptr, cut.cosine});
      }
    }
  });
  std::ranges::stable_sort(ways, {}, [&](const WayToWall& way) { return mesh.offset(way.cell); });
  return ways;
}

Field distances_beside_walls(const Flow& flow, const std::vector<WayToWall>& ways) {
  Field nearness(flow.mesh());
  for (const WayToWall& way : ways) nearness[way.cell] += 1 / square(way.distance);
  Field distances(flow.mesh());
  for (const WayToWall& way : ways) distances[way.cell] = 1 / std::sqrt(nearness[way.cell]);
  return distances;
}

Field distances_from_walls(const Flow& flow, const std::vector<WayToWall>& ways) {
  const Mesh& mesh = flow.mesh();
  const Field phi = potential_of(flow, ways);
  // Each side of a cell gives half of its slope.
  const auto half_slope = [&](const Index& at, int axis, int side) {
    return side * (phi[shifted(at, axis, side)] - phi[at]) / (2 * mesh.axis(axis).gap[at[axis] + (side > 0 ? 1 : 0)]);
  };
  std::vector<Vector> slopes;
  for_each(mesh.cells(), [&](const Index& at) {
    Vector& slope = slopes.emplace_back();
    for (const int axis : mesh.axes()) slope[axis] = half_slope(at, axis, -1) + half_slope(at, axis, 1);
  });
  for (const WayToWall& way : ways)
    slopes[mesh.cells().position_of(way.cell)][way.axis] -=
        way.side * phi[way.cell] / (2 * way.distance) + half_slope(way.cell, way.axis, way.side);
  Field distances(mesh);
  for_each(mesh.cells(), [&](const Index& at) {
    const double slope = magnitude(slopes[mesh.cells().position_of(at)]);
    if (phi[at] > 0) distances[at] = 2 * phi[at] / (std::sqrt(square(slope) + 2 * phi[at]) + slope);
  });
  const Field beside = distances_beside_walls(flow, ways);
  for (const WayToWall& way : ways) distances[way.cell] = std::min<double>(distances[way.cell], beside[way.cell]);
  return distances;
}

}  // namespace radconv::inline RADCONV_PRECISION
