#include <gmock/gmock.h>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using testing::HasSubstr;
using Settings = std::vector<std::string>;

/// A small, laminar flame over a slot, which settles within a second.
constexpr const char* slot_burner = R"yaml(
mesh:
  x: {from: 0, to: 3 cm, cells: 15}
  y: {from: 0, to: 12 cm, cells: 24, cluster: start, ratio: 3}
fluid: {name: air, model: ideal_gas, reference_temperature: 293}
gravity: [0, -9.81]
flame: {fuel: methanol}
radiation: {model: none}
boundaries:
  fuel: {face: y-, within: {x: [0, 4 mm]}, type: fuel, mass_flux: 0.01}
  floor: {face: y-, type: wall}
  mirror: {face: x-, type: symmetry}
  air: {face: [x+, y+], type: open}
solver: {mode: transient, end_time: 1.5}
statistics: {from: 1}
)yaml";

class FireJob : public Job {
 public:
  const Path file = write("burner.yaml", slot_burner);
};

const Settings pool{"boundaries.fuel.mass_flux=null", "flame.pool_rate=predicted"};
const Settings products{"radiation={model: ordinates, directions: 8}", "boundaries.floor.emissivity=0"};

TEST(Fire, BurnsWhatABurnerGivesAndKeepsItsMassAndHeat) {
  FireJob job;
  job.solve(job.file, {}, 2);
  const double fuel = 0.01 * 0.004;
  EXPECT_CLOSE(job.number("flame/fuel_evaporated"), fuel, 1e-9);
  EXPECT_CLOSE(job.number("flame/fuel_carried_off"), fuel, 0.005);
  EXPECT_CLOSE(-job.number("boundaries/air/mass_flow"), fuel, 0.02);
  EXPECT_CLOSE(job.number("flame/heat_release"), fuel * 21.1e6, 0.005);
  const auto carried = [&](const std::string& name) {
    return job.number("boundaries/" + name + "/area") * job.number("boundaries/" + name + "/heat_flux/advected") +
           job.number("boundaries/" + name + "/heat_flow/total");
  };
  EXPECT_CLOSE(-carried("air") - carried("fuel"), (1 - 0.24) * fuel * 21.1e6, 0.005);
  EXPECT_LT(job.number("energy_imbalance"), 1e-10);
  EXPECT_LT(job.number("temperature/max"), job.number("flame/temperature"));
  EXPECT_GT(job.number("flame/scalar/min"), -1e-4);
}

// The temperatures are those of complete combustion in air, from the polynomials of McBride, Gordon & Reno (1993).
TEST(Fire, IsAsHotAsTheTrueSpecificHeatsAllow) {
  FireJob job;
  // Both flows need as much air, and so have flames of one size.
  for (const auto& [fuel, flux, adiabatic] : {std::tuple{"methane", "0.01", 2326.0}, {"methanol", "0.027", 2334.0}}) {
    job.solve(job.file,
              {std::string("flame={radiative_fraction: 0, surface_temperature: 293, fuel: ") + fuel + "}",
               std::string("boundaries.fuel.mass_flux=") + flux, "solver.end_time=0.4", "statistics.from=0.3"});
    EXPECT_CLOSE(job.number("flame/temperature"), adiabatic, 0.005);
    // A cell's mean takes in gas from either side of the flame.
    EXPECT_LT(job.number("temperature/max"), adiabatic);
    EXPECT_GT(job.number("temperature/max"), 0.8 * adiabatic);
  }
}

TEST(Fire, HotAirStaysHotUntilTheFlameReachesIt) {
  FireJob job;
  job.solve(job.file, {"initial.temperature=1000", "boundaries.air.temperature=1000", "solver.end_time=0.1",
                       "statistics=null", "output.probes.far=[0.028, 0.1]"});
  EXPECT_NEAR(job.table("history.csv").column("far_temperature").back(), 1000, 1);
}

TEST(Fire, EvaporatesAPoolByTheHeatThatReachesIt) {
  FireJob job;
  job.solve(job.file, pool + products);
  EXPECT_CLOSE(job.number("boundaries/fuel/mass_flux") * 1.21e6, -job.number("boundaries/fuel/heat_flux/total"), 0.005);
  EXPECT_LT(job.number("boundaries/fuel/heat_flux/radiative"), 0);
  EXPECT_GT(job.number("flame/radiative_fraction"), 0.01);
  EXPECT_LT(job.number("energy_imbalance"), 1e-10);
  // A radiative fraction gives the pool something besides, but at most the half that goes downwards.
  job.solve(job.file, pool);
  const double besides = job.number("flame/fuel_evaporated") * 1.21e6 + job.number("boundaries/fuel/heat_flow/total");
  EXPECT_GT(besides, 0.01 * 0.24 * job.number("flame/heat_release"));
  EXPECT_LT(besides, 0.5 * 0.24 * job.number("flame/heat_release"));
}

