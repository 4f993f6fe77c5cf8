#include <gmock/gmock.h>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using Settings = std::vector<std::string>;

constexpr const char* single = "solver.precision=single";

TEST(SinglePrecision, FollowsDoubleWithEachModelOfRadiation) {
  Job job;
  const Path file = job.write("cavity.yaml", small_cavity);
  for (const Settings& model : each_model) {
    const Settings settings = model + Settings{transient, "solver.time_step=0.01", "solver.end_time=1"};
    job.solve(file, settings);
    const double in_double = job.nusselt("hot");
    job.solve(file, settings + Settings{single}, model.size() == 1 ? 1 : 2);
    EXPECT_CLOSE(job.nusselt("hot"), in_double, 1e-3) << model[0];
    EXPECT_LT(job.number("energy_imbalance"), 1e-5) << model[0];
    // Double precision would leave 1e-15.
    EXPECT_THAT(job.number("max_divergence"), testing::AllOf(testing::Gt(1e-10), testing::Lt(1e-4))) << model[0];
  }
}

TEST(SinglePrecision, ResumesExactlyAndFromEitherPrecision) {
  Job job;
  const Path file = job.write("cavity.yaml", small_cavity);
  const Settings whole{transient, thin_gas, "statistics.from=0.1", "solver.max_steps=40"};
  const Settings half = whole + Settings{"solver.max_steps=25"};
  job.solve(file, whole + Settings{single});
  const double unbroken = job.nusselt("hot");
  for (const auto& [before, after] : {std::pair{"single", "single"}, {"single", "double"}, {"double", "single"}}) {
    job.solve(file, half + Settings{std::string("solver.precision=") + before});
    job.solve(file, whole + Settings{std::string("solver.precision=") + after}, 1, "--resume");
    EXPECT_CLOSE(job.nusselt("hot"), unbroken, std::string(before) == after ? 0 : 1e-3) << before << ", " << after;
  }
}

TEST(SinglePrecision, RefusesAGasWhoseDensityItCannotTell) {
  Job job;
  const Path file = job.write("cavity.yaml", small_cavity);
  EXPECT_EQ(job.run(file, {transient, single, "fluid.model=ideal_gas", "fluid.temperature_ratio=1e5"}), 2);
  EXPECT_THAT(job.output(), testing::HasSubstr("Use double"));
}

}  // namespace
}  // namespace radconv
