#pragma once

#include "case/case.hpp"

namespace radconv {

namespace entropy {
enum Part { conductive, radiative, viscous, source, parts };
inline constexpr std::array<const char*, parts> names{"conductive", "radiative", "viscous", "source"};
}  // namespace entropy

/// Means, variances, fluxes and the terms of the budgets, at one position or over the volume, in the user's units and
/// directions. It holds nothing but doubles, so that it can be summed and sent as an array of them.
struct Budgets {
  Vector position;
  double fluid_share;
  double temperature;
  Vector velocity;
  double pressure;
  double radiative_source;

  double temperature_variance;
  Vector velocity_variance;
  Vector velocity_covariance;  ///< of the two components other than this one
  double speed_squared;        ///< mean flow included

  Vector conductive_flux;
  Vector convective_flux;  ///< mean flow included
  Vector turbulent_flux;

  double buoyant_production;   ///< mean flow included
  double viscous_dissipation;  ///< mean flow included
  double turbulent_buoyant_production;
  double inertial_production;
  double turbulent_dissipation;

  double thermal_production;
  double conductive_dissipation;
  double radiative_dissipation;
  double temperature_gradient_squared;  ///< mean field included

  Vector modelled_flux;  ///< the part of the convective and the turbulent flux that the mesh does not resolve

  std::array<double, entropy::parts> entropy;
};

struct Profiles {
  /// One that a part adds. If it is not shown, only its mean is of use.
  struct Column {
    std::string name;
    bool is_shown = true;
  };

  Budgets volume_mean;
  std::vector<Column> columns;
  std::vector<double> means_of_columns;
  /// For each of this rank's positions, x fastest, its Budgets and then its columns.
  std::vector<std::vector<double>> positions;

  [[nodiscard]] double mean_of(const std::string& column) const {
    return means_of_columns.at(std::ranges::find(columns, column, &Column::name) - columns.begin());
  }
};

/// A table of every cell in 3-D would be too long to use.
inline bool has_profiles(const Grid& grid) { return grid.dimension == 2 || grid.has_periodic_axis(); }

/// Under the names that the result files share.
using NamedValues = std::vector<std::pair<const char*, double>>;

}  // namespace radconv
