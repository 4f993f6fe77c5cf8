#include "analysis/samples.hpp"
#include "flow/report.hpp"
#include "parts/solids/solids.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Without the hydrostatic part that the pressure leaves out.
std::vector<Vector> Solids::forces() const {
  const Immersion& immersion = flow().immersion();
  const double datum = pressure_datum(flow());
  std::vector<Vector> forces(case_.solids.size());
  for (const int axis : mesh_.axes()) {
    const int d = mesh_.axis(axis).direction;
    // Around a ring, the radial forces cancel.
    if (case_.grid.is_radial(d)) continue;
    for (const SolidDrag::Link& link : drag_.links(axis))
      forces[link.solid][d] += link.dynamic_ratio * (link.uniform_rate + link.added_rate) *
                               flow().state()[axis][link.at] * mesh_.volume(link.at, axis);
    // A cell presses on a blocked face if the one opposite is free.
    for_each(mesh_.cells(), [&](const Index& cell) {
      const std::array on_faces{immersion.material(axis, cell), immersion.material(axis, shifted(cell, axis, 1))};
      if ((on_faces[0] == fluid_material) == (on_faces[1] == fluid_material)) return;
      const int end = on_faces[1] != fluid_material ? 1 : 0;
      if (immersion.is_solid(cell) && !immersion.has_neighbour(at_centres, cell, axis, 1 - 2 * end)) return;
      forces[on_faces[end]][d] +=
          (2 * end - 1) * (flow().state()[variable::pressure][cell] - datum) * mesh_.area(cell, axis, end);
    });
  }
  return forces;
}

void Solids::report(Report& report) const {
  enum Sum { volume, temperature, conductive, radiative, force, count = force + 3 };
  const Field& theta = flow().state()[variable::temperature];
  const std::size_t solids = case_.solids.size();
  std::vector<double> sums(count * solids);
  std::vector<double> extremes(2 * solids, -infinity);  // minus the coldest, and the hottest, with the surface
  const auto include = [&](std::size_t solid, double value) {
    extremes[2 * solid] = std::max(extremes[2 * solid], -value);
    extremes[2 * solid + 1] = std::max(extremes[2 * solid + 1], value);
  };
  const auto sums_of = [&](std::size_t solid) { return &sums[count * solid]; };
  for (const SolidHeat::Cell& cell : heat_.cells()) {
    if (cell.material == fluid_material) continue;
    sums_of(cell.material)[volume] += cell.filled;
    sums_of(cell.material)[temperature] += cell.filled * theta[cell.at];
    include(cell.material, theta[cell.at]);
  }
  for (const Facet& facet : facets_) {
    sums_of(facet.solid)[conductive] += conducted_through(facet);
    sums_of(facet.solid)[radiative] += facet.area * facet.element.radiative_flux;
    include(facet.solid, facet.element.temperature);
  }
  const std::vector<Vector> own_forces = forces();
  for (std::size_t s = 0; s < solids; ++s) std::ranges::copy(own_forces[s], sums_of(s) + force);
  mesh_.ranks().sum_each(sums);
  mesh_.ranks().max_each(extremes);

  const double reference = flow().fluid().reference_temperature;
  for (std::size_t s = 0; s < solids; ++s) {
    const Solid& solid = case_.solids[s];
    const double* sum = sums_of(s);
    const auto add = [&](const char* group, const std::string& key, double value, const std::string& column = "",
                         const char* uncertainty = "") {
      report.add(
          {{"solids", solid.name, group, key}, value, column.empty() ? "" : column + "_" + solid.name, uncertainty});
    };
    const Body& body = report.bodies.emplace_back(Body{{"solids", solid.name},
                                                       sum[conductive] + sum[radiative],
                                                       reference + sum[temperature] / sum[volume],
                                                       solid.temperature.has_value(),
                                                       !solid.heat_source.is_zero()});
    add("temperature", "mean", body.temperature, "temperature", "mean_uncertainty");
    add("temperature", "min", reference - extremes[2 * s]);
    add("temperature", "max", reference + extremes[2 * s + 1]);
    add("heat_flow", "conductive", sum[conductive]);
    add("heat_flow", "radiative", sum[radiative]);
    add("heat_flow", "total", body.heat_flow, "heat_flow", "uncertainty");
    for (int d = 0; d < case_.grid.dimension; ++d) {
      const std::string along{direction_names[d]};
      add("force", along, flow().fluid().density * sum[force + d], "force_" + along);
    }
    if (report.purpose == Report::For::end) report.add({{"solids", solid.name, "volume"}, solid.volume});
  }
  if (report.purpose != Report::For::end) return;
  double fastest = 0;
  for (const int axis : mesh_.axes()) {
    for (const Index& face : drag_.blocked(axis))
      fastest = std::max<double>(fastest, std::abs(flow().state()[axis][face]));
  }
  report.add({{"max_speed_in_solids"}, mesh_.ranks().max(fastest)});
}

void Solids::show(Picture& picture) const {
  picture.arrays.push_back({"solid", 1, [this](int, int j, int k, double* values) {
                              for (int i = 0; i < mesh_.axis(0).count; ++i)
                                values[i] = flow().immersion().material({i, j, k}) + 1;
                            }});
}

}  // namespace radconv::inline RADCONV_PRECISION
