#include "parts/flames/measures.hpp"

#include "flow/carried.hpp"
#include "flow/heat_flow.hpp"
#include "mesh/reductions.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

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

/// The position along an axis before which nearly all of a fire's heat is released; none if nothing burns.
std::optional<double> end_of_burning(const Mesh& mesh, const Field& burning, int axis, int towards) {
  const Axis& along = mesh.axis(axis);
  std::vector<double> layers(along.cells);
  for_each(mesh.cells(), [&](const Index& at) {
    if (burning[at] > 0) layers[along.start + at[axis]] += mesh.volume(at) * burning[at];
  });
  mesh.ranks().sum_each(layers);
  constexpr double nearly_all = 0.99;
  double remaining = nearly_all * std::reduce(layers.begin(), layers.end());
  const std::vector<double>& nodes = mesh.grid().nodes[along.direction];
  for (int n = 0; n < along.cells && remaining > 0; ++n) {
    const int i = towards > 0 ? n : along.cells - 1 - n;
    const double share = remaining / layers[i];
    if (share <= 1) return std::lerp(nodes[i], nodes[i + 1], towards > 0 ? share : 1 - share);
    remaining -= layers[i];
  }
  return std::nullopt;
}

}  // namespace

double FlameMeasures::distance_to_sheet(const Index& cell, int axis, int towards) const {
  const double here = z_[cell] - scalar_.on_sheet;
  const double there = z_[shifted(cell, axis, towards)] - scalar_.on_sheet;
  if (here < 0 || there >= 0) return infinity;
  return flow_.mesh().axis(axis).gap[cell[axis] + (towards > 0 ? 1 : 0)] * here / (here - there);
}

double FlameMeasures::height() const {
  const Mesh& mesh = flow_.mesh();
  Vector up = flow_.fluid().buoyancy;
  if (magnitude(up) == 0) return 0;
  for (double& part : up) part /= magnitude(flow_.fluid().buoyancy);
  const int steepest = main_direction(up);
  const int axis = mesh.layout().axis_along(steepest);
  const int towards = up[steepest] > 0 ? 1 : -1;
  if (burning_ != nullptr) {
    const std::optional<double> end = end_of_burning(mesh, *burning_, axis, towards);
    Vector along{};
    along[steepest] = towards;
    return end ? std::max(towards * *end - lowest_fuel(flow_.description(), along), 0.0) / std::abs(up[steepest]) : 0;
  }

  double highest = -infinity;
  for_each_row(mesh.cells(), [&](int j, int k) {
    const Real* row = z_.row(j, k);
    for (int i = 0; i < mesh.axis(0).count; ++i) {
      if (row[i] < scalar_.on_sheet) continue;
      const Index cell{i, j, k};
      const double beyond = distance_to_sheet(cell, axis, towards);
      const double reach = std::isfinite(beyond) ? beyond : mesh.axis(axis).width[cell[axis]] / 2;
      highest = std::max(highest, dot(up, mesh.position(cell)) + std::abs(up[steepest]) * reach);
    }
  });
  return std::max(mesh.ranks().max(highest) - lowest_fuel(flow_.description(), up), 0.0);
}

std::vector<double> FlameMeasures::standoffs(const Face& face) const {
  const Mesh& mesh = flow_.mesh();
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
    nearest[line(cell)] = std::max(nearest[line(cell)], -centre - distance_to_sheet(cell, normal, inward));
  });
  axis.ranks.max_each(nearest);
  for (double& distance : nearest) distance = -distance;
  return nearest;
}

void FlameMeasures::report(Report& report) const {
  report.add({{"flame", "height"}, height(), "flame_height", "height_uncertainty"});
  if (report.purpose == Report::For::history) return;
  const Case& c = flow_.description();
  const Coefficients& fluid = flow_.fluid();
  const std::vector<BoundaryMeans> means = boundary_means(flow_);
  for (std::size_t b = 0; b < means.size(); ++b) {
    if (c.boundaries[b].type != Boundary::Type::fuel) continue;
    report.add({{"boundaries", c.boundaries[b].name, "burning_rate"},
                burning_rate(c, means[b].mass_inflow),
                "",
                "burning_rate_uncertainty"});
  }
  double leaving = 0;  // burnt or not
  bool is_cut_off = false;
  for_each_element(flow_.surfaces(), [&](const Surface& surface, const Index& cell, const SurfaceElement& element) {
    const Side& side = surface.side;
    if (c.boundaries[element.boundary].type == Boundary::Type::fuel) return;
    const ElementFlux heat = flux_through(flow_, surface, cell);
    leaving -= side.area(cell) * (fluid.flame
                                      ? fluid.flame->fuel_share((heat.conductive + heat.advected) / fluid.heat_capacity)
                                      : carried_through(flow_, scalar_.variable, side, cell));
    is_cut_off = is_cut_off || (element.is_opening() && (z_[cell] + z_[side.ghost_of(cell)]) / 2 > scalar_.on_sheet);
  });
  const Communicator& ranks = flow_.mesh().ranks();
  report.add({{"flame", "fuel_carried_off"}, fluid.density * ranks.sum(leaving)});
  report.add({{"flame", "cut_off"}, ranks.any(is_cut_off) ? 1.0 : 0.0});
  const Interval range = range_of(flow_.mesh(), z_);
  report.add({.path = {"flame", "scalar", "min"}, .value = range.low / scalar_.on_fuel, .time = Reading::Over::lowest});
  report.add(
      {.path = {"flame", "scalar", "max"}, .value = range.high / scalar_.on_fuel, .time = Reading::Over::highest});
}

void FlameMeasures::show(Picture& picture) const {
  const Case& c = flow_.description();
  picture.arrays.push_back(scalar_array("scalar", flow_.mesh(), z_, 1 / scalar_.on_fuel, 0));
  picture.level = {&z_, scalar_.on_sheet};
  const auto blowing_times = [this](double factor) {
    return [this, factor](const Surface& surface, const Index& cell) {
      return factor * flux_through(flow_, surface, cell).mass_inflow;
    };
  };
  for (int b = 0; b < std::ssize(c.boundaries); ++b) {
    if (c.boundaries[b].type != Boundary::Type::fuel) continue;
    std::array<std::array<std::vector<double>, 2>, 3> by_face;
    for (const Face& face : c.boundaries[b].faces) by_face[face.direction][face.end] = standoffs(face);
    picture.on_walls.push_back({b, "burning_rate", blowing_times(burning_rate(c, 1))});
    picture.on_walls.push_back({b, "mass_flux", blowing_times(c.fluid.density)});
    picture.on_walls.push_back(
        {b, "flame_standoff", [by_face](const Surface& surface, const Index& cell) {
           return by_face[surface.side.face().direction][surface.side.end][surface.side.line(cell)];
         }});
  }
}

}  // namespace radconv::inline RADCONV_PRECISION
