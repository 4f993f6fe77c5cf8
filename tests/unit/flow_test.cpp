#include <gmock/gmock.h>

#include "analysis/bulk.hpp"
#include "analysis/samples.hpp"
#include "flow/sweep.hpp"
#include "solvers/steady/cell_smoother.hpp"
#include "solvers/steady/direct/factorisation.hpp"
#include "support/model.hpp"

namespace radconv {
namespace {

/// Next to no viscosity or conduction, no buoyancy, and an irregular flow on a mesh graded along every axis.
constexpr const char* ideal_fluid = R"yaml(
mesh:
  x: {from: 0, to: 1, cells: 11, cluster: start, ratio: 5}
  y: {from: 0, to: 2, cells: 9, cluster: both, ratio: 3}
  z: {from: 0, to: 1, cells: 8, cluster: end, ratio: 4}
  periodic: [y]
fluid: {rayleigh: 1e30, prandtl: 1}
gravity: [0, 0, 0]
boundaries: {box: {face: [x-, x+, z-, z+], type: wall}}
initial: {noise: 1, velocity: ["sin(9*y + 20*z*x)", "cos(17*x*z + y)", "sin(13*x - 7*y*z)"]}
solver: {mode: transient, end_time: 1}
)yaml";

/// Every kind of boundary, with patches, radiation and tilted gravity.
constexpr const char* everything = R"yaml(
mesh:
  x: {from: 0, to: 1, cells: 8, cluster: both, ratio: 4}
  y: {from: 0, to: 1, cells: 6}
  z: {from: 0, to: 1, cells: 6, cluster: start, ratio: 9}
fluid: {rayleigh: 1e4, prandtl: 0.7, temperature_ratio: 3}
gravity: [0.3, 0.1, -1]
heat_source: 1 + x
radiation: {model: thin_gas, axis: z, absorption: 0.1, planck: 0.1}
boundaries:
  floor: {face: z-, type: wall, heat_flux: 0.5, emissivity: 0.4}
  heater: {face: z-, within: {x: [0, 0.5], y: [0.5, 1]}, type: wall, temperature: 1, emissivity: 0.9}
  lid: {face: z+, type: wall, convection: {coefficient: 4, temperature: -1}, emissivity: 0.6, velocity: [0.2, 0, 0]}
  skylight: {face: z+, within: {x: [0.5, 1]}, type: symmetry}
  feed: {face: x-, type: inlet, temperature: 0.2, velocity: [0.1 + y*z, 0.05, 0]}
  exit: {face: [x+, y+], type: open, temperature: 0.1}
  side: {face: y-, type: wall, slip: true}
initial: {noise: 0.3, velocity: ["sin(9*y + 5*z)", "cos(7*x*z + y)", "sin(8*x - 7*y*z)"]}
solver: {mode: transient, end_time: 1}
)yaml";

double variance(const Model& model) {
  const Field& theta = model.flow.state()[variable::temperature];
  return volume_mean(model.mesh, at_centres, [&](const Index& at, Offset) { return square(theta[at]); });
}

TEST(LargeEddies, RelaxVelocityAcrossAnUprightGapAndNotAlongItsSpan) {
  const auto strengths = [](const std::string& gravity, const std::string& far_wall) {
    Model model(ideal_fluid,
                {{"turbulence.model=les", "fluid.rayleigh=1e6", "gravity=" + gravity,
                  "boundaries={ends: {face: [z-, z+], type: wall}, hot: {face: x-, type: wall, temperature: 1}}",
                  "boundaries.far={face: x+, type: wall" + far_wall + "}"}});
    Vector by_direction{};
    for (int a = 0; a < 3; ++a)
      by_direction[model.mesh.axis(a).direction] = model.flow.stencil().relaxation_of_velocity[a];
    return by_direction;
  };
  EXPECT_EQ(strengths("[0, 0, -1]", ", temperature: 0"), (Vector{2, 0, 0}));
  EXPECT_EQ(strengths("[0, 0, -1]", ""), (Vector{1, 1, 0}));
  EXPECT_EQ(strengths("[-1, 0, 0]", ", temperature: 0"), (Vector{0, 1, 1}));
}

