#include <fmt/format.h>
#include <gtest/gtest.h>

#include <numeric>

#include "analysis/boundary_means.hpp"
#include "radiation/solid_angles.hpp"
#include "support/model.hpp"

namespace radconv {
namespace {

using Settings = std::vector<std::string>;

/// Grey walls of each kind, a patch, a mirror, an opening and a periodic axis.
constexpr const char* enclosure = R"yaml(
mesh:
  x: {from: 0, to: 1, cells: 7, cluster: start, ratio: 3}
  y: {from: 0, to: 1, cells: 6}
  z: {from: 0, to: 1, cells: 8, cluster: both, ratio: 2}
  periodic: [y]
fluid: {density: 1, specific_heat: 1000, conductivity: 2, kinematic_viscosity: 1e-3, expansion: 1e-3, reference_temperature: 900}
scales: {length: 1, temperature: 100}
gravity: [0, 0, 0]
radiation: {model: p1, axis: z, absorption: 0.2, directions: 32, wall_to_wall: view_factors, tolerance: 0}
boundaries:
  floor: {face: z-, type: wall, emissivity: 0.3}
  heater: {face: z-, within: {y: [0, 0.5]}, type: wall, temperature: 1000, emissivity: 0.8}
  lid: {face: z+, type: wall, convection: {coefficient: 30, temperature: 1000}, emissivity: 0.6}
  skylight: {face: z+, within: {y: [0.5, 1]}, type: symmetry}
  mirror: {face: x-, type: symmetry}
  window: {face: x+, type: open, temperature: 1000}
initial: {temperature: 1000}
solver: {mode: transient, end_time: 1}
)yaml";

std::vector<Settings> every_model() {
  const Settings flame_gas{"radiation.absorption=null", "radiation.gas={h2o: 0.2, co2: 0.1}"};
  std::vector<Settings> models{
      {"radiation.model=p1", "radiation.rosseland_absorption=3"},
      {"radiation.model=thin_gas"},
      {"radiation.model=ordinates", "radiation.absorption=1 + 30*x*z", "radiation.scattering=2"}};
  const Settings bands{"radiation.absorption=null",
                       "radiation.bands=[{to: 3 um}, {to: 6 um, absorption: 0.3}, {absorption: 0.1}]",
                       "boundaries.floor.emissivity=[0.1, 0.9, 0.3]", "boundaries.lid.emissivity=[0.7, 0, 0.5]"};
  for (const std::string model : {"thin_gas", "p1", "slab", "ordinates"}) {
    models.push_back(bands);
    models.back().push_back("radiation.model=" + model);
    if (model != "thin_gas") models.push_back({"radiation.model=" + model, "radiation.scattering=4"});
  }
  for (const char* skylight : {"symmetry", "wall, emissivity: 0.2"}) {
    models.push_back({"radiation={model: surfaces, tolerance: 0, bands: [{to: 3 um}, {}]}",
                      "boundaries.floor.emissivity=[0.1, 0.9]",
                      fmt::format("boundaries.skylight={{face: z+, within: {{y: [0.5, 1]}}, type: {}}}", skylight)});
  }
  for (const char* model : {"radiation.model=slab", "radiation.model=ordinates"}) {
    models.push_back({model, "radiation.absorption=0"});
    models.push_back({model, "radiation.absorption=30"});
    models.push_back({model, flame_gas[0], flame_gas[1]});
  }
  return models;
}

constexpr double black_body = 5.670374419e-8 * 1e12;  // at 1000 K

TEST(ParallelRadiation, AnIsothermalEnclosureExchangesNothing) {
  for (const Settings& settings : every_model()) {
    const Model model(enclosure, {settings});
    EXPECT_LT(range_of(model.mesh, model.radiative_heating()).largest_magnitude(), 1e-8 * black_body)
        << testing::PrintToString(settings);
    for (const BoundaryMeans& means : boundary_means(model.flow)) EXPECT_NEAR(means.radiative, 0, 1e-9 * black_body);
  }
}

TEST(ParallelRadiation, TheGasGainsWhatTheBoundariesLoseOnAnyRanks) {
  for (Settings settings : every_model()) {
    settings.insert(settings.end(),
                    {"initial={temperature: 700 + 200*x*y, noise: 50}", "boundaries.window.temperature=500"});
    const Model model(enclosure, {settings});
    const Model alone(enclosure, {settings}, Communicator::self());
    const std::vector<BoundaryMeans> means = boundary_means(model.flow);
    double lost = 0;
    for (std::size_t b = 0; b < means.size(); ++b) {
      lost += means[b].area * means[b].radiative;
      EXPECT_NEAR(means[b].radiative, boundary_means(alone.flow)[b].radiative, 1e-9 * black_body)
          << testing::PrintToString(settings);
    }
    EXPECT_GT(means[1].radiative, 1e-3 * black_body);
    EXPECT_NEAR(means[0].total(), 0, 1e-9 * black_body) << "an insulated wall re-radiates";
    EXPECT_NEAR(volume_mean(model.mesh, model.radiative_heating()), lost, 1e-9 * black_body)
        << testing::PrintToString(settings);
  }
}

constexpr const char* box = R"yaml(
mesh: {x: {from: -1, to: 1, cells: 24}, y: {from: 0, to: 1, cells: 12, ratio: 2}}
fluid: {rayleigh: 1, prandtl: 1, temperature_ratio: 1}
gravity: [0, 0]
radiation: {model: ordinates, axis: x, absorption: 1, planck: 0.25, directions: 128, tolerance: 0}
boundaries:
  sides: {face: [x-, x+], type: wall, temperature: 1, emissivity: 0.5}
  rest: {face: [y-, y+], type: wall, temperature: 0, emissivity: 0}
initial: {temperature: x^2 * y}
solver: {mode: transient, end_time: 1}
)yaml";

