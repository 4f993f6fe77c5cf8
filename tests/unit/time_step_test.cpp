#include <fmt/format.h>
#include <gmock/gmock.h>

#include "analysis/bulk.hpp"
#include "flow/sweep.hpp"
#include "support/model.hpp"

/// What must hold for a time step in every medium, and with every kind of boundary.
namespace radconv {
namespace {

using Settings = std::vector<std::string>;

/// The rows run along x, which is uniform and long, so that the loops for a layer can serve.
constexpr const char* stirred_box = R"yaml(
mesh:
  x: {from: 0, to: 2, cells: 19}
  y: {from: 0, to: 1, cells: 6}
  z: {from: 0, to: 1, cells: 6, cluster: both, ratio: 5}
fluid: {rayleigh: 1e5, prandtl: 2, temperature_ratio: 2}
gravity: [0, 0, -1]
heat_source: 1 + x
boundaries:
  floor: {face: z-, type: wall, temperature: 0.5}
  rest: {face: [y-, y+, z+], type: wall}
initial: {noise: 0.3, velocity: ["sin(9*y + 5*z)", "cos(7*x*z + y)", "sin(8*x - 7*y*z)"]}
solver: {mode: transient, end_time: 1}
)yaml";

Settings joined(std::initializer_list<Settings> parts) {
  Settings all;
  for (const Settings& part : parts) all.insert(all.end(), part.begin(), part.end());
  return all;
}

std::vector<Settings> media() {
  return {{},
          {"turbulence.model=les"},
          {"turbulence.model=vreman"},
          {"solver.advection=bounded"},
          {"fluid.model=ideal_gas", "fluid.sutherland=0.4"},
          {"fluid.model=ideal_gas", "turbulence.model=les"}};
}

/// What stands at the two ends of the rows.
std::vector<Settings> ends() {
  const auto both = [](const char* kind) { return fmt::format("boundaries.ends={{face: [x-, x+], {}}}", kind); };
  const std::string exit = "boundaries.exit={face: x+, type: open, temperature: 0.1}";
  return {{"mesh.periodic=[x]"},
          {both("type: wall, temperature: 0.3*sin(9*t)")},
          {both("type: wall, heat_flux: 3, velocity: [0, 0.2, 0]")},
          {both("type: wall, convection: {coefficient: 4, temperature: -0.5}, slip: true")},
          {both("type: symmetry")},
          {both("type: open, temperature: 0.1")},
          {exit, "boundaries.feed={face: x-, type: inlet, temperature: 0.2, velocity: [y - 0.3, 0.1, 0]}"},
          {both("type: wall"), "solids.ball={sphere: {centre: [1, 0.5, 0.5], radius: 0.3}, temperature: 0}"},
          {both("type: wall, heat_flux: 1"),
           "solids.bar={box: {x: [0, 0.7], z: [0.3, 0.8]}, conductivity: 20, heat_capacity: 3}"}};
}

/// A mesh that is graded by next to nothing takes the general loops.
TEST(FastPath, TheLoopsForALayerAgreeWithTheGeneralOnes) {
  int served = 0;
  for (const Settings& medium : media()) {
    for (const Settings& end : ends()) {
      const Settings settings = joined({medium, end});
      Model fast(stirred_box, {settings});
      if (!is_layer(fast.flow)) continue;
      ++served;
      Model general(stirred_box, {joined({settings, {"mesh.x.ratio=1.00000000001"}})}, fast.mesh.layout());
      ASSERT_FALSE(is_layer(general.flow));
      fast.advance(0.06, 3);
      general.advance(0.06, 3);
      for (const int which : fast.flow.variables().all()) {
        const auto gap = [&](const Index& at, Offset) {
          return std::abs(fast.flow.state()[which][at] - general.flow.state()[which][at]);
        };
        EXPECT_LT(maximum(fast.mesh, gap), 1e-8) << "variable " << which << testing::PrintToString(settings);
      }
    }
  }
  // Large eddies beside the two solids have a wall law, which takes the general loops.
  EXPECT_EQ(served, 3 * std::ssize(ends()) - 2);
}

TEST(FastPath, TheLoopsForTwoDimensionsAgreeWithThoseForThree) {
  const Settings flat{
      "gravity=[0, -1, 0]", "boundaries.floor.face=y-",           "boundaries.rest.face=y+",
      "initial.noise=0",    "initial.temperature=0.3*sin(7*x*y)", "initial.velocity=[sin(9*y), cos(7*x), 0]",
      "mesh.y.ratio=4"};
  for (const Settings& medium : media()) {
    // An eddy viscosity depends on the cells' depth.
    if (std::ranges::count(medium, "turbulence.model=vreman") > 0) continue;
    for (Settings end : ends()) {
      if (end.back().starts_with("solids"))
        end.back() = "solids.bar={box: {x: [0.5, 1.2], y: [0.3, 0.8]}, temperature: 0}";
      const Settings settings = joined({flat, medium, end});
      const bool is_periodic = end.front().starts_with("mesh.periodic");
      Model plane(stirred_box, {joined({settings, {"mesh.z=null"}})});
      Model deep(stirred_box, {joined({settings,
                                       {"mesh.z={from: 0, to: 9, cells: 2}",
                                        is_periodic ? "mesh.periodic=[x, z]" : "mesh.periodic=[z]"}})});
      plane.advance(0.06, 3);
      deep.advance(0.06, 3);
      EXPECT_NEAR(kinetic_energy(plane.flow), kinetic_energy(deep.flow), 1e-10) << testing::PrintToString(settings);
      EXPECT_NEAR(temperature_range(plane.flow).high, temperature_range(deep.flow).high, 1e-10)
          << testing::PrintToString(settings);
    }
  }
}

/// At the lower Rayleigh number all three axes are implicit.
TEST(ParallelStepper, ConservesEnergyToRounding) {
  for (const Settings& medium : media()) {
    for (const Settings& end : ends()) {
      for (const char* rayleigh : {"fluid.rayleigh=1e5", "fluid.rayleigh=3"}) {
        const Settings settings = joined({medium, end, {rayleigh}});
        Model model(stirred_box, {settings});
        Stepper stepper(model.flow);
        for (int step = 0; step < 2; ++step) stepper.advance(0.01 * step, 0.01);
        EXPECT_LT(stepper.energy_imbalance(), 1e-11) << testing::PrintToString(settings);
      }
    }
  }
}

/// The account is that of the boundaries and sources alone, so it notices heat from anywhere else.
TEST(Stepper, NoticesHeatThatNoSourceGave) {
  for (const Settings& medium : media()) {
    Model model(stirred_box, {joined({medium, ends().front()})});
    Stepper stepper(model.flow);
    stepper.advance(0, 0.01);
    model.flow.state()[variable::temperature][Index{1, 1, 1}] += 0.01;
    model.flow.update();
    stepper.advance(0.01, 0.01);
    EXPECT_GT(stepper.energy_imbalance(), 1e-4) << testing::PrintToString(medium);
  }
}

}  // namespace
}  // namespace radconv
