#include "elliptic/poisson.hpp"

#include <gtest/gtest.h>

#include <map>
#include <random>

#include "case/grading.hpp"
#include "elliptic/diffusion_lines.hpp"
#include "flow/initial_state.hpp"
#include "mesh/halo.hpp"
#include "mesh/numbering.hpp"
#include "mesh/reductions.hpp"

namespace radconv {
namespace {

/// A seeded mix of uniform, graded, periodic and open axes, in any layout.
struct Problem {
  explicit Problem(unsigned seed, bool screened = false) {
    std::mt19937 random(seed);
    const auto below = [&](int n) { return static_cast<int>(random() % n); };
    const int ranks = Communicator::world().size();
    grid.dimension = 2 + below(2);
    layout.direction = {0, 2, 1};
    if (below(2) == 1) std::swap(layout.direction[0], layout.direction[2]);
    if (grid.dimension == 3) std::shuffle(layout.direction.begin(), layout.direction.end(), random);
    int& across_planes = layout.ranks[grid.dimension - 2];
    do {
      across_planes = 1 + below(ranks);
    } while (ranks % across_planes != 0);
    layout.ranks[2] = ranks / across_planes;
    for (int d = 0; d < grid.dimension; ++d) {
      const int axis = layout.axis_along(d);
      grid.nodes[d] =
          nodes_of({0, 1.0 + d, layout.ranks[axis] + below(12), Segment::Cluster::start, below(2) == 0 ? 1.0 : 20.0});
      grid.periodic[d] = below(3) == 0;
      for (double& end : equation.reflection[axis]) {
        if (!grid.periodic[d] && below(4) == 0) end = screened ? 0.3 : -1;
      }
    }
    equation.shift = screened ? 2 : 0;
  }

