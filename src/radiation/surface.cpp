#include "radiation/surface.hpp"

#include "materials/spectrum.hpp"

namespace radconv {

WallSpectrum spectrum_with(const std::vector<double>& relative_emissivity, const Case& c) {
  WallSpectrum spectrum{relative_emissivity, {}};
  const std::vector<Band> bands = spectrum_of(c);
  for (std::size_t b = 0; b < relative_emissivity.size(); ++b)
    spectrum.emission.add(relative_emissivity[b], bands[b].emission);
  return spectrum;
}

WallSpectrum spectrum_of(const Emitter& emitter, const Case& c) {
  const bool is_selective = !c.radiation.bands.empty() && emitter.emissivity > 0.0;
  std::vector<double> relative = is_selective ? emitter.emissivity_by_band : std::vector<double>();
  for (double& emissivity : relative) emissivity /= emitter.emissivity.value_or(1);
  return relative.empty() ? WallSpectrum{} : spectrum_with(relative, c);
}

std::vector<WallSpectrum> wall_spectra(const Case& c) {
  std::vector<WallSpectrum> spectra;
  spectra.reserve(c.boundaries.size());
  for (const Boundary& wall : c.boundaries) spectra.push_back(spectrum_of(wall, c));
  return spectra;
}

}  // namespace radconv
