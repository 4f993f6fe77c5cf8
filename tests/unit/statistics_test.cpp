#include <gtest/gtest.h>

#include <numbers>
#include <random>

#include "statistics/microscales.hpp"
#include "statistics/resolution.hpp"
#include "statistics/statistics.hpp"
#include "support/model.hpp"

namespace radconv {
namespace {

using std::numbers::pi;

TimeSeries correlated_series(std::mt19937& random, int steps, double correlation_time, double trend) {
  std::normal_distribution<double> normal;
  std::uniform_real_distribution<double> step(0.5, 1.5);
  TimeSeries series;
  double value = normal(random);
  for (int i = 0; i < steps; ++i) {
    const double duration = step(random);
    const double kept = std::exp(-duration / correlation_time);
    value = kept * value + std::sqrt(1 - kept * kept) * normal(random);
    series.add(value + trend * i / steps, duration);
  }
  return series;
}

TEST(TimeSeries, ErrorBarsCoverTheTrueMeanAsOftenAsTheyClaim) {
  std::mt19937 random(1);
  for (const auto& [steps, correlation_time] : {std::pair{300, 0.1}, {2000, 20.0}, {10000, 50.0}}) {
    constexpr int trials = 500;
    std::array<double, 2> covered{};
    for (int trial = 0; trial < trials; ++trial) {
      const TimeSeries::Estimate estimate = correlated_series(random, steps, correlation_time, 0).estimate();
      for (const int n : {0, 1})
        covered[n] += std::abs(estimate.mean) < (n + 1) * estimate.standard_error ? 1.0 / trials : 0;
    }
    EXPECT_NEAR(covered[0], 0.683, 0.07) << steps;
    EXPECT_NEAR(covered[1], 0.954, 0.04) << steps;
  }
}

TEST(TimeSeries, ShowsADrift) {
  std::mt19937 random(2);
  const TimeSeries::Estimate steady = correlated_series(random, 5000, 10, 0).drift();
  EXPECT_LT(std::abs(steady.mean), 3 * steady.standard_error);
  const TimeSeries::Estimate rising = correlated_series(random, 5000, 10, 3).drift();
  EXPECT_GT(rising.mean, 3 * rising.standard_error);
}

/// Waves of velocity, and of temperature on a large mean temperature; ν = 0.02 and a = 0.005.
constexpr const char* waves = R"yaml(
mesh:
  x: {from: 0, to: 1, cells: 64}
  y: {from: 0, to: 1, cells: 64}
  z: {from: 0, to: 1, cells: 8, ratio: 2}
  periodic: [x, y]
fluid: {rayleigh: 1e4, prandtl: 4}
gravity: [0, -1, 0]
boundaries: {mirrors: {face: [z-, z+], type: symmetry}}
initial: {temperature: 1e6 + 0.01*sin(2*pi*x) + 0.01*cos(4*pi*y), velocity: [0, 3*sin(2*pi*x), 0]}
solver: {mode: transient, end_time: 1}
)yaml";

TEST(ParallelStatistics, GiveTheExactScalesOfWaves) {
  const Model model(waves);
  const Budgets mean = Statistics(model.flow).means().profiles.volume_mean;
  const double k = 128 * std::sin(pi / 64);  // the wavenumbers as differences see them
  const double k2 = 128 * std::sin(pi / 32);
  const double dissipation = 0.02 * 4.5 * k * k;
  const double production = 0.015;
  EXPECT_NEAR(mean.temperature_variance, 1e-4, 1e-11);
  EXPECT_NEAR(mean.turbulent_buoyant_production, production, 1e-9);
  Budgets exact_production = mean;
  exact_production.buoyant_production = production;
  const Microscales scales = microscales(exact_production, model.flow.fluid(), 3);
  EXPECT_NEAR(scales.kolmogorov, std::pow(8e-6 / dissipation, 0.25), 1e-12);
  EXPECT_NEAR(scales.batchelor, scales.kolmogorov / 2, 1e-12);
  EXPECT_NEAR(scales.corrsin, scales.kolmogorov / std::pow(4, 0.75), 1e-12);
  EXPECT_NEAR(scales.taylor, std::sqrt(5) / k, 1e-12);
  EXPECT_NEAR(scales.thermal_taylor, std::sqrt(12 / (k * k + k2 * k2)), 1e-7);
  EXPECT_NEAR(scales.arpaci, std::pow(1.25e-7 / production, 0.25) * 2 * std::pow(8, 0.25), 1e-12);
}

TEST(ParallelStatistics, PutEachWavesVarianceAtItsWavenumber) {
  const Model model(waves);
  const std::vector<Spectrum> spectra = Statistics(model.flow).means().spectra;
  ASSERT_EQ(spectra.size(), 2);
  for (const Spectrum& spectrum : spectra) {
    ASSERT_EQ(spectrum.wavenumbers.size(), 32);
    for (int n = 0; n < 32; ++n) {
      EXPECT_NEAR(spectrum.wavenumbers[n], 2 * pi * (n + 1), 1e-12);
      EXPECT_NEAR(2 * pi * spectrum.temperature[n], n == spectrum.direction ? 5e-5 : 0, 1e-11);
      EXPECT_NEAR(2 * pi * spectrum.velocity[1][n], n == 0 && spectrum.direction == 0 ? 4.5 : 0, 1e-11);
      EXPECT_NEAR(spectrum.velocity[0][n], 0, 1e-11);
    }
  }
}

TEST(ParallelStatistics, WeighStatesByTheirDuration) {
  Model model(waves,
              {{"mesh.periodic=[]", "boundaries.mirrors.face=[x-, x+, y-, y+, z-, z+]", "initial={temperature: 1}"}});
  Statistics statistics(model.flow);
  for (int step = 0; step < 24; ++step) statistics.add(0.125);
  for_each(model.mesh.cells(), [&](const Index& at) { model.flow.state()[variable::temperature][at] = 5; });
  model.flow.update();
  statistics.add(1);
  const Means means = statistics.means();
  EXPECT_NEAR(means.temperature, 2, 1e-12);
  EXPECT_NEAR(means.profiles.volume_mean.temperature, 2, 1e-11);
  EXPECT_NEAR(means.profiles.volume_mean.temperature_variance, 3, 1e-11);
}

}  // namespace
}  // namespace radconv