TEST(ParallelAdvection, ConservesKineticEnergyAndVarianceExactly) {
  Model model(ideal_fluid);
  const Stepper projects_the_velocity(model.flow);
  State rates(model.mesh, variable::basic(model.mesh));
  sweep_tendencies<Scheme::central>(model.flow, model.mesh.all_points(), [&](int which, int j, int k) {
    return [row = rates[which].row(j, k)](int i, const Tendency& t) { row[i] = t.explicit_part; };
  });
  for (const int which : variable::basic(model.mesh)) {
    const auto production = [&](const Index& at, Offset) { return model.flow.state()[which][at] * rates[which][at]; };
    EXPECT_GT(maximum(model.mesh, production), 0.1);
    EXPECT_NEAR(volume_mean(model.mesh, variable::location(which), production), 0, 1e-14) << "variable " << which;
  }
}

TEST(ParallelAdvection, LosesEnergyOnlyToTheThirdOrderTimeStep) {
  const auto losses = [](int steps) {
    Model model(ideal_fluid);
    model.advance(0, 0);
    const std::array before{kinetic_energy(model.flow), variance(model)};
    model.advance(0.4, steps);
    return std::array{1 - kinetic_energy(model.flow) / before[0], 1 - variance(model) / before[1]};
  };
  const auto coarse = losses(40);
  const auto fine = losses(80);
  for (const int i : {0, 1}) {
    EXPECT_LT(std::abs(fine[i]), 1e-4);
    EXPECT_NEAR(coarse[i] / fine[i], 8, 1);
  }
}

TEST(ParallelAdvection, BoundedSchemeMakesNoNewExtremes) {
  const auto range_after = [](const std::string& scheme) {
    Model model(ideal_fluid,
                {{"initial.noise=0", "initial.temperature='x + z > 0.9 ? 1 : 0'", "solver.advection=" + scheme}});
    model.advance(0.5, 100);
    return temperature_range(model.flow);
  };
  EXPECT_GT(range_after("central").high, 1.1);
  EXPECT_LT(range_after("bounded").high, 1 + 1e-9);
  EXPECT_GT(range_after("bounded").low, -1e-9);
}

TEST(ParallelStepper, GivesTheOneRankAnswer) {
  const std::vector<std::vector<std::string>> variants{
      {},
      {"solver.advection=bounded"},
      {"fluid.rayleigh=100"},
      {"boundaries.skylight={face: z+, within: {x: [0.5, 1]}, type: open, temperature: 0}"}};
  for (const auto& settings : variants) {
    Model alone(everything, {settings}, Communicator::self());
    Model shared(everything, {settings});
    alone.advance(0.04, 4);
    shared.advance(0.04, 4);
    const auto difference = [&](const Index& at, Offset) {
      Index same{};
      for (int a = 0; a < 3; ++a)
        same[alone.mesh.layout().axis_along(shared.mesh.axis(a).direction)] = shared.mesh.axis(a).start + at[a];
      double sum = 0;
      for (const int which : {variable::temperature, variable::pressure})
        sum += std::abs(shared.flow.state()[which][at] - alone.flow.state()[which][same]);
      for (int d = 0; d < 3; ++d)
        sum += std::abs(cell_velocity(shared.flow, at)[d] - cell_velocity(alone.flow, same)[d]);
      return sum;
    };
    EXPECT_LT(maximum(shared.mesh, difference), 1e-8) << testing::PrintToString(settings);
    EXPECT_LT(max_divergence(shared.flow), 1e-9);
  }
}

TEST(ParallelStepper, AccountsForAllHeat) {
  Model model(everything);
  Stepper stepper(model.flow);
  const double before = mean_temperature(model.flow);
  for (int step = 0; step < 20; ++step) stepper.advance(0.002 * step, 0.002);
  EXPECT_GT(std::abs(mean_temperature(model.flow) - before), 1e-3);
  EXPECT_LT(stepper.energy_imbalance(), 1e-12);
}

