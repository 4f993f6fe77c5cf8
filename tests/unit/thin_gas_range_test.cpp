#include "advice/thin_gas_range.hpp"

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <cmath>

#include "advice/advice.hpp"
#include "case/reader.hpp"
#include "input/table.hpp"

namespace radconv {
namespace {

const std::filesystem::path study = SOURCE_DIR "/validation/studies/thin-gas-range";

bool is_warned_of(const Table& map, std::size_t row, double tau) {
  const double length = map.column("length")[row];
  Case c = read_case(study / (map.text("flow", row) + ".yaml"),
                     {{"radiation.model=thin_gas", "radiation.kernel=" + map.text("kernel", row),
                       fmt::format("radiation.absorption={}", tau / length),
                       fmt::format("radiation.planck={}", length / map.column("strength")[row])}});
  const std::size_t before = c.warnings.size();
  assess_radiation(c);
  return c.warnings.size() > before;
}

TEST(ThinGasRange, IsWarnedOfFromWhereTheMappedErrorReachesTwoPerCent) {
  const Table map(study / "sweep.csv");
  const std::vector<double>& tau = map.column("tau");
  const std::vector<double>& error = map.column("error");
  int curves = 0;
  for (std::size_t first = 0; first < map.rows(); ++first) {
    if (map.text("model", first) != "thin_gas" || tau[first] > tau[first - 1]) continue;
    std::size_t past = first + 1;
    while (error.at(past) < 0.02) ++past;
    const double exponent = std::log(error[past] / error[past - 1]) / std::log(tau[past] / tau[past - 1]);
    const double limit = tau[past] * std::pow(0.02 / error[past], 1 / exponent);
    EXPECT_FALSE(is_warned_of(map, first, 0.98 * limit)) << map.text("folder", first);
    EXPECT_TRUE(is_warned_of(map, first, 1.02 * limit)) << map.text("folder", first);
    ++curves;
  }
  EXPECT_EQ(curves, 28);
}

TEST(ThinGasRange, DoesNotWidenBeyondTheMap) {
  for (const MappedFlow flow : {MappedFlow::layer, MappedFlow::heated_layer, MappedFlow::plate}) {
    const auto limit = [flow](double strength) {
      return thin_gas_limit(flow, RadiationSettings::Kernel::exact, strength);
    };
    EXPECT_EQ(limit(0), limit(0.01));
    EXPECT_LE(limit(1e6), limit(100));
    EXPECT_GT(limit(1e6), 0);
  }
}

}  // namespace
}  // namespace radconv
