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
class RayCorrection {
 public:
  /// How much of the correction a gas needs: none if it is so thick that no wall sees another.
  static double share_for(const Case& c, const Grid& grid, double extinction);

  /// Collective.
  RayCorrection(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces, const Obstacles& solids,
                const Walls& walls, Sweep& sweep, double extinction);

  /// Corrects the irradiation that the band's own sweep has found. The lagged values are for a second one. Collective.
  void apply(const Exchange& exchange);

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
};

}  // namespace radconv::inline RADCONV_PRECISION
