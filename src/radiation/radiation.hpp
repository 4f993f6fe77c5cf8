#pragma once

#include <memory>

#include "mesh/archive.hpp"
#include "mesh/field.hpp"
#include "radiation/lag.hpp"
#include "radiation/surface.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// qR inside the domain. Fields that a model has no use for stay empty.
struct RadiativeFlux {
  std::array<Field, 3> through_faces{};  ///< along each axis, on both faces of every cell
  /// The heating that these do not account for: `thin_gas` lets closed lines exchange heat with the gas as a whole.
  Field sideways{};

  static RadiativeFlux zero(const Mesh& mesh) {
    RadiativeFlux flux;
    for (const int axis : mesh.axes()) flux.through_faces[axis] = Field(mesh);
    return flux;
  }
};

/// A radiation model maps temperature to heating in the cells and to what falls on the boundary. It is split into a
/// non-local part, which `update` refreshes, and the emission of each cell and wall, which follows their temperature
/// at once. Newton's preconditioner holds the first part still.
class Radiation {
 public:
  Radiation& operator=(Radiation&&) = delete;
  virtual ~Radiation() = default;

  /// Sets the irradiation of walls, and the radiative flux of openings. Collective.
  virtual void update(const Field& temperature, std::vector<Surface>& surfaces) = 0;

  /// The same after a stage of a time step, where a model may let its non-local part lag behind.
  virtual void follow(const Field& temperature, std::vector<Surface>& surfaces, const StageEnd& /*stage*/) {
    update(temperature, surfaces);
  }

  /// For the model that can follow a fire: the absorption in each cell, over the case's. Collective.
  virtual void absorb_as(const Field& /*share*/) {}

  /// Adds `factor` times -div qR along the row (j, k), whose temperatures are given.
  virtual void add_heating(int j, int k, const Real* temperature, double factor, Real* heating) const = 0;

  /// At the temperature of the last update, and only for a case without solids. Collective.
  virtual RadiativeFlux find_flux(const Field& temperature, const std::vector<Surface>& surfaces) = 0;

  /// What an iterative model has found, and will start its next update from. Only for an unchanged layout.
  virtual void keep(Archive& /*archive*/) {}

  /// Those of the last update.
  [[nodiscard]] virtual int iterations() const { return 1; }

 protected:
  /// The flux of a model that acts along one axis: that off the low end, less what the gas has absorbed on the way.
  [[nodiscard]] RadiativeFlux flux_along_lines(const Mesh& mesh, int axis, const Field& temperature,
                                               const std::vector<Surface>& surfaces) const;
};

/// The case's model; none without radiation, or for a steady, grey `p1`, which Newton's method solves itself.
/// `surfaces` give the types and emissivities. Every update also sets the irradiation and flux on any `solids`.
std::unique_ptr<Radiation> make_radiation(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces,
                                          Obstacles& solids);

}  // namespace radconv::inline RADCONV_PRECISION
