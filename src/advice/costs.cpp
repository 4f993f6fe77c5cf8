#include "advice/costs.hpp"

#include <set>

#include "case/estimates.hpp"
#include "radiation/ray_correction.hpp"
#include "solvers/steady/coarsening.hpp"
#include "solvers/transient/projection.hpp"
#include "solvers/transient/step_control.hpp"

namespace radconv {
namespace {

/// Mostly the beams that come back from mirrors and periodic ends, of which the iteration keeps several sets.
double bytes_for_radiation(const Case& c) {
  if (!c.radiation.is_iterated() && !c.radiation.is_grey_p1()) return 0;
  if (!c.uses_ordinates()) return 30;
  double values = std::ranges::any_of(spectrum_of(c), [](const Band& band) { return band.scattering > 0; }) ? 1 : 0;
  for (int d = 0; d < c.grid.dimension; ++d) {
    const bool returns = c.grid.periodic[d] || c.mirrored({d, 0}) != Case::Mirrored::nowhere ||
                         c.mirrored({d, 1}) != Case::Mirrored::nowhere;
    if (returns && c.grid.cells(d) > 1) values += 2 * static_cast<double>(c.radiation.directions) / c.grid.cells(d);
  }
  if (corrects_rays(c)) values *= 2;
  constexpr double sets = 15;
  return 30 + sizeof(double) * sets * values * static_cast<double>(spectrum_of(c).size());
}

/// The factors of a mesh that is small enough, the basis of the search, and the shapes that it finds.
double bytes_for_modes(const Case& c) {
  if (!c.stability && c.solver.stability == SolverSettings::Stability::skip) return 0;
  const double vectors = 70 + 10 * static_cast<double>(c.stability ? c.stability->modes : 1);
  return (front_size(c.grid) <= affordable_front ? 6400 : 0) + sizeof(double) * (c.grid.dimension + 2) * vectors;
}

/// Rounded from the peaks of runs with about a million unknowns.
double bytes_per_cell(const Case& c, const Layout& layout) {
  const double solids = c.solids.empty() ? 0 : 150;
  const auto scalars = static_cast<double>(c.scalars.size());
  if (c.solver.uses_newton()) return (2600 + bytes_for_modes(c)) * (1 + 0.25 * scalars);
  // Without a periodic axis, every cell has its own statistics.
  const double statistics = c.grid.has_periodic_axis() ? 0 : 260;
  const double medium = (c.has_uniform_fluid() ? 0 : 130 + statistics) + (c.has_fire() ? 110 : 0) +
                        (c.models_eddies() ? 20 + 0.6 * statistics : 0);
  return solids + 100 * scalars + medium + statistics + (c.statistics.fields ? 80 : 0) +
         (uses_direct_pressure_solver(c, layout) ? 0 : 800) + (c.solver.is_single() ? 55 : 100);
}

/// Every rank holds every STL file, and needs three times that while it checks the edges.
double bytes_for_shapes(const Case& c) {
  std::set<const Shape*> counted;
  double held = 0;
  double largest = 0;
  for (const Solid& solid : c.solids) {
    if (counted.insert(solid.shape.get()).second) held += solid.shape->bytes();
    largest = std::max(largest, solid.shape->bytes());
  }
  return held + 2 * largest;
}

/// These and the next are rounded from docs/performance.md.
double seconds_per_steady_cell(const Case& c) {
  const double solve = (c.grid.dimension == 2 ? 40e-6 : 80e-6) * (c.is_averaged() && c.solver.is_steady() ? 5 : 1) *
                       (c.radiation.is_iterated() ? 2 : 1) * (c.solids.empty() ? 1 : 2);
  if (!c.stability) return solve * (c.solver.stability == SolverSettings::Stability::skip ? 1 : 5);
  return solve * (10 + static_cast<double>(c.stability->modes)) * (c.stability->critical ? 3 : 1);
}

double seconds_per_cell_step(const Case& c, const Layout& layout) {
  double factor = c.grid.has_periodic_axis() ? 1 : 2;
  for (const auto& [applies, more] : {std::pair{!c.has_uniform_fluid(), 2.0},
                                      {c.solver.is_single(), 0.6},
                                      {c.has_fire(), 1.5},
                                      {c.models_eddies(), 1.2},
                                      {c.radiation.is_on(), 1.5},
                                      {!c.solids.empty(), 1.6},
                                      {!uses_direct_pressure_solver(c, layout), 5.0}}) {
    if (applies) factor *= more;
  }
  return 100e-9 * (factor + 0.5 * static_cast<double>(c.scalars.size()));
}

}  // namespace

double expected_memory(const Case& c, const Layout& layout) {
  constexpr double for_libraries = 50e6;
  const double ranks = layout.ranks[0] * layout.ranks[1] * layout.ranks[2];
  return (bytes_per_cell(c, layout) + bytes_for_radiation(c)) * static_cast<double>(c.grid.cell_count()) +
         ranks * (for_libraries + bytes_for_shapes(c));
}

double expected_steps(const Case& c) {
  const SolverSettings& solver = c.solver;
  if (constexpr double usual = 200; solver.is_quasi_steady())
    return std::max(usual, solver.end_time.value_or(0) / c.output.history_every.value_or(infinity));
  const Magnitudes typical = estimate_magnitudes(c);
  const Coefficients fluid(c);
  // The fastest fluid has a part of the speed of free fall, and crosses cells of the mean size.
  const double speed =
      std::max(typical.given_speed, 0.5 * std::sqrt(typical.acceleration * typical.length / (1 + fluid.prandtl())));
  double rate = 0;
  for (int d = 0; d < c.grid.dimension; ++d) rate += speed * c.grid.cells(d) / c.grid.extent(d).width();
  const double step = solver.time_step.value_or(
      std::min({solver.cfl / rate, longest_diffusive_step(c, std::max(fluid.viscosity, fluid.diffusivity)),
                solver.max_time_step.value_or(infinity)}));
  constexpr double while_step_grows = 50;
  const double to_end =
      std::ceil(solver.end_time.value_or(infinity) / step) + (solver.time_step ? 0 : while_step_grows);
  return solver.max_steps ? std::min(to_end, static_cast<double>(*solver.max_steps)) : to_end;
}

double expected_time(const Case& c, const Layout& layout) {
  return static_cast<double>(c.grid.cell_count()) *
         (c.solver.uses_newton() ? (c.solver.is_steady() ? 1 : expected_steps(c) / 10) * seconds_per_steady_cell(c)
                                 : expected_steps(c) * seconds_per_cell_step(c, layout));
}

}  // namespace radconv
