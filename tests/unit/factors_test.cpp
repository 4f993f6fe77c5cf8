#include "solvers/steady/direct/factors.hpp"

#include <gmock/gmock.h>

#include <numeric>
#include <random>

#include "solvers/steady/direct/dissection.hpp"

namespace radconv {
namespace {

// The sizes cross the ends of strips and panels, and the first front leaves a rest for the second.
TEST(Factors, SolveADenseSystemInTwoFrontsOfAnySize) {
  for (int size = 1; size <= 70; ++size) {
    std::mt19937 random(size);
    std::uniform_real_distribution<double> any(-1, 1);
    Front front{std::vector<int>(size), {}, 2 * size / 3};
    std::iota(front.rows.begin(), front.rows.end(), 0);
    front.columns = front.rows;
    front.values.resize(front.rows.size() * size);
    std::ranges::generate(front.values, [&] { return any(random); });
    std::vector<double> exact(size);
    std::vector<double> b(size);
    for (int j = 0; j < size; ++j) {
      // Large entries off the diagonal keep the matrix sound, and call for pivoting.
      front.column(j)[size - 1 - j] += size;
      exact[j] = any(random);
      for (int i = 0; i < size; ++i) b[i] += front.column(j)[i] * exact[j];
    }

    Factors factors;
    for (int pass = 0; pass < 2; ++pass) {
      const int pivots = eliminate(front);
      factors.add(front, pivots);
      drop_pivots(front, pivots);
      front.ready = front.size();
    }
    ASSERT_EQ(front.size(), 0);
    std::vector<double> x(size);
    factors.solve(b.data(), x.data());
    for (int j = 0; j < size; ++j) EXPECT_NEAR(x[j], exact[j], 1e-4) << size;
  }
}

TEST(Dissection, GivesEachRankOneBranchIfTheTreeIsLargeEnough) {
  const auto tree_of = [](std::size_t in_leaf) {
    const Separator leaf{std::vector<int>(in_leaf), 0};
    const Separator fork{{0}, 2};
    const Separator seam{{0}, 1};
    return std::vector{leaf, leaf, fork, leaf, leaf, fork, fork, seam};
  };
  constexpr int all = every_rank;
  using testing::ElementsAre;
  EXPECT_THAT(owners_of(tree_of(5000), 1), testing::Each(all));
  EXPECT_THAT(owners_of(tree_of(5000), 2), ElementsAre(0, 0, 0, 1, 1, 1, all, all));
  EXPECT_THAT(owners_of(tree_of(5000), 3), ElementsAre(0, 0, 0, 1, 2, all, all, all));
  EXPECT_THAT(owners_of(tree_of(2000), 100), ElementsAre(0, 1, all, 2, 3, all, all, all));
  EXPECT_THAT(owners_of(tree_of(500), 100), testing::Each(all));
}

}  // namespace
}  // namespace radconv
