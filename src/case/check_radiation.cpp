#include <fmt/format.h>

#include "case/checks.hpp"
#include "case/coefficients.hpp"
#include "input/formula_mean.hpp"

namespace radconv {
namespace {

using Model = RadiationSettings::Model;

void resolve_gas(Case& c, Gas& gas) {
  const double temperature = c.fluid.reference_temperature;
  const Place place = c.place("radiation.gas");
  if (c.is_dimensionless()) place.refuse("needs a case in SI units. Give radiation.absorption instead.");
  if (gas.relative_humidity) {
    if (!Interval{230, 380}.contains(temperature)) {
      place.refuse("a relative humidity needs a reference temperature from 230 to 380 K. Give the mole fraction h2o.");
    }
    gas.h2o = *gas.relative_humidity * saturation_pressure(temperature) / gas.pressure;
  }
  if (gas.h2o + gas.co2 > 1)
    place.refuse(fmt::format("the mole fractions add up to {:.3g}. Keep them within 1.", gas.h2o + gas.co2));
  if (gas.spectrum == Gas::Spectrum::wsgg && !c.radiation.is_exact()) {
    c.place("radiation.gas.spectrum")
        .refuse("only slab and ordinates can carry wsgg. Use one of them, or planck_mean.");
  }
  c.radiation.absorption = c.radiation.rosseland_absorption = planck_mean_absorption(gas, temperature);
}

void resolve_bands(Case& c) {
  const std::vector<WavelengthBand>& given = c.radiation.bands;
  const Place place = c.place("radiation.bands");
  constexpr std::size_t most_bands = 100;
  if (c.is_dimensionless()) place.refuse("needs a case in SI units. Give radiation.absorption instead.");
  if (c.radiation.gas) place.refuse("and radiation.gas both describe the spectrum. Keep one of the two.");
  if (given.size() > most_bands) place.refuse(fmt::format("has more than {} bands. Join some.", most_bands));
  if (given.back().to) place.refuse("must cover the whole spectrum. Give the last band no `to`.");
  for (std::size_t b = 0; b + 1 < given.size(); ++b) {
    if (!given[b].to) place.refuse(fmt::format("band {} has no `to`. Only the last one may go without.", b + 1));
    if (b > 0 && given[b].to <= given[b - 1].to)
      place.refuse(fmt::format("band {} does not end after band {}. Order them by rising wavelength.", b + 1, b));
  }
  std::vector<double> absorption;
  absorption.reserve(given.size());
  for (const WavelengthBand& band : given) absorption.push_back(band.absorption);
  c.radiation.absorption = c.radiation.rosseland_absorption = planck_mean(spectrum_of(c), absorption);
}

void resolve_varying_absorption(Case& c, const Formula& absorption) {
  const Place& place = absorption.place();
  if (c.radiation.model != Model::ordinates) place.refuse("only ordinates can take a formula. Give a number.");
  if (absorption.uses('t')) place.refuse("cannot change in time. Use x, y and z only.");
  Interval range;
  for (const Region& part : divided(c.grid.region(), absorption, 20'000)) range.include(absorption(centre_of(part)));
  if (range.low < 0) place.refuse(fmt::format("falls to {:.3g}. Keep it from 0 up.", range.low));
  c.radiation.absorption = range.high;
  if (!c.is_given("radiation.rosseland_absorption")) c.radiation.rosseland_absorption = range.high;
}

void resolve_fire_radiation(Case& c, const Flame& fire) {
  RadiationSettings& r = c.radiation;
  constexpr double sooted = 0.9;
  for (Boundary& boundary : c.boundaries) {
    const auto radiates = [&](const Face& face) { return r.acts_along(face.direction); };
    const double share = std::ranges::all_of(boundary.faces, radiates) ? 1 : 0;
    if (boundary.type == Boundary::Type::fuel) boundary.emissivity = share * (boundary.is_pool() ? pool_emissivity : 1);
    if (boundary.type == Boundary::Type::wall && share > 0) boundary.emissivity = boundary.emissivity.value_or(sooted);
  }
  for (Solid& solid : c.solids) solid.emissivity = solid.emissivity.value_or(sooted);
  r.follows_fire = r.model == Model::ordinates && !r.gas && r.bands.empty() && !c.is_given("radiation.absorption");
  if (!r.follows_fire) return;
  // A fire outshines its walls.
  r.wall_to_wall = RadiationSettings::WallToWall::directions;
  // A flame changes at every stage, and only the mean of its radiation matters.
  r.tolerance = r.tolerance.value_or(0.02);
  constexpr double typical_temperature = 1000;
  r.absorption = r.rosseland_absorption = planck_mean_absorption(
      products_of(fire.fuel != nullptr ? *fire.fuel : named_fuels().front(), fire.scalar_on_sheet(), c.fluid.pressure),
      typical_temperature);
}

void check_gas_suits_model(const Case& c) {
  const RadiationSettings& r = c.radiation;
  if (r.has_axis() && c.grid.periodic[r.direction]) {
    c.place("radiation.axis")
        .refuse("is periodic, so it has no wall or surroundings. Name the axis normal to the wall.");
  }
  if (r.model == Model::surfaces && (r.gas || r.absorption > 0)) {
    c.place(r.gas ? "radiation.gas" : "radiation.bands")
        .refuse("the model surfaces is for a clear gas. Remove the absorption, or use the model ordinates.");
  }
  const bool scatters = std::ranges::any_of(spectrum_of(c), [](const Band& band) { return band.scattering > 0; });
  if (scatters && (r.model == Model::surfaces || r.model == Model::thin_gas)) {
    c.place(r.scattering > 0 ? "radiation.scattering" : "radiation.bands")
        .refuse("this model cannot scatter. Use slab, p1 or ordinates.");
  }
  if ((r.gas || !r.bands.empty()) && c.is_given("radiation.absorption")) {
    c.place("radiation.absorption")
        .refuse(fmt::format("follows from radiation.{}. Keep one of the two.", r.gas ? "gas" : "bands"));
  }
  if (r.absorption > 0 && r.rosseland_absorption == 0)
    c.place("radiation.rosseland_absorption").refuse("must be above 0 in a gas that absorbs. Leave it out if grey.");
}

void resolve_emissivity(const Case& c, Emitter& emitter, const Place& place) {
  if (emitter.emissivity_by_band.empty()) return;
  if (emitter.emissivity_by_band.size() != c.radiation.bands.size()) {
    place.refuse(fmt::format("is a list of {}, but radiation.bands has {}. Give one value, or one for each band.",
                             emitter.emissivity_by_band.size(), c.radiation.bands.size()));
  }
  emitter.emissivity = planck_mean(spectrum_of(c), emitter.emissivity_by_band);
}

void resolve_wall(const Case& c, Boundary& wall) {
  const RadiationSettings& r = c.radiation;
  const Place place = c.place(wall.key("emissivity"));
  resolve_emissivity(c, wall, place);
  for (const Face& face : wall.faces) {
    if (r.acts_along(face.direction) && !wall.emissivity)
      place.refuse("is missing, and this wall radiates. Add a value from 0 to 1.");
    if (!r.acts_along(face.direction) && wall.emissivity.value_or(0) > 0) {
      place.refuse(
          fmt::format("this radiation model acts along {} only, so a wall on {} cannot radiate. Remove the "
                      "emissivity, or use the model p1 or ordinates.",
                      direction_names[r.direction], face.name()));
    }
  }
}

}  // namespace

void resolve_radiation(Case& c) {
  if (!c.radiation.bands.empty()) resolve_bands(c);
  if (c.radiation.gas) resolve_gas(c, *c.radiation.gas);
  if (c.radiation.varying_absorption) resolve_varying_absorption(c, *c.radiation.varying_absorption);
  if (c.flame) resolve_fire_radiation(c, *c.flame);
  check_gas_suits_model(c);
  for (Boundary& boundary : c.boundaries) {
    if (boundary.type == Boundary::Type::wall) resolve_wall(c, boundary);
  }
  for (Solid& solid : c.solids) {
    const Place place = c.place(solid.key("emissivity"));
    if (!solid.emissivity) place.refuse("is missing, and this solid radiates. Add a value from 0 to 1.");
    resolve_emissivity(c, solid, place);
  }
}

}  // namespace radconv
