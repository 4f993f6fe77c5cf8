#include <fmt/core.h>

#include <cmath>
#include <numbers>

#include "runs/compare.hpp"

/// The radiation models against the numbers in validation/.
namespace radconv {
namespace {

TEST(P1, MatchesTheSpectralCavity) {
  const Table rows = reference("p1-cavity/reference.csv");
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const auto value = [&](const char* column) { return rows.column(column)[row]; };
    Job job;
    job.solve(
        in_source("validation/p1-cavity/case.yaml"),
        {fmt::format("fluid.rayleigh={}", value("Ra")), fmt::format("radiation.absorption={}", value("absorption"))},
        2);
    compare("total Nu", job.nusselt("hot"), value("conductive") + value("radiative"), 0.002);
    compare("mean temperature", job.number("temperature/mean"), value("mean_temperature"), 0.005);
  }
}

void compare_conducting_slab(const std::vector<std::string>& model, double tolerance) {
  const Table rows = reference("radiating-slab/reference.csv");
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const auto value = [&](const char* column) { return rows.column(column)[row]; };
    std::vector<std::string> settings = model;
    for (const char* wall : {"hot", "cold"})
      settings.push_back(fmt::format("boundaries.{}.emissivity={}", wall, value("emissivity")));
    settings.push_back(fmt::format("radiation.absorption={}", value("optical_thickness")));
    settings.push_back(fmt::format("radiation.planck={}", value("planck")));
    Job job;
    job.solve(in_source("validation/radiating-slab/case.yaml"), settings, 2);
    for (const char* part : {"conductive", "radiative"})
      compare(part, job.nusselt("hot", part), value(part), tolerance);
    compare("temperature midway", job.table("history.csv").column("middle_temperature").back(),
            value("mid_temperature"), tolerance);
  }
}

TEST(Slab, MatchesConductionWithRadiation) { compare_conducting_slab({}, 0.002); }

TEST(Ordinates, ConvergesToTheSlab) {
  compare_conducting_slab({"radiation.model=ordinates", "radiation.directions=800"}, 0.01);
}

TEST(Slab, MatchesHeasletAndWarming) {
  const Table rows = reference("radiating-slab/equilibrium.csv");
  constexpr double planck = 1e-8;
  const double between_black_walls = (std::pow(2, 4) - 1) / (4 * planck * std::pow(1.5, 3));
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const double tau = rows.column("tau")[row];
    Job job;
    job.solve(in_source("validation/radiating-slab/case.yaml"),
              {fmt::format("radiation.absorption={}", tau), fmt::format("radiation.planck={}", planck)});
    compare(fmt::format("tau {}", tau), job.nusselt("hot") / between_black_walls, rows.column("psi")[row], 0.001);
  }
}

TEST(Ordinates, MatchesCrosbieAndSchrenker) {
  const Table rows = reference("radiating-square/reference.csv");
  const std::vector<double> distance = rows.column("z_over_L");
  std::vector<std::string> probes;
  for (std::size_t row = 1; row + 1 < rows.size(); row += 2)
    probes.push_back(fmt::format("output.probes.p{}=[{}, 0.5]", row, distance[row]));
  Job job;
  job.solve(in_source("validation/radiating-square/case.yaml"), probes, 2);
  for (std::size_t row = 1; row + 1 < rows.size(); row += 2) {
    compare(fmt::format("S at {}", distance[row]),
            job.table("history.csv").column(fmt::format("p{}_temperature", row)).back(), rows.column("S")[row], 0.01);
  }
}

TEST(Ordinates, GivesExactViewFactors) {
  const auto seen_by_opposite = [](std::vector<std::string> settings) {
    settings.insert(settings.end(), {"radiation.absorption=0", "solver={mode: transient, end_time: 0}"});
    Job job;
    job.solve(in_source("validation/radiating-square/case.yaml"), settings, 2);
    return -job.nusselt("opposite", "radiative") / job.nusselt("hot", "radiative");
  };
  compare("across a square", seen_by_opposite({}), std::numbers::sqrt2 - 1, 0.01);
  const double across_cube =
      2 / std::numbers::pi *
      (std::log(4.0 / 3) / 2 + 2 * std::numbers::sqrt2 * std::atan(1 / std::numbers::sqrt2) - std::numbers::pi / 2);
  compare("across a cube",
          seen_by_opposite(
              {"mesh.z={from: 0, to: 1, cells: 32}", "gravity=[0, 0, 0]", "boundaries.sides.face=[y-, y+, z-, z+]"}),
          across_cube, 0.01);
}

TEST(Ordinates, ReachesTheDiffusionLimitInFewIterations) {
  Job job;
  job.solve(in_source("validation/radiating-slab/case.yaml"), {"radiation.absorption=50", "radiation.planck=0.001"});
  const double exact = job.nusselt("hot");
  job.solve(in_source("validation/radiating-slab/case.yaml"),
            {"radiation.absorption=50", "radiation.planck=0.001", "radiation.model=ordinates"}, 1, "-- -ksp_max_it 20");
  compare("optical thickness 50", job.nusselt("hot"), exact, 0.01);
}

TEST(ForcedPlate, MatchesBoundaryLayerTheory) {
  Job job;
  job.solve(in_source("cases/forced-plate.yaml"), {}, 2);
  const Table wall = job.table("walls/plate.csv");
  const Table rows = reference("forced-plate/reference.csv");
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const double gamma = rows.column("Gamma")[row];
    const double x = std::pow(gamma * 1000 / 120, 2);
    for (const std::string part : {"conductive", "radiative"}) {
      compare(fmt::format("{} at Gamma {}", part, gamma),
              wall.interpolate("x", x, part + "_flux") * std::sqrt(x) / 1000, rows.column(part)[row], 0.02);
    }
  }
}

}  // namespace
}  // namespace radconv
