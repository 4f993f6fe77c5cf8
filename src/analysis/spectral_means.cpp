#include "analysis/spectral_means.hpp"

#include "radiation/kernels.hpp"

namespace radconv {

std::optional<SpectralMeans> spectral_means(const Case& c, const Boundary& wall, const BoundaryMeans& means,
                                            double mean_temperature) {
  if (c.radiation.model != RadiationSettings::Model::thin_gas || c.radiation.bands.empty() || !(wall.emissivity > 0.0))
    return std::nullopt;
  const Coefficients fluid(c);
  const auto opposite = std::ranges::find_if(c.boundaries, [&](const Boundary& other) {
    return other.lets_fluid_through() && other.lies_on({c.radiation.direction, 1 - wall.faces[0].end});
  });
  const double far =
      (opposite != c.boundaries.end() && opposite->temperature ? (*opposite->temperature)(centre_of(c.grid.region()))
                                                               : mean_temperature) -
      fluid.reference_temperature;
  const double on_wall = means.temperature - fluid.reference_temperature;
  const double thickness = 1.5 * fluid.conductivity * (on_wall - far) / means.conductive;
  if (!(thickness > 0 && thickness < infinity)) return std::nullopt;

  // The sum over the bands of `term(κ, ε)`, each weighted by its share of `emission`.
  const std::vector<Band> bands = spectrum_of(c);
  const auto mean = [&](const auto& emission, const auto& term) {
    double sum = 0;
    double whole = 0;
    for (std::size_t b = 0; b < bands.size(); ++b) {
      const double emissivity =
          wall.emissivity_by_band.empty() ? wall.emissivity.value_or(0) : wall.emissivity_by_band[b];
      sum += emission(bands[b].emission) * term(bands[b].absorption, emissivity);
      whole += emission(bands[b].emission);
    }
    return sum / whole;
  };
  const auto at = [](double theta) { return [theta](const BandEmission& e) { return e.at_reference() + e(theta); }; };
  const auto excess = [&](const BandEmission& e) { return e(on_wall) - e(far); };
  const auto reaching_edge = [&](double kappa) { return exponential_integral(2, kappa * thickness); };
  const auto leaving_layer = [&](double kappa) { return 1 - 0.75 * kappa * thickness; };

  SpectralMeans found{};
  found.planck_absorption = mean(at(far), [](double kappa, double) { return kappa; });
  found.planck_emissivity = mean(at(on_wall), [](double, double eps) { return eps; });
  found.layer_thickness = thickness;
  found.at_wall.emissivity = mean(excess, [](double, double eps) { return eps; });
  found.at_wall.absorption =
      mean(excess, [](double kappa, double eps) { return kappa * (1 - eps / 2); }) / (1 - found.at_wall.emissivity / 2);
  const double from_wall = mean(excess, [&](double kappa, double eps) { return eps * reaching_edge(kappa); });
  found.at_layer_edge.absorption =
      mean(excess, [&](double kappa, double eps) { return kappa * eps * reaching_edge(kappa); }) / from_wall;
  found.at_layer_edge.emissivity = from_wall / reaching_edge(found.at_layer_edge.absorption);
  found.emissivity_of_flux = mean(excess, [&](double kappa, double eps) { return eps * leaving_layer(kappa); }) /
                             leaving_layer(found.at_wall.absorption);
  return found;
}

}  // namespace radconv
