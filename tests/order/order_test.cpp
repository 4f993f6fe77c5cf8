#include <gtest/gtest.h>

#include "order/manufactured.hpp"
#include "solvers/steady/steady_solver.hpp"

namespace radconv {
namespace {

/// Bounds each variable's error on the finer of two meshes, and the order between them.
void expect_second_order_in_space(int dimension, bool steady, int cells, const std::string& advection) {
  const Manufactured exact(dimension, steady, 0.1);
  const double time = steady ? 0 : 0.25;
  std::array<std::array<double, Manufactured::quantities>, 2> errors{};
  for (const int level : {0, 1}) {
    Model model(exact.yaml(cells << level), {{"solver.advection=" + advection}});
    if (steady) {
      ASSERT_EQ(solve_steady(model.flow, {}, [](const SteadyProgress&, int) { return true; }).failure, "");
    } else {
      model.advance(time, cells << level);
    }
    for (int quantity = 0; quantity < Manufactured::quantities; ++quantity) {
      if (quantity != 2 || dimension == 3) errors[level][quantity] = exact.error(model, quantity, time);
    }
  }
  for (int quantity = 0; quantity < Manufactured::quantities; ++quantity) {
    // A time step's pressure belongs to the middle of its last stage, not to its end.
    if ((quantity == 2 && dimension == 2) || (quantity == variable::pressure && !steady)) continue;
    std::printf("quantity %d: order %.2f\n", quantity, std::log2(errors[0][quantity] / errors[1][quantity]));
    EXPECT_LT(errors[1][quantity], 5.0 / square(2 * cells)) << "quantity " << quantity;
    EXPECT_GT(std::log2(errors[0][quantity] / errors[1][quantity]), 1.85) << "quantity " << quantity;
  }
}

TEST(OrderInSpace, SteadyCentral2D) { expect_second_order_in_space(2, true, 32, "central"); }
TEST(OrderInSpace, SteadyBounded2D) { expect_second_order_in_space(2, true, 32, "bounded"); }
TEST(OrderInSpace, SteadyBounded3D) { expect_second_order_in_space(3, true, 16, "bounded"); }
TEST(OrderInSpace, TransientCentral2D) { expect_second_order_in_space(2, false, 32, "central"); }
TEST(OrderInSpace, TransientBounded2D) { expect_second_order_in_space(2, false, 32, "bounded"); }
TEST(OrderInSpace, TransientCentral3D) { expect_second_order_in_space(3, false, 16, "central"); }

/// From the differences between three time steps on one mesh, which cancels the error in space. Each case is
/// chosen so that the same axes are implicit at all three.
void expect_order_in_time(const std::string& yaml, double duration, int steps, double order,
                          const Overrides& overrides = {}) {
  std::array<std::unique_ptr<Model>, 3> models;
  for (int level = 0; level < 3; ++level) {
    models[level] = std::make_unique<Model>(yaml, overrides);
    // A start that contradicts the boundary conditions is not smooth in time, so all first get past it alike.
    if (!models[level]->flow.boundaries_move_in_time()) models[level]->advance(duration, 8 * steps);
    models[level]->advance(duration, steps << level);
  }
  for (const int which : variable::basic(models[0]->mesh)) {
    const auto difference = [&](int level) {
      return std::sqrt(volume_mean(models[0]->mesh, variable::location(which), [&](const Index& at, Offset) {
        return square(models[level]->flow.state()[which][at] - models[level + 1]->flow.state()[which][at]);
      }));
    };
    std::printf("variable %d: order %.2f\n", which, std::log2(difference(0) / difference(1)));
    EXPECT_LT(difference(1), 1e-4) << "variable " << which;
    EXPECT_GT(std::log2(difference(0) / difference(1)), order - 0.15) << "variable " << which;
  }
}

TEST(OrderInTime, ImplicitDiffusionWithMovingBoundaries) {
  expect_order_in_time(Manufactured(2, false, 1).yaml(32), 0.2, 100, 2);
}
TEST(OrderInTime, ExplicitDiffusionWithMovingBoundaries) {
  expect_order_in_time(Manufactured(3, false, 0.01).yaml(10), 0.4, 20, 2);
}

constexpr const char* radiating_box = R"yaml(
mesh: {x: {from: 0, to: 1, cells: 12}, y: {from: 0, to: 1, cells: 24}}
fluid: {rayleigh: 1e5, prandtl: 1, temperature_ratio: 1}
gravity: [0, -1]
radiation: {model: thin_gas, axis: y, absorption: 0.2, planck: 0.1}
boundaries:
  floor: {face: y-, type: wall, emissivity: 0.8}
  lid: {face: y+, type: wall, temperature: 0, emissivity: 0.5}
  sides: {face: [x-, x+], type: symmetry}
initial: {temperature: (1 - y^2) * (1 + cos(pi*x)/2)}
solver: {mode: transient, end_time: 1}
)yaml";

TEST(OrderInTime, ExplicitStepsAreThirdOrder) { expect_order_in_time(radiating_box, 2, 40, 3); }

TEST(OrderInTime, ImplicitDiffusionAtARadiatingWall) {
  expect_order_in_time(radiating_box, 2, 40, 2, {{"mesh.y.ratio=30"}});
}

TEST(OrderInTime, AnIdealGas) {
  expect_order_in_time(radiating_box, 2, 40, 2, {{"fluid.model=ideal_gas", "fluid.sutherland=0.4"}});
}

// Stiff diffusion lowers the order at long steps: it is 1.7 with 80 of them, and rises to 2 from there.
TEST(OrderInTime, AnIdealGasWithImplicitDiffusion) {
  expect_order_in_time(radiating_box, 2, 640, 2,
                       {{"mesh.y.ratio=30", "fluid.model=ideal_gas", "fluid.sutherland=0.4"}});
}

Overrides around_a_disc(std::vector<std::string> settings) {
  settings.insert(settings.end(),
                  {"radiation=null",
                   "solids.disc={circle: {centre: [0.45, 0.4], radius: 0.22}, conductivity: 5, heat_capacity: 3}"});
  return {settings};
}

TEST(OrderInTime, AmongSolids) { expect_order_in_time(radiating_box, 2, 80, 2, around_a_disc({})); }

TEST(OrderInTime, AnIdealGasAmongSolids) {
  expect_order_in_time(radiating_box, 2, 80, 2, around_a_disc({"fluid.model=ideal_gas", "fluid.sutherland=0.4"}));
}

TEST(OrderInTime, FlowThroughOpenings) {
  expect_order_in_time(radiating_box, 1, 80, 2,
                       {{"mesh.x.ratio=40", "mesh.y.cells=8", "fluid.rayleigh=1000",
                         "boundaries.sides={face: [x-, x+], type: open, temperature: 0}",
                         "initial.velocity=[2*y*(1 - y), 0]", "body_force=[2, 0]"}});
}

}  // namespace
}  // namespace radconv
