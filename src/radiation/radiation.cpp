#include "radiation/radiation.hpp"

#include "radiation/ordinates.hpp"
#include "radiation/p1.hpp"
#include "radiation/slab.hpp"
#include "radiation/surfaces.hpp"
#include "radiation/thin_gas.hpp"

namespace radconv {

std::vector<WallSpectrum> wall_spectra(const Case& c) {
  std::vector<WallSpectrum> spectra(c.boundaries.size() + c.solids.size());
  if (c.radiation.bands.empty()) return spectra;
  const std::vector<Band> bands = spectrum_of(c);
  for (std::size_t n = 0; n < spectra.size(); ++n) {
    const Emitter& wall =
        n < c.boundaries.size() ? static_cast<const Emitter&>(c.boundaries[n]) : c.solids[n - c.boundaries.size()];
    for (std::size_t b = 0; b < wall.emissivity_by_band.size() && wall.emissivity > 0.0; ++b) {
      spectra[n].relative_emissivity.push_back(wall.emissivity_by_band[b] / wall.emissivity.value_or(1));
      spectra[n].emission.add(spectra[n].relative_emissivity.back(), bands[b].emission);
    }
  }
  return spectra;
}

std::unique_ptr<Radiation> make_radiation(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces,
                                          Obstacles* solids) {
  using Model = RadiationSettings::Model;
  const Model model = c.radiation.model;
  if (model == Model::thin_gas) return std::make_unique<ThinGas>(c, mesh, surfaces);
  if (model == Model::p1 && (solids != nullptr || !c.solver.is_steady() || !c.radiation.is_grey_p1()))
    return std::make_unique<P1>(c, mesh, surfaces, solids);
  if (model == Model::slab) return std::make_unique<Slab>(c, mesh, surfaces);
  if (c.uses_ordinates()) return std::make_unique<Ordinates>(c, mesh, surfaces, solids);
  if (model == Model::surfaces) return std::make_unique<Surfaces>(c, mesh, surfaces, solids);
  return nullptr;
}

}  // namespace radconv