/// A dependence that the sparsity pattern lacked, or two neighbours of one colour, would spoil the product.
TEST(ParallelJacobian, MatchesADirectionalDifference) {
  const std::vector<std::string> coupled{"solver.mode=steady", "radiation.model=p1", "boundaries.side.emissivity=0.5"};
  for (const auto& [yaml, settings] : {std::pair{everything, std::vector<std::string>{}},
                                       {everything, coupled},
                                       {ideal_fluid, {"fluid.rayleigh=1e4"}}}) {
    Model model(yaml, {settings});
    const Equations equations(model.flow, estimate_magnitudes(model.flow.description()));
    const petsc::Vector x = equations.state();
    Jacobian jacobian(equations);
    jacobian.update(x, {infinity});

    const petsc::Vector direction = petsc::duplicate(x);
    const petsc::Vector product = petsc::duplicate(x);
    const petsc::Vector f = petsc::duplicate(x);
    petsc::check(VecSetRandom(direction, nullptr));
    {
      CellSmoother rows(jacobian);
      const std::vector<double> zeros(equations.local_size());
      rows.add(petsc::Entries<const double>(direction).data());
      rows.find_residual(zeros.data(), petsc::Entries<double>(product).data());
    }
    petsc::check(VecScale(product, -1));
    const double size = petsc::norm(product);
    constexpr double nudge = 1e-7;
    equations.compact_residual(x, f);
    petsc::check(VecAXPY(product, 1 / nudge, f));
    petsc::check(VecAXPY(x, nudge, direction));
    equations.compact_residual(x, f);
    petsc::check(VecAXPY(product, -1 / nudge, f));
    EXPECT_LT(petsc::norm(product), 1e-5 * size);
  }
}

TEST(ParallelFactorisations, InvertTheJacobianAndAgree) {
  // The ranks divide the factors of the larger meshes among them.
  for (const auto& [yaml, cells] :
       {std::pair{everything, "8"}, {everything, "96"}, {ideal_fluid, "11"}, {ideal_fluid, "40"}}) {
    Model model(yaml, {{"fluid.rayleigh=1e4", std::string("mesh.x.cells=") + cells}});
    const Equations equations(model.flow, estimate_magnitudes(model.flow.description()));
    Jacobian jacobian(equations);
    jacobian.update(equations.state(), {0.1});
    const petsc::Vector b = petsc::duplicate(equations.inertia());
    petsc::check(VecSetRandom(b, nullptr));
    petsc::check(VecPointwiseMult(b, b, equations.inertia()));
    for (const auto make : {make_frontal_factorisation, make_sparse_factorisation}) {
      if (make == make_sparse_factorisation && !petsc::has_mumps) continue;
      const auto factorisation = make(jacobian);
      factorisation->update();
      const petsc::Entries<const double> source(b);
      std::vector<double> x(source.size());
      factorisation->solve(source.data(), x.data());
      CellSmoother rows(jacobian);
      rows.add(x.data());
      rows.find_residual(source.data(), x.data());
      EXPECT_THAT(x, testing::Each(testing::DoubleNear(0, 1e-5 * petsc::norm(b))));
    }
  }
}

TEST(ParallelProbes, AreExactForLinearFields) {
  const Model model(everything, {{"initial={temperature: 1 + x + 2*y + 3*z, velocity: [x + y, y - z, z + x]}",
                                  "output.probes={a: [0.3, 0.41, 0.2], b: [0.5, 0.5, 0.5]}"}});
  const std::vector<Sample> samples = sample_probes(model.flow);
  EXPECT_NEAR(samples[0].temperature, 2.72, 1e-13);
  EXPECT_NEAR(samples[1].temperature, 4, 1e-13);
  const Vector expected{0.71, 0.21, 0.5};
  for (int d = 0; d < 3; ++d) EXPECT_NEAR(samples[0].velocity[d], expected[d], 1e-13);
}

}  // namespace
}  // namespace radconv
