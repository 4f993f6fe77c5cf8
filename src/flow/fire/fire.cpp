#include "flow/fire/fire.hpp"

#include "flow/opening.hpp"
#include "flow/sweep.hpp"
#include "mesh/reductions.hpp"

namespace radconv {

Fire::Fire(const Case& c, const Mesh& mesh, const Stencil& stencil)
    : case_(c),
      mesh_(mesh),
      stencil_(stencil),
      flame_(c.flame.value()),
      fluid_(c),
      heats_(flame_.specific_heats()),
      products_(products_of(flame_.fuel != nullptr ? *flame_.fuel : named_fuels().front(), 1, c.fluid.pressure)),
      heating_per_fuel_((1 - flame_.radiative_fraction.value_or(0)) * flame_.heat_of_combustion.value() /
                        c.fluid.specific_heat),
      halo_(mesh),
      fuels_(c, mesh, stencil),
      fractions_{Field(mesh), Field(mesh), Field(mesh)},
      mean_width_(mesh),
      mixing_rate_(mesh),
      burning_(mesh),
      heating_(mesh),
      storing_(mesh),
      absorption_(c.radiation.follows_fire ? Field(mesh) : Field()) {
  for_each(mesh.cells(), [&](const Index& at) { mean_width_[at] = std::pow(mesh.volume(at), 1.0 / c.grid.dimension); });
}

void Fire::store_heat_of_air() {
  for_each(mesh_.cells(), [&](const Index& at) {
    fractions_[stored_heat][at] = SpecificHeats::stored_heat(heats_.air, stencil_.temperature[mesh_.offset(at)]);
  });
}

void Fire::find_mixing_rate() {
  in_dimension_of(mesh_, [&]<int Dimension>() {
    for_each_row(mesh_.cells(), [&](int j, int k) {
      along_row(stencil_, mesh_.axis(0).count, j, k,
                [widths = mean_width_.data(), rate = mixing_rate_.data(), gravity = magnitude(case_.gravity)](
                    const Stencil& s, const Point& at) {
                  const Offset n = at.offset;
                  const double speed_squared = sum_over_axes<Dimension>(
                      [&]<int Axis>() { return square(s.field[Axis][n] + s.field[Axis][n + s.stride<Axis>()]) / 4; });
                  const double diffusing = s.gas.volume(s.temperature[n]) * s.varying_diffusivity[n] / widths[n];
                  rate[n] =
                      std::max(std::sqrt(std::max(speed_squared, gravity * widths[n] / 2)), diffusing) / widths[n];
                });
    });
  });
}

void Fire::find_burning() {
  // Y_O/s
  const auto oxygen = [r = flame_.stoichiometric_ratio](double z, double y) { return r * (1 - z) - (z - y); };
  local_burning_ = local_heating_ = 0;
  for_each_row(mesh_.cells(), [&, &along = mesh_.axis(0)](int j, int k) {
    row_loop(along.count, RowsAhead<0>{},
             [z = fractions_[mixture].row(j, k), y = fractions_[fuel].row(j, k), e = fractions_[stored_heat].row(j, k),
              rate = mixing_rate_.row(j, k), theta = stencil_.temperature + mesh_.offset({0, j, k}),
              burning = burning_.row(j, k), heating = heating_.row(j, k), gas = stencil_.gas, heats = heats_,
              storing = storing_.row(j, k), oxygen, per_fuel = heating_per_fuel_](int i) {
               const double renewed = rate[i] / gas.volume(theta[i]);
               burning[i] = renewed * std::max(std::min(y[i], oxygen(z[i], y[i])), 0.0);
               const SpecificHeats::Fit fit = heats.of_mixture(z[i], y[i]);
               heating[i] = (per_fuel * burning[i] + renewed * (e[i] - SpecificHeats::stored_heat(fit, theta[i]))) /
                            SpecificHeats::ratio(fit, theta[i]);
               storing[i] = per_fuel * burning[i] - heating[i];
             });
    const auto integral = [&](const double* row) {
      return mesh_.axis(1).width[j] * mesh_.axis(2).width[k] *
             std::transform_reduce(row, row + along.count, along.width.data(), 0.0);
    };
    local_burning_ += integral(burning_.row(j, k));
    local_heating_ += integral(heating_.row(j, k));
  });
  local_burning_ += fuels_.burn_in_films(
      [&](const Index& at) { return oxygen(fractions_[mixture][at], fractions_[fuel][at]); }, burning_);
}

double Fire::fastest_rate() const {
  return in_dimension_of(mesh_, [&]<int Dimension>() {
    return maximum(mesh_, [s = stencil_, mixing = mixing_rate_.data()](const Index& cell, Offset at) {
      const double diffusion = sum_over_axes<Dimension>([&]<int Axis>() {
        const double* a = s.varying_diffusivity + at;
        return (a[0] + a[-s.stride<Axis>()]) / 2 * s.cells[Axis].to_lower[cell[Axis]] +
               (a[0] + a[s.stride<Axis>()]) / 2 * s.cells[Axis].to_upper[cell[Axis]];
      });
      return mixing[at] / 2 + s.gas.volume(s.temperature[at]) * diffusion;
    });
  });
}

double Fire::absorption_at(const Index& cell) const {
  // Most of the domain is clear air.
  constexpr double trace = 1e-7;
  const double burnt = fractions_[mixture][cell] - fractions_[fuel][cell];
  const double temperature = fluid_.reference_temperature + stencil_.temperature[mesh_.offset(cell)];
  return burnt > trace ? burnt * planck_mean_absorption(products_, temperature) : 0;
}

const Field& Fire::find_absorption() {
  for_each(mesh_.cells(), [&](const Index& at) { absorption_[at] = absorption_at(at) / case_.radiation.absorption; });
  return absorption_;
}

/// The products go on glowing as they rise, so the radiation comes from well above where the heat is released.
void Fire::evaporate(const std::vector<Surface>& surfaces, double duration) {
  if (std::ranges::none_of(case_.boundaries, &Boundary::is_pool)) return;
  const double released = flame_.heat_of_combustion.value_or(0) * fluid_.density * mesh_.ranks().sum(local_burning_);
  const auto emission = [&](const Index& cell) {
    return absorption_at(cell) * fluid_.emission(std::max(stencil_.temperature[mesh_.offset(cell)], 0.0));
  };
  fuels_.evaporate(surfaces, {flame_.radiative_fraction.value_or(0) * released, emission}, duration);
}

/// Whatever enters brings exactly the outside's composition, and nothing else passes.
void Fire::fill_ghosts(const std::vector<Surface>& surfaces) {
  const std::array fields{&fractions_[mixture], &fractions_[fuel], &fractions_[stored_heat]};
  const double rise_of_vapour = flame_.surface_temperature - fluid_.reference_temperature;
  const std::array in_vapour{1.0, 1.0, SpecificHeats::stored_heat(heats_.fuel, rise_of_vapour)};
  halo_.exchange(fields);
  for (const Surface& surface : surfaces) {
    const Side& side = surface.side;
    for_each(side.cells, [&](const Index& cell) {
      const SurfaceElement& element = surface.elements[side.line(cell)];
      const Offset face = mesh_.offset(side.face_of(cell));
      const double inflow = -side.outward * stencil_.gas.mass_flux[side.axis][face];
      const double share = opening::share_of_surroundings(inflow, element.conductance / fluid_.heat_capacity, 1);
      const bool is_fuel = case_.boundaries[element.boundary].type == Boundary::Type::fuel;
      const std::array outside =
          is_fuel ? in_vapour : std::array{0.0, 0.0, SpecificHeats::stored_heat(heats_.air, element.free_temperature)};
      for (int n = 0; n < species_count; ++n)
        fractions_[n][side.ghost_of(cell)] = std::lerp(fractions_[n][cell], outside[n], 2 * share);
    });
  }
  halo_.exchange(fields, 2);
}

void Fire::keep(Archive& archive) {
  archive.spread("fire/mixture_fraction", window_on(fractions_[mixture], mesh_, at_centres));
  archive.spread("fire/fuel_fraction", window_on(fractions_[fuel], mesh_, at_centres));
  if (archive.holds("fire/stored_heat"))
    archive.spread("fire/stored_heat", window_on(fractions_[stored_heat], mesh_, at_centres));
  fuels_.keep(archive);
  archive.spread("fire/mixing_rate", window_on(mixing_rate_, mesh_, at_centres));
}

}  // namespace radconv