TEST(Fire, GivesAPoolTheSameShareOfItsRadiationOnAnyRanks) {
  FireJob job;
  const Settings settings = pool + Settings{"solver.max_steps=80", "statistics=null"};
  job.solve(job.file, settings);
  const double alone = job.number("flame/fuel_evaporated");
  job.solve(job.file, settings, 3);
  EXPECT_CLOSE(job.number("flame/fuel_evaporated"), alone, 1e-7);
}

TEST(Fire, WarnsOfPoolsThatBurnTooFast) {
  FireJob job;
  const Settings brief{"solver.max_steps=2", "statistics=null"};
  for (const auto& [settings, warns] : std::vector<std::pair<Settings, bool>>{
           {pool, false}, {pool + Settings{"flame.fuel=acetone"}, true}, {{"flame.fuel=acetone"}, false}}) {
    job.solve(job.file, settings + brief);
    EXPECT_EQ(job.json("warnings").find("too fast") != std::string::npos, warns) << settings.back();
  }
}

TEST(Fire, GivesAPoolItsMeasuredRateWhereThePredictionMisses) {
  FireJob job;
  // With its image in the mirror, the pool is 30 cm wide.
  job.solve(job.file,
            {"flame.fuel=heptane", "mesh.x.to=45 cm", "boundaries.fuel={face: y-, within: {x: [0, 15 cm]}, type: fuel}",
             "solver.max_steps=2", "statistics=null"});
  EXPECT_CLOSE(job.number("boundaries/fuel/mass_flux"), 0.0355, 1e-6);
  EXPECT_EQ(job.number("flame/rate_is_measured"), 1);
  EXPECT_THAT(job.output(), HasSubstr("which is no prediction"));
}

TEST(Fire, BurnsHalfAPoolBesideAMirrorAsItDoesTheWhole) {
  FireJob job;
  const Settings brief = pool + Settings{"solver.end_time=0.4", "statistics.from=0.3"};
  job.solve(job.file, brief);
  const double half = job.number("boundaries/fuel/mass_flux");
  job.solve(job.file,
            brief + Settings{"mesh.x={from: -3 cm, to: 3 cm, cells: 30}", "boundaries.fuel.within.x=[-4 mm, 4 mm]",
                             "boundaries.mirror=null", "boundaries.air.face=[x-, x+, y+]"});
  EXPECT_CLOSE(job.number("boundaries/fuel/mass_flux"), half, 1e-3);
}

TEST(Fire, TakesABurnersPowerAndSaysWhatDoesNotBurn) {
  FireJob job;
  const Settings burner{"boundaries.fuel.mass_flux=null", "boundaries.fuel.power=800 W/m"};
  job.solve(job.file, burner);
  EXPECT_CLOSE(job.number("flame/heat_release"), 800, 0.005);
  EXPECT_LT(job.number("flame/unburnt_share"), 0.005);
  job.solve(job.file, burner + Settings{"boundaries.air={face: x+, within: {y: [0, 5 mm]}, type: open}",
                                        "boundaries.box={face: [x+, y+], type: wall, temperature: 293}",
                                        "boundaries.fuel.power=5000 W/m", "solver.end_time=4", "statistics.from=3"});
  EXPECT_GT(job.number("flame/unburnt_share"), 0.3);
  EXPECT_THAT(job.json("warnings"), HasSubstr("short of air"));
}

TEST(Fire, RadiatesItsShareOntoWallsAndSolidsByDefault) {
  FireJob job;
  const Settings walled{"radiation=null",
                        "boundaries.air.face=y+",
                        "boundaries.side={face: x+, within: {y: [3 cm, 12 cm]}, type: wall, temperature: 293}",
                        "boundaries.gap={face: x+, type: open}",
                        "solids.screen={box: {x: [2 cm, 2.4 cm], y: [5 cm, 8 cm]}, temperature: 293}",
                        "solver.end_time=3",
                        "statistics.from=2.5"};
  for (const double share : {0.1, 0.02}) {
    job.solve(job.file, walled + Settings{fmt::format("flame.radiative_fraction={}", share)});
    EXPECT_CLOSE(job.number("flame/radiative_fraction"), share, 0.1);
    EXPECT_LT(job.number("solids/screen/heat_flow/radiative"), 0);
    EXPECT_LT(job.number("boundaries/side/heat_flow/radiative"), 0);
    EXPECT_LT(job.number("energy_imbalance"), 1e-10);
  }
}

