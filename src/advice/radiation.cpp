#include "advice/advice.hpp"

#include <fmt/format.h>

#include "advice/thin_gas_range.hpp"
#include "case/coefficients.hpp"
#include "case/estimates.hpp"
#include "materials/gas.hpp"
#include "materials/spectrum.hpp"
#include "mesh/box.hpp"
#include "radiation/kernels.hpp"

namespace radconv {
namespace {

using Type = Boundary::Type;

/// Whether some mesh line along the radiation's axis runs from a boundary of this type to one that `matches`.
template <class Matches>
bool any_line(const Case& c, Type from, const Matches& matches) {
  const int along = c.radiation.direction;
  const std::array<int, 2> others = across(along);
  // Patches divide the faces into rectangles; one line through each will do.
  std::array<std::vector<double>, 2> edges;
  for (const int i : {0, 1}) {
    edges[i] = {c.grid.extent(others[i]).low, c.grid.extent(others[i]).high};
    for (const Boundary& boundary : c.boundaries) {
      if (const auto& patch = boundary.within[others[i]]) edges[i].insert(edges[i].end(), {patch->low, patch->high});
    }
    std::sort(edges[i].begin(), edges[i].end());
    edges[i].erase(std::unique(edges[i].begin(), edges[i].end()), edges[i].end());
  }
  bool found = false;
  for_each(Box{{1, 1, 0}, {static_cast<int>(edges[0].size()), static_cast<int>(edges[1].size()), 2}},
           [&](const Index& at) {
             Vector point{};
             for (const int i : {0, 1}) point[others[i]] = (edges[i][at[i] - 1] + edges[i][at[i]]) / 2;
             found = found || (c.boundaries[c.boundary_at({along, at[2]}, point)].type == from &&
                               matches(c.boundaries[c.boundary_at({along, 1 - at[2]}, point)]));
           });
  return found;
}

bool is_mirror(const Boundary& boundary) { return boundary.type == Type::symmetry; }

/// The shortest way from a wall across the domain; without walls, the domain's typical size.
double narrowest_gap(const Case& c) {
  double gap = infinity;
  for (const Boundary& boundary : c.boundaries) {
    if (boundary.type != Type::wall) continue;
    for (const Face& face : boundary.faces) gap = std::min(gap, c.grid.extent(face.direction).width());
  }
  return gap < infinity ? gap : estimate_magnitudes(c).length;
}

const char* absorption_key(const Case& c) {
  if (!c.radiation.bands.empty()) return "radiation.bands";
  return c.radiation.gas ? "radiation.gas" : "radiation.absorption";
}

/// The band that absorbs most, of those with a share of the emission that matters.
Band thickest_band(const Case& c) {
  std::vector<Band> bands = spectrum_of(c);
  const double least =
      1e-3 * grey_band(0, Coefficients(c).emission.sigma, Coefficients(c).emission.base).emission.at_reference();
  return std::ranges::max(
      bands, {}, [&](const Band& band) { return band.emission.at_reference() > least ? band.absorption : -1; });
}

void assess_thinness(Case& c, MappedFlow flow, double length) {
  const Coefficients fluid(c);
  const double strength = fluid.emission.slope(0) * length / fluid.conductivity;
  const Band band = thickest_band(c);
  const double thickness = std::max(WallKernel(c.radiation, band).optical_depth(length), band.absorption * length);
  const double limit = thin_gas_limit(flow, c.radiation.kernel, strength);
  if (thickness <= limit) return;
  c.warn(absorption_key(c),
         fmt::format("the {}'s optical thickness is about {:.2g}. Where radiation is {:.2g} times as strong as "
                     "conduction, as here, thin_gas is good to 2 % only up to about {:.2g}. The model slab is exact.",
                     flow == MappedFlow::plate ? "boundary layer" : "layer", thickness, strength, limit));
}

void assess_layer(Case& c, double depth) {
  if (const WallKernel kernel(c.radiation, thickest_band(c)); kernel.transmitted(depth) < 0) {
    c.place(absorption_key(c))
        .refuse(fmt::format("the layer's optical thickness is {:.3g}, at which thin_gas absorbs more than the walls "
                            "emit. Use the model slab.",
                            kernel.optical_depth(depth)));
  }
  assess_thinness(c, c.heat_source.is_zero() ? MappedFlow::layer : MappedFlow::heated_layer, depth);
}

void assess_boundary_layer(Case& c) {
  constexpr double to_mapped_scale = 0.81;  // makes this estimate (Ra Pr)^(-1/4) on the plate that was mapped
  const Magnitudes typical = estimate_magnitudes(c);
  assess_thinness(c, MappedFlow::plate,
                  to_mapped_scale * std::sqrt(Coefficients(c).diffusivity * typical.length / typical.speed));
}

void assess_thin_gas(Case& c) {
  const double depth = c.grid.extent(c.radiation.direction).width();
  if (any_line(c, Type::wall, is_mirror)) {
    assess_layer(c, 2 * depth);
  } else if (any_line(c, Type::wall, [](const Boundary& other) { return other.type == Type::wall; })) {
    assess_layer(c, depth);
  }
  if (any_line(c, Type::wall, [](const Boundary& other) { return other.lets_fluid_through(); }))
    assess_boundary_layer(c);
}

void assess_p1(Case& c) {
  Interval thicknesses;
  for (const Band& band : spectrum_of(c))
    thicknesses.include(WallKernel(c.radiation, band).optical_depth(narrowest_gap(c)) +
                        band.scattering * narrowest_gap(c));
  const std::string fact = fmt::format("the optical thickness is {:.3g}{}", thicknesses.low,
                                       c.radiation.bands.empty() ? "" : " in the clearest band");
  constexpr double nearly_singular = 1e-3;
  constexpr double thin = 0.5;
  if (thicknesses.high < nearly_singular) {
    c.place(absorption_key(c))
        .refuse(fact + ", and p1 cannot describe a transparent gas. Use the model surfaces, or ordinates.");
  }
  if (thicknesses.low < thin) {
    c.warn(
        absorption_key(c),
        fact +
            ": in so thin a gas p1 overestimates the exchange between the walls of an enclosure. The model ordinates "
            "does not.");
  }
}

void assess_exact_model(Case& c) {
  if (c.radiation.has_axis() && any_line(c, Type::symmetry, is_mirror)) {
    c.place("radiation.axis").refuse("runs from mirror to mirror, which slab cannot take. Use the model ordinates.");
  }
  if (c.radiation.rosseland_absorption != c.radiation.absorption) {
    c.warn("radiation.rosseland_absorption",
           "is not used: this model takes a grey gas with radiation.absorption, or radiation.gas.");
  }
}

void assess_band_model(Case& c, const Gas& gas) {
  const Interval temperatures = given_temperature_span(c);
  if (temperatures.low < 300 || temperatures.high > 2400) {
    c.warn("radiation.gas",
           fmt::format("wsgg is fitted from 300 to 2400 K, and is extrapolated to cover {:g} to {:g} K.",
                       temperatures.low, temperatures.high));
  }
  if (std::abs(gas.pressure / atmosphere - 1) > 0.1)
    c.warn("radiation.gas.pressure", "wsgg is fitted at 1 atm, and knows no pressure broadening.");
  if (gas.h2o > fitted_mole_ratios.high * gas.co2 && gas.co2 > 0.05 * gas.h2o) {
    c.warn("radiation.gas.co2",
           "wsgg is fitted up to 4 parts of H2O to one of CO2. Beyond that it is for water alone, and this CO2 is left "
           "out.");
  }
}

/// A real gas absorbs in narrow bands, which turn opaque long before the Planck mean says so.
void assess_planck_mean(Case& c, const Gas& gas) {
  if (!fitted_temperatures.contains(c.fluid.reference_temperature)) {
    c.warn("radiation.gas",
           fmt::format("the Planck means are fitted from {:g} to {:g} K; the nearest end stands in for {:g} K.",
                       fitted_temperatures.low, fitted_temperatures.high, c.fluid.reference_temperature));
  }
  const double path = narrowest_gap(c);
  const Emission black = Coefficients(c).emission;
  double banded = 0;
  for (const Band& band : weighted_grey_gases(gas, black.sigma, black.base)) {
    banded -=
        band.emission.at_reference() / (black.sigma * square(square(black.base))) * std::expm1(-band.absorption * path);
  }
  const double grey = -std::expm1(-c.radiation.absorption * path);
  if (grey <= 1.3 * banded || grey < 0.01) return;
  c.warn("radiation.gas",
         fmt::format("a Planck mean overestimates what the gas emits and absorbs: over {:.2g} m it gives an emissivity "
                     "of {:.2g}, and wsgg {:.2g}. The models slab and ordinates can carry wsgg.",
                     path, grey, banded));
}

}  // namespace

void assess_radiation(Case& c) {
  if (c.radiation.model == RadiationSettings::Model::thin_gas) assess_thin_gas(c);
  if (c.radiation.model == RadiationSettings::Model::p1) assess_p1(c);
  if (c.radiation.is_exact()) assess_exact_model(c);
  if (const auto& gas = c.radiation.gas)
    (gas->spectrum == Gas::Spectrum::wsgg ? assess_band_model : assess_planck_mean)(c, *gas);
}

}  // namespace radconv
