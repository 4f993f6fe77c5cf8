#pragma once

#include "analysis/time_series.hpp"
#include "flow/flow.hpp"

/// The measures of a flame, for a flow that has one. All that read the flow are collective.
namespace radconv {

/// m'' L/(ρ D), from the speed at which the fuel blows.
inline double burning_rate(const Case& c, double blowing) {
  return blowing * c.length_scale / Coefficients(c).diffusivity;
}

/// From the fuel's lowest point to the sheet's highest; 0 without gravity.
double flame_height(const Flow& flow);

/// The distance from a face of the domain to the sheet along each of this rank's lines, by LineTable. It is the
/// length of the line if that lies wholly on the fuel's side.
std::vector<double> flame_standoffs(const Flow& flow, const Face& face);

/// Means over time, which a sample enters with the time that it stands for.
struct FlameRecord {
  TimeSeries height{};
  double fuel_carried_off = 0;  ///< the mass that leaves in unit time, burnt or not
  double cut_off = 0;           ///< the share of the time in which the sheet crosses an opening
  Interval scalar{};            ///< the extremes of Z

  /// `share` is the sample's part of the record so far.
  void add(const Flow& flow, double duration, double share);
  void keep(Archive& archive, const std::string& folder);
};

}  // namespace radconv
