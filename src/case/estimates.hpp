#pragma once

#include "case/case.hpp"

namespace radconv {

/// The range of a formula over a lattice of points inside a region, at time zero.
Interval sample(const Formula& formula, const Region& region);

struct GivenTemperature {
  std::string key;
  Interval range;  ///< of a formula, as sampled at time zero
};

std::vector<GivenTemperature> given_temperatures(const Case& c);

/// The sizes that the solution is likely to have, within a factor of some: for scaling and for advice.
struct Magnitudes {
  double length;
  double temperature;  ///< a difference
  double speed;
  double pressure;
  double given_speed;   ///< the largest of an inflow, a wall or the start
  double acceleration;  ///< by buoyancy and body forces
  double heat_flux;     ///< the largest of a wall, or from a source
};

/// From the case alone they can be far off. Given the temperature difference of a solution, the rest follow from that.
Magnitudes estimate_magnitudes(const Case& c, std::optional<double> found_temperature = std::nullopt);

/// `estimate_magnitudes` leaves the heat of the sources to the fluid. This lets radiation carry it where that is
/// easier.
Magnitudes starting_magnitudes(const Case& c);

/// A formula that drives the flow, where it acts, and the size of what it gives.
struct Driver {
  Formula formula;
  Region region;
  double typical;
};
std::vector<Driver> drivers_of(const Case& c);

/// The temperature difference among those, as the case gives it on any mesh.
double expected_difference(const Case& c);

/// The length of wall along which a boundary layer grows: the longest that passes heat, or in a closed box its height.
double flow_length(const Case& c);
/// The scale √(a ℓ/U) of the thermal layer at the end of that length ℓ, where buoyancy or an inflow gives the speed U.
/// On a vertical plate in air, the warm layer is about five of these thick. Infinite in a fluid at rest.
double layer_scale(const Case& c);

/// The faces at right angles to one, that are mirrors all over.
std::vector<Face> mirrors_beside(const Face& face, const Case& c);

/// That of a circle with the area of the largest fuel; in a planar case, its width.
double fuel_diameter(const Case& c);

/// Of all the given temperatures together.
Interval given_temperature_span(const Case& c);

/// What a formula adds up to at time zero: as it is, and without its sign.
struct Total {
  double net = 0;
  double gross = 0;

  void add(const Total& other, double factor = 1) { *this = {net + factor * other.net, gross + factor * other.gross}; }
};

/// Over a volume or a face.
Total total_of(const Formula& formula, const Region& region, const Grid& grid);
/// Over a boundary, without the patches that lie over it.
Total total_of(const Formula& formula, const Boundary& boundary, const Case& c);
/// Whether a fire burns under a ceiling, and not in the open.
bool burns_in_room(const Case& c);

/// In a planar case, for unit depth.
inline double area_of(const Boundary& boundary, const Case& c) { return total_of(Formula(1), boundary, c).net; }

}  // namespace radconv
