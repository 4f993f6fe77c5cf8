#pragma once

#include "materials/spectrum.hpp"
#include "radiation/fixed_point.hpp"
#include "radiation/radiation.hpp"

namespace radconv {

/// What the exact models share. In each band of the spectrum, a model carries radiation from the gas and the boundary
/// to the boundary; grey, diffuse walls send it back as the radiosity J = ε E_w + (1 - ε) H, until that settles.
class BandTransfer : public Radiation {
 public:
  void update(const Field& temperature, std::vector<Surface>& surfaces) final;
  void add_heating(int j, int k, const double* temperature, double factor, double* heating) const final;
  [[nodiscard]] double stiffness(double temperature) const final { return 4 * volume_emission_.slope(temperature); }
  [[nodiscard]] int iterations() const final { return iteration_.iterations(); }
  void keep(Archive& archive) override;

 protected:
  BandTransfer(const Case& c, const Mesh& block, const std::vector<Surface>& surfaces);

  /// One band's values on this rank's sides, by axis, end and Side::line; null where it has no such side.
  template <class Value>
  using OnSides = std::array<std::array<Value*, 2>, 3>;

  /// One band's part of an iteration. A model may have values of its own that must settle too.
  struct Exchange {
    OnSides<const double> radiosity;
    OnSides<double> irradiation;  ///< starts at zero
    const double* lagged;
    double* lagged_anew;
  };

  /// Called once for each temperature field, before any `carry`.
  virtual void prepare(const Field& /*temperature*/) {}
  /// Finds the irradiation. Collective.
  virtual void carry(std::size_t band, const Field& temperature, const Exchange& exchange) = 0;
  /// Called after the last `carry`; must leave `absorbed` complete.
  virtual void finish(const Field& /*temperature*/) {}

  /// Calls `carry` once more for each band, with the radiosities that the last update settled on.
  void repeat_transfer(const Field& temperature, const std::vector<Surface>& surfaces);

  void reserve_lagged_values(Offset count) { lagged_count_ = count; }
  [[nodiscard]] double accuracy() const { return iteration_.accuracy(); }

  const Mesh& mesh;
  const std::vector<Band> bands;
  Field absorbed;  ///< Σ κ G over the bands

 private:
  template <class Value>
  OnSides<Value> on_sides(Value* values, const std::vector<Surface>& surfaces) const;
  [[nodiscard]] Offset band_size() const { return element_count_ + lagged_count_; }
  void transfer(const Field& temperature, const std::vector<Surface>& surfaces, const FixedPoint::Values& unknowns,
                std::vector<double>& irradiation, FixedPoint::Values& anew);
  void reflect(std::vector<Surface>& surfaces, FixedPoint::Values& unknowns) const;

  const RadiationSettings& settings_;
  Emission emission_;
  Polynomial volume_emission_;
  FixedPoint iteration_;
  Offset element_count_ = 0;
  Offset lagged_count_ = 0;
  FixedPoint::Values unknowns_;  // band by band: the radiosities, then the lagged values
  std::vector<double> irradiation_;
};

}  // namespace radconv
