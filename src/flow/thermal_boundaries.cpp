#include "flow/thermal_boundaries.hpp"

#include "input/formula_mean.hpp"

namespace radconv::inline RADCONV_PRECISION {

ThermalBoundaries::ThermalBoundaries(const Case& c, const Mesh& mesh) : case_(c), fluid_(c), spectra_(wall_spectra(c)) {
  for (const Side& side : sides_of(mesh)) {
    surfaces_.push_back({side, std::vector<SurfaceElement>(side.line.size()), surfaces_.size()});
    reflections_.emplace_back(side.line.size());
  }
  for_each_element(surfaces_, [&](const Surface& surface, const Index& cell, SurfaceElement& element) {
    element.boundary = surface.side.boundary_at(cell, c);
    const Boundary& boundary = c.boundaries[element.boundary];
    element.type = boundary.type;
    element.spectrum = spectra_[element.boundary].if_any();
    element.conductance = fluid_.conductivity / surface.side.distance();
    element.emissivity = c.radiation.is_on() ? boundary.emissivity.value_or(0) : 0;
    if (!boundary.layers.empty()) return set_resistance(element);
    if (boundary.temperature || boundary.has_inflow()) return;
    element.outer_emissivity = boundary.convection.value_or(Convection{}).emissivity;
    set_resistance(element);
  });
}

void ThermalBoundaries::cover(std::size_t side, Offset line, double conductance) {
  SurfaceElement& element = surfaces_[side].elements[line];
  element.is_covered = true;
  element.conductance = conductance;
  element.emissivity = 0;
  if (element.is_opening() || conductance == infinity) {
    // An opening passes no heat to a body, and one that is held at its temperature has no use for any.
    element = {.boundary = element.boundary, .is_covered = true, .inner_share = 1};
  } else if (element.resistance > 0) {
    set_resistance(element);
  }
}

/// q + h (θ_outside - θ_w) + ε_outer (E_outside - E_w) = (k/distance) (θ_w - θ_inner) + q_R, solved for θ_w.
void ThermalBoundaries::set_resistance(SurfaceElement& element) const {
  const Boundary& wall = case_.boundaries[element.boundary];
  const std::optional<Convection>& outside = wall.convection;
  const double sum = element.conductance + (!wall.layers.empty() ? element.backing.conductance
                                            : outside            ? outside->coefficient
                                                                 : 0);
  element.resistance = 1 / sum;
  element.inner_share = element.conductance / sum;
}

void ThermalBoundaries::back(std::size_t side, Offset line, const SurfaceElement::Backing& backing) {
  SurfaceElement& element = surfaces_[side].elements[line];
  element.backing = backing;
  set_resistance(element);
}

void ThermalBoundaries::follow(const Medium& medium, const Field& temperature) {
  for_each_element(surfaces_, [&](const Surface& surface, const Index& cell, SurfaceElement& element) {
    if (element.is_covered) return;
    // Where the boundary's temperature has yet to be found, the cell's own costs no order of accuracy.
    const bool is_held = element.resistance == 0 && element.type != Boundary::Type::open;
    const double theta = is_held ? (element.given + temperature[cell]) / 2 : temperature[cell];
    element.conductance =
        element.enhancement * fluid_.conductivity * medium.conductivity(theta) / surface.side.distance();
    if (element.resistance > 0) set_resistance(element);
  });
}

double ThermalBoundaries::given_value(const Boundary& boundary, const SurfaceElement& element, const Region& face,
                                      double time) {
  const auto excess_of = [&](const Formula& temperature) {
    const double theta = value_for(temperature, centre_of(face), face, time) - fluid_.reference_temperature;
    reach_.include(theta);
    return theta;
  };
  if (element.conductance == 0) return 0;
  if (boundary.type == Boundary::Type::fuel) return fluid_.on_fuel;
  if (boundary.temperature && boundary.layers.empty()) return excess_of(*boundary.temperature);
  double flux = boundary.heat_flux ? mean_over(*boundary.heat_flux, face, time) : 0;
  if (flux != 0) reach_.include(flux * infinity);
  if (!boundary.layers.empty()) {
    if (const auto outer = boundary.drawing_temperature()) excess_of(*outer);
  } else if (const auto& outside = boundary.convection) {
    const double theta = excess_of(outside->temperature);
    flux += outside->coefficient * theta + outside->emissivity * fluid_.emission(theta);
  }
  return flux;
}

void ThermalBoundaries::set_time(double time) {
  for_each_element(surfaces_, [&](const Surface& surface, const Index& cell, SurfaceElement& element) {
    element.given = given_value(case_.boundaries[element.boundary], element, surface.side.region(cell), time);
  });
}

void ThermalBoundaries::apply(State& state, const Medium& medium,
                              const std::function<void(std::vector<Surface>&)>& irradiate) {
  const Field& theta = state[variable::temperature];
  for_each_element(surfaces_, [&](const Surface&, const Index& cell, SurfaceElement& element) {
    const double given = element.given + element.backing.conductance * element.backing.temperature;
    element.free_temperature = (element.resistance > 0 ? element.resistance * (given + element.sunlit) : given) +
                               element.inner_share * theta[cell];
  });
  irradiate(surfaces_);
  fill_ghosts(medium, state);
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

void ThermalBoundaries::fill_ghosts(const Medium& medium, State& state) {
  Field& theta = state[variable::temperature];
  for_each_element(surfaces_, [&](const Surface& surface, const Index& cell, SurfaceElement& element) {
    const Side& side = surface.side;
    double follows_inner = element.inner_share;
    element.temperature = element.free_temperature;
    if (element.is_opening()) {
      const double inflow = -side.outward * state[side.axis][side.face_of(cell)];
      // Where an inlet blows outward, the fluid leaves with the temperature that it has.
      const double at_inlet = inflow < 0 && !case_.boundaries[element.boundary].porous ? 1 : 0;
      follows_inner =
          element.type == Boundary::Type::inlet ? at_inlet : 1 - medium.share_of_outside(surface, cell, inflow);
      element.temperature += follows_inner * (theta[cell] - element.free_temperature);
    } else if (element.emissivity + element.outer_emissivity > 0) {
      element.settle(fluid_.emission);
      follows_inner /= counts_emission_ ? element.damping(fluid_.emission) : element.outer_damping(fluid_.emission);
    }
    theta[side.ghost_of(cell)] = element.is_covered ? theta[cell] : 2 * element.temperature - theta[cell];
    reflections_[surface.number][side.line(cell)] = element.is_covered ? 1 : 2 * follows_inner - 1;
  });
}

}  // namespace radconv::inline RADCONV_PRECISION
