#include "parts/flames/fire.hpp"

#include "flow/heat_flow.hpp"
#include "flow/opening.hpp"
#include "flow/sweep.hpp"
#include "mesh/reductions.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

/// Eddies that the mesh does not resolve keep fuel and air apart within a cell, so only this share of it burns in the
/// time τ. The value gives the flame of one burner, McCaffrey's at 33 kW, its measured height.
constexpr double mixed_share = 0.3;

/// 1 where a flame can burn, and 0 where the gas beside the fuel has too little oxygen. At room temperature that is a
/// mass fraction of 0.15, or 13.5 % by volume, and from 600 °C on any will do (McGrattan et al. 2013).
double alight(double oxygen, double fuel, double temperature) {
  const double limit = 0.15 * (873 - temperature) / (873 - 293);
  constexpr double softness = 0.01;
  const double surplus = (oxygen / (1 + 1e-6 - fuel) - limit) / softness;
  return surplus > 0 ? 1 : (surplus < -1 ? 0 : 1 + surplus);
}

}  // namespace

Fire::Fire(Flow& flow)
    : Part(flow),
      case_(flow.description()),
      mesh_(flow.mesh()),
      stencil_(flow.stencil()),
      flame_(case_.flame.value()),
      fluid_(case_),
      heats_(flame_.specific_heats()),
      heating_per_fuel_((1 - flame_.radiative_fraction.value_or(0)) * flame_.heat_of_combustion.value() /
                        case_.fluid.specific_heat),
      mixed_share_(case_.models_eddies() ? mixed_share : 1),
      diameter_(fuel_diameter(case_)),
      state_(flow.state()),
      mixture_(declare("mixture_fraction", 1, [](const SurfaceElement&) { return 0; })),
      fuel_(declare("fuel_fraction", 1, [](const SurfaceElement&) { return 0; })),
      stored_heat_(declare(
          "stored_heat", SpecificHeats::stored_heat(heats_.fuel, fluid_.on_fuel),
          [this](const SurfaceElement& at) { return SpecificHeats::stored_heat(heats_.air, at.free_temperature); })),
      fuels_(flow),
      mean_width_(mesh_),
      mixing_rate_(mesh_),
      burning_(mesh_),
      heating_(mesh_),
      storing_(mesh_),
      smoke_(flow, mixture_, fuel_),
      measures_(flow, {mixture_, 1, flame_.scalar_on_sheet()}, &burning_) {
  for_each(mesh_.cells(), [&](const Index& at) {
    mean_width_[at] = std::pow(mesh_.volume(at) / mesh_.axis(2).girth(at[2], false), 1.0 / case_.grid.dimension);
  });
  for (const int which : {variable::temperature, fuel_, stored_heat_}) flow.variables()[which].has_sources = true;
  // To heat and radiation, the fuel is a wall at a given temperature.
  for_each_element(flow.surfaces(), [&](const Surface& surface, const Index& cell, const SurfaceElement& element) {
    if (element.type == Boundary::Type::fuel)
      flow.thermal_boundaries().element(surface.number, surface.side.line(cell)).type = Boundary::Type::wall;
  });
}

/// Whatever enters brings exactly the outside's composition, and nothing else passes.
int Fire::declare(std::string name, double in_vapour, const std::function<double(const SurfaceElement&)>& in_air) {
  const auto condition = [this, in_vapour, in_air](const Surface& surface, const Index& cell) {
    const Side& side = surface.side;
    const SurfaceElement& element = surface.elements[side.line(cell)];
    const double inflow = -side.outward * stencil_.mass_flux[side.axis][mesh_.offset(side.face_of(cell))];
    const bool is_fuel = case_.boundaries[element.boundary].type == Boundary::Type::fuel;
    return Variables::Condition{opening::share_of_surroundings(inflow, element.conductance / fluid_.heat_capacity),
                                is_fuel ? in_vapour : in_air(element)};
  };
  return flow().declare({.name = std::move(name),
                         .diffusivity = fluid_.diffusivity,
                         .links = &links_,
                         .condition = condition,
                         .negligible = 1e-3 * flame_.scalar_on_sheet()});
}

void Fire::update(Moment moment, const Change& change) {
  if (moment == Moment::start) {
    for_each(mesh_.cells(), [&](const Index& at) {
      state_[stored_heat_][at] = SpecificHeats::stored_heat(heats_.air, state_[variable::temperature][at]);
    });
  }
  if (moment == Moment::step) {
    flow().variables()[variable::temperature].stand_in.largest = 0;
    flow().variables()[stored_heat_].negligible = stencil_.negligible_temperature;
    follow_heat(change.duration);
  }
  if (moment == Moment::step || moment == Moment::time) fuels_.give_inflow();
  if (moment == Moment::boundary && change.renews_properties()) {
    fuels_.shield();
    smoke_.give_absorption();
  }
  if (moment == Moment::interior && change.renews_properties()) {
    const InPhase phase(Phase::terms);
    find_links(
        mesh_, [a = stencil_.varying_diffusivity](Offset at) { return a[at]; },
        [&immersion = flow().immersion()](int axis, const Index& face) {
          return immersion.is_fluid(axis, face) ? 1 : 0;
        },
        links_);
    if (change.renews_mixing()) find_mixing_rate();
    find_burning();
  }
}

void Fire::add_sources(int which, int j, int k, Real* row) const {
  const Real* end = row + mesh_.axis(0).count;
  const auto add = [&](const Field& source, auto sign) {
    std::transform<const Real*>(row, end, source.row(j, k), row, sign);
  };
  if (which == variable::temperature) add(heating_, std::plus());
  if (which == fuel_) add(burning_, std::minus());
  if (which == stored_heat_) add(storing_, std::plus());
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
                  const double diffusing = s.volume(s.theta(n)) * s.varying_diffusivity[n] / widths[n];
                  rate[n] =
                      std::max(std::sqrt(std::max(speed_squared, gravity * widths[n] / 2)), diffusing) / widths[n];
                });
    });
  });
  for (const Index& cell : flow().immersion().occupied()) mixing_rate_[cell] = 0;
}

