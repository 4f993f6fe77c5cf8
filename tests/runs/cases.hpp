#pragma once

#include <array>

#include "support/job.hpp"

namespace radconv {

/// A small side-heated cavity, for tests to change with --set.
inline constexpr const char* small_cavity = R"yaml(mesh:
  x: {from: 0, to: 1, cells: 16, ratio: 3}
  y: {from: 0, to: 1, cells: 16, ratio: 3}
fluid: {rayleigh: 1e4, prandtl: 0.71, temperature_ratio: 6}
gravity: [0, -1]
radiation: {model: none, axis: x, absorption: 0.2, planck: 0.1}
boundaries:
  hot: {face: x-, type: wall, temperature: 0.5, emissivity: 0.8}
  cold: {face: x+, type: wall, temperature: -0.5, emissivity: 0.5}
  rest: {face: [y-, y+], type: wall}
solver: {mode: steady, end_time: 2}
)yaml";

inline constexpr const char* transient = "solver.mode=transient";
inline constexpr const char* without_lag = "radiation.tolerance=0";
inline constexpr const char* thin_gas = "radiation.model=thin_gas";
/// Each radiation model, on that cavity or on any case with an axis and a boundary `rest` that lies off it.
inline const std::vector<std::vector<std::string>> each_model{
    {thin_gas},
    {"radiation.model=slab", "radiation.absorption=2"},
    {"radiation.model=p1", "radiation.absorption=2", "boundaries.rest.emissivity=0.3"},
    {"radiation.model=ordinates", "radiation.absorption=2", "radiation.directions=32",
     "boundaries.rest.emissivity=0.3"}};

inline std::vector<std::string> operator+(std::vector<std::string> settings, const std::vector<std::string>& more) {
  settings.insert(settings.end(), more.begin(), more.end());
  return settings;
}

inline constexpr std::array<const char*, 2> both_modes{"solver.mode=steady", transient};

/// A job with that cavity in its folder.
class CavityJob : public Job {
 public:
  const Path file = write("cavity.yaml", small_cavity);
};

}  // namespace radconv
