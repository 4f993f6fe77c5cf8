#include <gmock/gmock.h>

#include <nlohmann/json.hpp>
#include <regex>

#include "runs/cases.hpp"

namespace radconv {
namespace {

/// Each of these folders is what a release left of the case of that name, on two ranks. Never write one anew.
std::vector<Path> stored_runs() {
  std::vector<Path> runs;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(in_source("tests/stored"))) {
    if (entry.path().filename() == "checkpoint.h5") runs.push_back(entry.path().parent_path());
  }
  std::ranges::sort(runs);
  return runs;
}

class StoredRun : public testing::TestWithParam<Path> {
 protected:
  void resume(const std::vector<std::string>& settings, int ranks) {
    std::filesystem::remove_all(job_.path("out"));
    std::filesystem::copy(GetParam(), job_.path("out"));
    job_.solve(file_, settings, ranks, "--resume");
    EXPECT_THAT(job_.output(), testing::HasSubstr("Resuming"));
  }

  /// Compares the numbers under some keys of two summaries, and returns how many they are.
  static int expect_alike(const Path& expected, const Path& found, const std::string& keys, double tolerance) {
    const nlohmann::json first = nlohmann::json::parse(text_of(expected)).flatten();
    const nlohmann::json second = nlohmann::json::parse(text_of(found)).flatten();
    int compared = 0;
    for (const auto& [key, value] : first.items()) {
      if (!value.is_number() || !std::regex_match(key, std::regex(keys))) continue;
      const double number = value;
      EXPECT_NEAR(second.value(key, nlohmann::json()).is_number() ? second[key].get<double>() : 1e300, number,
                  tolerance * (std::abs(number) + 1e-3))
          << key;
      ++compared;
    }
    return compared;
  }

  /// The gas between the steps of a curved solid no longer exchanges with them.
  static bool is_of_present_physics() {
    return GetParam().parent_path().filename() == "981604b" && GetParam().filename() != "solids";
  }

  Job job_;
  Path file_ = in_source("tests/stored") / GetParam().filename().replace_extension("yaml");
};

TEST_P(StoredRun, GivesTheResultsOfItsRelease) {
  const std::string means =
      "/(boundaries/[^/]*/(heat_flux|nusselt|temperature|burning_rate|mass_flux|flame_standoff)|solids|flame|probes|"
      "thermodynamic_pressure|kinetic_energy|budgets/(buoyant_production|viscous_dissipation))(?!.*mesh_error).*";
  for (const int ranks : {1, 2, 3}) {
    // The last half step is sampled anew. It may differ by a lag of radiation, or by an earlier gas's properties.
    const double tolerance = ranks == 2 && is_of_present_physics() ? 1e-9 : 1e-3;
    resume({}, ranks);
    EXPECT_GT(expect_alike(GetParam() / "summary.json", job_.path("out/summary.json"), means, tolerance), 15);
  }
}

TEST_P(StoredRun, GoesOnAndCanBeStartedFrom) {
  const std::vector<std::string> longer{"solver.end_time=2.5", "output.history_every=0.5"};
  if (GetParam().filename() != "steady") {
    resume(longer, 2);
    EXPECT_EQ(job_.number("time"), 2.5);
    EXPECT_NEAR(job_.number("averaging_time"), 2, 1e-12);
    EXPECT_LT(job_.number("energy_imbalance"), 1e-9);
  }
  // A fire that starts afresh radiates and mixes otherwise than the stored one.
  if (is_of_present_physics() && GetParam().filename() != "fire") {
    std::filesystem::rename(job_.path("out"), job_.path("resumed"));
    job_.solve(file_, {}, 2);
    job_.solve(file_, longer, 2, "--resume");
    // That release kept no means along the solids' surfaces.
    const std::string totals = "/(kinetic_energy|temperature/mean|flame/.*|solids/(?!.*(surface|rayleigh|nusselt)).*)";
    EXPECT_GT(expect_alike(job_.path("out/summary.json"), job_.path("resumed/summary.json"), totals, 1e-6), 10);
  }
  job_.solve(file_, {"initial={from: " + GetParam().string() + "}", "solver.end_time=0", "statistics=~"}, 2);
  EXPECT_CLOSE(job_.table("history.csv").column("kinetic_energy").back(),
               Table(GetParam() / "history.csv").column("kinetic_energy").back(), 0.05);
}

INSTANTIATE_TEST_SUITE_P(Resume, StoredRun, testing::ValuesIn(stored_runs()), [](const auto& test) {
  return test.param.filename().string() + "_of_" + test.param.parent_path().filename().string();
});

}  // namespace
}  // namespace radconv
