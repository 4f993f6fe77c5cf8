#include <fmt/format.h>

#include "case/schema.hpp"
#include "case/spatial_values.hpp"
#include "input/text.hpp"

namespace radconv {
namespace {

using namespace values;
using Model = RadiationSettings::Model;

constexpr const char* by_moles = "mol/mol or m³/m³";

/// A mole fraction, or the humidity ratio of psychrometry: the mass of vapour over that of dry air.
Value water_vapour(double& mole_fraction, const Fluid& fluid) {
  Value value = number(mole_fraction, {0, 1});
  value.read = [read = value.read, &fluid](const Entry& entry) {
    if (entry.unit.empty() || find_unit(entry.unit, by_moles)) return read(entry);
    if (fluid.named != nullptr && fluid.named->name != "air")
      entry.place.refuse("is by mass, which is for humid air only. Give the mole fraction.");
    double ratio = 0;
    number(ratio, non_negative).read(entry);
    constexpr double water_over_air = 18.015 / 28.965;  // of their molar masses
    return read(number_entry(ratio / (ratio + water_over_air), entry.place));
  };
  return value;
}

Value gas(Gas& g, const RadiationSettings& r, const Fluid& fluid) {
  const Condition no_humidity{"a gas without `relative_humidity`", [&g] { return !g.relative_humidity; }};
  return section({
      {"relative_humidity", maybe(g.relative_humidity, number, Range{0, 1}), "1", unset(),
       "At the reference temperature, as in 0.5 or 50 %."},
      {"h2o", water_vapour(g.h2o, fluid), std::string(by_moles) + " or kg/kg", by_default("0"),
       "The mole fraction of water vapour. With a unit such as g/kg, it is the mass of vapour over that of dry air.",
       no_humidity},
      {"co2", number(g.co2, {0, 1}), by_moles, by_default("0"),
       "The mole fraction of carbon dioxide, as in 0.09, 9 % or 420 ppm."},
      {"pressure",
       number(g.pressure, positive),
       "Pa",
       {"`fluid.pressure`", [&fluid] { return fmt::format("{}", fluid.pressure); }},
       "The total pressure."},
      {"spectrum",
       choice(g.spectrum, {"planck_mean", "wsgg"}),
       "",
       {"`wsgg` for `slab` and `ordinates`, else `planck_mean`",
        [&r] { return r.is_exact() ? "wsgg" : "planck_mean"; }},
       "One grey gas with the Planck mean, or a weighted sum of four and a clear one."},
  });
}

Value band(WavelengthBand& b) {
  return section({
      {"to", maybe(b.to, number, positive), "m", unset(),
       "The wavelength at which the band ends, as in 4 um. The last band has no end."},
      {"absorption", number(b.absorption, non_negative), "1/m", by_default("0"), "Within the band."},
      {"scattering",
       maybe(b.scattering, number, non_negative),
       "1/m",
       {"`radiation.scattering`", unset().yaml},
       "Within the band."},
  });
}

Value bands(std::vector<WavelengthBand>& target) {
  const auto example = std::make_shared<WavelengthBand>();
  const Value list =
      one_or_more(then(band(*example), [example](const Entry&) {}), [&target] { return band(target.emplace_back()); });
  return then(list, [&target](const Entry& entry) {
    if (target.empty())
      entry.place.refuse("is empty. Give the bands, as in [{to: 4 um, absorption: 0}, {absorption: 3}].");
  });
}

Value absorption(RadiationSettings& r, const Case& c) {
  Value value = maybe(r.varying_absorption, formula, std::cref(c));
  value.type = "a number from 0, or for `ordinates` a formula";
  value.read = [&r, as_formula = value.read](const Entry& entry) {
    const bool is_formula = entry.text.find_first_of("xyz") != std::string::npos;
    return is_formula ? as_formula(entry) : number(r.absorption, non_negative).read(entry);
  };
  return value;
}

/// Only view factors know the true shadow of such a solid. The solids are not read yet, but their keys are known.
bool names_curved_solid(const Case& c) {
  return std::ranges::any_of(c.places, [](const auto& given) {
    const auto names = [&](const char* shape) { return given.first.ends_with(shape); };
    return given.first.starts_with("solids.") &&
           std::ranges::any_of(std::array{".circle", ".sphere", ".cylinder", ".file"}, names);
  });
}

}  // namespace

Value emissivity_schema(Emitter& target) {
  const auto example = std::make_shared<double>();
  const Value values = one_or_more(then(number(*example, {0, 1}), [example](const Entry&) {}), [&target] {
    return number(target.emissivity_by_band.emplace_back(), {0, 1});
  });
  return then(values, [&target](const Entry& entry) {
    if (target.emissivity_by_band.empty()) entry.place.refuse("is an empty list. Give a number from 0 to 1.");
    target.emissivity = std::ranges::max(target.emissivity_by_band);
    if (entry.kind != Entry::Kind::list) target.emissivity_by_band.clear();
  });
}

Value radiation_schema(Case& c) {
  RadiationSettings& r = c.radiation;
  const Condition on{"a case with a `radiation.model`", [&r] { return r.is_on(); }, true};
  const Condition grey_gas{"a case with a `radiation.model` other than `surfaces`, and no `gas` or `bands`",
                           [&r] { return r.is_on() && r.model != Model::surfaces && !r.gas && r.bands.empty(); }, true};
  const Condition given_gas{grey_gas.text + "; in a fire, `ordinates` without it follows the products",
                            [&c, grey_gas] {
                              const bool may_follow = c.has_fire() && c.radiation.model == Model::ordinates;
                              return grey_gas.holds() && (!may_follow || c.is_given("radiation.absorption"));
                            },
                            true};
  const Condition on_dimensionless{"a dimensionless case with a `radiation.model`",
                                   [&] { return r.is_on() && c.is_dimensionless(); }, true};
  const Condition ordinates{"the `radiation.model` `ordinates`", [&c] { return c.uses_ordinates(); }, true};
  const Default grey{"`absorption`", [&r]() -> std::optional<std::string> {
                       if (r.varying_absorption) return std::nullopt;
                       return fmt::format("{}", r.absorption);
                     }};
  return section({
      {"model",
       choice(r.model, {"none", "thin_gas", "p1", "slab", "ordinates", "surfaces"}),
       "",
       {"`none`, but in a fire `ordinates`, unless `flame.radiative_fraction` is 0",
        [&c] { return c.has_fire() && c.flame->radiative_fraction != 0.0 ? "ordinates" : "none"; }},
       "`surfaces` is the exchange between walls through a clear gas, such as dry air. See [which model to "
       "pick](radiation.md)."},
      {"gas", maybe(r.gas, gas, std::cref(r), std::cref(c.fluid)), "", unset(),
       "A real gas, in an SI case, in place of `absorption`.", on},
      {"bands", bands(r.bands), "", unset(),
       "Up to 100 bands by rising wavelength, in an SI case, in place of `absorption`.", on},
      {"absorption", absorption(r, c), "1/m", required(), "The Planck mean κ_P.", given_gas},
      {"rosseland_absorption", number(r.rosseland_absorption, non_negative), "1/m", grey,
       "The Rosseland mean κ_R, which `thin_gas` and `p1` use.", given_gas},
      {"scattering",
       number(r.scattering, non_negative),
       "1/m",
       {"`0`", unset().yaml},
       "The coefficient of isotropic scattering, for `p1`, `slab` and `ordinates`.",
       on},
      {"planck", number(r.planck, positive), "", required(), "The Planck number k/(4 σ T₀³ L).", on_dimensionless},
      {"axis",
       direction([&r](int d) { r.direction = d; }, c),
       "",
       required(),
       "The axis along which radiation acts. Only the walls at its ends radiate.",
       {"the `radiation.model` `thin_gas` or `slab`", [&r] { return r.has_axis(); }, true}},
      {"kernel",
       choice(r.kernel, {"p1", "exact"}),
       "",
       by_default("p1"),
       "How a wall's radiation fades in the gas: exp(-√3 τ), or E₂(τ).",
       {"the `radiation.model` `thin_gas`", [&r] { return r.model == Model::thin_gas; }, true}},
      {"directions",
       whole_number(r.directions, {1, 20'000}),
       "",
       {"`128`, but `32` in a fire", [&c] { return c.has_fire() ? "32" : "128"; }},
       "At least this many over the sphere; the sets have 8, 32, 72, 128, 200, … (8 n²).",
       ordinates},
      {"wall_to_wall",
       choice(r.wall_to_wall, {"directions", "view_factors"}),
       "",
       {"`view_factors`, unless `directions` is given and all solids are boxes",
        [&c] {
          // A record without the key is from before there was a choice.
          const bool may_sweep = c.is_record || !names_curved_solid(c);
          return c.is_given("radiation.directions") && may_sweep ? "directions" : "view_factors";
        }},
       "What carries radiation straight from one wall to another. View factors have no [ray "
       "effects](radiation.md#directions).",
       ordinates},
      {"tolerance",
       maybe(r.tolerance, number, Range{0, 0.1}),
       "",
       {"`0.001`, but `0.02` in a fire", unset().yaml},
       "In a transient run, the share of the walls' radiative flux by which it may "
       "[lag](radiation.md#radiation-in-a-time-step). "
       "With 0, every stage of a step converges the transfer.",
       {"a `radiation.model` other than `thin_gas`", [&r] { return r.is_on() && r.model != Model::thin_gas; }, true}},
  });
}

}  // namespace radconv
