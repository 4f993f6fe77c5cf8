#include "parts/modelled_means.hpp"

#include "statistics/diffusive_moments.hpp"
#include "statistics/resolution.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

/// The modelled eddies count as turbulence: they draw on the mean gradients, and dissipate all that they get.
class ModelledMeans : public Recorder {
 public:
  ModelledMeans(const Flow& flow, const Field* weights)
      : flow_(flow),
        case_(flow.description()),
        moments_(flow, DiffusiveMoments::Of::added, weights),
        shear_squared_(case_.boundaries.size()) {}

  void sample(double weight, double share) override {
    moments_.add(weight);
    std::vector<double> sums(2 * shear_squared_.size());
    for_each_element(flow_.surfaces(), [&](const Surface& surface, const Index& cell, const SurfaceElement& element) {
      if (element.is_covered) return;
      const Vector shear = shear_on(flow_, surface, cell);
      sums[element.boundary] += surface.side.area(cell) * dot(shear, shear);
      sums[shear_squared_.size() + element.boundary] += surface.side.area(cell);
    });
    flow_.mesh().ranks().sum_each(sums);
    for (std::size_t b = 0; b < shear_squared_.size(); ++b) {
      const double area = sums[shear_squared_.size() + b];
      shear_squared_[b] += share * ((area > 0 ? sums[b] / area : 0) - shear_squared_[b]);
    }
  }

  /// The last two are the sizes of the modelled flux, and of that, the conductive and the resolved one taken one by
  /// one.
  [[nodiscard]] std::vector<Column> columns() const override {
    return {{"eddy_viscosity", has_eddy_viscosity(case_)},
            {"modelled_flux_x"},
            {"modelled_flux_y"},
            {"modelled_flux_z", case_.grid.dimension == 3},
            {"modelled_dissipation"},
            {"modelled_thermal_dissipation"},
            {"modelled_transport", false},
            {"diffusive_transport", false}};
  }

  void amend(const Index& cell, const Moments::Mean& mean, Budgets& b, double* columns) const override {
    const DiffusiveMoments::Values modelled = moments_.at(cell);
    const Stencil& s = flow_.stencil();
    const Coefficients& fluid = flow_.fluid();
    // A medium with its own properties has the modelled part in its dissipation and conduction already.
    const double missing = s.has_own_properties() ? 0 : 1;
    const double resolved = magnitude(b.turbulent_flux);
    b.viscous_dissipation += missing * modelled.dissipation;
    b.turbulent_dissipation += modelled.dissipation;
    b.conductive_dissipation += modelled.thermal_dissipation;
    b.temperature_gradient_squared += missing * modelled.thermal_dissipation / fluid.diffusivity;
    for (const int a : flow_.mesh().axes()) {
      const int d = flow_.mesh().axis(a).direction;
      b.modelled_flux[d] = fluid.heat_capacity * (modelled.heat_through[a][0] + modelled.heat_through[a][1]) / 2;
      b.conductive_flux[d] -= (1 - missing) * b.modelled_flux[d];
      b.convective_flux[d] += b.modelled_flux[d];
      b.turbulent_flux[d] += b.modelled_flux[d];
      for (const int end : {0, 1})
        b.thermal_production -= modelled.heat_through[a][end] * mean_slope(s, cell, mean, a, end) / 2;
      for (const int other : flow_.mesh().axes())
        b.inertial_production -= modelled.momentum_flux[a][other] * mean_shear(s, cell, mean, a, other);
    }
    const Vector& flux = b.modelled_flux;
    std::ranges::copy(
        std::array{modelled.viscosity, flux[0], flux[1], flux[2], modelled.dissipation, modelled.thermal_dissipation,
                   magnitude(flux), resolved + magnitude(b.conductive_flux) + magnitude(flux)},
        columns);
  }

  void conclude(Means& means) const override {
    const Profiles& profiles = means.profiles;
    const Coefficients& fluid = flow_.fluid();
    const auto add_share = [&](const char* name, const char* part, double whole) {
      means.results.set({"turbulence", "modelled_share", name}, whole > 0 ? profiles.mean_of(part) / whole : 0);
    };
    add_share("dissipation", "modelled_dissipation", profiles.volume_mean.viscous_dissipation);
    add_share("thermal_dissipation", "modelled_thermal_dissipation",
              fluid.diffusivity * profiles.volume_mean.temperature_gradient_squared);
    add_share("heat_flux", "modelled_transport", profiles.mean_of("diffusive_transport"));
    for (const char* name : {"modelled_dissipation", "modelled_thermal_dissipation"})
      means.results.set({"turbulence", name}, profiles.mean_of(name));
    if (has_eddy_viscosity(case_))
      means.results.set({"turbulence", "eddy_viscosity"}, profiles.mean_of("eddy_viscosity"));

    // The layer of five wall units, 5 ν/u_τ, with u_τ from the root-mean-square shear on the wall.
    for (std::size_t b = 0; b < shear_squared_.size(); ++b) {
      const Boundary& wall = case_.boundaries[b];
      const double friction_velocity = std::sqrt(std::sqrt(shear_squared_[b]) / fluid.density);
      if (wall.type != Boundary::Type::wall || !(friction_velocity > 0)) continue;
      const Sublayer layer = layer_on(case_.grid, wall, 5 * fluid.viscosity / friction_velocity);
      means.results.set({"boundaries", wall.name, "viscous_sublayer", "thickness"}, layer.thickness);
      means.results.set({"boundaries", wall.name, "viscous_sublayer", "cells"}, layer.cells);
    }
  }

  void keep(Archive& archive) override {
    moments_.keep(archive, "statistics/modelled");
    for (std::size_t b = 0; b < shear_squared_.size(); ++b)
      archive.number("statistics/boundaries/" + case_.boundaries[b].name + "/shear_squared", shear_squared_[b]);
  }

 private:
  const Flow& flow_;
  const Case& case_;
  DiffusiveMoments moments_;
  std::vector<double> shear_squared_;  // by boundary
};

}  // namespace

std::unique_ptr<Recorder> modelled_means(const Flow& flow, const Field* weights) {
  return std::make_unique<ModelledMeans>(flow, weights);
}

}  // namespace radconv::inline RADCONV_PRECISION
