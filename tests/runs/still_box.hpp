#pragma once

#include "runs/cases.hpp"

namespace radconv {

/// Air at rest between a hot and a cold wall, for tests to put solids in.
inline constexpr const char* still_box =
    R"yaml(mesh: {x: {from: 0, to: 0.1, cells: 20}, y: {from: 0, to: 0.1, cells: 20}}
fluid: {density: 1.2, specific_heat: 1000, conductivity: 0.025, kinematic_viscosity: 1.5e-5, expansion: 3.3e-3, reference_temperature: 300}
gravity: [0, 0]
boundaries:
  hot: {face: x-, type: wall, temperature: 305}
  cold: {face: x+, type: wall, temperature: 295}
  sides: {face: [y-, y+], type: wall}
solver: {stability: skip}
output: {fields: false}
)yaml";

class BoxJob : public Job {
 public:
  const Path file = write("box.yaml", still_box);

  [[nodiscard]] double heat_flow(const std::string& wall = "hot", const std::string& part = "total") const {
    return number("boundaries/" + wall + "/heat_flow/" + part);
  }
};

}  // namespace radconv
