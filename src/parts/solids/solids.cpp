#include "parts/solids/solids.hpp"

#include "flow/heat_flow.hpp"
#include "flow/sweep.hpp"

namespace radconv::inline RADCONV_PRECISION {

Solids::Solids(Flow& flow)
    : Part(flow),
      case_(flow.description()),
      mesh_(flow.mesh()),
      facets_(flow.obstacles().facets),
      drag_(case_, mesh_, flow.immersion()),
      heat_(case_, mesh_, flow.obstacles(), {case_, mesh_, flow.immersion()}) {
  Resistances resistances(case_, mesh_, flow.immersion());
  act_on(variable::temperature);
  for_each_element(flow.surfaces(), [&](const Surface& surface, const Index& cell, const SurfaceElement& element) {
    if (!flow.immersion().is_solid(cell)) return;
    const double resistance = resistances.to_wall(cell, surface.side, case_.boundaries[element.boundary]);
    flow.thermal_boundaries().cover(surface.number, surface.side.line(cell), 1 / resistance);
  });
  mesh_.ranks().together([&] { heat_.set_time(0); });
}

void Solids::act_on(int which) {
  sources_[which] = Field(mesh_);
  flow().variables()[which].has_sources = true;
}

void Solids::update(Moment moment, const Change& change) {
  const Field& theta = flow().state()[variable::temperature];
  if (moment == Moment::time && heat_.depends_on_time()) mesh_.ranks().together([&] { heat_.set_time(flow().time()); });
  if (moment == Moment::boundary) {
    if (links_vary() && change.renews_properties()) {
      heat_.follow(flow().medium(), theta, flow().added_diffusion());
      drag_.follow(flow().medium(), flow().stencil().volume, theta);
      if (flow().added_diffusion().on_wall_shear != nullptr)
        drag_.follow_wall_law(flow().added_diffusion(), flow().fluid().viscosity);
    }
    heat_.update_facets(theta);
  }
  if (moment != Moment::interior) return;
  if (flow().added_diffusion().on_wall_heat != nullptr) heat_.count_eddies(*flow().added_diffusion().diffusivity);
  heat_.find_warming(theta, flow().surfaces(), sources_[variable::temperature]);
  add_mixing(sources_[variable::temperature]);
}

void Solids::add_sources(int which, int j, int k, Real* row) const {
  if (sources_[which].data() == nullptr) return;
  std::transform(row, row + mesh_.points(variable::location(which)).end[0], sources_[which].row(j, k), row,
                 std::plus());
}

void Solids::hold(const Box& /*cells*/) { heat_.hold(flow().state()[variable::temperature]); }

double Solids::conducted_through(const Facet& facet) const {
  const Field& theta = flow().state()[variable::temperature];
  const double conducted =
      facet.element.conductance * (facet.element.temperature - theta[facet.fluid_cell()]) + mixed_through(facet);
  const int end = facet.outward > 0 ? 1 : 0;
  const Offset face = mesh_.offset(shifted(facet.cell, facet.axis, end));
  const Stencil& s = flow().stencil();
  if (s.field[facet.axis][face] == 0) return facet.area * conducted;
  double carried = 0;  // u θ, as the terms have it in a uniform fluid
  const Point at{facet.cell, mesh_.offset(facet.cell)};
  in_scheme(scheme_of(case_), [&]<Scheme Kind>() {
    for_each_axis<3>([&]<int Axis>() {
      const Transport<Form{3, Kind}, variable::temperature, Axis> transport(s, at);
      if (Axis == facet.axis) carried = end == 0 ? transport.template flux<0>() : transport.template flux<1>();
    });
  });
  const double density = s.mass_flux[facet.axis][face] / s.field[facet.axis][face];
  return facet.area * (conducted + facet.outward * flow().fluid().heat_capacity * density * carried);
}

void Solids::account(HeatFlow& heat) const {
  const Field& theta = flow().state()[variable::temperature];
  if (heat_.depends_on_time()) heat.reach = {-infinity, infinity};
  for (const SolidHeat::Cell& cell : heat_.cells()) {
    if (cell.material == fluid_material) continue;
    if (cell.capacity > 0) heat.add(cell.given);
    if (cell.capacity == 0 || cell.given != 0)
      heat.reach.include(cell.capacity == 0 ? cell.given : cell.given * infinity);
    heat.stored.value += cell.capacity * cell.volume * theta[cell.at];
    heat.stored.size += cell.capacity * cell.volume * std::abs(theta[cell.at]);
  }
  const auto add_from_held = [&](double flow) {
    heat.from_held += flow;
    heat.gross += std::abs(flow);
  };
  for (const Facet& facet : facets_) {
    const std::array flows{conducted_through(facet), facet.area * facet.element.radiative_flux};
    for (const int way : {0, 1}) heat.through_facets[way].add({flows[way], std::abs(flows[way])});
    if (case_.solids[facet.solid].temperature) add_from_held(flows[0] + flows[1]);
  }
  for (const SolidHeat::Link& link : heat_.links_to_held())
    add_from_held(link.conductance * (theta.data()[link.cell] - theta.data()[link.other]));
}

}  // namespace radconv::inline RADCONV_PRECISION
