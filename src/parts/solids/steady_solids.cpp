#include "parts/solids/steady_solids.hpp"

#include "flow/sweep.hpp"

namespace radconv::inline RADCONV_PRECISION {

SteadySolids::SteadySolids(Flow& flow) : Solids(flow) {
  for (const int axis : mesh_.axes()) act_on(axis);
  if (flow.state()[variable::incident].data() != nullptr) act_on(variable::incident);
  for (const SolidHeat::Cell& cell : heat_.cells()) {
    if (conductivity_of(cell) < insulating) insulators_.emplace_back(cell.at, lets_fluid_pass(cell.at));
  }
  if (mesh_.ranks().any(!insulators_.empty())) conducted_ = Field(mesh_);
}

/// The stand-in for radiation passes through solids, and their facets exchange with it in their own cells.
void SteadySolids::update(Moment moment, const Change& change) {
  if (moment != Moment::interior) return Solids::update(moment, change);
  const bool has_stand_in = flow().coupled_p1() != nullptr && flow().radiation() == flow().coupled_p1();
  const std::span facets = has_stand_in ? std::span(facets_) : std::span<Facet>();
  for (Facet& facet : facets) {
    facet.element.irradiation = flow().state()[variable::incident][facet.cell];
    sources_[variable::incident][facet.cell] = 0;
  }
  Solids::update(moment, change);
  for (const Facet& facet : facets)
    sources_[variable::incident][facet.cell] += facet.area * facet.element.radiative_flux / mesh_.volume(facet.cell);
  drag_.find_drag(flow().state(), sources_);
}

void SteadySolids::hold(const Box& cells) {
  Solids::hold(cells);
  drag_.hold(flow().state());
  for (const Index& cell : drag_.shut_cells()) flow().state()[variable::pressure][cell] = 0;
}

std::vector<InNewton::Unknown> SteadySolids::own_unknowns() const {
  std::vector<Unknown> all;
  for (const int axis : mesh_.axes()) {
    for (const Index& face : drag_.blocked(axis)) all.push_back({axis, face, true});
  }
  for (const Index& cell : drag_.shut_cells()) all.push_back({variable::pressure, cell, true, 0});
  for (const SolidHeat::Cell& cell : heat_.cells()) {
    Unknown& heat = all.emplace_back(Unknown{variable::temperature, cell.at, cell.capacity == 0});
    if (heat.is_given) continue;
    heat.weight = conductivity_of(cell);
    if (heat.weight >= insulating) continue;
    lets_fluid_pass(cell.at) ? heat.lightening = heat.weight : heat.hastening = 1 / heat.weight;
  }
  return all;
}

void SteadySolids::find_tendencies(Scheme scheme, const Visit& replace) {
  if (conducted_.data() == nullptr) return;
  heat_.find_warming(flow().state()[variable::temperature], flow().surfaces(), conducted_, {});
  add_mixing(conducted_);
  const auto advection = [&]<Scheme Kind, Varies What>(const Point& at) {
    return in_dimension_of(mesh_, [&]<int Dimension>() {
      return sum_over_axes<Dimension>([&]<int Axis>() {
        return Transport<Form{3, Kind, What}, variable::temperature, Axis>(flow().stencil(), at).advection();
      });
    });
  };
  for (const auto& [cell, is_passed] : insulators_) {
    const Point at{cell, mesh_.offset(cell)};
    const auto carried = [&]<Scheme Kind>() {
      return flow().stencil().expands() ? advection.template operator()<Kind, Varies::properties>(at)
                                        : advection.template operator()<Kind, Varies::nothing>(at);
    };
    replace(variable::temperature, cell, conducted_[cell] + (is_passed ? in_steady_scheme(scheme, carried) : 0));
  }
}

InNewton::Coupling SteadySolids::find_inertia(const Visit& scale) {
  for (const SolidHeat::Cell& cell : heat_.cells()) scale(variable::temperature, cell.at, cell.capacity);
  return {};
}

}  // namespace radconv::inline RADCONV_PRECISION
