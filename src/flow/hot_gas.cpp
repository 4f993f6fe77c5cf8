#include "flow/hot_gas.hpp"

#include "case/estimates.hpp"
#include "flow/sweep.hpp"
#include "mesh/reductions.hpp"

namespace radconv {
namespace {

/// The frozen diffusivities exceed the true ones by this factor. A stiff step is then stable while those rise by 15 %
/// or fall by 27 %, and it damps the finest patterns. It stays of second order.
constexpr double implicit_margin = 1.15;

}  // namespace

HotGas::HotGas(const Case& c, const Mesh& mesh, const Solids* solids, Stencil& stencil)
    : case_(c),
      mesh_(mesh),
      fluid_(c),
      gas_(fluid_.gas.value()),
      stencil_(stencil),
      halo_(mesh),
      viscosity_(mesh),
      diffusivity_(mesh),
      frozen_viscosity_(mesh),
      frozen_conductivity_(mesh),
      frozen_warming_(mesh),
      expansion_(mesh) {
  for_each(solids != nullptr ? mesh.cells() : Box{}, [&](const Index& at) {
    if (solids->obstacles.immersion.is_solid(at)) solid_cells_.push_back(at);
  });
  // Where the specific heat rises too, k/c follows the viscosity. The walls keep the true conductivity.
  if (c.flame && c.flame->fuel != nullptr) gas_.conductivity = gas_.viscosity;
  volume_ = integral([](Offset) { return 1.0; });
  // The ghosts along the domain's edges keep this value.
  for_each(mesh.with_first_ghosts(), [&](const Index& at) { viscosity_[at] = fluid_.viscosity; });
  for (const int axis : mesh.axes()) {
    if (c.solver.is_steady() || solids != nullptr) face_density_[axis] = Field(mesh);
    mass_flux_[axis] = Field(mesh);
    frozen_volume_[axis] = Field(mesh);
  }
  stencil.varying_viscosity = viscosity_.data();
  stencil.varying_diffusivity = diffusivity_.data();
  stencil.gas = {1,
                 1 / gas_.temperature,
                 {mass_flux_[0].data(), mass_flux_[1].data(), mass_flux_[2].data()},
                 {frozen_volume_[0].data(), frozen_volume_[1].data(), frozen_volume_[2].data()},
                 frozen_viscosity_.data(),
                 frozen_conductivity_.data()};
  // (ρ - ρ_n) g/ρ is Boussinesq's buoyancy, with β = 1/T_n.
  for (double& part : stencil.buoyancy) part *= fluid_.neutral_density;
  // Bounded advection counts on some diffusion, which must be no more than the coldest gas has.
  const double coldest = gas_.warmth(std::min(given_temperature_span(c).low - fluid_.reference_temperature, 0.0));
  stencil.viscosity *= coldest * gas_.viscosity(coldest);
  stencil.diffusivity *= coldest * gas_.conductivity(coldest);
}

template <class Value>
double HotGas::integral(const Value& value) const {
  double in_solids = 0;
  for (const Index& at : solid_cells_) in_solids += mesh_.volume(at) * value(mesh_.offset(at));
  return mesh_.grid().volume() * volume_mean(mesh_, at_centres, [&](const Index&, Offset at) { return value(at); }) -
         (case_.solids.empty() ? 0 : mesh_.ranks().sum(in_solids));
}

void HotGas::fill(double pressure) {
  mean_density_ = 1;
  find_pressure();
  mean_density_ = pressure / pressure_;
}

void HotGas::find_pressure() {
  if (!case_.is_sealed_gas()) return;
  Stencil::Gas at_reference = stencil_.gas;
  at_reference.volume_at_zero = 1;
  at_reference.volume_per_degree = 1 / gas_.temperature;
  pressure_ = mean_density_ * volume_ / integral([at_reference, theta = stencil_.temperature](Offset at) {
                return 1 / at_reference.volume(theta[at]);
              });
  stencil_.gas.volume_at_zero = 1 / pressure_;
  stencil_.gas.volume_per_degree = 1 / (pressure_ * gas_.temperature);
}

double HotGas::energy() const {
  const double enthalpy =
      integral([gas = stencil_.gas, theta = stencil_.temperature, neutral = fluid_.neutral_temperature](Offset at) {
        return (theta[at] - neutral) / gas.volume(theta[at]);
      });
  return enthalpy - gas_.work_share * gas_.temperature * (pressure_ - 1) * volume_;
}

void HotGas::find_properties(const std::vector<Surface>& surfaces, const Eddies* eddies) {
  eddies_ = eddies;
  const int length = mesh_.axis(0).count;
  for_each_row(mesh_.cells(), [&](int j, int k) {
    double* viscosity = viscosity_.row(j, k);
    double* diffusivity = diffusivity_.row(j, k);
    const auto follow = [&](double* row, const Sutherland& law, double at_reference) {
      if (!law.constant) return static_cast<void>(std::fill_n(row, length, at_reference));
      row_loop(length, RowsAhead<0>{},
               [=, known = Sutherland{*law.constant, law.correction}, gas = stencil_.gas, pressure = pressure_,
                theta = stencil_.temperature + mesh_.offset({0, j, k})](int i) {
                 row[i] = at_reference * known(pressure * gas.volume(theta[i]));
               });
    };
    follow(viscosity, gas_.viscosity, fluid_.viscosity);
    if (gas_.conductivity == gas_.viscosity) {
      row_loop(length, RowsAhead<0>{},
               [=, ratio = 1 / fluid_.prandtl()](int i) { diffusivity[i] = ratio * viscosity[i]; });
    } else {
      follow(diffusivity, gas_.conductivity, fluid_.diffusivity);
    }
    if (eddies == nullptr) return;
    std::transform(viscosity, viscosity + length, eddies->viscosity().row(j, k), viscosity, std::plus());
    std::transform(diffusivity, diffusivity + length, eddies->diffusivity().row(j, k), diffusivity, std::plus());
  });
  for (const Surface& surface : surfaces) {
    const Side& side = surface.side;
    for_each(side.cells, [&](const Index& cell) {
      const SurfaceElement& element = surface.elements[side.line(cell)];
      const double inner = stencil_.temperature[mesh_.offset(cell)];
      const double warmth = gas_.warmth(element.is_wall() ? (element.temperature + inner) / 2 : inner);
      viscosity_[side.ghost_of(cell)] = 2 * fluid_.viscosity * gas_.viscosity(warmth) - viscosity_[cell];
      diffusivity_[side.ghost_of(cell)] =
          2 * element.conductance * side.distance() / fluid_.heat_capacity - diffusivity_[cell];
    });
  }
  halo_.exchange(std::array{&viscosity_, &diffusivity_});
}

void HotGas::find_mass_fluxes(bool keeps_densities) {
  const AlignedArray one_row(mesh_.stride(1));
  const auto along = [&]<Scheme Kind, int Axis>(int j, int k) {
    const Index& end = mesh_.points(Axis).end;
    if (!mesh_.axis(Axis).exists || j >= end[1] || k >= end[2]) return;
    double* density = face_density_[Axis].data() != nullptr ? face_density_[Axis].row(j, k) : one_row.data();
    double* flux = mass_flux_[Axis].row(j, k);
    const double* u = stencil_.field[Axis] + mesh_.offset({0, j, k});
    if (keeps_densities) return static_cast<void>(std::transform(u, u + end[0], density, flux, std::multiplies()));
    along_row(stencil_, end[0], j, k, [=](const Stencil& s, const Point& at) {
      const Transport<Form{3, Kind, Medium::ideal_gas}, variable::temperature, Axis> heat(s, at);
      density[at.in_row] = 1 / s.gas.volume(heat.template carried_value<0>());
      flux[at.in_row] = density[at.in_row] * u[at.in_row];
    });
  };
  in_scheme_of(case_, [&]<Scheme Kind>() {
    for_each_row(mesh_.all_points(), [&](int j, int k) {
      for_each_axis<3>([&]<int Axis>() { along.template operator()<Kind, Axis>(j, k); });
    });
  });
  for (const int axis : mesh_.axes()) halo_.exchange_and_mirror(std::array{&mass_flux_[axis]}, 1, axis);
}

void HotGas::freeze() {
  const int length = mesh_.axis(0).count;
  const AlignedArray zeros(length);
  const auto freeze_row = [&](int j, int k) {
    row_loop(length, RowsAhead<0>{},
             [gas = stencil_.gas, theta = stencil_.temperature + mesh_.offset({0, j, k}), pressure = pressure_,
              neutral = gas_.warmth(fluid_.neutral_temperature), nu = viscosity_.row(j, k), a = diffusivity_.row(j, k),
              eddy_nu = eddies_ != nullptr ? eddies_->viscosity().row(j, k) : zeros.data(),
              eddy_a = eddies_ != nullptr ? eddies_->diffusivity().row(j, k) : zeros.data(),
              viscosity = frozen_viscosity_.row(j, k), conductivity = frozen_conductivity_.row(j, k),
              warming = frozen_warming_.row(j, k)](int i) {
               const double volume = gas.volume(theta[i]);
               // Of the heat that a cell is given, this share stays. The rest leaves with the gas that it expels.
               const double kept = neutral / (pressure * volume);
               viscosity[i] = implicit_margin * volume * (nu[i] - eddy_nu[i]);
               conductivity[i] = implicit_margin * kept * (a[i] - eddy_a[i]);
               warming[i] = volume / kept;
             });
  };
  for_each_row(mesh_.all_points(), [&](int j, int k) {
    for_each_axis<3>([&]<int Axis>() {
      const Index& end = mesh_.points(Axis).end;
      if (!mesh_.axis(Axis).exists || j >= end[1] || k >= end[2]) return;
      along_row(stencil_, end[0], j, k, [row = frozen_volume_[Axis].row(j, k)](const Stencil& s, const Point& at) {
        row[at.in_row] = s.gas.volume(temperature_around<Form{3, Scheme::central, Medium::ideal_gas}, Axis>(s, at));
      });
    });
    if (mesh_.cells().holds({0, j, k})) freeze_row(j, k);
  });
  for (const Index& at : solid_cells_) frozen_conductivity_[at] = frozen_warming_[at] = 0;
  halo_.exchange_and_mirror(std::array{&frozen_viscosity_, &frozen_conductivity_}, 1);
  const auto extreme = [&](double sign) {
    return sign *
           maximum(mesh_, [sign, theta = stencil_.temperature](const Index&, Offset at) { return sign * theta[at]; });
  };
  volume_range_ = {stencil_.gas.volume(extreme(-1)), stencil_.gas.volume(extreme(1))};
}

double HotGas::largest_diffusivity(int which) const {
  const double warmth = volume_range_.high * pressure_;
  return implicit_margin * volume_range_.high *
         (which == variable::temperature ? fluid_.diffusivity * gas_.conductivity(warmth)
                                         : fluid_.viscosity * gas_.viscosity(warmth));
}

void HotGas::find_expansion(const std::function<const double*(int, int)>& heating) {
  if (!case_.solids.empty()) find_mass_fluxes(true);
  in_dimension_of(mesh_, [&]<int Dimension>() {
    for_each_row(mesh_.cells(), [&](int j, int k) {
      along_row(stencil_, mesh_.axis(0).count, j, k,
                [row = expansion_.row(j, k), source = heating(j, k)](const Stencil& s, const Point& at) {
                  const double conducted = sum_over_axes<Dimension>([&]<int Axis>() {
                    return Transport<Form{Dimension, Scheme::central}, variable::temperature, Axis>(s, at)
                        .varying_diffusion();
                  });
                  row[at.in_row] = (conducted + source[at.in_row]) * s.gas.volume_per_degree;
                });
    });
    if (case_.is_sealed_gas()) {
      const double in_gas = integral([values = expansion_.data()](Offset at) { return values[at]; });
      double in_solids = 0;
      for (const Index& cell : solid_cells_) in_solids += mesh_.volume(cell) * passing_expansion<Dimension>(cell);
      const double mean = (in_gas + (case_.solids.empty() ? 0 : mesh_.ranks().sum(in_solids))) / volume_;
      pressure_rate_ = mean * pressure_ / (1 - gas_.work_share);
      for_each_row(mesh_.cells(), [&](int j, int k) {
        row_loop(mesh_.axis(0).count, RowsAhead<0>{}, [mean, row = expansion_.row(j, k)](int i) { row[i] -= mean; });
      });
    }
    for (const Index& cell : solid_cells_) expansion_[cell] = passing_expansion<Dimension>(cell);
  });
}

template <int Dimension>
double HotGas::passing_expansion(const Index& cell) const {
  const Point at{cell, mesh_.offset(cell)};
  return divergence<Dimension>(stencil_, at) -
         stencil_.gas.volume(stencil_.temperature[at.offset]) * divergence<Dimension, Medium::ideal_gas>(stencil_, at);
}

void HotGas::keep(Archive& archive) {
  archive.number("gas/mean_density", mean_density_);
  archive.number("gas/negligible_temperature", stencil_.negligible_temperature);
  archive.number("gas/pressure", pressure_);
  archive.number("gas/pressure_rate", pressure_rate_);
  if (!case_.solver.is_steady()) archive.spread("gas/expansion", window_on(expansion_, mesh_, at_centres));
}

}  // namespace radconv
