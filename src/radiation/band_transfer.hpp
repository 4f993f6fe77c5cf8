#pragma once

#include "radiation/fixed_point.hpp"
#include "radiation/radiation.hpp"
#include "radiation/walls.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// What all models but `thin_gas` share. In each band of the spectrum, a model carries radiation from the gas and the
/// walls to the gas and the walls, and those reflect it, until that settles.
///
/// A time step changes little of this. It goes on with the iteration only as often and as far as Lag's tolerance
/// demands, and in between holds what is absorbed, while emission follows the temperature.
class BandTransfer : public Radiation {
 public:
  void update(const Field& temperature, std::vector<Surface>& surfaces) final;
  void follow(const Field& temperature, std::vector<Surface>& surfaces, const StageEnd& stage) final;
  void add_heating(int j, int k, const Real* temperature, double factor, Real* heating) const final;
  /// Calls `carry` once more for each band, with the radiosities that the last update settled on.
  RadiativeFlux find_flux(const Field& temperature, const std::vector<Surface>& surfaces) override;
  [[nodiscard]] int iterations() const final { return iteration_.iterations(); }
  void absorb_as(const Field& share) override;
  void keep(Archive& archive) final;

 protected:
  BandTransfer(const Case& c, const Mesh& block, const std::vector<Surface>& surfaces, Obstacles& solids);

  /// Called once for each temperature field, before any `carry`.
  virtual void prepare(const Field& /*temperature*/) {}
  /// Lets a band's lagged values follow the irradiation from which an iteration starts.
  virtual void start_from(std::span<const double> /*irradiation*/, double* /*lagged*/) {}
  /// Finds the irradiation. Collective.
  virtual void carry(std::size_t band, const Field& temperature, const Exchange& exchange) = 0;
  /// Called after the last `carry`; must leave `absorbed` complete.
  virtual void finish(const Field& /*temperature*/) {}

  /// The sum over the bands of the radiosities that the last update settled on.
  [[nodiscard]] std::vector<double> radiosity() const;

  void reserve_lagged_values(Offset count) { lagged_count_ = count; }

  const Mesh& mesh;
  const std::vector<Band> bands;
  const Obstacles& obstacles;
  Walls walls;
  Field absorbed;                    ///< Σ κ G over the bands; empty in a clear gas
  Field absorption_share;            ///< κ over that of the band; empty unless it varies in space, or there are solids
  RadiativeFlux* tallied = nullptr;  ///< during `find_flux`, `carry` adds to this in place of `absorbed`

 private:
  [[nodiscard]] Offset band_size() const { return walls.size() + lagged_count_; }
  void transfer(const Field& temperature, const FixedPoint::Values& unknowns, std::vector<double>& irradiation,
                FixedPoint::Values& anew);
  FixedPoint::Map iteration_at(const Field& temperature, std::vector<Surface>& surfaces);
  void solve(const Field& temperature, std::vector<Surface>& surfaces, const FixedPoint::IsSettled& is_settled);
  void converge(const Field& temperature, std::vector<Surface>& surfaces, double tolerance);
  /// The factor by which an iteration lessens its slowest error.
  [[nodiscard]] double measure_contraction(const FixedPoint::Map& map) const;
  /// Shifts all irradiation alike, so that what has been emitted since the last update is absorbed somewhere.
  void balance(const Field& temperature, std::vector<Surface>& surfaces);

  Emission black_;
  BandEmission volume_emission_;
  double absorbing_volume_;  // on this rank, weighted by `absorption_share`
  double thickness_;         // the domain's optical one
  bool serves_newton_;
  double tolerance_;  // of a converged solve
  Lag lag_;
  FixedPoint iteration_;
  std::optional<double> contraction_;
  double uniform_heating_ = 0;
  double unbalanced_ = 0;  // the share of the walls' flux that the last `balance` moved
  Offset lagged_count_ = 0;
  FixedPoint::Values unknowns_;  // band by band: the radiosities, then the lagged values
  std::vector<double> irradiation_;
};

}  // namespace radconv::inline RADCONV_PRECISION
