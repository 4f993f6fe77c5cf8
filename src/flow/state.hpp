#pragma once

#include <vector>

#include "mesh/field.hpp"

namespace radconv {

/// Variables 0, 1 and 2 are the velocity components along the axes, on the faces normal to them.
namespace variable {
inline constexpr int temperature = 3;
inline constexpr int pressure = 4;
/// A quarter of the incident radiation G, where Newton's method carries the P1 equation.
inline constexpr int incident = 5;
inline constexpr int count = 6;

constexpr int location(int which) { return which < temperature ? which : at_centres; }

inline std::string name(int which, const Mesh& mesh) {
  if (which < temperature) return std::string("velocity_") + direction_names[mesh.axis(which).direction];
  return std::array{"temperature", "pressure", "incident"}[which - temperature];
}

/// Those with a time derivative.
inline std::vector<int> evolving(const Mesh& mesh) {
  std::vector<int> list = mesh.axes();
  list.push_back(temperature);
  return list;
}

/// Pressure comes last.
inline std::vector<int> all(const Case& c, const Mesh& mesh) {
  std::vector<int> list = evolving(mesh);
  if (c.solver.is_steady() && (c.radiation.is_iterated() || c.radiation.is_grey_p1())) list.push_back(incident);
  list.push_back(pressure);
  return list;
}
}  // namespace variable

/// A field for each of some variables; the others take no memory.
class State {
 public:
  State() = default;
  State(const Mesh& mesh, const std::vector<int>& variables) : State(mesh, variables, mesh.axis(2).count) {}
  /// As work space for some planes.
  State(const Mesh& mesh, const std::vector<int>& variables, int planes) {
    for (const int which : variables) fields_[which] = Field(mesh, planes);
  }
  Field& operator[](int which) { return fields_[which]; }
  const Field& operator[](int which) const { return fields_[which]; }

 private:
  std::array<Field, variable::count> fields_;
};

}  // namespace radconv
