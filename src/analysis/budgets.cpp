#include "analysis/budgets.hpp"

#include <bit>
#include <tuple>

namespace radconv {
namespace {

using Numbers = std::array<double, sizeof(Budgets) / sizeof(double)>;
using product::Values;

/// The mean velocity's gradient d u_a/d x_b at a cell's centre.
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
      const double slope =
          (mean(variable::temperature, shifted({}, a, end)) - mean(variable::temperature, shifted({}, a, end - 1))) *
          s.cells[a].inverse_link[cell[a] + end];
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

Profiles profiles_of(const Flow& flow, const Moments& moments, const std::optional<MeanTable>& entropy) {
  const Grid& grid = flow.mesh().grid();
  const bool tabulated = grid.dimension == 2 || grid.has_periodic_axis();
  Numbers volume_mean{};
  std::vector<double> rows;
  moments.for_each_position([&](const Index& cell, double share, const Moments::Mean& mean, const Values& of_means,
                                const Values& fluctuating) {
    Budgets budgets = budgets_at(flow, cell, mean, of_means, fluctuating);
    for (int part = 0; entropy && part < entropy::parts; ++part) budgets.entropy[part] = (*entropy)(part, cell);
    const auto numbers = std::bit_cast<Numbers>(budgets);
    for (std::size_t n = 0; n < numbers.size(); ++n) volume_mean[n] += share * numbers[n];
    if (tabulated) rows.insert(rows.end(), numbers.begin(), numbers.end());
  });
  flow.mesh().ranks().sum_each(volume_mean);
  rows = flow.mesh().ranks().gather(rows);

  Profiles profiles{std::bit_cast<Budgets>(volume_mean), {}};
  const double datum = flow.description().has(Boundary::Type::open) ? 0 : profiles.volume_mean.pressure;
  for (auto next = rows.begin(); next != rows.end();) {
    Numbers numbers{};
    for (double& number : numbers) number = *next++;
    profiles.positions.push_back(std::bit_cast<Budgets>(numbers));
    profiles.positions.back().pressure -= datum;
  }
  const auto order = [](const Budgets& b) { return std::tuple(b.position[2], b.position[1], b.position[0]); };
  std::sort(profiles.positions.begin(), profiles.positions.end(),
            [&](const Budgets& a, const Budgets& b) { return order(a) < order(b); });
  return profiles;
}

Microscales microscales(const Budgets& budgets, const Coefficients& fluid, double radiation_ratio) {
  const double nu = fluid.viscosity;
  const double a = fluid.diffusivity;
  const double dissipation = budgets.viscous_dissipation;
  const auto fourth_root = [](double x) { return std::sqrt(std::sqrt(x)); };
  return {fourth_root(nu * nu * nu / dissipation),
          fourth_root(nu * a * a / dissipation),
          fourth_root(a * a * a / dissipation),
          std::sqrt(5 * nu * dot(budgets.velocity_variance, {1, 1, 1}) / budgets.turbulent_dissipation),
          std::sqrt(6 * a * budgets.temperature_variance / budgets.conductive_dissipation),
          fourth_root(a * a * a / budgets.buoyant_production * (1 + nu / a + radiation_ratio)) *
              std::sqrt(1 + radiation_ratio)};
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

NamedValues named_scales(const Microscales& s) {
  return {{"kolmogorov", s.kolmogorov}, {"batchelor", s.batchelor},           {"corrsin", s.corrsin},
          {"taylor", s.taylor},         {"thermal_taylor", s.thermal_taylor}, {"arpaci", s.arpaci}};
}

}  // namespace radconv
