#include <gtest/gtest.h>

#include "solvers/steady/steady_solver.hpp"
#include "stability/ranking.hpp"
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

Grid grid_of(int along_x, int along_y) {
  Grid grid;
  grid.nodes[0].resize(along_x + 1);
  grid.nodes[1].resize(along_y + 1);
  return grid;
}

/// A wave on 32² and 64² cells, for a user's mesh of 128². Its growth rate is `exact` less an error of the second
/// order, which is 0.03 on the finer mesh.
Evidence wave_of(double exact, double coarse_frequency = 2) {
  Evidence evidence(grid_of(128, 128), 1e-4);
  evidence.add(grid_of(64, 64), {exact - 0.03, 2, 4096}, 0.1);
  evidence.add(grid_of(32, 32), {exact - 0.12, coarse_frequency, 1024}, 0.2);
  return evidence;
}

/// Not a number if there is no verdict.
double rate_of(const std::optional<Stability>& verdict) { return verdict ? verdict->growth_rate : not_a_number; }

TEST(Evidence, ExtrapolatesToTheUsersMesh) {
  for (const double exact : {0.02, -0.04})
    EXPECT_NEAR(rate_of(wave_of(exact).clear_verdict()), exact - 0.03 / 4, 1e-12);
}

TEST(Evidence, NeedsDecayToBeClearerThanGrowth) {
  EXPECT_TRUE(wave_of(0.02).clear_verdict());
  EXPECT_FALSE(wave_of(-0.02).clear_verdict());
  EXPECT_FALSE(wave_of(-0.02).likely_verdict());
}

TEST(Evidence, MarksGrowthThatIsOnlyLikely) {
  const Evidence evidence = wave_of(0.005);
  EXPECT_FALSE(evidence.clear_verdict());
  EXPECT_NEAR(rate_of(evidence.likely_verdict()), 0.005, 1e-12);
  EXPECT_TRUE(evidence.likely_verdict().value_or(Stability{}).is_unconfirmed);
}

TEST(Evidence, TrustsOneMeshOnlyForAWaveThatGrowsBriskly) {
  for (const double growth_rate : {0.3, 0.03}) {
    Evidence evidence(grid_of(128, 128), 1e-4);
    evidence.add(grid_of(32, 32), {growth_rate, 2, 1024}, 0.01);
    EXPECT_EQ(evidence.clear_verdict().has_value(), growth_rate == 0.3);
  }
}

TEST(Evidence, JoinsNeitherDifferentWavesNorMeshesThatShareAnAxis) {
  EXPECT_FALSE(wave_of(-0.04, 1.5).clear_verdict());
  EXPECT_TRUE(gives_trend(grid_of(64, 64), grid_of(48, 48)));
  EXPECT_FALSE(gives_trend(grid_of(64, 64), grid_of(16, 64)));
}

TEST(Evidence, SeesWhenOnlyTheMeshDampsAWave) {
  for (const double exact : {0.004, -0.004})
    EXPECT_EQ(wave_of(exact).verdict_with({exact - 0.03 / 4, 2, 16384}).is_damped_by_mesh, exact > 0);
}

TEST(Ranking, LetsNoFastWaveHideASlowOneThatGrowsOrNearlyDoes) {
  const Ranking ranking{.shift = 2, .margin = 0.1};
  const std::vector<std::complex<double>> in_order{{0.02, 0},  {0.01, 3},  {-0.001, 0.3},
                                                   {-0.03, 3}, {-0.01, 0}, {-1, 3}};
  EXPECT_TRUE(std::ranges::is_sorted(in_order, std::greater(), [&](const auto& s) { return ranking.of_mode(s); }));
}

TEST(ParallelQuickCheck, FindsNearlyTheExactModeWithEstimatedSolves) {
  Model model(square_box);
  ASSERT_TRUE(solve_steady(model.flow, {}, goes_on).progress.is_done);
  const std::vector<Mode> exact = find_modes(equations_of(model.flow), {}, [](int) {});
  Allowance allowance(1e9);
  int solves = 0;
  const std::vector<Mode> rough =
      find_modes(equations_of(model.flow), {.is_rough = true, .allowance = &allowance}, [&](int n) { solves = n; });
  EXPECT_NEAR(rough.at(0).growth_rate, exact.at(0).growth_rate, 0.003);
  EXPECT_NEAR(rough.at(0).angular_frequency, exact.at(0).angular_frequency, 0.01);
  // GMRES would take five or more iterations for each.
  EXPECT_LT(1e9 - allowance.left(), 0.75 * work_of_linear_solve(1024, 5 * solves));
}

TEST(ParallelQuickCheck, KeepsToItsAllowanceAndLeavesTheFlowAsItWas) {
  Model model(square_box, {{"fluid.rayleigh=2e6"}});
  ASSERT_TRUE(solve_steady(model.flow, {}, goes_on).progress.is_done);
  const Equations equations = equations_of(model.flow);
  const petsc::Vector change = equations.state();
  EXPECT_TRUE(check_stability(model.flow, Allowance(1e6), [](int) {}));
  EXPECT_FALSE(check_stability(model.flow, Allowance(1e3), [](int) {}));

  Allowance allowance(4e3);
  EXPECT_THROW(find_modes(equations, {.is_rough = true, .allowance = &allowance}, [](int) {}), Error);
  EXPECT_GT(allowance.left(), -work_of_linear_solve(1024, 10));
  petsc::check(VecAXPY(change, -1, equations.state()));
  EXPECT_LT(petsc::norm(change, NORM_INFINITY), 1e-14);
}

}  // namespace
}  // namespace radconv
