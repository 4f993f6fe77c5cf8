#include <gtest/gtest.h>

#include "solvers/steady/steady_solver.hpp"
#include "stability/verdict.hpp"
#include "support/model.hpp"

namespace radconv {
namespace {

constexpr const char* square_box = R"yaml(
mesh:
  x: {from: 0, to: 1, cells: 32, cluster: both, ratio: 4}
  y: {from: 0, to: 1, cells: 32, cluster: both, ratio: 4}
fluid: {rayleigh: 4e6, prandtl: 0.71}
gravity: [0, -1]
boundaries:
  sides: {face: [x-, x+, y-, y+], type: wall, temperature: 0.5 - x}
)yaml";

void quietly(int /*solves*/) {}

// On this mesh the box starts to oscillate between the two middle values.
TEST(ParallelQuickCheck, AgreesWithTheAccurateSearchAndLeavesTheFlowAsItWas) {
  for (const auto& [rayleigh, is_stable] :
       {std::pair{"1e6", true}, {"3.1e6", true}, {"3.17e6", false}, {"1e7", false}}) {
    Model model(square_box, {{std::string("fluid.rayleigh=") + rayleigh}});
    ASSERT_TRUE(solve_steady(model.flow, {}, goes_on).progress.is_done);
    const Equations equations = equations_of(model.flow);
    const petsc::Vector change = equations.state();
    const Stability verdict = verdict_on(model.flow, find_deciding_modes(model.flow, quietly), quietly).value();
    petsc::check(VecAXPY(change, -1, equations.state()));
    EXPECT_LT(petsc::norm(change, NORM_INFINITY), 1e-14);

    const std::vector<Mode> modes = find_modes(equations, {}, quietly);
    EXPECT_EQ(verdict.is_stable(), is_stable) << rayleigh;
    EXPECT_NEAR(verdict.growth_rate, modes.at(0).growth_rate, 0.1 * std::abs(modes.at(0).growth_rate)) << rayleigh;
  }
}

}  // namespace
}  // namespace radconv
