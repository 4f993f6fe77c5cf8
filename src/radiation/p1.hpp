#pragma once

#include "elliptic/poisson.hpp"
#include "radiation/fixed_point.hpp"
#include "radiation/p1_equation.hpp"

namespace radconv {

/// The P1 model for a time step: it solves its equation at every update. The direct solver takes each face's mean
/// condition, which is exact for a uniform wall at a given temperature; what patches and re-radiating walls add to that
/// is iterated.
class P1 : public Radiation {
 public:
  P1(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces);

  void update(const Field& temperature, std::vector<Surface>& surfaces) override;
  void add_heating(int j, int k, const double* temperature, double factor, double* heating) const override {
    equation_->add_heating(j, k, temperature, factor, heating);
  }
  RadiativeFlux find_flux(const Field& temperature, const std::vector<Surface>& surfaces) override {
    return equation_->find_flux(temperature, surfaces);
  }
  void keep(Archive& archive) override {
    archive.spread("radiation/incident", window_on(incident_, mesh_, at_centres));
  }
  [[nodiscard]] double stiffness(double temperature) const override { return equation_->stiffness(temperature); }
  [[nodiscard]] int iterations() const override { return iteration_.iterations(); }

 private:
  void solve(const Field& temperature, const std::vector<Surface>& surfaces, const FixedPoint::Values& supplies);
  void find_supplies(const Field& temperature, std::vector<Surface>& surfaces, FixedPoint::Values& supplies);

  const Mesh& mesh_;
  Emission emission_;
  double absorption_;
  double diffusivity_;
  Field incident_;
  std::unique_ptr<P1Equation> equation_;
  /// The direct solver takes the flux off an element to be supply - uptake × g of the inner cell.
  std::array<std::array<double, 2>, 3> uptake_{};
  FixedPoint::Values supplies_;
  std::unique_ptr<Poisson> helmholtz_;
  FixedPoint iteration_;
};

}  // namespace radconv
