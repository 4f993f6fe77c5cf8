#include <fmt/format.h>
#include <gmock/gmock.h>

#include <numbers>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using std::numbers::pi;
using testing::HasSubstr;
using Settings = std::vector<std::string>;

constexpr const char* tank =
    R"yaml(mesh: {x: {from: 0, to: 0.03, cells: 14, ratio: 2}, y: {from: 0, to: 0.04, cells: 16}, axisymmetric: true}
fluid: {name: air, reference_temperature: 300}
gravity: [0, -9.81]
boundaries:
  side: {face: x+, type: wall, power: 0.05 W, emissivity: 0.7}
  lid: {face: y+, type: wall, temperature: 295, emissivity: 0.9}
  floor: {face: y-, type: wall, emissivity: 0.3}
solver: {stability: skip}
)yaml";

class TankJob : public Job {
 public:
  const Path file = write("tank.yaml", tank);
};

TEST(Revolution, GivesHeatFlowsInWattsWithBothSolversAndAnyRanks) {
  TankJob job;
  const std::string bead =
      "solids.bead={sphere: {centre: [0, 0.015], radius: 0.008}, conductivity: 1, heat_capacity: 5e3, power: 0.02, "
      "emissivity: 0.5}";
  for (const Settings& physics :
       std::vector<Settings>{{},
                             {"fluid.model=ideal_gas", "radiation={model: p1, absorption: 30}"},
                             {bead, "radiation={model: surfaces}"},
                             {bead, "radiation={model: ordinates, absorption: 10, scattering: 5}"}}) {
    const Settings steady = physics + Settings{"solver.advection=central"};  // as the time steps have it
    job.solve(job.file, steady);
    const double power = !physics.empty() && physics[0] == bead ? 0.07 : 0.05;
    EXPECT_CLOSE(job.number("boundaries/lid/heat_flow/total"), -power, 1e-6);
    EXPECT_CLOSE(job.number("boundaries/side/area"), 2 * pi * 0.03 * 0.04, 1e-12);
    EXPECT_THAT(job.output(), testing::Not(HasSubstr("W/m)")));
    const double rise = job.number("boundaries/side/temperature") - 295;

    job.solve(job.file, steady + Settings{"ranks=[2, 2]"}, 4);
    EXPECT_CLOSE(job.number("boundaries/side/temperature") - 295, rise, 1e-6);
    job.solve(job.file, physics + Settings{"solver={mode: transient, end_time: 150}", "ranks=[2, 1]"}, 2);
    EXPECT_CLOSE(job.number("boundaries/side/temperature") - 295, rise, 1e-3);
    EXPECT_LT(job.number("energy_imbalance"), 1e-9);
    EXPECT_LT(job.number("max_divergence"), 1e-2);
  }
}

TEST(Revolution, AgreesWithTheSameSpheresInThreeDimensions) {
  Job job;
  const Path file = job.write(
      "nested.yaml",
      R"yaml(mesh: {x: {from: 0, to: 1.05, cells: 96}, y: {from: -1.05, to: 1.05, cells: 192}, axisymmetric: true}
fluid: {rayleigh: 5e4, prandtl: 0.71}
gravity: [0, -1]
solids:
  shell: {sphere: {centre: [0, 0], radius: 1}, outside: true, temperature: 0}
  ball: {sphere: {centre: [0, 0], radius: 0.5}, temperature: 1}
boundaries: {box: {face: [x-, x+, y-, y+], type: symmetry}}
solver: {stability: skip}
)yaml");
  job.solve(file);
  const double heat_flow = job.number("solids/ball/heat_flow/total");
  const double speed = job.number("max_speed");
  EXPECT_GT(heat_flow, 1.4 * 4 * pi);
  job.solve(file,
            {"mesh.axisymmetric=false", "mesh.x.cells=32", "mesh.y.cells=64", "mesh.z={from: 0, to: 1.05, cells: 32}",
             "gravity=[0, -1, 0]", "solids.shell.sphere.centre=[0, 0, 0]", "solids.ball.sphere.centre=[0, 0, 0]",
             "boundaries.depth={face: [z-, z+], type: symmetry}"},
            2);
  EXPECT_CLOSE(4 * job.number("solids/ball/heat_flow/total"), heat_flow, 0.005);
  EXPECT_CLOSE(job.number("max_speed"), speed, 0.01);
}

