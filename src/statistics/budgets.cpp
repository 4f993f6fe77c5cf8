#include "statistics/budgets.hpp"

#include <bit>
#include <tuple>

#include "statistics/recorder.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

using Numbers = std::array<double, sizeof(Budgets) / sizeof(double)>;
using product::Values;

constexpr std::int64_t positions_a_band = 2048;

constexpr std::ptrdiff_t of_budgets = std::ssize(Numbers{});

Budgets budgets_in(const std::vector<double>& row) {
  Numbers numbers{};
  std::copy_n(row.begin(), numbers.size(), numbers.begin());
  return std::bit_cast<Budgets>(numbers);
}

/// A row starts with its position.
void sort_by_position(std::vector<std::vector<double>>& rows) {
  std::ranges::sort(rows, {}, [](const std::vector<double>& row) { return std::tuple(row[2], row[1], row[0]); });
}

Budgets budgets_at(const Flow& flow, const Index& cell, const Moments::Mean& mean, const Values& of_means,
                   const Values& fluctuating) {
  const Mesh& mesh = flow.mesh();
  const Stencil& s = flow.stencil();
  const Coefficients& fluid = flow.fluid();
  const auto total = [&](int n) { return of_means[n] + fluctuating[n]; };
  const auto non_negative = [&](int n) { return std::max(fluctuating[n], 0.0); };

  Budgets b{};
  b.temperature = mean(variable::temperature, {}) + fluid.reference_temperature;
  b.pressure = fluid.density * mean(variable::pressure, {});
  b.radiative_source = mean(product::heating, {});
  b.temperature_variance = non_negative(product::temperature_squared);
  b.viscous_dissipation = fluid.viscosity * total(product::velocity_gradient_squared);
  b.turbulent_dissipation = fluid.viscosity * non_negative(product::velocity_gradient_squared);
  b.conductive_dissipation = fluid.diffusivity * non_negative(product::temperature_gradient_squared);
  b.radiative_dissipation = -fluctuating[product::temperature_times_heating] / fluid.heat_capacity;
  b.temperature_gradient_squared = total(product::temperature_gradient_squared);

  for (const int a : mesh.axes()) {
    const int d = mesh.axis(a).direction;
    b.position[d] = mesh.axis(a).periodic ? 0 : mesh.axis(a).centre(cell[a]);
    b.velocity_variance[d] = non_negative(product::velocities(a, a));
    b.speed_squared += total(product::velocities(a, a));
    for (const int end : {0, 1}) {
      const double u = mean(a, shifted({}, a, end));
      const double slope = mean_slope(s, cell, mean, a, end);
      const int carried = product::heat_carried(a, end);
      b.velocity[d] += u / 2;
      b.conductive_flux[d] -= fluid.conductivity * slope / 2;
      b.convective_flux[d] += fluid.heat_capacity * total(carried) / 2;
      b.turbulent_flux[d] += fluid.heat_capacity * fluctuating[carried] / 2;
      b.buoyant_production += s.buoyancy[a] * (total(carried) - u * fluid.neutral_temperature) / 2;
      b.turbulent_buoyant_production += s.buoyancy[a] * fluctuating[carried] / 2;
      b.thermal_production -= fluctuating[carried] * slope / 2;
    }
    for (const int other : mesh.axes()) {
      b.inertial_production -= fluctuating[product::velocities(a, other)] * mean_shear(s, cell, mean, a, other);
      if (other != a)
        b.velocity_covariance[3 - d - mesh.axis(other).direction] = fluctuating[product::velocities(a, other)];
    }
  }
  return b;
}

}  // namespace

double mean_shear(const Stencil& s, const Index& cell, const Moments::Mean& mean, int a, int b) {
  if (a == b) return (mean(a, shifted({}, a, 1)) - mean(a, {})) * s.cells[a].inverse_size[cell[a]];
  double sum = 0;
  for (const Index& face : {Index{}, shifted({}, a, 1)}) {
    for (const int end : {0, 1}) {
      sum += (mean(a, shifted(face, b, end)) - mean(a, shifted(face, b, end - 1))) *
             s.cells[b].inverse_link[cell[b] + end];
    }
  }
  return sum / 4;
}

double mean_slope(const Stencil& s, const Index& cell, const Moments::Mean& mean, int a, int end) {
  return (mean(variable::temperature, shifted({}, a, end)) - mean(variable::temperature, shifted({}, a, end - 1))) *
         s.cells[a].inverse_link[cell[a] + end];
}

