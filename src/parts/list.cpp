#include "parts/averaged/averaged_eddies.hpp"
#include "parts/comfort/comfort.hpp"
#include "parts/draughts/draughts.hpp"
#include "parts/eddies/eddies.hpp"
#include "parts/flames/fire.hpp"
#include "parts/flames/sheet.hpp"
#include "parts/gas/steady_gas.hpp"
#include "parts/gas/stepped_gas.hpp"
#include "parts/layers/wall_layers.hpp"
#include "parts/liquid/liquid.hpp"
#include "parts/openings/openings.hpp"
#include "parts/scalars/carried_scalar.hpp"
#include "parts/solids/steady_solids.hpp"
#include "parts/solids/stepped_solids.hpp"
#include "parts/sun/sunlight.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

template <class Steady, class Stepped>
std::unique_ptr<Part> for_solver(Flow& flow) {
  if (flow.description().solver.uses_newton()) return std::make_unique<Steady>(flow);
  return std::make_unique<Stepped>(flow);
}

std::unique_ptr<Part> make_medium(Flow& flow) {
  const Case& c = flow.description();
  if (c.is_ideal_gas()) return for_solver<SteadyGas, SteppedGas>(flow);
  if (c.is_liquid()) return std::make_unique<Liquid>(flow);
  if (c.has_flame_sheet()) return std::make_unique<SheetMedium>(flow);
  return std::make_unique<Medium>(flow);
}

}  // namespace

/// A closure comes before the medium, which takes up its diffusion, and walls before the solids that cover them.
std::vector<std::unique_ptr<Part>> make_parts(Flow& flow) {
  const Case& c = flow.description();
  std::vector<std::unique_ptr<Part>> parts;
  if (c.resolves_large_eddies()) parts.push_back(std::make_unique<Eddies>(flow));
  if (c.is_averaged()) parts.push_back(std::make_unique<AveragedEddies>(flow));
  parts.push_back(make_medium(flow));
  if (std::ranges::any_of(c.boundaries, [](const Boundary& wall) { return !wall.layers.empty(); }))
    parts.push_back(std::make_unique<WallLayers>(flow));
  if (!c.solids.empty()) parts.push_back(for_solver<SteadySolids, SteppedSolids>(flow));
  if (c.has_sun() && flow.use() == Flow::Use::solution) parts.push_back(std::make_unique<Sunlight>(flow));
  if (std::ranges::any_of(c.boundaries, &Boundary::lets_fluid_through))
    parts.push_back(std::make_unique<Openings>(flow));
  if (Comfort::is_in(c)) parts.push_back(std::make_unique<Comfort>(flow));
  if (Draughts::are_in(c)) parts.push_back(std::make_unique<Draughts>(flow));
  if (c.has_fire()) parts.push_back(std::make_unique<Fire>(flow));
  for (const Scalar& scalar : c.scalars) parts.push_back(std::make_unique<CarriedScalar>(flow, scalar));
  return parts;
}

}  // namespace radconv::inline RADCONV_PRECISION
