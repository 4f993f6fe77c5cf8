#include "flow/thermal_boundaries.hpp"

#include "flow/opening.hpp"
#include "input/formula_mean.hpp"

namespace radconv {

ThermalBoundaries::ThermalBoundaries(const Case& c, const Mesh& mesh, const Solids* solids)
    : case_(c), fluid_(c), spectra_(wall_spectra(c)) {
  for (const Side& side : sides_of(mesh)) {
    const std::vector<double> zeros(side.line.size());
    Surface surface{side, std::vector<SurfaceElement>(zeros.size())};
    Conditions conditions{zeros, zeros, zeros};
    for_each(side.cells, [&](const Index& cell) {
      const Offset line = side.line(cell);
      SurfaceElement& element = surface.elements[line];
      element.boundary = side.boundary_at(cell, c);
      const Boundary& boundary = c.boundaries[element.boundary];
      // To heat and radiation, a fire's fuel is a wall at a given temperature.
      element.type = c.has_fire() && boundary.is_solid() ? Boundary::Type::wall : boundary.type;
      element.spectrum = spectra_[element.boundary].if_any();
      const int material = solids != nullptr ? solids->obstacles.immersion.material(cell) : fluid_material;
      element.is_covered = material != fluid_material;
      element.conductance =
          (element.is_covered ? solids->heat.conductivity(material) : fluid_.conductivity) / side.distance();
      element.emissivity = c.radiation.is_on() && !element.is_covered ? boundary.emissivity.value_or(0) : 0;
      if (element.is_covered && (element.is_opening() || element.conductance == infinity)) {
        // An opening passes no heat to a solid, and a held solid has no use for any.
        element = {.boundary = element.boundary, .is_covered = true};
        conditions.inner_share[line] = 1;
        return;
      }
      if (boundary.temperature || boundary.type == Boundary::Type::fuel) return;
      element.outer_emissivity = boundary.convection.value_or(Convection{}).emissivity;
      set_resistance(element, conditions.inner_share[line]);
    });
    surfaces_.push_back(std::move(surface));
    sides_.push_back(std::move(conditions));
  }
}

/// q + h (θ_outside - θ_w) + ε_outer (E_outside - E_w) = (k/distance) (θ_w - θ_inner) + q_R, solved for θ_w.
void ThermalBoundaries::set_resistance(SurfaceElement& element, double& inner_share) const {
  const std::optional<Convection>& outside = case_.boundaries[element.boundary].convection;
  const double sum = element.conductance + (outside ? outside->coefficient : 0);
  element.resistance = 1 / sum;
  inner_share = element.conductance / sum;
}

void ThermalBoundaries::follow(const IdealGas& gas, const Field& temperature) {
  for (std::size_t s = 0; s < sides_.size(); ++s) {
    const Side& side = surfaces_[s].side;
    for_each(side.cells, [&](const Index& cell) {
      const Offset line = side.line(cell);
      SurfaceElement& element = surfaces_[s].elements[line];
      if (element.is_covered) return;
      // Where the boundary's temperature has yet to be found, the cell's own costs no order of accuracy.
      const bool is_held = element.resistance == 0 && element.type != Boundary::Type::open;
      const double theta = is_held ? (sides_[s].given[line] + temperature[cell]) / 2 : temperature[cell];
      element.conductance = fluid_.conductivity * gas.conductivity(gas.warmth(theta)) / side.distance();
      if (element.resistance > 0) set_resistance(element, sides_[s].inner_share[line]);
    });
  }
}

double ThermalBoundaries::given_value(const Boundary& boundary, const SurfaceElement& element, const Region& face,
                                      double time) {
  const auto excess_of = [&](const Formula& temperature) {
    const double theta = value_for(temperature, centre_of(face), face, time) - fluid_.reference_temperature;
    reach_.include(theta);
    return theta;
  };
  if (element.conductance == 0) return 0;
  if (boundary.type == Boundary::Type::fuel)
    return fluid_.flame ? fluid_.flame->on_fuel
                        : case_.flame.value().surface_temperature - fluid_.reference_temperature;
  if (boundary.temperature) return excess_of(*boundary.temperature);
  double flux = boundary.heat_flux ? mean_over(*boundary.heat_flux, face, time) : 0;
  if (flux != 0) reach_.include(flux * infinity);
  if (const auto& outside = boundary.convection) {
    const double theta = excess_of(outside->temperature);
    flux += outside->coefficient * theta + outside->emissivity * fluid_.emission(theta);
  }
  return flux;
}

void ThermalBoundaries::set_time(double time) {
  for (std::size_t s = 0; s < sides_.size(); ++s) {
    const Side& side = surfaces_[s].side;
    for_each(side.cells, [&](const Index& cell) {
      const Offset line = side.line(cell);
      const SurfaceElement& element = surfaces_[s].elements[line];
      sides_[s].given[line] = given_value(case_.boundaries[element.boundary], element, side.region(cell), time);
    });
  }
}

void ThermalBoundaries::apply(State& state, const std::function<void(std::vector<Surface>&)>& irradiate) {
  const Field& theta = state[variable::temperature];
  for (std::size_t s = 0; s < sides_.size(); ++s) {
    const Side& side = surfaces_[s].side;
    for_each(side.cells, [&](const Index& cell) {
      const Offset line = side.line(cell);
      SurfaceElement& element = surfaces_[s].elements[line];
      element.free_temperature = (element.resistance > 0 ? element.resistance : 1) * sides_[s].given[line] +
                                 sides_[s].inner_share[line] * theta[cell];
    });
  }
  irradiate(surfaces_);
  for (std::size_t s = 0; s < sides_.size(); ++s) fill_ghosts(surfaces_[s], sides_[s], state);
}

void ThermalBoundaries::keep(Archive& archive) {
  std::vector<double> values;
  for (const Surface& surface : surfaces_) {
    for (const SurfaceElement& element : surface.elements)
      values.insert(values.end(), {element.irradiation, element.radiative_flux});
  }
  archive.exactly_by_rank("transfer/on_boundary", values);
  auto next = values.begin();
  for (Surface& surface : surfaces_) {
    for (SurfaceElement& element : surface.elements) {
      element.irradiation = *next++;
      element.radiative_flux = *next++;
    }
  }
}

double ThermalBoundaries::share_of_outside(const Side& side, const Index& cell, const SurfaceElement& element,
                                           const State& state) const {
  const double inflow = -side.outward * state[side.axis][side.face_of(cell)];
  // Where an inlet blows outward, the fluid leaves with the temperature that it has.
  if (element.type == Boundary::Type::inlet) return inflow < 0 && !case_.boundaries[element.boundary].porous ? 0 : 1;
  if (const auto& gas = fluid_.gas) {
    return opening::share_of_surrounding_gas(inflow / gas->warmth(element.free_temperature),
                                             element.conductance / fluid_.heat_capacity);
  }
  const double share = opening::share_of_surroundings(inflow, fluid_.diffusivity, side.distance());
  if (!fluid_.flame || side.outward * fluid_.buoyancy[side.face().direction] <= 0) return share;
  return share * opening::share_of_air_above(state[variable::temperature][cell], fluid_.flame->peak);
}

void ThermalBoundaries::fill_ghosts(Surface& surface, Conditions& conditions, State& state) const {
  const Side& side = surface.side;
  Field& theta = state[variable::temperature];
  for_each(side.cells, [&](const Index& cell) {
    const Offset line = side.line(cell);
    SurfaceElement& element = surface.elements[line];
    double follows_inner = conditions.inner_share[line];
    element.temperature = element.free_temperature;
    if (element.is_opening()) {
      const double share = share_of_outside(side, cell, element, state);
      follows_inner = 1 - share;
      element.temperature += follows_inner * (theta[cell] - element.free_temperature);
    } else if (element.emissivity + element.outer_emissivity > 0) {
      element.settle(fluid_.emission);
      follows_inner /= counts_emission_ ? element.damping(fluid_.emission) : element.outer_damping(fluid_.emission);
    }
    theta[side.ghost_of(cell)] = element.is_covered ? theta[cell] : 2 * element.temperature - theta[cell];
    conditions.reflection[line] = element.is_covered ? 1 : 2 * follows_inner - 1;
  });
}

}  // namespace radconv
