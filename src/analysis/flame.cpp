#include "analysis/flame.hpp"

namespace radconv {
namespace {

/// How far beyond a cell's centre, towards its neighbour, the scalar falls to that of the sheet; infinity if it does
/// not.
double distance_to_sheet(const Flow& flow, const Index& cell, int axis, int towards) {
  const Field& scalar = flow.state()[variable::temperature];
  const double peak = flow.fluid().flame.value().peak;
  const double here = scalar[cell] - peak;
  const double there = scalar[shifted(cell, axis, towards)] - peak;
  if (here < 0 || there >= 0) return infinity;
  return flow.mesh().axis(axis).gap[cell[axis] + (towards > 0 ? 1 : 0)] * here / (here - there);
}

double lowest_fuel(const Case& c, const Vector& up) {
  double lowest = infinity;
  for (const Boundary& boundary : c.boundaries) {
    if (boundary.type != Boundary::Type::fuel) continue;
    for (const Face& face : boundary.faces) {
      const Region region = boundary.region(face, c.grid);
      Vector corner{};
      for (int d = 0; d < 3; ++d) corner[d] = up[d] > 0 ? region[d].low : region[d].high;
      lowest = std::min(lowest, dot(up, corner));
    }
  }
  return lowest;
}

}  // namespace

double flame_height(const Flow& flow) {
  const Mesh& mesh = flow.mesh();
  Vector up = flow.fluid().buoyancy;
  if (magnitude(up) == 0) return 0;
  for (double& part : up) part /= magnitude(flow.fluid().buoyancy);
  const int steepest = main_direction(up);
  const int axis = mesh.layout().axis_along(steepest);
  const int towards = up[steepest] > 0 ? 1 : -1;
  const double* scalar = flow.state()[variable::temperature].data();
  const double peak = flow.fluid().flame.value().peak;

  double highest = -infinity;
  for_each_row(mesh.cells(), [&](int j, int k) {
    const double* row = scalar + mesh.offset({0, j, k});
    for (int i = 0; i < mesh.axis(0).count; ++i) {
      if (row[i] < peak) continue;
      const Index cell{i, j, k};
      const double beyond = distance_to_sheet(flow, cell, axis, towards);
      const double reach = std::isfinite(beyond) ? beyond : mesh.axis(axis).width[cell[axis]] / 2;
      highest = std::max(highest, dot(up, mesh.position(cell)) + std::abs(up[steepest]) * reach);
    }
  });
  return std::max(mesh.ranks().max(highest) - lowest_fuel(flow.description(), up), 0.0);
}

std::vector<double> flame_standoffs(const Flow& flow, const Face& face) {
  const Mesh& mesh = flow.mesh();
  const int normal = mesh.layout().axis_along(face.direction);
  const Axis& axis = mesh.axis(normal);
  const Interval extent = mesh.grid().extent(face.direction);
  const int inward = face.end == 0 ? 1 : -1;
  const LineTable line(mesh, normal);
  // The ghosts on the face take part, for a sheet that lies before the first centre.
  Box cells = mesh.cells();
  if (axis.holds_end(face.end)) (face.end == 0 ? cells.begin : cells.end)[normal] -= inward;

  std::vector<double> nearest(line.size(), -extent.width());
  for_each(cells, [&](const Index& cell) {
    const double centre = inward * (axis.centre(cell[normal]) - (face.end == 0 ? extent.low : extent.high));
    nearest[line(cell)] = std::max(nearest[line(cell)], -centre - distance_to_sheet(flow, cell, normal, inward));
  });
  axis.ranks.max_each(nearest);
  for (double& distance : nearest) distance = -distance;
  return nearest;
}

}  // namespace radconv
