#include <fmt/format.h>
#include <gmock/gmock.h>
#include <vtkNew.h>
#include <vtkPolyData.h>
#include <vtkXMLPPolyDataReader.h>

#include <cmath>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using testing::HasSubstr;
using Settings = std::vector<std::string>;

/// A burning patch on a wall normal to `across`, with gravity along `up`; both are reversed if `flipped`.
std::string burning_patch(char across, char up, bool flipped) {
  return fmt::format(R"yaml(mesh:
  {0}: {{from: 0, to: 1, cells: 16, cluster: {2}, ratio: 6}}
  {1}: {{from: -1, to: 1, cells: 20}}
fluid: {{rayleigh: 3e3, prandtl: 0.73}}
gravity: [{5}, {6}]
flame: {{transfer_number: 2, stoichiometric_ratio: 0.6, surface_temperature: 0.05}}
boundaries:
  fuel: {{face: {0}{3}, within: {{{1}: {7}}}, type: fuel}}
  rest: {{face: {0}{3}, type: wall}}
  air: {{face: [{0}{4}, {1}-, {1}+], type: open}}
solver: {{mode: steady, end_time: 3, tolerance: 1e-11}}
)yaml",
                     across, up, flipped ? "end" : "start", flipped ? '+' : '-', flipped ? '-' : '+',
                     up == 'x' ? (flipped ? 1 : -1) : 0, up == 'y' ? (flipped ? 1 : -1) : 0,
                     flipped ? "[0.5, 0.8]" : "[-0.8, -0.5]");
}

class Flame : public testing::Test {
 protected:
  [[nodiscard]] std::vector<double> measures() const {
    return {job.number("boundaries/fuel/burning_rate"), job.number("boundaries/fuel/flame_standoff"),
            job.number("flame/height"), job.number("temperature/mean")};
  }
  static auto alike(const std::vector<double>& expected, double gap = 1e-7) {
    return testing::Pointwise(testing::DoubleNear(gap), expected);
  }

  Job job;
  const Path file = job.write("flame.yaml", burning_patch('x', 'y', false));
};

TEST_F(Flame, IsTheSameTurnedMirroredIn3DAndOnAnyRanks) {
  for (const char* mode : both_modes) {
    const Settings settings{mode, "solver.time_step=0.01"};
    job.solve(file, settings);
    const std::vector<double> expected = measures();
    EXPECT_EQ(job.number("flame/cut_off"), 0);
    for (const auto& [across, up, flipped] : {std::tuple{'x', 'y', true}, {'y', 'x', false}}) {
      job.solve(job.write("turned.yaml", burning_patch(across, up, flipped)), settings + Settings{"ranks=[3, 1]"}, 3);
      EXPECT_THAT(measures(), alike(expected)) << mode << across;
    }
    job.solve(file,
              settings + Settings{"gravity=[0, -1, 0]", "mesh.z={from: 0, to: 1, cells: 2}", "mesh.periodic=[z]",
                                  "ranks=[2, 2, 1]"},
              4);
    EXPECT_THAT(measures(), alike(expected)) << mode;
  }
}

TEST_F(Flame, SettlesToTheSteadyOneWithinItsBoundsAndKeepsItsFuel) {
  job.solve(file);
  const std::vector<double> steady = measures();
  EXPECT_CLOSE(job.number("flame/fuel_carried_off"), job.number("flame/fuel_evaporated"), 1e-9);
  EXPECT_CLOSE(-job.number("boundaries/air/volume_flow"), job.number("flame/fuel_evaporated"), 1e-9);
  job.solve(file, {transient, "solver.end_time=150", "statistics.from=0"}, 2);
  EXPECT_GT(job.number("flame/scalar/min"), -1e-9);
  EXPECT_LT(job.number("flame/scalar/max"), 1);
  EXPECT_LT(job.number("energy_imbalance"), 1e-10);
  EXPECT_NEAR(job.table("history.csv").column("burning_rate_fuel").back(), steady[0], 1e-5);
  EXPECT_NEAR(job.table("history.csv").column("flame_height").back(), steady[2], 1e-5);
}

