#include "parts/comfort/comfort.hpp"

#include "flow/report.hpp"
#include "radiation/fixed_point.hpp"
#include "radiation/sweep.hpp"
#include "radiation/walls.hpp"

namespace radconv::inline RADCONV_PRECISION {

bool Comfort::is_in(const Case& c) {
  const bool is_air = c.fluid.named != nullptr && c.fluid.named->name == "air" && !c.flame;
  return !c.is_dimensionless() && c.output.comfort.value_or(is_air && c.radiation.is_on() && !c.output.probes.empty());
}

/// By one more sweep of ordinates, from the radiosities that the case's own model has found.
Field Comfort::incident_radiation() const {
  const Case& c = flow().description();
  const Mesh& mesh = flow().mesh();
  constexpr int directions = 512;
  Sweep sweep(c, mesh, flow().surfaces(), flow().obstacles(), directions);
  const std::vector<Band> bands = spectrum_of(c);
  const Walls walls(c, mesh, flow().surfaces(), flow().obstacles().facets, bands);
  const std::vector<double> radiosities = walls.radiosities(flow().surfaces());
  // A real gas is clear at most wavelengths.
  const double absorption = c.radiation.gas || c.radiation.varies_in_space() ? 0 : c.radiation.absorption;
  Field source(mesh);
  for_each(mesh.cells(), [&](const Index& at) {
    source[at] = absorption * flow().fluid().emission(flow().observed(variable::temperature)[at]);
  });
  Field incident;
  const auto pass = [&](const FixedPoint::Values& beams, FixedPoint::Values& anew) {
    std::vector<double> irradiation(radiosities.size());
    incident = Field(mesh);
    sweep.run({source, nullptr, absorption},
              {walls.on_sides(radiosities.data()), walls.on_sides(irradiation.data()), beams.data(), anew.data()},
              incident, nullptr);
  };
  FixedPoint::Values beams(sweep.lagged_count());
  FixedPoint(mesh.ranks()).solve(beams, pass, [](double error) { return error < 1e-5; });
  return incident;
}

/// The eddies' kinetic energy is their stress over 0.3 (Bradshaw, Ferriss & Atwell 1967). Tu is kept within the range
/// that the law was fitted on.
double Comfort::draught_rate(const Index& cell) const {
  const Mesh& mesh = flow().mesh();
  const auto velocity = [&](int axis, const Index& at) {
    return (flow().state()[axis][at] + flow().state()[axis][shifted(at, axis, 1)]) / 2;
  };
  double speed = 0;
  double shear = 0;
  for (const int axis : mesh.axes()) {
    speed = std::hypot(speed, velocity(axis, cell));
    for (const int across : mesh.axes()) {
      const double way = mesh.axis(across).gap[cell[across]] + mesh.axis(across).gap[cell[across] + 1];
      if (across != axis)
        shear = std::hypot(
            shear, (velocity(axis, shifted(cell, across, 1)) - velocity(axis, shifted(cell, across, -1))) / way);
    }
  }
  const Field* viscosity = flow().added_diffusion().viscosity;
  const double energy = viscosity != nullptr ? std::max((*viscosity)[cell], 0.0) * shear / 0.3 : 0;
  speed = std::clamp(speed, 0.05, infinity);
  const double intensity = std::clamp(100 * std::sqrt(2 * energy / 3) / speed, 10.0, 60.0);
  const double celsius = flow().fluid().reference_temperature + flow().observed(variable::temperature)[cell] - 273.15;
  return std::clamp((34 - celsius) * std::pow(speed - 0.05, 0.62) * (0.37 * speed * intensity + 3.14), 0.0, 100.0);
}

void Comfort::find_fields() const {
  const Case& c = flow().description();
  const Mesh& mesh = flow().mesh();
  fields_.clear();
  const auto add = [&](const char* name, const auto& in_fluid, bool is_temperature) {
    Field field(mesh);
    for_each(mesh.cells(), [&](const Index& at) {
      const double own = c.fluid.reference_temperature + flow().observed(variable::temperature)[at];
      field[at] = flow().immersion().is_solid(at) ? (is_temperature ? own : 0) : in_fluid(at, own);
    });
    fields_.emplace_back(name, std::move(field));
  };
  if (c.models_eddies())
    add(
        "draught_rate", [&](const Index& at, double) { return draught_rate(at); }, false);
  if (!c.radiation.is_on() || c.radiation.has_axis()) return;
  const Field incident = incident_radiation();
  const auto radiant = [&, &black = flow().fluid().emission](const Index& at, double /*air*/) {
    const double of_sun = c.has_sun() ? flow().sunlight()[at] : 0;
    return std::sqrt(
        std::sqrt(std::max(square(square(black.base)) + (incident[at] + of_sun) / (4 * black.sigma), 0.0)));
  };
  add("radiant_temperature", radiant, true);
  add(
      "operative_temperature", [&](const Index& at, double air) { return (air + radiant(at, air)) / 2; }, true);
}

/// A probe has the values of the cell that holds it.
void Comfort::report(Report& report) const {
  const std::vector<Probe>& probes = flow().description().output.probes;
  if (report.purpose != Report::For::end || probes.empty()) return;
  find_fields();
  const Mesh& mesh = flow().mesh();
  for (const Probe& probe : probes) {
    Index at{};
    for (const int a : mesh.axes()) {
      const std::vector<double>& nodes = mesh.grid().nodes[mesh.axis(a).direction];
      const auto after = std::upper_bound(nodes.begin() + 1, nodes.end() - 1, probe.point[mesh.axis(a).direction]);
      at[a] = static_cast<int>(after - nodes.begin()) - 1 - mesh.axis(a).start;
    }
    for (const auto& [name, field] : fields_)
      report.add({{"probes", probe.name, name}, mesh.ranks().sum(mesh.cells().holds(at) ? field[at] : 0)});
  }
}

void Comfort::show(Picture& picture) const {
  if (!picture.is_frame) return;
  find_fields();
  for (const auto& [name, field] : fields_) picture.arrays.push_back(scalar_array(name, flow().mesh(), field, 1, 0));
}

}  // namespace radconv::inline RADCONV_PRECISION
