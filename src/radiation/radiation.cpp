#include "radiation/radiation.hpp"

#include "radiation/ordinates.hpp"
#include "radiation/p1.hpp"
#include "radiation/slab.hpp"
#include "radiation/thin_gas.hpp"

namespace radconv {

std::unique_ptr<Radiation> make_radiation(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces) {
  using Model = RadiationSettings::Model;
  const Model model = c.radiation.model;
  if (model == Model::thin_gas) return std::make_unique<ThinGas>(c, mesh, surfaces);
  if (model == Model::p1 && !c.solver.is_steady()) return std::make_unique<P1>(c, mesh, surfaces);
  if (model == Model::slab) return std::make_unique<Slab>(c, mesh, surfaces);
  if (c.radiation.uses_ordinates()) return std::make_unique<Ordinates>(c, mesh, surfaces);
  return nullptr;
}

}  // namespace radconv
