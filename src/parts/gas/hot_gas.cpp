#include "parts/gas/hot_gas.hpp"

#include "flow/heat_flow.hpp"
#include "flow/means.hpp"
#include "flow/opening.hpp"
#include "flow/sweep.hpp"

namespace radconv::inline RADCONV_PRECISION {

HotGas::HotGas(Flow& flow)
    : VaryingMedium(flow),
      gas_(fluid_.gas.value()),
      diffusivity_law_(case_.flame && case_.flame->fuel != nullptr ? gas_.viscosity : gas_.conductivity) {
  for (const int axis : mesh_.axes()) {
    if (case_.solver.uses_newton() || !flow.immersion().is_empty()) face_density_[axis] = Field(mesh_);
    mass_flux_[axis] = Field(mesh_);
    stencil_.mass_flux[axis] = mass_flux_[axis].data();
  }
  stencil_.volume = {1, as_real(1 / gas_.temperature)};
  // (ρ - ρ_n) g/ρ is Boussinesq's buoyancy, with β = 1/T_n.
  for (Real& part : stencil_.buoyancy) part *= fluid_.neutral_density;
  // Bounded advection counts on some diffusion, which must be no more than the coldest gas has.
  const double coldest = gas_.warmth(std::min(given_temperature_span(case_).low - fluid_.reference_temperature, 0.0));
  stencil_.viscosity *= coldest * gas_.viscosity(coldest);
  stencil_.diffusivity *= coldest * diffusivity_law_(coldest);
}

double HotGas::lightness(double theta) const {
  return fluid_.neutral_density / gas_.warmth(theta) * (theta - fluid_.neutral_temperature);
}

/// The share feeds back on the flow, through the gas's expansion. So it sets in smoothly, or a gas at rest would have
/// no linear modes.
double HotGas::share_of_outside(const Surface& surface, const Index& cell, double inflow) const {
  const SurfaceElement& element = surface.elements[surface.side.line(cell)];
  const double transfer = element.conductance / fluid_.heat_capacity;
  const double entering = std::max(inflow / gas_.warmth(element.free_temperature), 0.0);
  return opening::share_of_surroundings(entering * entering / (entering + 1e-3 * transfer), transfer);
}

HeatContent HotGas::heat_content() const {
  const double enthalpy = integral_over_fluid(
      flow(), [volume = stencil_.volume, theta = stencil_.field[variable::temperature],
               neutral = fluid_.neutral_temperature](Offset at) { return (theta[at] - neutral) / volume(theta[at]); });
  return {enthalpy - gas_.work_share * gas_.temperature * (pressure_ - 1) * flow().immersion().fluid_volume(),
          Medium::heat_content().size + mesh_.grid().volume() * gas_.temperature};
}

void HotGas::update(Moment moment, const Change& change) {
  if (moment == Moment::boundary && change.renews_properties()) {
    find_pressure();
    flow().thermal_boundaries().follow(*this, flow().state()[variable::temperature]);
  }
  if (moment != Moment::interior) return;
  const InPhase phase(Phase::terms);
  if (change.renews_properties()) find_properties();
  if (change.what != Change::Of::heat) find_mass_fluxes(change.holds_properties);
}

void HotGas::find_pressure() {
  if (!case_.is_sealed_gas()) return;
  const auto density = [at_reference = Stencil::Volume{1, as_real(1 / gas_.temperature)},
                        theta = stencil_.field[variable::temperature]](Offset at) {
    return 1 / at_reference(theta[at]);
  };
  pressure_ = mean_density_ * flow().immersion().fluid_volume() / integral_over_fluid(flow(), density);
  stencil_.volume = {as_real(1 / pressure_), as_real(1 / (pressure_ * gas_.temperature))};
}

void HotGas::find_properties() {
  const int length = mesh_.axis(0).count;
  for_each_row(mesh_.cells(), [&](int j, int k) {
    Real* viscosity = viscosity_.row(j, k);
    Real* diffusivity = diffusivity_.row(j, k);
    const auto follow = [&](Real* row, const Sutherland& law, double at_reference) {
      if (!law.constant) return static_cast<void>(std::fill_n(row, length, at_reference));
      row_loop(length, RowsAhead<0>{},
               [=, known = Sutherland{*law.constant, law.correction}, volume_of = stencil_.volume, pressure = pressure_,
                theta = stencil_.field[variable::temperature] + mesh_.offset({0, j, k})](int i) {
                 row[i] = at_reference * known(pressure * volume_of(theta[i]));
               });
    };
    follow(viscosity, gas_.viscosity, fluid_.viscosity);
    if (diffusivity_law_ == gas_.viscosity) {
      row_loop(length, RowsAhead<0>{},
               [=, ratio = as_real(1 / fluid_.prandtl())](int i) { diffusivity[i] = ratio * viscosity[i]; });
    } else {
      follow(diffusivity, diffusivity_law_, fluid_.diffusivity);
    }
  });
  complete_properties();
}

void HotGas::find_mass_fluxes(bool keeps_densities) {
  const AlignedArray one_row(mesh_.stride(1));
  const auto along = [&]<Scheme Kind, int Axis>(int j, int k) {
    const Index& end = mesh_.points(Axis).end;
    if (!mesh_.axis(Axis).exists || j >= end[1] || k >= end[2]) return;
    Real* density = face_density_[Axis].data() != nullptr ? face_density_[Axis].row(j, k) : one_row.data();
    Real* flux = mass_flux_[Axis].row(j, k);
    const Real* u = stencil_.field[Axis] + mesh_.offset({0, j, k});
    if (keeps_densities) return static_cast<void>(std::transform(u, u + end[0], density, flux, std::multiplies()));
    along_row(
        stencil_, end[0], j, k,
        [=](const Stencil& s, const Point& at) {
          const Transport<Form{3, Kind, Varies::properties}, variable::temperature, Axis> heat(s, at);
          density[at.in_row] = 1 / s.volume(heat.template carried_value<0>());
          flux[at.in_row] = density[at.in_row] * u[at.in_row];
        },
        ahead_of(flux, u, stencil_.field[variable::temperature] + mesh_.offset({0, j, k})));
  };
  in_scheme(scheme_of(case_), [&]<Scheme Kind>() {
    for_each_row(mesh_.all_points(), [&](int j, int k) {
      for_each_axis<3>([&]<int Axis>() { along.template operator()<Kind, Axis>(j, k); });
    });
  });
  for (const int axis : mesh_.axes()) halo_.exchange_and_mirror(std::array{&mass_flux_[axis]}, 1, axis);
}

/// A closed box's rising or falling pressure is a source.
void HotGas::account(HeatFlow& heat) const {
  if (case_.is_sealed_gas()) heat.reach = {-infinity, infinity};
}

void HotGas::report(Report& report) const {
  report.add({{"thermodynamic_pressure"},
              pressure_ * (case_.is_dimensionless() ? 1 : case_.fluid.pressure),
              "thermodynamic_pressure"});
}

void HotGas::show(Picture& picture) const {
  picture.arrays.push_back({"density", 1, [this](int, int j, int k, double* values) {
                              for (int i = 0; i < mesh_.axis(0).count; ++i)
                                values[i] = fluid_.density / stencil_.volume(stencil_.theta(mesh_.offset({i, j, k})));
                            }});
}

void HotGas::keep(Archive& archive) {
  archive.number("gas/mean_density", mean_density_);
  archive.number("gas/negligible_temperature", stencil_.negligible_temperature);
}

}  // namespace radconv::inline RADCONV_PRECISION