TEST_F(Flame, ResumesWithItsStatisticsAndItsSheets) {
  const Settings settings{transient, "statistics.from=0.5", "output.fields_every=1"};
  job.solve(file, settings);
  const std::vector<double> unbroken = measures();
  job.solve(file, settings + Settings{"solver.end_time=2"}, 2);
  job.solve(file, settings, 3, "--resume");
  EXPECT_THAT(measures(), alike(unbroken, 1e-3));
  EXPECT_EQ(occurrences(text_of(job.path("out/flame.pvd")), ".pvtp"), 4);

  // With gravity along y, the top of the sheet is the flame's height above the patch's lower edge.
  const vtkNew<vtkXMLPPolyDataReader> reader;
  reader->SetFileName(job.path("out/fields/frame_000003.pvtp").c_str());
  reader->Update();
  EXPECT_GT(reader->GetOutput()->GetNumberOfLines(), 10);
  EXPECT_NEAR(reader->GetOutput()->GetBounds()[3] + 0.8, job.table("history.csv").column("flame_height").back(), 1e-6);
}

TEST_F(Flame, FromAFuelsPropertiesInSIMatchesItsDimensionlessTwin) {
  // r = 0.24/0.4, B = (0.6 × 4e6 - 1000 × 100)/1.15e6, and the flame is 0.375 × (4e6 + 1e5 - 1.15e6)/1000 above the
  // air.
  const double rise = 1106.25;
  job.solve(file, {fmt::format("flame.surface_temperature={}", 100 / rise)});
  const std::vector<double> twin = measures();
  const double diffusivity = std::sqrt(9.81 * rise / 300 / (3e3 * 0.73));
  job.solve(file, {"gravity=[0, -9.81]", "scales={length: 1, temperature: 500}",
                   "flame={heat_of_combustion: 4e6, latent_heat: 1.15e6, oxygen_demand: 0.4, oxygen_fraction: 0.24, "
                   "surface_temperature: 400}",
                   fmt::format("fluid={{density: 2, specific_heat: 1000, conductivity: {}, kinematic_viscosity: {}, "
                               "expansion: {}, reference_temperature: 300}}",
                               2000 * diffusivity, 0.73 * diffusivity, 1.0 / 300)});
  EXPECT_CLOSE(job.number("flame/transfer_number"), 2, 1e-12);
  EXPECT_CLOSE(job.number("flame/temperature"), 300 + rise, 1e-12);
  EXPECT_CLOSE(job.number("boundaries/fuel/temperature"), 400, 1e-12);
  EXPECT_THAT(measures(), alike({twin[0], twin[1], twin[2], 300 + rise * twin[3]}, 1e-5));
  const double mass_flux = job.number("boundaries/fuel/mass_flux");
  EXPECT_CLOSE(mass_flux, twin[0] * 2 * diffusivity, 1e-8);
  // What the gas conducts into the fuel evaporates it.
  EXPECT_CLOSE(-job.number("boundaries/fuel/heat_flux/total"), mass_flux * 1.15e6, 1e-10);
}

TEST_F(Flame, RefusesWhatTheModelCannotDescribe) {
  for (const auto& [setting, cause] :
       {std::pair{"radiation={model: p1, absorption: 1, planck: 1}", "radiation cannot go with a flame"},
        {"flame.transfer_number=0.6", "does not exceed r"},
        {"flame.surface_temperature=340", "must lie below the flame's"},
        {"flame.heat_of_combustion=2e7", "SI"},
        {"boundaries.air.type=wall", "no way out"},
        {"boundaries.fuel.type=wall", "nothing to burn"},
        {"boundaries.rest.heat_flux=1", "cannot go with a flame"},
        {"initial.temperature=2", "must lie between"}}) {
    EXPECT_EQ(job.run(file, {setting}), 2) << setting;
    EXPECT_THAT(job.output(), HasSubstr(cause));
  }
  EXPECT_EQ(job.run(file, {"flame=null", "boundaries.air.temperature=0"}), 2);
  EXPECT_THAT(job.output(), HasSubstr("a fuel needs a flame"));
}

}  // namespace
}  // namespace radconv
