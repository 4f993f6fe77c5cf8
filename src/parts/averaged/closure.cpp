#include "parts/averaged/closure.hpp"

namespace radconv::averaged {
namespace {

// Spalart & Allmaras's own.
constexpr double c_b1 = 0.1355;
constexpr double c_b2 = 0.622;
constexpr double c_w1 = c_b1 / (karman * karman) + (1 + c_b2) / sigma;

// Those for buoyancy. The manual says on which flows they were chosen.
constexpr double c_u = 72;
constexpr double c_l = 2.6;
constexpr double c_s = 0.5;
constexpr double c_t = 0.55;
constexpr double seed = 0.01;  // χ₀
/// The slope of buoyancy, over the shear squared, from which plumes carry the heat.
constexpr double plume_richardson = 0.003;
/// The same on a floor, where a wind that sweeps the plumes along carries their heat itself.
constexpr double swept_richardson = 12;
/// On a slope of more than this angle they line up with the wind as rolls, and are not swept away.
constexpr double level_within = 0.15;
/// The χ at which they do half of that along an upright wall.
constexpr double plume_onset = 2;
/// Far from an upright wall, its eddies carry this much more heat than their viscosity says, from about this χ on.
constexpr double outer_excess = 0.9;
constexpr double outer_onset = 10;

/// It is rounded off below `slight`, so that Newton's method meets no kink.
double positive_part(double value, double slight) {
  return value > 0 ? value * square(value) / (square(value) + square(slight)) : 0;
}

/// Ω with the viscous part that keeps ν̃ linear down to the wall. It stays positive (Allmaras, Johnson & Spalart 2012).
double with_viscous_part(double rate, double viscous) {
  if (viscous >= -0.7 * rate) return rate + viscous;
  return rate + rate * (0.49 * rate + 0.9 * viscous) / (-0.5 * rate - viscous);
}

/// f_w, of the square of the mixing length over κ d.
double wall_factor(double ratio) {
  const auto sixth_power = [](double x) { return square(x * square(x)); };
  const double g = ratio + 0.3 * (sixth_power(ratio) - ratio);
  return g * std::cbrt(std::sqrt(65 / (sixth_power(g) + 64)));
}

}  // namespace

Closure::Closure(double prandtl, double typical_slope, double tilt)
    : on_level_(c_l * std::sqrt(prandtl / (1 + prandtl))),
      delay_(c_t * prandtl / (1 + prandtl)),
      typical_slope_(typical_slope),
      swept_(swept_richardson * std::exp(-square(tilt / level_within))) {}

Eddies Closure::eddies_at(const Point& at) const {
  const double carried = std::max(at.carried, 0.0);
  const double chi = carried / at.viscosity;
  const double over_area = 1 / square(at.distance);
  const double slight = 0.01 * typical_slope_ + square((at.viscosity + carried) * over_area);
  const double unstable = positive_part(-at.upward_slope, slight);
  const double level = at.level_slope_squared / std::sqrt(at.level_slope_squared + square(slight));

  // A trace of turnover keeps quiet regions viscous enough to have a steady state.
  const double least = 1e-3 * at.viscosity * over_area + 0.03 * std::sqrt(typical_slope_);
  const double turnover = std::sqrt(at.strain_squared + c_u * unstable + on_level_ * level + square(least));
  const double at_wall = carried * over_area / square(karman);
  const double rate = with_viscous_part(turnover, at_wall * (1 - chi / (1 + chi * damping(chi))));
  // On an upright wall, eddies that are weaker than the viscosity grow slowly, which delays transition.
  const double upright = level / (level + unstable + slight);
  const double growth = rate * (1 - delay_ * upright * std::exp(-square(chi) / 2));
  const double production =
      c_b1 * (growth * carried + (turnover - least) * seed * at.viscosity) + c_b2 / sigma * at.carried_slope_squared;
  const double destruction = c_w1 * wall_factor(std::min(at_wall / rate, 10.0)) * carried * over_area;
  const double settling = c_s * std::sqrt(positive_part(at.upward_slope, slight));
  // A solver's trial state may be negative, and is drawn back.
  const double return_rate = at.carried < 0 ? c_b1 * rate : 0;

  // Viscosity damps the eddies of shear near a wall, but hardly the plumes that leave it.
  const double from_below = unstable / (unstable + level + slight);
  const double of_shear = (plume_richardson + swept_ * from_below * square(from_below)) * at.strain_squared + slight;
  const double reach =
      (unstable + level * chi / (chi + plume_onset) + of_shear * damping(chi)) / (unstable + level + of_shear);
  const double outer = 1 + outer_excess * upright * square(chi) / (square(chi) + square(outer_onset));
  return {production + destruction * carried, 2 * destruction + settling + return_rate,
          outer * reach * carried / turbulent_prandtl};
}

}  // namespace radconv::averaged
