#pragma once

#include "materials/spectrum.hpp"

namespace radconv {

/// In an opaque cell at a wall, the difference J - E(0) below is mostly the error of an extrapolation. So this share of
/// the wall's flux is that of diffusion with Marshak's condition, for a cell of the given optical thickness.
inline double diffusive_share_at_wall(double thickness) { return smooth_step(thickness, {2, 6}); }

/// The exact flux along a plane layer (Selamet & Arpaci 1988, eqs. 7 to 10), integrated by parts:
///
///     q(τ) = 2 (J₀ - E(0)) E₃(τ) - 2 (J₁ - E(τ_L)) E₃(τ_L - τ) - 2 ∫ E₃(|τ - t|) dE(t)
///
/// E is linear between the cell centres, which gives the diffusion limit even in opaque cells. Returns the weights in
/// q, at `position`, of each cell's E and then of J₀ and J₁. `mirror` is the end that is one, or -1.
std::vector<double> slab_flux_weights(const std::vector<double>& nodes, double absorption, int mirror, double position);

/// Those at every face in turn, for a gas that also scatters. The source S then takes the place of E, and obeys
///
///     (1 - ω) (S - E) + ω div q/(4 β) = 0,     β = κ + σ_s,     ω = σ_s/β
std::vector<double> scattering_slab_weights(const std::vector<double>& nodes, const Band& band, int mirror);

}  // namespace radconv
