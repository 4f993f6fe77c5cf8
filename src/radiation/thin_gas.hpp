#pragma once

#include "radiation/kernels.hpp"
#include "radiation/line_flux.hpp"

namespace radconv {

/// Equation 20 of Selamet & Arpaci (1988), on each mesh line along one axis:
///
///     div qR = 4 κ_P [ (E - E_∞) - Σ J K(τ)/2 ],     summed over the walls at the line's ends
///
/// On a line that ends in an opening, E_∞ is the emission outside and J = ε (E_w - E_∞). On a closed line it is the
/// gas's mean emission, and the walls exchange radiation; a wall that faces a mirror faces its own image.
class ThinGas : public Radiation {
 public:
  ThinGas(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces);

  void update(const Field& temperature, std::vector<Surface>& surfaces) override;
  void add_heating(int j, int k, const double* temperature, double factor, double* heating) const override;
  RadiativeFlux find_flux(const Field& temperature, const std::vector<Surface>& surfaces) override {
    return flux_along_lines(*this, mesh_, axis_, temperature, surfaces);
  }
  [[nodiscard]] double stiffness(double temperature) const override {
    return 4 * absorption_ * emission_.slope(temperature);
  }

 private:
  /// A wall, or its mirror image, on every line.
  struct Emitter {
    std::vector<double> heating;    ///< of each cell along the axis, for unit radiosity: 2 κ_P K
    std::vector<double> radiosity;  ///< of each line
  };
  /// What `sums_` holds for each line. All ranks along a line need these, and each adds what it knows.
  enum Sum { emitted, free_temperature_0, free_temperature_1, seen_from_0, seen_from_1, sum_count };

  template <class Visit>
  void for_each_in_row(int j, int k, const Visit& visit) const;
  [[nodiscard]] double* sum(int which) { return sums_.data() + which * line_.size(); }
  [[nodiscard]] bool is_open(Offset line) const { return ends_[0][line].is_opening() || ends_[1][line].is_opening(); }

  void share_ends(const std::vector<Surface>& surfaces);
  void tabulate_kernels();
  void sum_along_lines(const Field& temperature, const std::vector<Surface>& surfaces);
  double mean_emission_of_closed_lines();
  void solve_open_line(Offset line);
  void solve_closed_line(Offset line, double gas_emission);

  const Mesh& mesh_;
  int axis_;
  LineTable line_;
  Box one_cell_per_line_;
  double depth_;
  double absorption_;
  Emission emission_;
  WallKernel kernel_;
  std::array<double, 2> transmitted_;  // across the layer, and to a mirror and back
  double seen_through_depth_;
  bool any_open_ = false;
  std::array<std::vector<SurfaceElement>, 2> ends_;
  std::array<std::vector<double>, 2> seen_from_wall_;
  std::vector<Emitter> emitters_;   // the two walls, then the images of the two, if any line has one
  std::vector<double> background_;  // E_∞ of each line
  std::vector<double> sums_;
};

}  // namespace radconv
