#pragma once

#include "radiation/sweep.hpp"
#include "radiation/wall_exchange.hpp"
#include "radiation/walls.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Whether `ordinates` takes what passes from wall to wall from view factors.
bool corrects_rays(const Case& c);

/// A few directions carry the edge of a hot wall as separate beams. So in one band, the radiation that reaches a wall
/// straight from the others is found twice, by a sweep S and by view factors F, and their difference is added:
///
///     ΔHᵢ = Σ (Fᵢⱼ - Sᵢⱼ) (Jⱼ - Jᵢ)
///
/// It vanishes between walls that are alike. Its mean is taken off, so that energy is still conserved.
///
/// F sees the true surface of a curved solid, and S its steps. The sweeps then take the radiosity J + R g on those,
/// where g is what a facet gains from the gas, and R the resistance that gives it the gain of the true surface.
class RayCorrection {
 public:
  /// How much of the correction a gas needs: none if it is so thick that no wall sees another.
  static double share_for(const Case& c, const Grid& grid, double extinction);

  /// Collective.
  RayCorrection(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces, const Obstacles& solids,
                const Walls& walls, Sweep& sweep, double extinction);

  /// How many lagged values it needs: the beams of a second sweep, and then each facet's R g.
  [[nodiscard]] Offset lagged_count() const;
  /// The radiosities that the band's own sweep is to take.
  OnSides<const double> swept_radiosity(const OnSides<const double>& radiosity, const double* lagged);
  /// Corrects the irradiation that it has found with them. Collective.
  void apply(const Exchange& exchange);
  /// After that, ΔH.
  [[nodiscard]] OnSides<const double> gains() const { return walls_.on_sides(change_.data()); }

 private:
  /// Finds S J, in `swept_`.
  void sweep_walls(const OnSides<const double>& radiosity, const double* lagged, double* lagged_anew);

  const Communicator& ranks_;
  const Walls& walls_;
  Sweep& sweep_;
  double extinction_;
  double share_;
  WallExchange view_factors_;
  Field no_source_;
  Field incident_;  // is of no use
  std::vector<double> swept_;
  std::vector<double> transmitted_;  // Σ Sᵢⱼ
  std::vector<double> change_;
  std::vector<double> resistances_;  // R, by facet; none without a curved solid or a gas
  std::vector<double> on_steps_;     // J + R g
};

}  // namespace radconv::inline RADCONV_PRECISION
