#pragma once

#include "flow/flow.hpp"

/// The measures of a flame, for a flow that has one. All that read the flow are collective.
namespace radconv {

/// m'' L/(ρ D), from the speed at which the fuel blows.
inline double burning_rate(const Case& c, double blowing) {
  return blowing * c.length_scale / Coefficients(c).diffusivity;
}

/// From the fuel's lowest point to the sheet's highest; 0 without gravity.
double flame_height(const Flow& flow);

/// The distance from a face of the domain to the sheet along each of this rank's lines, by LineTable. It is the
/// length of the line if that lies wholly on the fuel's side.
std::vector<double> flame_standoffs(const Flow& flow, const Face& face);

}  // namespace radconv
