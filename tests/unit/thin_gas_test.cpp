#include <gtest/gtest.h>

#include <numbers>

#include "analysis/boundary_means.hpp"
#include "support/model.hpp"

namespace radconv {
namespace {

/// With these values E = (1 + θ)⁴.
constexpr const char* layer = R"yaml(
mesh:
  x: {from: 0, to: 1, cells: 40, cluster: start, ratio: 3}
  y: {from: 0, to: 1, cells: 6}
fluid: {rayleigh: 1e4, prandtl: 1, temperature_ratio: 1}
gravity: [0, -1]
radiation: {model: thin_gas, axis: x, absorption: 0.2, rosseland_absorption: 0.05, planck: 0.25}
boundaries:
  near: {face: x-, type: wall, temperature: 1, emissivity: 0.6}
  far: {face: x+, type: wall, temperature: 0, emissivity: 0.3}
  sides: {face: [y-, y+], type: symmetry}
)yaml";

TEST(ParallelThinGas, IsEquation20BesideOneWall) {
  const Model model(layer, {{"boundaries.far={face: x+, type: open, temperature: 0}", "initial.temperature=0.5"}});
  const double gas = std::pow(1.5, 4) - 1;
  const Field heating = model.radiative_heating();
  EXPECT_LT(
      maximum(model.mesh,
              [&](const Index& at, Offset) {
                const double tau = 0.1 * model.mesh.position(at)[0];
                return std::abs(heating[at] + 4 * 0.2 * (gas - 0.6 / 2 * 15 * std::exp(-std::numbers::sqrt3 * tau)));
              }),
      1e-5);
  const double e3_of_a_tenth = 0.41629145790828;
  EXPECT_NEAR(boundary_means(model.flow)[0].radiative, 0.6 * (15 - gas * (1 - 2 * e3_of_a_tenth)), 1e-11);
}

TEST(ParallelThinGas, GivesTheGreyPlateExchangeWhenTransparent) {
  const Model model(layer, {{"radiation.absorption=0", "initial.noise=0.3"}});
  EXPECT_NEAR(boundary_means(model.flow)[0].radiative, 15 / (1 / 0.6 + 1 / 0.3 - 1), 1e-12);
}

TEST(ParallelThinGas, GivesTheGasWhatTheBoundariesLose) {
  for (const char* kernel : {"radiation.kernel=p1", "radiation.kernel=exact"}) {
    for (const char* far :
         {"type: wall, heat_flux: -2, emissivity: 0.5", "type: symmetry", "type: open, temperature: 0.2"}) {
      const Model model(layer, {{kernel, std::string("boundaries.far={face: x+, ") + far + "}", "initial.noise=0.4",
                                 "boundaries.patch={face: x-, within: {y: [0, 0.5]}, type: wall, emissivity: 0.9}"}});
      double lost = 0;
      for (const BoundaryMeans& means : boundary_means(model.flow)) lost += means.area * means.radiative;
      EXPECT_GT(std::abs(lost), 0.1);
      EXPECT_NEAR(volume_mean(model.mesh, model.radiative_heating()), lost, 1e-12) << kernel << ", " << far;
      EXPECT_NEAR(boundary_means(model.flow).back().total(), 0, 1e-11) << "an insulated wall re-radiates";
    }
  }
}

TEST(ParallelThinGas, SeesAMirrorAsTheOtherHalfOfALayer) {
  const Model half(layer,
                   {{"mesh.x.ratio=1", "initial.temperature=x*(2 - x)", "boundaries.far={face: x+, type: symmetry}"}});
  const Model whole(layer, {{"mesh.x={from: 0, to: 2, cells: 80}", "initial.temperature=x*(2 - x)",
                             "boundaries.far={face: x+, type: wall, temperature: 1, emissivity: 0.6}"}});
  EXPECT_NEAR(boundary_means(half.flow)[0].radiative, boundary_means(whole.flow)[0].radiative, 1e-12);
  EXPECT_NEAR(range_of(half.mesh, half.radiative_heating()).low, range_of(whole.mesh, whole.radiative_heating()).low,
              1e-11);
}

}  // namespace
}  // namespace radconv
