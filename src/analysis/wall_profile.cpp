#include "analysis/wall_profile.hpp"

#include "flow/heat_flow.hpp"

namespace radconv {
namespace {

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

}  // namespace

void WallProfile::add(double weight) {
  if (flow_.description().boundaries[boundary_].type != Boundary::Type::wall) return;
  const std::vector<Surface>& surfaces = flow_.thermal_boundaries().surfaces();
  for (std::size_t s = 0; s < surfaces.size(); ++s) {
    const Side& side = surfaces[s].side;
    for_each(side.cells, [&](const Index& cell) {
      if (flow_.thermal_boundaries().owners(s)[side.line(cell)] != boundary_) return;
      Key key{2.0 * side.face().direction + side.end};
      for (int d = 0; d < 3; ++d) key[3 - d] = flow_.mesh().grid().periodic[d] ? 0 : side.position(cell)[d];
      const ElementFlux flux = flux_through(flow_, surfaces[s], cell);
      const Vector shear = shear_on(flow_, side, cell);
      const double temperature = surfaces[s].elements[side.line(cell)].temperature;
      const Sums values{1, temperature, flux.conductive, flux.radiative, shear[0], shear[1], shear[2]};
      Sums& sums = table_[key];
      const double share = weight * side.area(cell);
      for (std::size_t i = 0; i < values.size(); ++i) sums[i] += share * values[i];
    });
  }
}

WallProfile::Table WallProfile::gathered() const {
  std::vector<double> flat;
  for (const auto& [key, sums] : table_) {
    flat.insert(flat.end(), key.begin(), key.end());
    flat.insert(flat.end(), sums.begin(), sums.end());
  }
  flat = flow_.mesh().ranks().gather(flat);
  Table table;
  for (auto next = flat.begin(); next != flat.end();) {
    Key key{};
    for (double& part : key) part = *next++;
    for (double& sum : table[key]) sum += *next++;
  }
  return table;
}

std::vector<WallPoint> WallProfile::points() const {
  std::vector<WallPoint> points;
  for (const auto& [key, sums] : gathered()) {
    const double area = sums[0];
    points.push_back({{key[3], key[2], key[1]},
                      sums[1] / area + flow_.fluid().reference_temperature,
                      sums[2] / area,
                      sums[3] / area,
                      {sums[4] / area, sums[5] / area, sums[6] / area}});
  }
  return points;
}

}  // namespace radconv