/// Fluid leaves a porous rod as u = c/r. The hoop stress then cancels the rest of the viscous force.
TEST(Revolution, FeelsTheHoopStress) {
  TankJob job;
  const Settings source{
      "mesh={x: {from: 0.01, to: 0.04, cells: 48}, y: {from: 0, to: 0.01, cells: 2}, periodic: y, axisymmetric: true}",
      "gravity=[0, 0]",
      "boundaries={rod: {face: x-, type: inlet, velocity: [4e-4, 0], temperature: 300}, "
      "shell: {face: x+, type: inlet, velocity: [1e-4, 0], temperature: 300}}",
      "output.probes={near: [0.015, 0.005], far: [0.03, 0.005]}"};
  const std::string fluid =
      "fluid={density: 1, specific_heat: 1000, conductivity: 0.025, kinematic_viscosity: 1e-6, expansion: 3e-3, "
      "reference_temperature: 300";
  for (const char* medium : {"}", ", model: liquid}"}) {
    for (const char* solver : {"solver.mode=steady", "solver={mode: transient, end_time: 1000}"}) {
      job.solve(job.file, source + Settings{fluid + medium, solver}, 2);
      const double by_bernoulli = (std::pow(4e-6 / 0.015, 2) - std::pow(4e-6 / 0.03, 2)) / 2;
      EXPECT_CLOSE(job.number("probes/far/pressure") - job.number("probes/near/pressure"), by_bernoulli, 0.005);
    }
  }
}

TEST(Revolution, CarriesPoiseuillesFlowThroughAPipe) {
  TankJob job;
  job.solve(
      job.file,
      {"mesh={x: {from: 0, to: 0.01, cells: 32}, y: {from: 0, to: 0.01, cells: 2}, periodic: y, axisymmetric: true}",
       "gravity=[0, 0]", "mean_velocity.y=0.1", "heat_source=1e3",
       "boundaries={pipe: {face: x+, type: wall, temperature: 300}}"});
  EXPECT_CLOSE(job.number("max_speed"), 0.2, 2e-3);
  EXPECT_CLOSE(job.number("boundaries/pipe/heat_flow/total"), -1e3 * pi * 1e-6, 1e-6);
}

TEST(Revolution, BurnsARoundPoolUnderAPlate) {
  Job job;
  const Path file = job.write(
      "pool.yaml", R"yaml(mesh: {x: {from: 0, to: 0.1, cells: 20}, y: {from: 0, to: 0.2, cells: 40}, axisymmetric: true}
fluid: {name: air, model: ideal_gas, reference_temperature: 293}
gravity: [0, -9.81]
flame: {fuel: methanol}
solids: {plate: {cylinder: {from: [0, 0.1], to: [0, 0.11], radius: 0.04}, material: steel}}
boundaries:
  pool: {face: y-, within: {x: [0, 0.03]}, type: fuel}
  floor: {face: y-, type: wall}
  air: {face: [x+, y+], type: open}
solver: {mode: transient, end_time: 1}
output: {probes: {within: [0.01, 0.105]}}
)yaml");
  job.solve(file, {}, 2);
  EXPECT_CLOSE(job.number("boundaries/pool/area"), pi * 0.03 * 0.03, 1e-12);
  EXPECT_LT(job.number("energy_imbalance"), 1e-9);
  EXPECT_LT(job.number("solids/plate/heat_flow/total"), -0.02 * job.number("flame/heat_release"));
  // Nothing burns within the steel, which a second of this flame warms by a fraction of a degree.
  EXPECT_THAT(job.number("probes/within/temperature"), testing::AllOf(testing::Gt(293), testing::Lt(295)));
}

TEST(Revolution, RefusesWhatHasNoAxis) {
  TankJob job;
  for (const auto& [setting, words] :
       {std::pair{"gravity=[-9.81, 0]", "must lie along y"},
        {"mesh.x.from=-0.01", "cannot be negative"},
        {"mesh.x.from=0.01", "x- is not wholly covered"},
        {"boundaries.floor.face=[y-, x-]", "x- is the axis"},
        {"radiation={model: slab, axis: x, absorption: 1}", "x is a radius"},
        {"solids.ball={sphere: {centre: [0.01, 0.02], radius: 0.005}, material: glass}", "lies off the axis"}}) {
    EXPECT_EQ(job.run(job.file, {setting}), 2);
    EXPECT_THAT(job.output(), HasSubstr(words));
  }
}

}  // namespace
}  // namespace radconv
