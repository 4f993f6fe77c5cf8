#include "flow/sweep.hpp"
#include "parts/gas/hot_gas.hpp"
#include "statistics/diffusive_moments.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

constexpr int density = 0;
constexpr int pressure_work = 1;
constexpr int first_of(int which) { return 2 + which; }
constexpr int second_of(int a, int b) { return 6 + std::max(a, b) * (std::max(a, b) + 1) / 2 + std::min(a, b); }
constexpr int moment_count = second_of(3, 3) + 1;

std::vector<MeanTable::Quantity> favre_quantities(const Variables& variables) {
  std::vector<MeanTable::Quantity> all{{"density"}, {"pressure_work"}};
  all.resize(moment_count);
  for (int a = 0; a <= variable::temperature; ++a) {
    all[first_of(a)].name = variables[a].name;
    for (int b = 0; b <= variable::temperature; ++b) {
      if (variables[a].name <= variables[b].name)
        all[second_of(a, b)].name = variables[a].name + "_times_" + variables[b].name;
    }
  }
  return all;
}

/// The moments that are weighted by the density, at the cell centres, and the dissipation. They replace what the
/// density and the varying properties change. Of the budgets, only that of all kinetic energy is kept.
class FavreMoments : public Recorder {
 public:
  FavreMoments(const Flow& flow, const Field* weights)
      : flow_(flow),
        table_(flow.mesh(), favre_quantities(flow.variables()), weights),
        diffusive_(flow, DiffusiveMoments::Of::whole, weights) {}

  void sample(double weight, double /*share*/) override {
    const Box cells = flow_.mesh().cells();
    const Offset length = cells.count(0);
    std::vector<double> rows(moment_count * length);
    in_dimension_of(flow_.mesh(), [&]<int Dimension>() {
      for_each_row(cells, [&](int j, int k) {
        along_row(flow_.stencil(), cells.end[0], j, k, [row = rows.data(), length](const Stencil& s, const Point& at) {
          std::array<double, 4> value{0, 0, 0, s.theta(at.offset)};
          for_each_axis<Dimension>([&]<int Axis>() {
            value[Axis] = (s.field[Axis][at.offset] + s.field[Axis][at.offset + s.stride<Axis>()]) / 2;
          });
          double* q = row + at.in_row;
          const double mass = q[density * length] = 1 / s.volume(value[3]);
          q[pressure_work * length] = s.field[variable::pressure][at.offset] * divergence<Dimension>(s, at);
          for (int a = 0; a < 4; ++a) {
            q[first_of(a) * length] = mass * value[a];
            for (int b = 0; b <= a; ++b) q[second_of(a, b) * length] = mass * value[a] * value[b];
          }
        });
        for (int n = 0; n < moment_count; ++n) table_.add_row(n, cells, j, k, &rows[n * length], weight);
      });
    });
    table_.end_sample(weight);
    diffusive_.add(weight);
  }

  [[nodiscard]] std::vector<Column> columns() const override {
    return {{"density"},
            {"favre_temperature"},
            {"favre_velocity_x"},
            {"favre_velocity_y"},
            {"favre_velocity_z", flow_.mesh().grid().dimension == 3},
            {"pressure_work", false}};
  }

  [[nodiscard]] bool replaces_budgets() const override { return true; }

  void amend(const Index& cell, const Moments::Mean& /*mean*/, Budgets& b, double* columns) const override {
    constexpr int heat = variable::temperature;
    const Coefficients& fluid = flow_.fluid();
    const double mass = table_(density, cell);
    const auto mean = [&](int a) { return table_(first_of(a), cell) / mass; };
    const auto covariance = [&](int a, int other) {
      return table_(second_of(a, other), cell) / mass - mean(a) * mean(other);
    };
    const double capacity = fluid.heat_capacity * mass;
    diffusive_.replace(cell, b);
    b.temperature_variance = std::max(covariance(heat, heat), 0.0);
    b.buoyant_production = 0;
    Vector velocity{};
    for (const int a : flow_.mesh().axes()) {
      const int d = flow_.mesh().axis(a).direction;
      velocity[d] = mean(a);
      b.velocity_variance[d] = std::max(covariance(a, a), 0.0);
      b.turbulent_flux[d] = capacity * covariance(a, heat);
      b.convective_flux[d] = b.turbulent_flux[d] + capacity * mean(a) * mean(heat);
      b.buoyant_production += flow_.stencil().buoyancy[a] * mass *
                              (covariance(a, heat) + mean(a) * (mean(heat) - fluid.neutral_temperature));
      for (const int other : flow_.mesh().axes()) {
        if (other != a) b.velocity_covariance[3 - d - flow_.mesh().axis(other).direction] = covariance(a, other);
      }
    }
    std::ranges::copy(std::array{fluid.density * mass, mean(heat) + fluid.reference_temperature, velocity[0],
                                 velocity[1], velocity[2], table_(pressure_work, cell)},
                      columns);
  }

  void conclude(Means& means) const override {
    means.results.set({"budgets", "pressure_work"}, means.profiles.mean_of("pressure_work"));
    const Case& c = flow_.description();
    for (std::size_t b = 0; b < c.boundaries.size(); ++b) {
      const BoundaryMeans& through = means.boundaries[b];
      if (c.boundaries[b].has_inflow())
        means.results.set({"boundaries", c.boundaries[b].name, "mass_flow"},
                          c.fluid.density * through.mass_inflow * through.area);
    }
  }

  void keep(Archive& archive) override {
    table_.keep(archive, "statistics/favre");
    diffusive_.keep(archive, "statistics/favre/diffusive");
  }

 private:
  const Flow& flow_;
  MeanTable table_;
  DiffusiveMoments diffusive_;
};

}  // namespace

std::unique_ptr<Recorder> HotGas::recorder(const Field* weights) const {
  return std::make_unique<FavreMoments>(flow(), weights);
}

}  // namespace radconv::inline RADCONV_PRECISION
