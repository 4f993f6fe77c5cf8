#include "radiation/p1.hpp"

namespace radconv::inline RADCONV_PRECISION {

P1::P1(const Case& c, const Mesh& block, const std::vector<Surface>& surfaces, Obstacles& solids)
    : BandTransfer(c, block, surfaces, solids) {
  reserve_lagged_values(walls.size());
  const double slope = Coefficients(c).emission.slope(0);
  for (std::size_t b = 0; b < bands.size(); ++b) {
    // A wall that finds its own temperature re-radiates a part of what it absorbs.
    const auto absorptivity = [&](const WallLink& link) {
      const SurfaceElement& element = link.element;
      const double emissivity = element.radiating().emissivity * element.relative_emissivity(b);
      const double returned = element.resistance * emissivity * bands[b].emission.slope(0) /
                              (1 + element.resistance * element.emissivity * slope);
      return emissivity * std::max(1 - returned, 0.0);
    };
    // Beside opaque cells, a face's mean absorptivity leaves less to iterate than its mean transfer.
    const auto mean = mean_over_faces(mesh, surfaces, absorptivity);
    operators_.emplace_back(c, mesh, surfaces, solids, bands[b], [&](const WallLink& link, const Marshak& marshak) {
      return marshak.transfer(solids.immersion.is_empty() ? mean[link.axis][link.end] : absorptivity(link));
    });
  }
}

void P1::carry(std::size_t band, const Field& temperature, const Exchange& exchange) {
  P1Operator& equation = operators_[band];
  const double absorption = bands[band].absorption;
  const int length = mesh.axis(0).count;
  const OnSides<const double> earlier = walls.on_sides(exchange.lagged);
  const OnSides<double> anew = walls.on_sides(exchange.lagged_anew);
  Field incident = tallied != nullptr ? Field(mesh) : Field();

  const auto source = [&](const Box& cells, Field& r) {
    for_each_row(cells, [&](int j, int k) {
      std::fill_n(r.row(j, k), length, 0.0);
      bands[band].emission.add_row(temperature.row(j, k), absorption, r.row(j, k), length);
    });
  };
  const auto supply = [&](const WallLink& link) {
    const double earlier_flux = link.in(exchange.radiosity) - link.in(earlier);
    const double earlier_g = link.in(earlier) + equation.marshak(link).lead() * earlier_flux;
    return earlier_flux + equation.transfer(link) * earlier_g;
  };
  equation.solve(source, supply, [&](const Box& cells, const Field& g) {
    for_each_row(cells, [&](int j, int k) {
      const Real* found = g.row(j, k);
      if (tallied != nullptr) {
        std::copy_n(found, length, incident.row(j, k));
      } else if (absorbed.data() != nullptr) {
        Real* sum = absorbed.row(j, k);
        RADCONV_INDEPENDENT
        for (int i = 0; i < length; ++i) sum[i] = (band == 0 ? 0 : sum[i]) + 4 * absorption * found[i];
      }
    });
    equation.for_each_link(cells, [&](const WallLink& link) {
      const Marshak marshak = equation.marshak(link);
      const double flux = supply(link) - equation.transfer(link) * g[link.cell];
      link.in(exchange.irradiation) = link.in(anew) = g[link.cell] - marshak.lead() * flux;
      if (tallied != nullptr && !link.is_on_facet())
        incident[shifted(link.cell, link.axis, 2 * link.end - 1)] = marshak.ghost(g[link.cell], flux);
    });
  });
  if (tallied == nullptr) return;
  Halo(mesh).exchange(std::array{&incident});
  add_diffusive_flux(mesh, incident, equation.diffusivities(), *tallied);
}

}  // namespace radconv::inline RADCONV_PRECISION