TEST(Fire, GoesOutInAirThatHasTooLittleOxygen) {
  FireJob job;
  const Settings brief{"solver.end_time=0.5", "statistics.from=0.4"};
  job.solve(job.file, brief + Settings{"flame.oxygen_fraction=0.12"});
  EXPECT_EQ(job.number("flame/heat_release"), 0);
  job.solve(job.file, brief + Settings{"flame.oxygen_fraction=0.18"});
  EXPECT_LT(job.number("flame/unburnt_share"), 0.1);
}

// On so coarse a mesh the vapour blows all conduction off the burner, whose face single precision must still keep open.
TEST(Fire, BurnsARoundBurnersPowerWholeOrAsAQuarter) {
  FireJob job;
  const Path file = job.write("round.yaml", R"yaml(
mesh: {x: {from: -0.5, to: 0.5, cells: 20}, y: {from: -0.5, to: 0.5, cells: 20}, z: {from: 0, to: 2, cells: 16}}
fluid: {name: air, model: ideal_gas, reference_temperature: 293}
gravity: [0, 0, -9.81]
turbulence: {model: les}
flame: {fuel: propane}
boundaries:
  burner: {face: z-, within: {x: [-0.2, 0.2], y: [-0.2, 0.2]}, type: fuel, round: true, power: 80 kW}
  floor: {face: z-, type: wall}
  air: {face: [x-, x+, y-, y+, z+], type: open}
solver: {mode: transient, end_time: 4, precision: single}
statistics: {from: 1.5}
output: {fields: false}
)yaml");
  job.solve(file);
  const double area = job.number("boundaries/burner/area");
  EXPECT_CLOSE(area, 0.1257, 0.04);
  EXPECT_CLOSE(job.number("flame/heat_release"), 80e3, 0.04);
  job.solve(file, {"mesh.x={from: 0, to: 0.5, cells: 10}", "mesh.y={from: 0, to: 0.5, cells: 10}",
                   "boundaries.air.face=[x+, y+, z+]", "boundaries.mirrors={face: [x-, y-], type: symmetry}",
                   "boundaries.burner.power=20 kW"});
  EXPECT_CLOSE(job.number("boundaries/burner/area"), area / 4, 1e-9);
  EXPECT_CLOSE(job.number("flame/heat_release"), 20e3, 0.04);
}

TEST(Fire, GoesOnAfterAStopOnAnyRanks) {
  FireJob job;
  const Settings settings = pool + products + Settings{"turbulence.model=vreman", "statistics.from=0.01", without_lag};
  job.solve(job.file, settings + Settings{"solver.max_steps=80"});
  const double release = job.number("flame/heat_release");
  for (const int ranks : {1, 3}) {
    job.solve(job.file, settings + Settings{"solver.max_steps=50"});
    job.solve(job.file, settings + Settings{"solver.max_steps=80"}, ranks, "--resume");
    EXPECT_CLOSE(job.number("flame/heat_release"), release, ranks == 1 ? 0 : 1e-7);
  }
}

TEST(Fire, FindsTheFrequencyAtWhichItIsShaken) {
  FireJob job;
  job.solve(job.file, {"body_force=[0, 3 * sin(2 * pi * 7 * t)]", "solver.end_time=1.8", "statistics.from=0.6"});
  EXPECT_CLOSE(job.number("flame/puffing_frequency"), 7, 0.02);
}

TEST(Fire, SaysWhatIsMissingOrCannotBe) {
  FireJob job;
  for (const auto& [settings, cause] : std::vector<std::pair<Settings, const char*>>{
           {{"fluid.model=boussinesq"}, "Set fluid.model: ideal_gas"},
           {{"solver={mode: steady}"}, "followed in time"},
           {{"solver.advection=central"}, "must be bounded"},
           {pool + Settings{"flame.fuel=methane"}, "flame.latent_heat"},
           {{"flame={radiative_fraction: 0.2}"}, "flame.heat_of_combustion"},
           {products + Settings{"flame.radiative_fraction=0.2", "radiation.absorption=1"}, "Keep one of the two"},
           {{"boundaries.fuel.round=true"}, "needs a 3-D case"}}) {
    EXPECT_EQ(job.run(job.file, settings), 2);
    EXPECT_THAT(job.output(), HasSubstr(cause));
  }
}

}  // namespace
}  // namespace radconv
