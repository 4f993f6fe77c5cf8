#pragma once

#include <vector>

#include "mesh/field.hpp"

namespace radconv {

/// Variables 0, 1 and 2 are the velocity components along the axes, on the faces normal to them.
namespace variable {
inline constexpr int temperature = 3;
inline constexpr int pressure = 4;
inline constexpr int count = 5;

constexpr int location(int which) { return which < temperature ? which : at_centres; }

/// Those with a time derivative.
inline std::vector<int> evolving(const Mesh& mesh) {
  std::vector<int> list = mesh.axes();
  list.push_back(temperature);
  return list;
}

inline std::vector<int> all(const Mesh& mesh) {
  std::vector<int> list = evolving(mesh);
  list.push_back(pressure);
  return list;
}
}  // namespace variable

/// A field for each of some variables; the others take no memory.
class State {
 public:
  State(const Mesh& mesh, const std::vector<int>& variables) {
    for (const int which : variables) fields_[which] = Field(mesh);
  }
  Field& operator[](int which) { return fields_[which]; }
  const Field& operator[](int which) const { return fields_[which]; }

 private:
  std::array<Field, variable::count> fields_;
};

}  // namespace radconv
