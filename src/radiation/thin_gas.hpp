#pragma once

#include "radiation/kernels.hpp"
#include "radiation/radiation.hpp"
#include "radiation/stretches.hpp"
#include "radiation/wall_pair.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Equation 20 of Selamet & Arpaci (1988), on each stretch of a mesh line along one axis:
///
///     div qR = 4 κ_P [ (E - E_∞) - Σ J K(τ)/2 ],     summed over the walls at the line's ends
///
/// On a line that ends in an opening, E_∞ is the emission outside and J = ε (E_w - E_∞). On a closed line it is the
/// mean emission of the gas between the same two planes, and the walls exchange radiation; a wall that faces a mirror
/// faces its own image. With bands, it is the sum of that over them, which is their equation 11.
class ThinGas : public Radiation {
 public:
  ThinGas(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces, Obstacles& solids);

  void update(const Field& temperature, std::vector<Surface>& surfaces) override;
  void add_heating(int j, int k, const Real* temperature, double factor, Real* heating) const override;
  RadiativeFlux find_flux(const Field& temperature, const std::vector<Surface>& surfaces) override {
    return flux_along_lines(mesh_, axis_, temperature, surfaces);
  }

 private:
  /// One band in one kind of stretch. Its tables have an entry for each cell.
  struct Layer {
    double depth;
    std::array<double, 2> transmitted;  ///< across it, and to a mirror and back
    double seen_through_depth;
    std::array<std::vector<double>, 2> seen_from_wall{};
    /// For unit radiosity, 2 κ_P K: of the two walls, each with its image in any mirror.
    std::array<std::vector<double>, 2> heating{};
  };
  struct GreyGas {
    Band band;
    std::vector<Layer> layers;
    std::vector<double> background;  ///< E_∞ of each stretch
    std::array<std::vector<double>, 2> radiosity;
  };
  /// What `sums_` holds for each stretch and band, after the free temperatures and resistances of its two ends. All
  /// ranks along a line need these, and each adds what it knows.
  enum Sum { emitted, seen_from_0, seen_from_1 };

  [[nodiscard]] double* free_temperatures(int end) { return sums_.data() + end * stretches_.size(); }
  [[nodiscard]] double* resistances(int end) { return free_temperatures(2 + end); }
  [[nodiscard]] double* sum(std::size_t band, int which) {
    return sums_.data() + (4 + band * (any_open_ ? 3 : 1) + which) * stretches_.size();
  }
  [[nodiscard]] bool is_open(Offset line) const { return ends_[0][line].is_opening() || ends_[1][line].is_opening(); }
  template <class Surfaces>
  [[nodiscard]] auto& element_at(const Stretches::End& end, Surfaces& surfaces) const;

  void share_ends(const Case& c, const std::vector<Surface>& surfaces);
  [[nodiscard]] Layer tabulate(const WallKernel& kernel, const Stretches::Kind& kind) const;
  void sum_along_lines(const Field& temperature, const std::vector<Surface>& surfaces);
  void average_over_closed_lines(std::size_t band);
  void solve_open_line(Offset line, std::size_t kind);
  void solve_closed_line(Offset line, std::size_t kind);

  const Mesh& mesh_;
  int axis_;
  std::span<Facet> facets_;
  Stretches stretches_;
  Emission black_;
  BandEmission volume_emission_;
  std::vector<WallSpectrum> spectra_;  // of the boundaries, and then of the solids
  bool any_open_ = false;
  std::array<std::vector<SurfaceElement>, 2> ends_;
  std::vector<GreyGas> gases_;  // one for each band
  std::vector<WallPair> pairs_;
  std::vector<double> sums_;
};

}  // namespace radconv::inline RADCONV_PRECISION