void Fire::find_burning() {
  // Y_O/s
  const auto oxygen = [r = flame_.stoichiometric_ratio](double z, double y) { return r * (1 - z) - (z - y); };
  local_burning_ = local_heating_ = 0;
  for_each_row(mesh_.cells(), [&, &along = mesh_.axis(0)](int j, int k) {
    row_loop(along.count, RowsAhead<0>{},
             [z = state_[mixture_].row(j, k), y = state_[fuel_].row(j, k), e = state_[stored_heat_].row(j, k),
              rate = mixing_rate_.row(j, k), theta = stencil_.field[variable::temperature] + mesh_.offset({0, j, k}),
              burning = burning_.row(j, k), heating = heating_.row(j, k), volume_of = stencil_.volume, heats = heats_,
              storing = storing_.row(j, k), oxygen, per_fuel = heating_per_fuel_, demand = flame_.oxygen_demand,
              cold = fluid_.reference_temperature, share = mixed_share_](int i) {
               const double renewed = rate[i] / volume_of(theta[i]);
               const double air = oxygen(z[i], y[i]);
               burning[i] = renewed * share * std::max(std::min<double>(y[i], air), 0.0) *
                            alight(demand * air, y[i], theta[i] + cold);
               const SpecificHeats::Fit fit = heats.of_mixture(z[i], y[i]);
               heating[i] = (per_fuel * burning[i] + renewed * (e[i] - SpecificHeats::stored_heat(fit, theta[i]))) /
                            SpecificHeats::ratio(fit, theta[i]);
               storing[i] = per_fuel * burning[i] - heating[i];
             });
    const auto integral = [&](const Real* row) {
      return mesh_.section(j, k) * std::transform_reduce(row, row + along.count, along.width.data(), 0.0);
    };
    local_burning_ += integral(burning_.row(j, k));
    local_heating_ += integral(heating_.row(j, k));
  });
  local_burning_ +=
      fuels_.burn_in_films([&](const Index& at) { return oxygen(state_[mixture_][at], state_[fuel_][at]); }, burning_);
}

/// By the fastest rate at which mixing or diffusion changes a scalar.
StepLimit Fire::longest_step() const {
  const double rate = in_dimension_of(mesh_, [&]<int Dimension>() {
    return maximum(mesh_, [s = stencil_, mixing = mixing_rate_.data()](const Index& cell, Offset at) {
      const double diffusion = sum_over_axes<Dimension>([&]<int Axis>() {
        const Real* a = s.varying_diffusivity + at;
        return (a[0] + a[-s.stride<Axis>()]) / 2 * s.cells[Axis].to_lower[cell[Axis]] +
               (a[0] + a[s.stride<Axis>()]) / 2 * s.cells[Axis].to_upper[cell[Axis]];
      });
      return mixing[at] / 2 + s.volume(s.theta(at)) * diffusion;
    });
  });
  return {1 / rate, "the mixing of fuel and air"};
}

void Fire::follow_heat(double duration) {
  // The liquid's warm layer smooths the flow over about one puff, and leaves its mean as it is.
  constexpr double earth = 9.81;
  const double approach = -std::expm1(-duration / (2 * std::sqrt(diameter_ / earth)));
  const double released = flame_.heat_of_combustion.value_or(0) * fluid_.density * mesh_.ranks().sum(local_burning_);
  smoke_.steer(released, approach);
  if (std::ranges::none_of(case_.boundaries, &Boundary::is_pool)) return;
  // The products go on glowing as they rise, so the radiation comes from well above where the heat is released.
  const auto emission = [&](const Index& cell) {
    return smoke_.of_products(cell) * fluid_.emission(std::max<double>(stencil_.theta(mesh_.offset(cell)), 0.0));
  };
  fuels_.evaporate({flame_.radiative_fraction.value_or(0) * released, emission}, approach);
}

void Fire::account(HeatFlow& heat) const {
  heat.add(fluid_.heat_capacity * local_heating_);
  heat.reach.include({fluid_.on_fuel, infinity});
}

void Fire::observe(const Surface& surface, const Index& cell, ElementFlux& flux) const {
  flux.conductive -= fuels_.heat_from_film(surface.elements[surface.side.line(cell)].boundary, cell);
  flux.advected += fluid_.heat_capacity * carried_through(flow(), stored_heat_, surface.side, cell);
}

void Fire::report(Report& report) const {
  measures_.report(report);
  const double burnt = fluid_.density * mesh_.ranks().sum(local_burning_);
  report.add({{"flame", "heat_release"}, flame_.heat_of_combustion.value_or(0) * burnt, "heat_release"});
}

void Fire::show(Picture& picture) const {
  measures_.show(picture);
  picture.arrays.push_back(
      scalar_array("heat_release", mesh_, burning_, fluid_.density * flame_.heat_of_combustion.value_or(0), 0));
}

void Fire::keep(Archive& archive) {
  fuels_.keep(archive);
  smoke_.keep(archive);
  // A run goes on as it began, and one that stored no share burnt its cells whole.
  if (archive.holds("fire/mixed_share")) {
    archive.number("fire/mixed_share", mixed_share_);
  } else {
    mixed_share_ = 1;
  }
  archive.spread("fire/mixing_rate", window_on(mixing_rate_, mesh_, at_centres));
}

}  // namespace radconv::inline RADCONV_PRECISION
