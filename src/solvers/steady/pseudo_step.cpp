#include "solvers/steady/pseudo_step.hpp"

namespace radconv {

std::vector<double> PseudoStep::damping(const Equations& equations) const {
  const Flow& flow = equations.flow();
  const Mesh& mesh = flow.mesh();
  // Buoyancy may stir a cell that is at rest.
  const double least_rate = 0.5 / equations.typical_time();
  const auto crossing_rate = [&](Index cell) {
    for (const int a : mesh.axes()) cell[a] = std::min(cell[a], mesh.axis(a).count - 1);
    double rate = least_rate;
    for (const int a : mesh.axes()) {
      const Field& u = flow.state()[a];
      rate += (std::abs(u[cell]) + std::abs(u[shifted(cell, a, 1)])) / (2 * mesh.axis(a).width[cell[a]]);
    }
    return rate;
  };
  const petsc::Entries<const double> inertia(equations.inertia());
  std::vector<double> entries(equations.local_size());
  equations.for_each_unknown([&](int which, const Index& at, Offset n) {
    const bool is_local = courant < infinity && (which < variable::temperature || flow.variables()[which].is_stiff);
    entries[n] = inertia[n] * (1 / longest + (is_local ? crossing_rate(at) / courant : 0));
  });
  return entries;
}

}  // namespace radconv
