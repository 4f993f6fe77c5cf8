#include "analysis/samples.hpp"

#include "analysis/solid_means.hpp"

namespace radconv {
namespace {

/// The cell that holds a point, if this rank has it.
std::optional<Index> cell_of(const Mesh& mesh, const Vector& point) {
  Index cell{};
  for (const int a : mesh.axes()) {
    const Axis& axis = mesh.axis(a);
    const std::vector<double>& nodes = mesh.grid().nodes[axis.direction];
    const auto above = std::upper_bound(nodes.begin() + 1, nodes.end() - 1, point[axis.direction]);
    cell[a] = static_cast<int>(above - nodes.begin()) - 1 - axis.start;
    if (cell[a] < 0 || cell[a] >= axis.count) return std::nullopt;
  }
  return cell;
}

/// Linear along each axis on which the field is centred, which needs no ghost in a corner.
double extrapolate(const Mesh& mesh, const Field& field, int location, const Index& at, const Vector& point) {
  double value = field[at];
  for (const int a : mesh.axes()) {
    if (a == location) continue;
    const Axis& axis = mesh.axis(a);
    const double distance = point[axis.direction] - axis.centre(at[a]);
    const int face = at[a] + (distance > 0 ? 1 : 0);
    value += (field[shifted(at, a, distance > 0 ? 1 : -1)] - field[at]) * std::abs(distance) / axis.gap[face];
  }
  return value;
}

double interpolate(const Flow& flow, int which, const Index& cell, const Vector& point) {
  const int location = variable::location(which);
  const auto from = [&](const Index& at) {
    return extrapolate(flow.mesh(), flow.observed(which), location, at, point);
  };
  if (location == at_centres) return from(cell);
  const Axis& axis = flow.mesh().axis(location);
  return std::lerp(from(cell), from(shifted(cell, location, 1)),
                   (point[axis.direction] - axis.node[cell[location]]) / axis.width[cell[location]]);
}

}  // namespace

double pressure_datum(const Flow& flow) {
  return flow.description().has(Boundary::Type::open) ? 0 : mean_over_fluid(flow, flow.state()[variable::pressure]);
}

std::vector<Sample> sample_probes(const Flow& flow) {
  const std::vector<Probe>& probes = flow.description().output.probes;
  if (probes.empty()) return {};
  const Mesh& mesh = flow.mesh();
  std::vector<double> values(probes.size() * variable::count);
  for (std::size_t p = 0; p < probes.size(); ++p) {
    const auto cell = cell_of(mesh, probes[p].point);
    if (!cell) continue;
    for (const int which : flow.variables())
      values[p * variable::count + which] = interpolate(flow, which, *cell, probes[p].point);
  }
  mesh.ranks().sum_each(values);

  const double datum = pressure_datum(flow);
  std::vector<Sample> samples;
  for (std::size_t p = 0; p < probes.size(); ++p) {
    const double* value = &values[p * variable::count];
    Sample& sample = samples.emplace_back();
    sample.temperature = value[variable::temperature] + flow.fluid().reference_temperature;
    sample.pressure = (value[variable::pressure] - datum) * flow.fluid().density;
    for (const int axis : mesh.axes()) sample.velocity[mesh.axis(axis).direction] = value[axis];
  }
  return samples;
}

}  // namespace radconv
