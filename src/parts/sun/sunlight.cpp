#include "parts/sun/sunlight.hpp"

#include <map>

#include "flow/heat_flow.hpp"
#include "flow/report.hpp"
#include "parts/sun/rays.hpp"

namespace radconv::inline RADCONV_PRECISION {

Sunlight::Sunlight(Flow& flow) : Part(flow), case_(flow.description()), mesh_(flow.mesh()), heating_(mesh_) {
  flow.sunlight() = Field(mesh_);
  if (case_.radiation.absorption > 0) flow.variables()[variable::temperature].has_sources = true;
  mesh_.ranks().together([&] {
    for (int b = 0; b < std::ssize(case_.boundaries); ++b) {
      if (case_.boundaries[b].sun) beams_.push_back(trace(b));
    }
  });
}

Sunlight::Beam Sunlight::trace(int boundary) const {
  const std::vector<Facet>& facets = flow().obstacles().facets;
  Beam beam{&case_.boundaries[boundary].sun.value().irradiance,
            {},
            std::vector<double>(facets.size()),
            Field(mesh_),
            Field(mesh_)};
  for (const Surface& surface : flow().surfaces()) beam.on_elements.emplace_back(surface.elements.size());
  std::map<std::tuple<Index, int, int>, std::size_t> facet_at;
  for (std::size_t n = 0; n < facets.size(); ++n) facet_at[{facets[n].cell, facets[n].axis, facets[n].outward}] = n;

  const auto local = [&](const SunRays::Cell& cell) {
    Index at{};
    for (int a = 0; a < 3; ++a) at[a] = cell[mesh_.axis(a).direction] - mesh_.axis(a).start;
    return at;
  };
  const auto in_fluid = [&, own = mesh_.cells()](const SunRays::Cell& cell, double power_times_way, double absorbed) {
    const Index at = local(cell);
    if (!own.holds(at)) return;
    beam.incident[at] += power_times_way;
    beam.heating[at] += absorbed;
  };
  const auto on_surface = [&](SunRays::Cell cell, const Face& face, bool is_solid, double absorbed) {
    const int cells = mesh_.grid().cells(face.direction);
    if (is_solid) cell[face.direction] = (cell[face.direction] + 2 * face.end - 1 + cells) % cells;
    const Index at = local(cell);
    if (!mesh_.cells().holds(at)) return;
    if (is_solid) {
      const std::size_t n = facet_at.at({at, mesh_.layout().axis_along(face.direction), 1 - 2 * face.end});
      beam.on_facets[n] += absorbed / facets[n].area;
      return;
    }
    const Surface& surface =
        *std::ranges::find(flow().surfaces(), face, [](const Surface& one) { return one.side.face(); });
    beam.on_elements[surface.number][surface.side.line(at)] += absorbed / surface.side.area(at);
  };
  SunRays(case_, mesh_.grid()).shine(boundary, {in_fluid, on_surface});
  return beam;
}

void Sunlight::update(Moment moment, const Change& /*change*/) {
  if (moment != Moment::time || (is_lit_ && !flow().boundaries_move_in_time())) return;
  is_lit_ = true;
  std::vector<double> irradiances;
  irradiances.reserve(beams_.size());
  for (const Beam& beam : beams_) irradiances.push_back(std::max((*beam.irradiance)({}, flow().time()), 0.0));
  const auto sum = [&](const auto& of_beam) {
    double total = 0;
    for (std::size_t n = 0; n < beams_.size(); ++n) total += irradiances[n] * of_beam(beams_[n]);
    return total;
  };
  for_each_element(flow().surfaces(), [&](const Surface& surface, const Index& cell, const SurfaceElement&) {
    const Offset line = surface.side.line(cell);
    flow().thermal_boundaries().element(surface.number, line).sunlit =
        sum([&](const Beam& beam) { return beam.on_elements[surface.number][line]; });
  });
  std::vector<Facet>& facets = flow().obstacles().facets;
  for (std::size_t n = 0; n < facets.size(); ++n)
    facets[n].element.sunlit = sum([&](const Beam& beam) { return beam.on_facets[n]; });
  to_gas_ = 0;
  for_each(mesh_.cells(), [&](const Index& at) {
    const double absorbed = sum([&](const Beam& beam) { return beam.heating[at]; });
    to_gas_ += absorbed;
    heating_[at] = absorbed / (mesh_.volume(at) * flow().fluid().heat_capacity);
    flow().sunlight()[at] = sum([&](const Beam& beam) { return beam.incident[at]; }) / mesh_.volume(at);
  });
}

void Sunlight::add_sources(int which, int j, int k, Real* row) const {
  if (which == variable::temperature)
    std::transform(row, row + mesh_.axis(0).count, heating_.row(j, k), row, std::plus());
}

/// What a wall takes, it passes on with its own heat flow.
void Sunlight::account(HeatFlow& heat) const {
  heat.add(to_gas_);
  for (const Facet& facet : flow().obstacles().facets) {
    const double absorbed = facet.area * facet.element.sunlit;
    heat.add(absorbed);
    // Whatever holds a solid at its temperature takes this away, but for what its surface passes on.
    if (case_.solids[facet.solid].temperature) heat.from_held -= absorbed;
  }
  heat.reach.include(infinity);
}

void Sunlight::report(Report& report) const {
  const std::size_t walls = case_.boundaries.size();
  std::vector<double> absorbed(walls + case_.solids.size() + 1);
  for_each_element(flow().surfaces(), [&](const Surface& surface, const Index& cell, const SurfaceElement& element) {
    absorbed[element.boundary] += surface.side.area(cell) * element.sunlit;
  });
  for (const Facet& facet : flow().obstacles().facets)
    absorbed[walls + facet.solid] += facet.area * facet.element.sunlit;
  absorbed.back() = to_gas_;
  mesh_.ranks().sum_each(absorbed);
  for (std::size_t n = 0; n + 1 < absorbed.size(); ++n) {
    const std::string& name = n < walls ? case_.boundaries[n].name : case_.solids[n - walls].name;
    report.add({{n < walls ? "boundaries" : "solids", name, "heat_flow", "solar"}, absorbed[n]});
  }
  report.add({{"sun", "absorbed_by_gas"}, absorbed.back()});
  report.add({{"sun", "entering"}, std::reduce(absorbed.begin(), absorbed.end()), "sun_entering"});
}

}  // namespace radconv::inline RADCONV_PRECISION
