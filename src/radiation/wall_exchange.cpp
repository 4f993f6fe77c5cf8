#include "radiation/wall_exchange.hpp"

namespace radconv {

WallExchange::WallExchange(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces,
                           std::span<const Facet> facets, double extinction)
    : ranks_(mesh.ranks()), view_factors_(c, mesh, extinction) {
  const auto add = [&](Element element, const Index& cell, const Face& face, bool is_solid) {
    Index in_grid{};
    for (int a = 0; a < 3; ++a) in_grid[mesh.axis(a).direction] = mesh.axis(a).start + cell[a];
    element.number = view_factors_.clusters().element({in_grid, face, is_solid});
    if (element.number >= 0) elements_.push_back(element);
  };
  for_each_element(surfaces, [&](const Surface& surface, const Index& cell, const SurfaceElement&) {
    const Side& side = surface.side;
    add({side.axis, side.end, side.line(cell), side.area(cell)}, cell, side.face(), false);
  });
  for (Offset n = 0; n < std::ssize(facets); ++n) {
    const Facet& facet = facets[n];
    add({on_solids, 0, n, facet.area}, facet.cell, {mesh.axis(facet.axis).direction, facet.outward > 0 ? 1 : 0}, true);
  }
}

void WallExchange::irradiate(const OnSides<const double>& radiosity, const OnSides<double>& irradiation) {
  all_radiosities_.assign(view_factors_.clusters().elements(), 0.0);
  for (const Element& element : elements_) all_radiosities_[element.number] = element.in(radiosity);
  ranks_.sum_each(all_radiosities_);
  view_factors_.irradiate(all_radiosities_, all_irradiation_);
  for (const Element& element : elements_) element.in(irradiation) = all_irradiation_[element.number];
}

}  // namespace radconv