  Grid grid;
  Layout layout;
  SeparableOperator equation;
};

/// Solves for noise, and applies the operator to the answer. Returns the largest residual.
double residual_of(Poisson& solver, const Mesh& mesh, const SeparableOperator& equation) {
  Field source(mesh);
  for_each(mesh.cells(), [&](const Index& at) { source[at] = cell_noise(mesh, at, 5); });
  const double mean =
      equation.shift == 0 && equation.reflection == SeparableOperator().reflection ? volume_mean(mesh, source) : 0;
  Field phi(mesh);
  std::vector<std::pair<Index, double>> ghosts;
  solver.solve(
      [&](const Box& cells, Field& r) { for_each(cells, [&](const Index& at) { r[at] = source[at] - mean; }); },
      [&](const Box& cells, const Field& found) {
        for_each(cells, [&](const Index& at) {
          phi[at] = found[at];
          for (const int a : mesh.axes()) ghosts.emplace_back(shifted(at, a, -1), found[shifted(at, a, -1)]);
        });
      });

  Halo(mesh).exchange(std::array{&phi});
  for (const Side& side : sides_of(mesh)) {
    for_each(side.cells,
             [&](const Index& at) { phi[side.ghost_of(at)] = equation.reflection[side.axis][side.end] * phi[at]; });
  }
  for (const auto& [at, value] : ghosts) EXPECT_NEAR(value, phi[at], 1e-12);
  return maximum(mesh, [&](const Index& at, Offset) {
    double residual = source[at] - mean - equation.shift * phi[at];
    for (const int a : mesh.axes()) {
      const Axis& axis = mesh.axis(a);
      for (const int end : {0, 1})
        residual += (phi[shifted(at, a, 2 * end - 1)] - phi[at]) / (axis.gap[at[a] + end] * axis.width[at[a]]);
    }
    return std::abs(residual);
  });
}

TEST(ParallelPoisson, DirectSolverIsExactForEveryMixOfAxes) {
  for (unsigned seed = 0; seed < 400; ++seed) {
    const Problem problem(seed, seed % 4 == 0);
    const Mesh mesh(problem.grid, problem.layout, Communicator::world());
    EXPECT_LT(residual_of(*make_direct_poisson(mesh, problem.equation), mesh, problem.equation), 1e-10)
        << "seed " << seed;
  }
}

TEST(ParallelPoisson, MultigridSolvesTheSameEquations) {
  for (unsigned seed = 0; seed < 20; ++seed) {
    const Problem problem(seed);
    const Mesh mesh(problem.grid, problem.layout, Communicator::world());
    const auto solver = make_multigrid_poisson(
        mesh, [&](const Side& side, const Index&) { return problem.equation.reflection[side.axis][side.end] < 0; });
    EXPECT_LT(residual_of(*solver, mesh, problem.equation), 1e-7) << "seed " << seed;
  }
}

TEST(ParallelPoisson, PatchesOfAnotherConditionAreAsMultigridHasThem) {
  for (unsigned seed = 0; seed < 40; ++seed) {
    const Problem problem(seed);
    const Mesh mesh(problem.grid, problem.layout, Communicator::world());
    const IsOpen is_open = [&](const Side& side, const Index& at) {
      return (problem.equation.reflection[side.axis][side.end] < 0) != (cell_noise(mesh, at, side.axis) > 0.3);
    };
    // In the cells, and in the ghosts that a sink may read.
    const auto solution = [&](Poisson& solver) {
      std::map<Index, double> values;
      solver.solve([&](const Box& cells,
                       Field& r) { for_each(cells, [&](const Index& at) { r[at] = 1 + cell_noise(mesh, at, 5); }); },
                   [&](const Box& cells, const Field& phi) {
                     for_each(cells, [&](const Index& at) {
                       for (const int a : mesh.axes()) values[shifted(at, a, -1)] = phi[shifted(at, a, -1)];
                     });
                     for (const Side& side : sides_of(mesh))
                       for_each(side.cells.within(cells),
                                [&](const Index& at) { values[side.ghost_of(at)] = phi[side.ghost_of(at)]; });
                   });
      return values;
    };
    bool any_open = false;
    for (const Side& side : sides_of(mesh))
      for_each(side.cells, [&](const Index& at) { any_open = any_open || is_open(side, at); });
    if (!mesh.ranks().any(any_open)) continue;
    const auto expected = solution(*make_multigrid_poisson(mesh, is_open));
    for (const auto& [at, value] : solution(*make_patched_poisson(mesh, problem.equation, is_open)))
      EXPECT_NEAR(value, expected.at(at), 1e-7 * (1 + std::abs(value))) << "seed " << seed;
  }
}

TEST(ParallelDiffusionLines, AreExactFromMildToStiffWithAnyGhosts) {
  for (unsigned seed = 0; seed < 300; ++seed) {
    const Problem problem(seed);
    const Mesh mesh(problem.grid, problem.layout, Communicator::world());
    const int axis = mesh.axes()[seed % mesh.axes().size()];
    const double weight = std::pow(10, 1.0 - seed % 11);
    const LineTable line(mesh, axis);
    std::vector<double> reflections(line.size());
    for_each(mesh.cells().layer(axis, 0), [&](const Index& at) { reflections[line(at)] = std::cos(line(at)); });
    const auto at_end = [&](int end) { return mesh.axis(axis).has_boundary(end) ? reflections.data() : nullptr; };
    DiffusionLines lines(mesh, axis, at_centres, {at_end(0), at_end(1)});
    Field x(mesh);
    for_each(mesh.cells(), [&](const Index& at) { x[at] = cell_noise(mesh, at, 5); });
    lines.factorise(weight);
    lines.solve(x, mesh.cells());

    Halo(mesh).exchange(std::array{&x});
    for (const Side& side : sides_of(mesh)) {
      if (side.axis == axis)
        for_each(side.cells, [&](const Index& at) { x[side.ghost_of(at)] = reflections[line(at)] * x[at]; });
    }
    const Spacing spacing = mesh.axis(axis).spacing(false);
    const double residual = maximum(mesh, [&](const Index& at, Offset n) {
      const double diffusion = weight * spacing.second_difference(x.data() + n, mesh.stride(axis), at[axis]);
      return std::abs(x[at] - diffusion - cell_noise(mesh, at, 5)) / (1 + weight * spacing.to_lower[at[axis]]);
    });
    EXPECT_LT(residual, 1e-12) << "seed " << seed;
  }
}

TEST(ParallelNumbering, CountsOwnPointsInOrderAndAgreesOnGhosts) {
  for (unsigned seed = 0; seed < 30; ++seed) {
    const Problem problem(seed);
    const Mesh mesh(problem.grid, problem.layout, Communicator::world());
    const std::vector<int> locations{0, 2, at_centres};
    const Numbering number(mesh, locations);
    EXPECT_EQ(mesh.ranks().sum(static_cast<double>(number.local_size())), number.global_size());
    std::int64_t next = number(0, {});
    for (int field = 0; field < 3; ++field) {
      Field numbers(mesh);
      for_each(mesh.points(locations[field]), [&](const Index& at) {
        EXPECT_EQ(number(field, at), next);
        numbers[at] = static_cast<double>(next++);
      });
      Halo(mesh).exchange(std::array{&numbers});
      for (const Index& ghost : {Index{-1, 0, -1}, Index{0, 0, mesh.axis(2).count}, Index{0, -1, 0}}) {
        if (number(field, ghost) >= 0) {
          EXPECT_EQ(numbers[ghost], number(field, ghost)) << "seed " << seed;
        }
      }
    }
  }
}

}  // namespace
}  // namespace radconv
