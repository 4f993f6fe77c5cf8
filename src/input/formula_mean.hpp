#pragma once

#include "input/formula.hpp"

/// What a formula amounts to in a cell, or on a cell's face. A value at the centre alone would misplace the edge of a
/// heater by up to half a cell, and miss one that is smaller than a cell.
namespace radconv {

/// In space and in time alike: exp(a) is negligible where a is below the first, and two samples of it show no hidden
/// peak if a changes by less than the second between them.
inline constexpr double negligible_exponent = -12;
inline constexpr double gentle_exponent_change = 2;

/// The mean over the region, for what is to add up to a total, such as a heat source. A formula that is not finite at
/// the centre is refused, perhaps on some ranks only.
double mean_over(const Formula& formula, const Region& region, double time = 0);

/// The value at a point of the region, or the mean if the formula jumps or has a narrow peak there.
double value_for(const Formula& formula, const Vector& point, const Region& region, double time = 0);

/// At most so many equal boxes that fill a region, which is divided only where the formula varies.
std::vector<Region> divided(const Region& region, const Formula& formula, int most);

/// `value_for` at the centre, and NaN in place of a refusal.
double unchecked_value_for(const Formula& formula, const Region& region, double time);

}  // namespace radconv
