#include <gtest/gtest.h>

#include <cmath>
#include <numeric>

#include "runs/compare.hpp"

/// Whole runs against the numbers in validation/.
namespace radconv {
namespace {

/// (Gr_y/4)^(1/4) on the shipped plate.
double similarity_scale(double y) { return std::pow(1e8 * y * y * y / 4, 0.25); }

void compare_radiating_plate(const std::vector<std::string>& settings, const std::string& kernel,
                             const std::string& p_inf) {
  Job job;
  job.solve(in_source("cases/radiating-plate.yaml"), settings, 2);
  EXPECT_EQ(job.json("status"), "converged");
  EXPECT_EQ(job.json("warnings"), "[]");
  EXPECT_LT(job.number("energy_imbalance"), 1e-8);
  EXPECT_GT(job.number("temperature/min"), -1e-9);
  const Table theory = reference("vertical-plate/radiating.csv").where("kernel", kernel).where("p_inf", p_inf);
  const Table wall = job.table("walls/plate.csv");
  for (const double y : {0.25, 0.5, 0.75}) {
    for (const std::string part : {"conductive", "radiative"}) {
      compare(part + " at " + std::to_string(y), wall.interpolate("y", y, part + "_flux") * y / similarity_scale(y),
              theory.interpolate("Gamma", 10 * y / similarity_scale(y), part), 0.01);
    }
  }
}

TEST(Plate, RadiatesAsBoundaryLayerTheorySays) { compare_radiating_plate({}, "p1", "1"); }
TEST(Plate, RadiatesWithTheExactKernel) { compare_radiating_plate({"radiation.kernel=exact"}, "exact", "1"); }
TEST(Plate, RadiatesByExactTransfer) { compare_radiating_plate({"radiation.model=slab"}, "slab", "1"); }
TEST(Plate, RadiatesStrongly) { compare_radiating_plate({"radiation.planck=0.02"}, "p1", "5"); }

TEST(Plate, MatchesOstrachWithoutRadiation) {
  for (const std::string prandtl : {"0.733", "10"}) {
    Job job;
    job.solve(in_source("cases/radiating-plate.yaml"),
              {"radiation.model=none", "fluid.prandtl=" + prandtl, "fluid.rayleigh=" + prandtl + "e8"}, 2);
    const Table ostrach = reference("vertical-plate/ostrach.csv").where("Pr", prandtl);
    const Table wall = job.table("walls/plate.csv");
    for (const double y : {0.25, 0.5, 0.75}) {
      compare("Pr " + prandtl + " at " + std::to_string(y),
              wall.interpolate("y", y, "total_flux") * y / similarity_scale(y), ostrach.value("nusselt"), 0.01);
    }
    const double viscosity = 1e-4;
    const double unit_of_shear = 4 * viscosity * viscosity * std::pow(similarity_scale(0.5), 3) / 0.25;
    compare("shear", wall.interpolate("y", 0.5, "shear_stress") / unit_of_shear, ostrach.value("shear"), 0.01);
  }
}

void compare_cavity(const std::string& shape, const std::string& rayleigh, double tolerance) {
  Job job;
  job.solve(in_source(shape == "cube" ? "cases/side-heated-cube.yaml" : "cases/side-heated-cavity.yaml"),
            {"fluid.rayleigh=" + rayleigh}, 2);
  compare(shape + " at Ra " + rayleigh, job.nusselt("hot"),
          reference("cavity/reference.csv").where("shape", shape).where("Ra", rayleigh).value("Nu"), tolerance);
  EXPECT_LT(job.number("energy_imbalance"), 1e-8);
}

TEST(Cavity, SquareAtRa1e6) { compare_cavity("square", "1e6", 0.001); }
TEST(Cavity, SquareAtRa1e8) { compare_cavity("square", "1e8", 0.005); }
TEST(Cavity, CubeAtRa1e6) { compare_cavity("cube", "1e6", 0.005); }

void compare_heated_roll(const std::string& mode) {
  for (const std::string kernel : {"none", "p1", "exact"}) {
    Job job;
    job.solve(in_source("validation/heated-roll/case.yaml"),
              {"solver.mode=" + mode, kernel == "none" ? "radiation.model=none" : "radiation.kernel=" + kernel});
    const Table roll = reference("heated-roll/reference.csv").where("kernel", kernel);
    for (const auto& [column, key] :
         std::map<std::string, std::string>{{"floor_temperature", "boundaries/floor/temperature"},
                                            {"mean_temperature", "temperature/mean"},
                                            {"lid_conductive", "boundaries/lid/nusselt/conductive"},
                                            {"lid_radiative", "boundaries/lid/nusselt/radiative"},
                                            {"kinetic_energy", "kinetic_energy"}}) {
      if (roll.value(column) != 0) compare((kernel + ": ").append(column), job.number(key), roll.value(column), 0.003);
    }
  }
}

TEST(HeatedRoll, Steady) { compare_heated_roll("steady"); }
TEST(HeatedRoll, Transient) { compare_heated_roll("transient"); }

TEST(Onset, DisturbancesGrowAtTheLinearRate) {
  for (const std::string heating : {"below", "internal", "radiating"}) {
    Job job;
    job.solve(in_source("validation/growth-rates/" + heating + ".yaml"));
    const std::vector<double> energy = job.table("history.csv").column("kinetic_energy");
    compare(heating, std::log(energy.back() / energy.at(energy.size() - 2)) / 20,
            reference("growth-rates/reference.csv").where("case", heating).value("growth_rate"), 0.005);
  }
}

double mean_after(const Table& history, const std::string& column, double start) {
  const std::vector<double> times = history.column("time");
  const std::vector<double> values = history.column(column);
  const auto first = values.begin() + (std::lower_bound(times.begin(), times.end(), start) - times.begin());
  return std::accumulate(first, values.end(), 0.0) / static_cast<double>(values.end() - first);
}

TEST(HeatedLayer, BecomesTurbulentAndClosesItsEnergyBalance) {
  Job job;
  job.solve(in_source("cases/heated-layer.yaml"), {"output.probes.middle=[1, 1, 0.5]"}, 2);
  EXPECT_EQ(job.number("time"), 600);
  EXPECT_LT(job.number("energy_imbalance"), 1e-5);
  EXPECT_LT(job.number("max_divergence"), 1e-12);
  EXPECT_LT(job.nusselt("lid", "radiative"), -0.03);
  const Table history = job.table("history.csv");
  const std::vector<double> temperature = history.column("mean_temperature");
  const double stored = std::sqrt(1e7 * 0.7) * (temperature.at(600) - temperature.at(250)) / 350;
  compare("heat stored, and lost through the lid", stored - mean_after(history, "nusselt_lid", 250), 1, 0.002);
  const std::vector<double> w = history.column("middle_velocity_z");
  int reversals = 0;
  for (std::size_t i = 250; i < w.size(); ++i) reversals += w[i] * w[i - 1] < 0 ? 1 : 0;
  EXPECT_GT(reversals, 5);

  const auto term = [&](const std::string& name) { return job.number("budgets/" + name); };
  compare("kinetic energy budget", term("viscous_dissipation"), term("buoyant_production"), 0.01);
  compare("variance budget", term("conductive_dissipation") + term("radiative_dissipation"), term("thermal_production"),
          0.01);
}

TEST(HeatedLayer, MatchesAnotherCodesTurbulence) {
  Job job;
  job.solve(in_source("validation/turbulent-layer/case.yaml"), {}, 2);
  const Table other = reference("turbulent-layer/reference.csv");
  compare("Nu", 1 / job.number("boundaries/floor/temperature"), other.value("Nu"), 0.03);
  // Both are means of chaotic runs, and this one is short.
  compare("kinetic energy", job.number("kinetic_energy"), other.value("kinetic_energy"), 0.08);
}

}  // namespace
}  // namespace radconv
