#include <fmt/format.h>
#include <gtest/gtest.h>

#include "analysis/readings.hpp"
#include "solvers/steady/implicit_step.hpp"
#include "solvers/steady/steady_solver.hpp"
#include "stability/verdict.hpp"
#include "support/model.hpp"

namespace radconv {
namespace {

/// The left half of validation/hot-cylinder, at Ra 1e6.
std::string half_cylinder(int cells) {
  return fmt::format(R"yaml(
mesh: {{x: {{from: 0, to: 0.5, cells: {}}}, y: {{from: 0, to: 1, cells: {}}}}}
fluid: {{rayleigh: 1e6, prandtl: 0.71}}
gravity: [0, -1]
solids: {{cylinder: {{circle: {{centre: [0.5, 0.5], radius: 0.2}}, temperature: 1}}}}
boundaries:
  walls: {{face: [x-, y-, y+], type: wall, temperature: 0}}
  middle: {{face: x+, type: symmetry}}
)yaml",
                     cells / 2, cells);
}

double heat_flow(const Flow& flow) { return 2 * report_of(flow, Report::For::history).bodies.at(0).heat_flow; }
double growth_rate(Flow& flow) {
  return find_deciding_modes(flow, [](int) {}).at(0).growth_rate;
}

/// Bisects between two stable states. The flows on either side of their divide pass an unstable state before they part.
void load_state_between(const Equations& equations, std::array<petsc::Vector, 2> sides, double dividing_heat_flow) {
  ImplicitStep step(equations);
  const auto advance = [&](petsc::Vector& state, int steps) {
    petsc::Vector next = petsc::duplicate(state);
    for (int n = 0; n < steps; ++n) {
      step.take(state, next, 0.7);
      std::swap(state, next);
    }
  };
  for (int halving = 0; halving < 12; ++halving) {
    petsc::Vector middle = petsc::copy_of(sides[0]);
    petsc::check(VecAXPBY(middle, 0.5, 0.5, sides[1]));
    petsc::Vector fate = petsc::copy_of(middle);
    advance(fate, 25);
    equations.load(fate);
    sides.at(heat_flow(equations.flow()) > dividing_heat_flow ? 1 : 0) = std::move(middle);
    for (petsc::Vector& side : sides) advance(side, 1);
  }
  equations.load(sides[0]);
}

// The finite-element value 17.124 belongs to neither stable state, but to the unstable one between them.
TEST(HotCylinder, HasAnUnstableStateBetweenOnePlumeAndTwo) {
  Model rising(half_cylinder(80));
  Model pushed(half_cylinder(80), {{"body_force=[0, 'x > 0.43 && y > 0.7 ? -0.3 : 0']"}});
  Model parted(half_cylinder(80));
  solve_steady(rising.flow, {}, goes_on);
  solve_steady(pushed.flow, {}, goes_on);
  solve_near(parted.flow, pushed.flow, goes_on);
  ASSERT_GT(heat_flow(parted.flow), 1.05 * heat_flow(rising.flow));
  EXPECT_LT(growth_rate(rising.flow), 0);
  EXPECT_LT(growth_rate(parted.flow), 0);

  const Equations equations = equations_of(rising.flow);
  load_state_between(equations, {equations.state(), Equations(parted.flow, equations.typical()).state()},
                     (heat_flow(rising.flow) + heat_flow(parted.flow)) / 2);
  Model fine(half_cylinder(192));
  ASSERT_TRUE(solve_near(fine.flow, rising.flow, goes_on).progress.is_done);
  EXPECT_NEAR(heat_flow(fine.flow), 17.124, 0.01 * 17.124);
  EXPECT_GT(growth_rate(fine.flow), 0.5);
}

}  // namespace
}  // namespace radconv