TEST(ParallelRadiation, AMirrorStandsForTheOtherHalf) {
  for (const char* name : {"radiation.model=p1", "radiation.model=slab", "radiation.model=ordinates"}) {
    const Model whole(box, {{name}});
    for (const Settings& half : {Settings{name, "mesh.x={from: 0, to: 1, cells: 12}", "boundaries.sides.face=x+",
                                          "boundaries.m={face: x-, type: symmetry}"},
                                 Settings{name, "mesh.x={from: -1, to: 0, cells: 12}", "boundaries.sides.face=x-",
                                          "boundaries.m={face: x+, type: symmetry}"}}) {
      EXPECT_NEAR(boundary_means(Model(box, {half}).flow)[0].radiative, boundary_means(whole.flow)[0].radiative, 1e-8)
          << name;
    }
  }
}

TEST(ParallelOrdinates, RepeatsAPeriodicCellAlongEveryAxis) {
  const Settings endless{"mesh.periodic=[x, y]", "mesh.y.ratio=1", "boundaries=null",
                         "initial.temperature=cos(pi*x)^2 * sin(2*pi*y)/2"};
  Settings one_cell = endless;
  one_cell.emplace_back("mesh.x={from: 0, to: 1, cells: 12}");
  const Model two(box, {endless});
  const Model one(box, {one_cell});
  EXPECT_NEAR(range_of(two.mesh, two.radiative_heating()).low, range_of(one.mesh, one.radiative_heating()).low, 1e-7);
  EXPECT_NEAR(volume_mean(one.mesh, one.radiative_heating()), 0, 1e-8);
}

TEST(Ordinates, NeedsFewSweepsAtAnyEmissivityAndThickness) {
  for (const std::string emissivity : {"0.5", "0.01", "0.0001"}) {
    for (const std::string absorption : {"0", "0.1", "50"}) {
      const Model model(box, {{"boundaries.sides.emissivity=" + emissivity, "boundaries.rest.emissivity=" + emissivity,
                               "radiation.absorption=" + absorption}});
      EXPECT_LE(model.flow.radiation()->iterations(), 20) << emissivity << ", " << absorption;
    }
  }
}

TEST(P1, IsSolvedDirectlyBetweenUniformWalls) {
  // The second iteration only confirms the first.
  EXPECT_EQ(Model(box, {{"radiation.model=p1"}}).flow.radiation()->iterations(), 2);
}

TEST(SolidAngles, HaveExactMoments) {
  for (const int directions : {1, 33, 128, 5000}) {
    const SolidAngles angles(directions);
    EXPECT_GE(8 * angles.count(), directions);
    EXPECT_NEAR(std::accumulate(angles.size.begin(), angles.size.end(), 0.0), 0.5, 1e-13);
    for (const auto& along : angles.along) EXPECT_NEAR(std::accumulate(along.begin(), along.end(), 0.0), 0.25, 1e-13);
    double second_moment = 0;
    for (int n = 0; n < angles.count(); ++n) second_moment += square(angles.along[1][n]) / angles.size[n];
    EXPECT_NEAR(second_moment, directions > 8 ? 1.0 / 6 : 1.0 / 8, 1e-10);
  }
}

/// The expected values are Σ a (1 - 2 E₃(κ L)), evaluated apart from the solver from the published coefficients.
TEST(RealGas, AnIsothermalSlabHasTheEmissivityThatItsCoefficientsImply) {
  const std::map<std::string, double> emissivities{
      {"h2o: 0.2, co2: 0.1", 0.40857844}, {"h2o: 0.05", 0.17683038}, {"co2: 0.3", 0.16573733}};
  for (const auto& [gas, emissivity] : emissivities) {
    for (const auto& [model, tolerance] : std::map<std::string, double>{{"slab", 1e-6}, {"ordinates", 0.005}}) {
      const Model slab(
          enclosure,
          {{"mesh={x: {from: 0, to: 1, cells: 200, ratio: 30}, y: {from: 0, to: 1, cells: 1}, periodic: [y]}",
            "gravity=[0, 0]", "boundaries={cold: {face: [x-, x+], type: wall, temperature: 0, emissivity: 1}}",
            fmt::format("radiation={{model: {}, axis: x, directions: 800, gas: {{{}}}}}", model, gas)}});
      EXPECT_NEAR(-boundary_means(slab.flow)[0].radiative / black_body / emissivity, 1, tolerance)
          << model << ", " << gas;
    }
  }
}

}  // namespace
}  // namespace radconv
