#include "radiation/steps.hpp"

namespace radconv {

double gas_between_steps(const WallLink& link, double extinction, int dimension) {
  // In widths of a cell, from one step to the next; measured on black circles and spheres.
  const double mean_path = dimension == 3 ? 0.62 : 0.72;
  return (1 - link.cosine) * -std::expm1(-mean_path * extinction * link.width);
}

std::vector<double> resistances_of_steps(const Case& c, const Mesh& mesh, std::span<const Facet> facets,
                                         const WallExchange& view_factors, const OnSides<const double>& transmitted,
                                         double extinction) {
  std::vector<double> area(c.solids.size());
  std::vector<double> true_view = area;
  std::vector<double> swept_view = area;
  for (const WallExchange::Element& element : view_factors.elements()) {
    if (element.axis == on_solids) true_view[facets[element.line].solid] += view_factors.gas_view(element);
  }
  for_each_link(mesh, {}, facets, mesh.cells(), [&](const WallLink& link) {
    area[facets[link.line].solid] += link.area;
    swept_view[facets[link.line].solid] +=
        link.area * (1 - link.in(transmitted)-gas_between_steps(link, extinction, mesh.grid().dimension));
  });
  for (std::vector<double>* sums : {&area, &true_view, &swept_view}) mesh.ranks().sum_each(*sums);

  // It keeps the resistance bounded in a gas so thin that it hardly counts.
  constexpr double least_share = 0.01;
  const auto resistance = [&](const std::vector<double>& view, int solid) {
    return 1 / (least_share + std::max(view[solid], 0.0) / area[solid]);
  };
  std::vector<double> resistances;
  for (const Facet& facet : facets) {
    const bool is_flat = c.solids[facet.solid].shape->is_box();
    resistances.push_back(is_flat ? 0 : resistance(true_view, facet.solid) - resistance(swept_view, facet.solid));
  }
  return resistances;
}

}  // namespace radconv
