#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <random>

#include "base/files.hpp"
#include "input/table.hpp"
#include "plot/gnuplot.hpp"
#include "theory/correlations.hpp"
#include "theory/extrapolation.hpp"
#include "theory/fit.hpp"

namespace radconv::theory {
namespace {

using Verdict = Extrapolation::Verdict;

double law(const std::string& name, const std::vector<double>& at) { return (*find_correlation(name))(at); }

TEST(Ostrach, ReachesLeFevresLimits) {
  EXPECT_NEAR(law("ostrach", {1e-4}) / std::sqrt(2 * 1e-4), 0.6004, 0.004);
  EXPECT_NEAR(law("ostrach", {1e5}) / std::pow(4 * 1e5, 0.25), 0.5027, 0.001);
}

TEST(LocalSimilarity, ReachesItsLimits) {
  const double conduction = 1 / (std::cbrt(9) * std::tgamma(4.0 / 3));
  EXPECT_NEAR(law("local_similarity", {0, 1, 1, 2}), conduction, 1e-5);
  // Strong radiation makes a thin layer, in which θ'' = a (θ - ε/2).
  EXPECT_NEAR(law("local_similarity", {1e4, 1e-3, 0.8, 1}), 100 * 0.6, 0.02);
  EXPECT_NEAR(law("forced_conductive", {0, 5, 1, 2, 1}), 0.339, 5e-4);
  EXPECT_NEAR(law("pure_radiation", {0, 0.7}), 0.7, 1e-12);
  EXPECT_NEAR(law("pure_radiation", {1e-4, 0.5}), 0.5 + 1e-4 * (1 - 0.0625) / 4, 1e-9);
}

TEST(RadiatingChannel, PredictsResolvedRunsThatItWasNotFittedTo) {
  const radconv::Table runs(SOURCE_DIR "/validation/studies/radiating-wall/sweep.csv");
  ASSERT_EQ(runs.rows(), 17);
  for (std::size_t n = 0; n < runs.rows(); ++n) {
    const auto of = [&](const char* name) { return runs.column(name)[n]; };
    const double planck = of("radiative") > 0 ? of("planck") : 1e30;
    EXPECT_NEAR(of("Nu") / law("radiating_channel", {of("Ra"), 0.71, of("tau"), planck, 1}), 1, 0.1) << n;
  }
}

TEST(Correlations, GiveThePapersValues) {
  EXPECT_NEAR(law("squire", {4 * 0.733, 0.733}), 0.53997, 1e-3);
  EXPECT_NEAR(law("cheung", {1e12}), 206 / (1 - 0.0847), 1e-9);
  EXPECT_EQ(law("heated_layer", {1e8, 3, 0, 0.206, 0.847}), law("cheung", {1e8}));
  EXPECT_NEAR(law("rayleigh_benard", {2e9, 0.0414}), 47.1 / (1 - 0.1734), 1e-9);
  EXPECT_NEAR(law("wall_scale", {8e6, 1, 1}), std::cbrt(6) / 200, 1e-12);
  EXPECT_LT(law("wall_radiation_ratio", {0.01, 10, 1}), 0);
  for (const double b : {0.5, 2.0, 10.0}) EXPECT_NEAR(law("turbulent_fire", {b}) / law("de_ris_orloff", {b}), 1, 0.03);
  EXPECT_EQ(find_correlation("cheung")->outside_range(std::array{1e4}), "Ra_I is below 100000");
  EXPECT_TRUE(std::isnan(law("cheung", {-1})));
}

TEST(Extrapolation, RecoversAnyPowerLaw) {
  EXPECT_TRUE(rc::check([] {
    const double order = *rc::gen::inRange(5, 40) / 10.0 + 0.01;
    const std::array widths{1.0, *rc::gen::inRange(50, 80) / 100.0, *rc::gen::inRange(20, 45) / 100.0};
    std::array<double, 3> values{};
    for (int n = 0; n < 3; ++n) values[n] = 7 - 0.3 * std::pow(widths[n], order);
    const Extrapolation found = extrapolate(widths, values, 1e-12, 0);
    RC_ASSERT(std::abs(found.order - order) < 1e-8 && std::abs(found.value - 7) < 1e-8);
    RC_ASSERT(found.error_band > 7 - values[2]);
    RC_ASSERT(found.verdict == (std::abs(order - 2) < 0.5 ? Verdict::asymptotic : Verdict::wrong_order));
  }));
}

TEST(Extrapolation, SaysWhenGridsAreNotAsymptotic) {
  const auto verdict = [](const std::array<double, 3>& values, double noise) {
    return extrapolate({4, 2, 1}, values, 1e-9, noise).verdict;
  };
  EXPECT_EQ(verdict({1, 1, 1}, 0), Verdict::unchanged);
  EXPECT_EQ(verdict({1, 2, 1.9}, 0), Verdict::oscillating);
  EXPECT_EQ(verdict({1, 2, 4}, 0), Verdict::diverging);
  EXPECT_EQ(verdict({1, 2, 2.25}, 0.3), Verdict::noisy);
}

TEST(Fit, IntervalsCoverTheTruthAsOftenAsTheyClaim) {
  std::mt19937 random(3);
  std::normal_distribution<double> noise(0, 0.02);
  constexpr int trials = 1000;
  double covered = 0;
  for (int trial = 0; trial < trials; ++trial) {
    std::vector<double> measured(5);
    for (int n = 0; n < 5; ++n) measured[n] = 0.2 * std::pow(10, 0.3 * (n + 4)) * std::exp(noise(random));
    const auto gaps = [&](const std::vector<double>& c) {
      std::vector<double> all(5);
      for (int n = 0; n < 5; ++n) all[n] = std::log(c[0] * std::pow(10, c[1] * (n + 4)) / measured[n]);
      return all;
    };
    const Fit fit = least_squares(gaps, {1, 0});
    covered += std::abs(fit.values[1] - 0.3) < fit.margins[1] ? 1.0 / trials : 0;
  }
  EXPECT_NEAR(covered, 0.95, 0.02);
}

TEST(Fit, SaysWhenConstantsCannotBeToldApart) {
  const auto gaps = [](const std::vector<double>& c) {
    return std::vector{c[0] * c[1] - 1, c[0] * c[1] - 2, c[0] * c[1]};
  };
  EXPECT_NE(least_squares(gaps, {1, 2}).failure, "");
  EXPECT_NE(straight_line({1}, {2}).failure, "");
}

TEST(Figure, KeepsTextAsTextAndCopesWithAnyNumbers) {
  const std::filesystem::path folder =
      std::filesystem::path(testing::TempDir()) / ("figures" + std::to_string(getpid()));
  make_folder(folder);
  for (const double value : {0.0, -1.0, 1.0, 1e-310, 1e300, not_a_number, infinity}) {
    for (const bool is_log : {false, true}) {
      const plot::Figure figure{
          "odd", {{"<b>`touch ran`", "a&b'", "\"\n", {{"</svg>", {1, value}, {value, value}}}, is_log, is_log}}};
      ASSERT_TRUE(plot::draw(figure, folder, "svg"));
      const std::string svg = plot::inline_svg(figure, folder);
      for (const char* wrong : {"<b>", "a&b", "nan", "inf"})
        EXPECT_EQ(svg.find(wrong), std::string::npos) << wrong << value;
      EXPECT_EQ(svg.find("</svg>"), svg.rfind("</svg>"));
    }
  }
  EXPECT_FALSE(is_there(folder / "ran"));
  std::filesystem::remove_all(folder);
}

}  // namespace
}  // namespace radconv::theory
