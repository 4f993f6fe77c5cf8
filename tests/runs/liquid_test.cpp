#include <gmock/gmock.h>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using testing::HasSubstr;
using Settings = std::vector<std::string>;

constexpr const char* oil_box = R"yaml(mesh:
  x: {from: 0, to: 0.005, cells: 16, ratio: 3}
  y: {from: 0, to: 0.005, cells: 16, ratio: 2}
fluid: {name: mineral_oil, model: liquid}
gravity: [0, -9.81]
boundaries:
  hot: {face: x-, type: wall, temperature: 120 degC}
  cold: {face: x+, type: wall, temperature: 10 degC}
  rest: {face: [y-, y+], type: wall}
solver: {mode: steady, end_time: 5}
output: {fields: false}
)yaml";

class OilJob : public Job {
 public:
  const Path file = write("oil.yaml", oil_box);

  [[nodiscard]] double heat_flow() const { return number("boundaries/hot/heat_flow/total"); }
};

TEST(Liquid, WithConstantPropertiesIsBoussinesqsFluid) {
  OilJob job;
  const std::string properties = "specific_heat: 2000, conductivity: 0.1, kinematic_viscosity: 1e-5, ";
  const Settings open{"boundaries.rest={face: [y-, y+], type: open, temperature: 300}"};
  for (const auto& [more, tolerance] :
       {std::pair{Settings{}, 1e-5}, {open, 2e-3}, {Settings{transient, "solver.time_step=0.005"}, 1e-3}}) {
    job.solve(job.file, more + Settings{"fluid={" + properties + "density: 900, expansion: 7e-4}"});
    const double expected = job.heat_flow();
    job.solve(job.file,
              more + Settings{"fluid={" + properties + "model: liquid, density: 900 * (1 - 7e-4 * (T - 338.15))}"}, 2);
    EXPECT_CLOSE(job.heat_flow(), expected, tolerance);
  }
}

TEST(Liquid, StaysOnItsSteadyStateInTime) {
  OilJob job;
  const Settings rod{
      "solids.rod={circle: {centre: [0.002, 0.002], radius: 0.001}, conductivity: 1, heat_capacity: 1e6}"};
  for (const Settings& more : {Settings{"solver.advection=central"}, rod + Settings{"solver.advection=bounded"}}) {
    job.solve(job.file, more, 2);
    const double steady = job.heat_flow();
    const double work = job.number("budgets/buoyant_production");
    if (more.size() == 1) {
      EXPECT_CLOSE(job.number("budgets/viscous_dissipation"), work, 1e-3);
    }
    std::filesystem::remove_all(job.path("steady"));
    std::filesystem::rename(job.path("out"), job.path("steady"));
    job.solve(job.file, more + Settings{transient, "solver.end_time=0.5", "initial={from: steady}"}, 3);
    EXPECT_CLOSE(job.heat_flow(), steady, 1e-4);
    EXPECT_LT(job.number("energy_imbalance"), 1e-10);
  }
}

TEST(Liquid, TakesStableStepsWhereItsViscosityIsSteep) {
  OilJob job;
  const Settings thousandfold{transient, "solver.end_time=1", "fluid.kinematic_viscosity=1e-3 * exp((283 - T) / 16)"};
  job.solve(job.file, thousandfold);
  EXPECT_EQ(job.json("time_step_set_by"), "the gradient of the viscosity");
  const double energy = job.number("kinetic_energy");
  job.solve(job.file, thousandfold + Settings{"solver.max_time_step=5e-5"});
  EXPECT_CLOSE(job.number("kinetic_energy"), energy, 1e-3);
}

TEST(Liquid, DoesNotDependOnTheReferenceTemperatureButForItsHeatCapacity) {
  OilJob job;
  const Settings laws{
      "fluid={model: liquid, specific_heat: 2000, conductivity: 0.2 - 2e-4 * T, density: 900, "
      "expansion: 7e-4, kinematic_viscosity: 1e-5 * exp((330 - T) / 30)}"};
  job.solve(job.file, laws);
  const double expected = job.heat_flow();
  job.solve(job.file, laws + Settings{"fluid.reference_temperature=270"});
  EXPECT_CLOSE(job.heat_flow(), expected, 1e-4);
}

TEST(Liquid, ResumesToTheLastDigit) {
  OilJob job;
  const Settings settings{transient, "solver.end_time=1000", "turbulence.model=vreman", "statistics.from=0.001",
                          "scalars.dye={diffusivity: 1e-7, initial: x}"};
  job.solve(job.file, settings + Settings{"solver.max_steps=60"}, 2);
  const std::string unbroken = text_of(job.path("out/history.csv")) + text_of(job.path("out/profiles.csv"));
  job.solve(job.file, settings + Settings{"solver.max_steps=41"}, 2);
  job.solve(job.file, settings + Settings{"solver.max_steps=60"}, 2, "--resume");
  EXPECT_EQ(text_of(job.path("out/history.csv")) + text_of(job.path("out/profiles.csv")), unbroken);
}

TEST(Liquid, RefusesWhatCannotBeAndWarnsBeyondItsData) {
  OilJob job;
  for (const auto& [setting, words] :
       {std::pair{"fluid.name=air", "air is no liquid"},
        {"fluid={model: liquid, rayleigh: 1e3, prandtl: 7}", "needs SI units"},
        {"fluid={name: water, conductivity: 0.6 + 1e-3 * T}", "Add fluid.model: liquid"},
        {"fluid.conductivity=0.1 + x", "a formula in T and pi"},
        {"fluid.conductivity=1 - T / 100", "must be positive"},
        {"fluid.kinematic_viscosity=1e-7 * (380 - T)", "boundaries.hot.temperature: takes the liquid to 380"}}) {
    EXPECT_EQ(job.run(job.file, {setting}), 2) << setting;
    EXPECT_THAT(job.output(), HasSubstr(words));
  }
  job.solve(job.file, {"fluid.name=ethylene_glycol_30"});
  EXPECT_THAT(job.json("warnings"), HasSubstr("outside the range of the data"));
  job.solve(job.file, {"boundaries.hot={face: x-, type: wall, heat_flux: 2e4}",
                       "fluid.conductivity=0.1 * sqrt(1 - (T / 300)^2) + 0.1"});
  EXPECT_THAT(job.json("warnings"), HasSubstr("the properties were held constant"));
}

}  // namespace
}  // namespace radconv
