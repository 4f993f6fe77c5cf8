#include "analysis/samples.hpp"

#include "flow/means.hpp"

namespace radconv::inline RADCONV_PRECISION {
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
double extrapolate(const Flow& flow, int which, const Index& at, const Vector& point) {
  const Mesh& mesh = flow.mesh();
  const Field& field = flow.observed(which);
  const Links* links = flow.variables()[which].links;
  double value = field[at];
  for (const int a : mesh.axes()) {
    if (a == variable::location(which)) continue;
    const Axis& axis = mesh.axis(a);
    const double distance = point[axis.direction] - axis.centre(at[a]);
    const int face = at[a] + (distance > 0 ? 1 : 0);
    if (links != nullptr && (*links)[a][shifted(at, a, face - at[a])] == 0) continue;
    value += (field[shifted(at, a, distance > 0 ? 1 : -1)] - field[at]) * std::abs(distance) / axis.gap[face];
  }
  return value;
}

double interpolate(const Flow& flow, int which, const Index& cell, const Vector& point) {
  const int location = variable::location(which);
  const auto from = [&](const Index& at) { return extrapolate(flow, which, at, point); };
  if (location == at_centres) return from(cell);
  const Axis& axis = flow.mesh().axis(location);
  return std::lerp(from(cell), from(shifted(cell, location, 1)),
                   (point[axis.direction] - axis.node[cell[location]]) / axis.width[cell[location]]);
}

}  // namespace

double pressure_datum(const Flow& flow) {
  return flow.description().has(Boundary::Type::open) ? 0 : mean_over_fluid(flow, flow.state()[variable::pressure]);
}

std::vector<double> values_at_probes(const Flow& flow, const std::vector<int>& variables) {
  std::vector<double> values;
  for (const Probe& probe : flow.description().output.probes) {
    const auto cell = cell_of(flow.mesh(), probe.point);
    for (const int which : variables) values.push_back(cell ? interpolate(flow, which, *cell, probe.point) : 0);
  }
  if (!values.empty()) flow.mesh().ranks().sum_each(values);
  return values;
}

std::vector<Sample> sample_probes(const Flow& flow) {
  const Mesh& mesh = flow.mesh();
  std::vector<int> variables{variable::temperature, variable::pressure};
  variables.insert(variables.end(), mesh.axes().begin(), mesh.axes().end());
  const std::vector<double> values = values_at_probes(flow, variables);
  if (values.empty()) return {};
  const double datum = pressure_datum(flow);
  std::vector<Sample> samples;
  for (auto value = values.begin(); value != values.end();) {
    Sample& sample = samples.emplace_back();
    sample.temperature = *value++ + flow.fluid().reference_temperature;
    sample.pressure = (*value++ - datum) * flow.fluid().density;
    for (const int axis : mesh.axes()) sample.velocity[mesh.axis(axis).direction] = *value++;
  }
  return samples;
}

}  // namespace radconv::inline RADCONV_PRECISION
