#pragma once

#include "flow/flow.hpp"

namespace radconv {

/// Of one of the case's solids, in the user's units and directions.
struct SolidMeans {
  double temperature;  ///< the mean over its volume
  double coldest;      ///< with its surface
  double hottest;
  double conductive;  ///< the heat flow into the fluid
  double radiative;
  Vector force;  ///< of the fluid's pressure and shear, without the hydrostatic part that the pressure leaves out

  [[nodiscard]] double total() const { return conductive + radiative; }
};

/// In the order of the case's solids. Collective.
std::vector<SolidMeans> solid_means(const Flow& flow);

/// The mean of a field over the cells that are not solid, or over all if there are none. Collective.
double mean_over_fluid(const Flow& flow, const Field& field);

/// The largest speed with which fluid passes through a solid. Collective.
double speed_in_solids(const Flow& flow);

}  // namespace radconv
