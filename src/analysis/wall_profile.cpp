#include "analysis/wall_profile.hpp"

#include <map>

#include "flow/heat_flow.hpp"

namespace radconv {
namespace {

using Key = std::array<double, 4>;   // the face, z, y, x: the order of the rows
using Sums = std::array<double, 7>;  // the area, and its products with the values of a WallPoint
using Table = std::map<Key, Sums>;

Vector shear_on(const Flow& flow, const Side& side, const Index& cell) {
  Vector shear{};
  for (const int axis : flow.mesh().axes()) {
    if (axis == side.axis) continue;
    const Field& u = flow.state()[axis];
    double slope = 0;
    for (const Index& face : {cell, shifted(cell, axis, 1)})
      slope += (u[face] - u[side.ghost_of(face)]) / (4 * side.distance());
    shear[flow.mesh().axis(axis).direction] = flow.fluid().density * flow.fluid().viscosity * slope;
  }
  return shear;
}

Table local_table(const Flow& flow, int boundary) {
  Table table;
  const std::vector<Surface>& surfaces = flow.thermal_boundaries().surfaces();
  for (std::size_t s = 0; s < surfaces.size(); ++s) {
    const Side& side = surfaces[s].side;
    for_each(side.cells, [&](const Index& cell) {
      if (flow.thermal_boundaries().owners(s)[side.line(cell)] != boundary) return;
      Key key{2.0 * side.face().direction + side.end};
      for (int d = 0; d < 3; ++d) key[3 - d] = flow.mesh().grid().periodic[d] ? 0 : side.position(cell)[d];
      const ElementFlux flux = flux_through(flow, surfaces[s], cell);
      const Vector shear = shear_on(flow, side, cell);
      const double temperature = surfaces[s].elements[side.line(cell)].temperature;
      const Sums values{1, temperature, flux.conductive, flux.radiative, shear[0], shear[1], shear[2]};
      Sums& sums = table[key];
      for (std::size_t i = 0; i < values.size(); ++i) sums[i] += side.area(cell) * values[i];
    });
  }
  return table;
}

Table gathered(const Table& local, const Communicator& ranks) {
  std::vector<double> flat;
  for (const auto& [key, sums] : local) {
    flat.insert(flat.end(), key.begin(), key.end());
    flat.insert(flat.end(), sums.begin(), sums.end());
  }
  flat = ranks.gather(flat);
  Table table;
  for (auto next = flat.begin(); next != flat.end();) {
    Key key{};
    for (double& part : key) part = *next++;
    for (double& sum : table[key]) sum += *next++;
  }
  return table;
}

}  // namespace

std::vector<WallPoint> wall_profile(const Flow& flow, int boundary) {
  std::vector<WallPoint> points;
  for (const auto& [key, sums] : gathered(local_table(flow, boundary), flow.mesh().ranks())) {
    const double area = sums[0];
    points.push_back({{key[3], key[2], key[1]},
                      sums[1] / area + flow.fluid().reference_temperature,
                      sums[2] / area,
                      sums[3] / area,
                      {sums[4] / area, sums[5] / area, sums[6] / area}});
  }
  return points;
}

}  // namespace radconv
