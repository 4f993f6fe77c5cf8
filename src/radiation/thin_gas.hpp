#pragma once

#include "radiation/kernels.hpp"
#include "radiation/radiation.hpp"
#include "radiation/wall_pair.hpp"

namespace radconv {

/// Equation 20 of Selamet & Arpaci (1988), on each mesh line along one axis:
///
///     div qR = 4 κ_P [ (E - E_∞) - Σ J K(τ)/2 ],     summed over the walls at the line's ends
///
/// On a line that ends in an opening, E_∞ is the emission outside and J = ε (E_w - E_∞). On a closed line it is the
/// gas's mean emission, and the walls exchange radiation; a wall that faces a mirror faces its own image. With
/// bands, it is the sum of that over them, which is their equation 11.
class ThinGas : public Radiation {
 public:
  ThinGas(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces);

  void update(const Field& temperature, std::vector<Surface>& surfaces) override;
  void add_heating(int j, int k, const double* temperature, double factor, double* heating) const override;
  RadiativeFlux find_flux(const Field& temperature, const std::vector<Surface>& surfaces) override {
    return flux_along_lines(mesh_, axis_, temperature, surfaces);
  }

 private:
  /// A wall, or its mirror image, on every line.
  struct Emitter {
    std::vector<double> heating;    ///< of each cell along the axis, for unit radiosity: 2 κ_P K
    std::vector<double> radiosity;  ///< of each line
  };
  struct GreyGas {
    Band band;
    std::array<double, 2> transmitted;  ///< across the layer, and to a mirror and back
    double seen_through_depth;
    std::array<std::vector<double>, 2> seen_from_wall{};
    std::vector<Emitter> emitters{};   ///< the two walls, then the images of the two, if any line has one
    std::vector<double> background{};  ///< E_∞ of each line
    double mean_emission = 0;          ///< on the closed lines
  };
  /// What `sums_` holds for each line and band, after the free temperatures and resistances of its two ends. All ranks
  /// along a line need these, and each adds what it knows.
  enum Sum { emitted, seen_from_0, seen_from_1 };

  template <class Visit>
  void for_each_in_row(int j, int k, const Visit& visit) const;
  [[nodiscard]] double* free_temperatures(int end) { return sums_.data() + end * line_.size(); }
  [[nodiscard]] double* resistances(int end) { return free_temperatures(2 + end); }
  [[nodiscard]] double* sum(std::size_t band, int which) {
    return sums_.data() + (4 + band * (any_open_ ? 3 : 1) + which) * line_.size();
  }
  [[nodiscard]] bool is_open(Offset line) const { return ends_[0][line].is_opening() || ends_[1][line].is_opening(); }

  void share_ends(const std::vector<Surface>& surfaces);
  [[nodiscard]] GreyGas tabulate(const Band& band, const WallKernel& kernel, bool any_mirrored) const;
  void sum_along_lines(const Field& temperature, const std::vector<Surface>& surfaces);
  double mean_emission_of_closed_lines(std::size_t band);
  void solve_open_line(Offset line);
  void solve_closed_line(Offset line);

  const Mesh& mesh_;
  int axis_;
  LineTable line_;
  Box one_cell_per_line_;
  double depth_;
  Emission black_;
  BandEmission volume_emission_;
  std::vector<WallSpectrum> spectra_;
  bool any_open_ = false;
  std::array<std::vector<SurfaceElement>, 2> ends_;
  std::vector<GreyGas> gases_;  // one for each band
  std::vector<WallPair> pairs_;
  std::vector<double> sums_;
};

}  // namespace radconv
