#pragma once

#include <memory>

#include "mesh/archive.hpp"
#include "radiation/surface.hpp"

namespace radconv {

/// qR inside the domain. Fields that a model has no use for stay empty.
struct RadiativeFlux {
  std::array<Field, 3> through_faces{};  ///< along each axis, on both faces of every cell
  /// The heating that these do not account for: `thin_gas` lets closed lines exchange heat with the gas as a whole.
  Field sideways{};
};

/// A radiation model maps temperature to heating in the cells and to what falls on the boundary. It is split into a
/// non-local part, which `update` refreshes, and the emission of each cell and wall, which follows their temperature
/// at once. Newton's preconditioner holds the first part still.
class Radiation {
 public:
  Radiation() = default;
  Radiation(const Radiation&) = delete;
  Radiation& operator=(const Radiation&) = delete;
  virtual ~Radiation() = default;

  /// Sets the irradiation of walls, and the radiative flux of openings. Collective.
  virtual void update(const Field& temperature, std::vector<Surface>& surfaces) = 0;

  /// Adds `factor` times -div qR along the row (j, k), whose temperatures are given.
  virtual void add_heating(int j, int k, const double* temperature, double factor, double* heating) const = 0;

  /// At the temperature of the last update. Collective.
  virtual RadiativeFlux find_flux(const Field& temperature, const std::vector<Surface>& surfaces) = 0;

  /// What an iterative model has found, and will start its next update from. Only for an unchanged layout.
  virtual void keep(Archive& /*archive*/) {}

  /// The most that -div qR can fall for each degree of warming, at this temperature.
  [[nodiscard]] virtual double stiffness(double temperature) const = 0;

  /// Those of the last update.
  [[nodiscard]] virtual int iterations() const { return 1; }
};

/// The case's model; none without radiation, or for a steady `p1`, which Newton's method solves itself.
/// `surfaces` give the types and emissivities.
std::unique_ptr<Radiation> make_radiation(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces);

}  // namespace radconv
