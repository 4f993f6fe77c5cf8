#include <gtest/gtest.h>

#include "order/manufactured.hpp"
#include "solvers/steady/steady_solver.hpp"

namespace radconv {
namespace {

/// A sum of waves, each times an exponential in x. Its derivatives are again such sums.
struct GrowingWaves {
  std::vector<std::pair<Wave, double>> terms;

  [[nodiscard]] GrowingWaves derivative(int along) const {
    GrowingWaves sum;
    for (auto [wave, rate] : terms) {
      if (wave.wavenumber[along] != 0) sum.terms.emplace_back(wave.derivative(along), rate);
      wave.amplitude *= rate;
      if (along == 0 && rate != 0) sum.terms.emplace_back(wave, rate);
    }
    return sum;
  }
  /// Times factor exp(rate x).
  [[nodiscard]] GrowingWaves times(double factor, double rate) const {
    GrowingWaves product = *this;
    for (auto& term : product.terms) {
      term.first.amplitude *= factor;
      term.second += rate;
    }
    return product;
  }
  [[nodiscard]] std::string text() const {
    std::string sum = "(0";
    for (const auto& [w, rate] : terms) {
      sum += fmt::format(" + ({:.12g})*exp({:.12g}*x)*sin({:.12g}*x + {:.12g})*sin({:.12g}*y + {:.12g})", w.amplitude,
                         rate, w.wavenumber[0], w.phase[0], w.wavenumber[1], w.phase[1]);
    }
    return sum + ")";
  }
};

/// A roll in a closed box of gas whose temperature, T/T₀ = exp(rise x), rises fourfold across it. Its viscosity and
/// conductivity go as √T. A body force and a heat source make it exact.
class ManufacturedGas {
 public:
  ManufacturedGas() {
    constexpr double pi = std::numbers::pi;
    GrowingWaves stream;  // sin²(π x) sin²(π y)/10
    for (const int in_x : {0, 1}) {
      for (const int in_y : {0, 1})
        stream.terms.push_back({{in_x == in_y ? 0.025 : -0.025, {2 * pi * in_x, 2 * pi * in_y}, {pi / 2, pi / 2}}, 0});
    }
    velocity_ = {stream.derivative(1).times(1 / pressure(), rise), stream.derivative(0).times(-1 / pressure(), rise)};
  }

  static double pressure() { return rise / -std::expm1(-rise); }

  [[nodiscard]] std::string yaml(int cells, bool steady) const {
    std::array<std::string, 2> force{"0", "1 - exp(1.4*x)"};
    for (const int i : {0, 1}) {
      for (const int j : {0, 1}) {
        force[i] += " + " + velocity_[j].text() + "*" + velocity_[i].derivative(j).text();
        for (const GrowingWaves& slope : {velocity_[i].derivative(j), velocity_[j].derivative(i)})
          force[i] += " - " + slope.times(0.1, rise / 2).derivative(j).times(1 / pressure(), rise).text();
      }
    }
    return fmt::format(R"yaml(
mesh: {{x: {{from: 0, to: 1, cells: {0}, cluster: start, ratio: 2}}, y: {{from: 0, to: 1, cells: {0}, ratio: 3}}}}
fluid: {{model: ideal_gas, rayleigh: 100, prandtl: 1, temperature_ratio: 1, sutherland: 0}}
gravity: [0, -1]
body_force: [{1}, {2}]
heat_source: 10 * 1.4 * {3} * {4} - 1.5 * 1.4^2 * exp(2.1*x)
boundaries:
  held: {{face: [x-, y-, y+], type: wall, temperature: exp(1.4*x) - 1}}
  heated: {{face: x+, type: wall, heat_flux: 1.4 * exp(2.1)}}
initial: {{temperature: exp(1.4*x) - 1, velocity: [{4}, {5}]}}
solver: {{mode: {6}, end_time: 1}}
)yaml",
                       cells, force[0], force[1], pressure(), velocity_[0].text(), velocity_[1].text(),
                       steady ? "steady" : "transient");
  }

  /// The root-mean-square errors of the two velocities and of temperature, and that of the gas's pressure.
  [[nodiscard]] std::array<double, 4> errors(const Model& model) const {
    std::array<double, 4> all{0, 0, 0, std::abs(1 / model.flow.stencil().volume.at_zero - pressure())};
    for (const int quantity : {0, 1, 2}) {
      const int which = quantity < 2 ? model.mesh.layout().axis_along(quantity) : variable::temperature;
      const int location = variable::location(which);
      const Formula exact(quantity < 2 ? velocity_[quantity].text() : "exp(1.4*x) - 1", {});
      Field gap(model.mesh);
      for_each(model.mesh.points(location), [&](const Index& at) {
        gap[at] = model.flow.state()[which][at] - exact(model.mesh.position(at, location));
      });
      all[quantity] =
          std::sqrt(volume_mean(model.mesh, location, [&](const Index& at, Offset) { return square(gap[at]); }));
    }
    return all;
  }

 private:
  static constexpr double rise = 1.4;
  std::array<GrowingWaves, 2> velocity_;
};

void expect_second_order_gas(bool steady) {
  const ManufacturedGas exact;
  std::array<std::array<double, 4>, 2> errors{};
  for (const int level : {0, 1}) {
    Model model(exact.yaml(24 << level, steady));
    if (steady) {
      ASSERT_EQ(solve_steady(model.flow, {}, [](const SteadyProgress&, int) { return true; }).failure, "");
    } else {
      model.advance(0.5, 50 << level);
    }
    errors[level] = exact.errors(model);
  }
  for (std::size_t quantity = 0; quantity < errors[0].size(); ++quantity) {
    std::printf("quantity %zu: order %.2f\n", quantity, std::log2(errors[0][quantity] / errors[1][quantity]));
    EXPECT_LT(errors[1][quantity], 5.0 / square(48)) << "quantity " << quantity;
    EXPECT_GT(std::log2(errors[0][quantity] / errors[1][quantity]), 1.85) << "quantity " << quantity;
  }
}

TEST(OrderInSpace, SteadyIdealGas) { expect_second_order_gas(true); }
TEST(OrderInSpace, TransientIdealGas) { expect_second_order_gas(false); }

}  // namespace
}  // namespace radconv