Profiles profiles_of(const Flow& flow, const Moments& moments, const std::vector<std::unique_ptr<Recorder>>& recorders,
                     const std::optional<MeanTable>& entropy) {
  Profiles profiles{};
  std::vector<std::size_t> starts;
  for (const auto& recorder : recorders) {
    starts.push_back(of_budgets + profiles.columns.size());
    std::ranges::copy(recorder->columns(), std::back_inserter(profiles.columns));
  }
  std::vector<double> row(of_budgets + profiles.columns.size());
  std::vector<double> volume_mean(row.size());
  double in_fluid = 0;
  std::array<double, entropy::parts> entropy_of_all{};  // which the boundary carries off, wherever it is produced
  moments.for_each_position([&](const Index& cell, double share, const Moments::Mean& mean, const Values& of_means,
                                const Values& fluctuating) {
    Budgets budgets = budgets_at(flow, cell, mean, of_means, fluctuating);
    for (const bool replaces : {true, false}) {
      for (std::size_t n = 0; n < recorders.size(); ++n) {
        if (recorders[n]->replaces_budgets() == replaces)
          recorders[n]->amend(cell, mean, budgets, row.data() + starts[n]);
      }
    }
    for (int part = 0; entropy && part < entropy::parts; ++part) {
      budgets.entropy[part] = (*entropy)(part, cell);
      entropy_of_all[part] += share * budgets.entropy[part];
    }
    budgets.fluid_share = moments.fluid_shares().at(cell);
    std::ranges::copy(std::bit_cast<Numbers>(budgets), row.begin());
    share *= budgets.fluid_share;
    in_fluid += share;
    for (std::size_t n = 0; n < row.size(); ++n) volume_mean[n] += share * row[n];
    if (has_profiles(flow.mesh().grid())) profiles.positions.push_back(row);
  });
  flow.mesh().ranks().sum_each(volume_mean);
  in_fluid = flow.mesh().ranks().sum(in_fluid);
  for (double& mean : volume_mean) mean /= in_fluid > 0 ? in_fluid : 1;
  profiles.volume_mean = budgets_in(volume_mean);
  flow.mesh().ranks().sum_each(entropy_of_all);
  profiles.volume_mean.entropy = entropy_of_all;
  profiles.means_of_columns.assign(volume_mean.begin() + of_budgets, volume_mean.end());
  const double datum = flow.description().has(Boundary::Type::open) ? 0 : profiles.volume_mean.pressure;
  for (std::vector<double>& position : profiles.positions)
    position[offsetof(Budgets, pressure) / sizeof(double)] -= datum;
  sort_by_position(profiles.positions);
  return profiles;
}

void for_each_position(const Mesh& mesh, const Profiles& profiles,
                       const std::function<void(const Budgets&, std::span<const double> columns)>& visit) {
  const Grid& grid = mesh.grid();
  int slowest = 0;
  std::int64_t positions = 1;
  for (int d = 0; d < grid.dimension; ++d) {
    if (grid.periodic[d]) continue;
    slowest = d;
    positions *= grid.cells(d);
  }
  const std::int64_t lines = grid.cells(slowest);
  const std::int64_t lines_a_band = std::max<std::int64_t>(1, positions_a_band * lines / positions);
  auto next = profiles.positions.begin();
  for (std::int64_t first = 0; first < lines; first += lines_a_band) {
    const double top = first + lines_a_band < lines ? grid.nodes[slowest][first + lines_a_band] : infinity;
    std::vector<double> own;
    for (; next != profiles.positions.end() && (*next)[slowest] < top; ++next)
      own.insert(own.end(), next->begin(), next->end());
    const std::vector<double> all = mesh.ranks().gather(own);
    const std::ptrdiff_t width = of_budgets + std::ssize(profiles.columns);
    std::vector<std::vector<double>> band;
    for (auto row = all.begin(); row != all.end(); row += width) band.emplace_back(row, row + width);
    sort_by_position(band);
    mesh.ranks().on_root([&] {
      for (const std::vector<double>& row : band) visit(budgets_in(row), std::span(row).subspan(of_budgets));
    });
  }
}

NamedValues named_terms(const Budgets& b) {
  return {{"buoyant_production", b.buoyant_production},
          {"viscous_dissipation", b.viscous_dissipation},
          {"turbulent_buoyant_production", b.turbulent_buoyant_production},
          {"inertial_production", b.inertial_production},
          {"turbulent_dissipation", b.turbulent_dissipation},
          {"thermal_production", b.thermal_production},
          {"conductive_dissipation", b.conductive_dissipation},
          {"radiative_dissipation", b.radiative_dissipation}};
}

}  // namespace radconv::inline RADCONV_PRECISION
