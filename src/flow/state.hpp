#pragma once

#include <vector>

#include "mesh/field.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The numbers of the variables. 0, 1 and 2 are the velocity components along the axes, on the faces normal to them.
namespace variable {
inline constexpr int temperature = 3;
inline constexpr int pressure = 4;
/// A quarter of the incident radiation G, where Newton's method carries the P1 equation.
inline constexpr int incident = 5;
/// The first of those that parts declare, which the fluid carries along.
inline constexpr int carried = 6;
inline constexpr int count = 32;

constexpr int location(int which) { return which < temperature ? which : at_centres; }
/// Whether it has a time derivative.
constexpr bool evolves(int which) { return which != pressure && which != incident; }

/// The velocity components and temperature.
inline std::vector<int> basic(const Mesh& mesh) {
  std::vector<int> list = mesh.axes();
  list.push_back(temperature);
  return list;
}
}  // namespace variable

/// A field for each of some variables; the others take no memory.
class State {
 public:
  State() = default;
  State(const Mesh& mesh, const std::vector<int>& variables) {
    for (const int which : variables) fields_[which] = Field(mesh);
  }
  Field& operator[](int which) { return fields_[which]; }
  const Field& operator[](int which) const { return fields_[which]; }

 private:
  std::array<Field, variable::count> fields_;
};

}  // namespace radconv::inline RADCONV_PRECISION
