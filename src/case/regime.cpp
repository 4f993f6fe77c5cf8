#include "case/regime.hpp"

#include <fmt/format.h>

#include "case/coefficients.hpp"
#include "case/estimates.hpp"

namespace radconv {
namespace {

/// From these on, the textbooks' laws have the turbulent exponent, or else the averaged closure is the better model.
namespace onset {
constexpr double upright = 1e9;       // Ra on the height
constexpr double plume = 1e7;         // the same for a body in the open, whose own layer is still laminar
constexpr double slot = 1e5;          // Ra on the width, in a cavity that is also tall enough
constexpr double level_plate = 1e6;   // Ra on the area over the perimeter
constexpr double shelf = 1e7;         // the same for a flat body in a box
constexpr double layer = 1e6;         // Ra on the depth
constexpr double wide_layer = 2e5;    // the same, if it is over twice as wide
constexpr double heated_layer = 1e7;  // the same, on twice the difference between the lid and the fluid
constexpr double tilted_gap = 5e3;    // the same across the gap; its rolls run up the slope, and no 2-D mesh holds them
constexpr double duct = 2300;         // Re on the hydraulic diameter
constexpr double plate = 5e5;         // Re on the length
}  // namespace onset

double mean_on(const Formula& formula, const Boundary& boundary, const Case& c) {
  return sample(formula, boundary.region(boundary.faces[0], c.grid)).middle();
}

/// Of a unit of a wall's area, from its inner side to the temperature that draws it.
double outer_resistance(const Boundary& wall, const Case& c) {
  double resistance = 0;
  for (const Layer& layer : wall.layers) resistance += layer.thickness / layer.conductivities[wall.faces[0].direction];
  if (!wall.convection) return resistance;
  constexpr double black = 6;  // W/(m² K), near room temperature
  return resistance +
         1 / (wall.convection->coefficient + (c.is_dimensionless() ? 1 : black) * wall.convection->emissivity);
}

/// That at which the fluid in a closed box loses the heat that it is given, with this coefficient on every surface.
double balanced_temperature(const Case& c, double coefficient) {
  double heat = sample(c.heat_source, c.grid.region()).middle() * c.grid.volume();
  double conductance = 0;
  const auto draw = [&](double temperature, double through) {
    heat += through * temperature;
    conductance += through;
  };
  for (const Boundary& wall : c.boundaries) {
    if (wall.heat_flux) heat += total_of(*wall.heat_flux, wall, c).net;
    if (const std::optional<Formula> drawing = wall.drawing_temperature())
      draw(mean_on(*drawing, wall, c), area_of(wall, c) / (1 / coefficient + outer_resistance(wall, c)));
  }
  for (const Solid& solid : c.solids) {
    const Region region = solid.region(c.grid);
    heat += sample(solid.heat_source, region).middle() * solid.volume;
    if (solid.temperature) {
      draw(sample(*solid.temperature, region).middle(),
           coefficient * 4 * solid.volume / solid.own_length(c.grid, c.gravity));
    }
  }
  return conductance > 0 && !c.has(Boundary::Type::inlet) ? heat / conductance : given_temperature_span(c).middle();
}

class Survey {
 public:
  Survey(const Case& c, const Temperatures& temperatures)
      : c_(c), fluid_(c), temperatures_(temperatures), is_open_(c.has(Boundary::Type::open)) {}

  Regime strongest() {
    for (std::size_t b = 0; b < c_.boundaries.size(); ++b) {
      const Boundary& boundary = c_.boundaries[b];
      for (const Face& face : boundary.faces) {
        if (boundary.is_wall_or_fuel()) wall(boundary, face, excess_of(temperatures_.boundaries[b]));
        if (boundary.type == Boundary::Type::inlet) inlet(boundary, face);
      }
    }
    for (std::size_t s = 0; s < c_.solids.size(); ++s) body(c_.solids[s], excess_of(temperatures_.solids[s]));
    for (int d = 0; d < c_.grid.dimension; ++d) {
      if (c_.mean_velocity[d]) stream(std::abs(c_.mean_velocity[d].value_or(0)), d, "the channel");
    }
    return found_;
  }

 private:
  void consider(const Regime& regime) {
    if (regime.strength() > found_.strength()) found_ = regime;
  }

  /// In a closed box, Ra is on the difference between two walls, and each has half of that.
  [[nodiscard]] double excess_of(double temperature) const {
    return is_open_ ? temperature - fluid_.reference_temperature - fluid_.neutral_temperature
                    : 2 * (temperature - temperatures_.fluid);
  }

  /// The way from a face to the wall opposite, which a mirror doubles. Infinite if that side is open.
  [[nodiscard]] double gap_from(const Face& face, const Vector& point) const {
    if (c_.grid.periodic[face.direction]) return infinity;
    const Boundary& opposite = c_.boundaries[c_.boundary_at({face.direction, 1 - face.end}, point)];
    if (opposite.lets_fluid_through()) return infinity;
    return c_.grid.extent(face.direction).width() * (opposite.type == Boundary::Type::symmetry ? 2 : 1);
  }

  /// The area over the perimeter of a region's side. A mirror or the axis is no edge.
  [[nodiscard]] double half_width(const Region& region, int normal) const {
    double perimeter = 0;
    for (int d = 0; d < c_.grid.dimension; ++d) {
      const bool is_halved = c_.mirrored({d, 0}) == Case::Mirrored::wholly && region[d].low <= c_.grid.extent(d).low;
      if (d != normal) perimeter += (is_halved && !c_.grid.is_revolved ? 1 : 2) / region[d].width();
    }
    return 1 / perimeter;
  }

  void wall(const Boundary& wall, const Face& face, double excess) {
    const double buoyancy = magnitude(fluid_.buoyancy);
    if (buoyancy == 0 || (wall.is_insulated() && !c_.radiation.is_on())) return;
    const Region region = wall.region(face, c_.grid);
    const double gap = gap_from(face, centre_of(region));
    const std::string where = fmt::format("'{}'", wall.name);
    Vector slope = fluid_.buoyancy;
    slope[face.direction] = 0;
    if (const int along = main_direction(slope); magnitude(slope) > 0) {
      const double share = magnitude(slope) / buoyancy;
      const double height = c_.grid.periodic[along] ? infinity : region[along].width();
      const Regime tall{is_open_ ? Regime::Kind::upright_wall : Regime::Kind::cavity,
                        share * fluid_.rayleigh(excess, height), onset::upright, where};
      const Regime wide{tall.kind, share * fluid_.rayleigh(excess, gap), onset::slot, where};
      consider(tall.strength() < wide.strength() ? tall : wide);
    }
    const double lifting = (1 - 2 * face.end) * fluid_.buoyancy[face.direction] * std::copysign(1, excess) / buoyancy;
    if (lifting <= 0) return;
    const double size = half_width(region, face.direction);
    if (is_open_)
      return consider({Regime::Kind::level_plate, lifting * fluid_.rayleigh(excess, std::min(size, gap)),
                       onset::level_plate, where});
    const double rayleigh =
        lifting * fluid_.rayleigh(excess, c_.grid.has_periodic_axis() ? gap : std::min(2 * size, gap));
    if (!c_.heat_source.is_zero()) return consider({Regime::Kind::from_within, rayleigh, onset::heated_layer, where});
    const bool is_tilted_gap = c_.grid.is_planar() && lifting < 0.99 && lifting > 0.2 && size > 3 * gap;
    const double if_level = size > gap ? onset::wide_layer : onset::layer;
    consider({Regime::Kind::from_below, rayleigh, is_tilted_gap ? onset::tilted_gap : if_level, where});
  }

  void body(const Solid& solid, double excess) {
    if (magnitude(fluid_.buoyancy) == 0) return;
    const std::string where = fmt::format("'{}'", solid.name);
    consider({Regime::Kind::body, fluid_.rayleigh(excess, solid.own_length(c_.grid, c_.gravity)),
              is_open_ ? onset::plume : onset::upright, where});
    const Region region = solid.region(c_.grid);
    const int vertical = main_direction(c_.gravity);
    if (const double size = half_width(region, vertical); size > 2 * region[vertical].width() && !solid.is_outside) {
      const double room = c_.grid.extent(vertical).width();
      consider({Regime::Kind::level_plate, fluid_.rayleigh(excess, std::min(size, room)),
                is_open_ ? onset::level_plate : onset::shelf, where});
    }
  }

  void inlet(const Boundary& inlet, const Face& face) {
    const Region region = inlet.region(face, c_.grid);
    const double speed = sample(inlet.velocity[face.direction], region).largest_magnitude();
    const std::string where = fmt::format("'{}'", inlet.name);
    if (!inlet.is_patch()) return stream(speed, face.direction, where);
    consider(
        {Regime::Kind::stream, speed * 4 * half_width(region, face.direction) / fluid_.viscosity, onset::duct, where});
  }

  /// It runs through a duct if walls stand on both sides of it, and else along a plate.
  void stream(double speed, int along, const std::string& where) {
    const Vector centre = centre_of(c_.grid.region());
    const double length = c_.grid.periodic[along] ? infinity : c_.grid.extent(along).width();
    for (int d = 0; d < c_.grid.dimension; ++d) {
      for (int end = 0; end < 2 && d != along && !c_.grid.periodic[d]; ++end) {
        if (!c_.boundaries[c_.boundary_at({d, end}, centre)].is_wall_or_fuel()) continue;
        const double diameter = gap_from({d, end}, centre) * (c_.grid.is_radial(d) ? 1 : 2);
        const bool is_duct = diameter < length / 2;
        consider({Regime::Kind::stream, speed * (is_duct ? diameter : length) / fluid_.viscosity,
                  is_duct ? onset::duct : onset::plate, where});
      }
    }
  }

  const Case& c_;
  Coefficients fluid_;
  const Temperatures& temperatures_;
  bool is_open_;
  Regime found_;
};

/// The widest cell along a direction that touches a solid's surface.
double widest_at(const Solid& solid, int direction, const Grid& grid) {
  const Interval span = solid.region(grid)[direction];
  const std::vector<double>& nodes = grid.nodes[direction];
  double widest = 0;
  for (std::size_t n = 1; n < nodes.size(); ++n) {
    const Interval cell{nodes[n - 1], nodes[n]};
    const auto holds = [&](double edge) { return cell.contains(edge) && edge > nodes.front() && edge < nodes.back(); };
    if (holds(span.low) || holds(span.high) || (!solid.shape->is_box() && span.contains(cell.middle())))
      widest = std::max(widest, cell.width());
  }
  return widest;
}

}  // namespace

std::string Regime::in_words() const {
  return fmt::format("{} is {:.1e} {} {}", kind == Regime::Kind::stream ? "Re" : "Ra", number,
                     kind == Regime::Kind::stream ? "in" : "on", where);
}

Temperatures expected_temperatures(const Case& c) {
  const Coefficients fluid(c);
  const double difference = expected_difference(c);
  const double length = estimate_magnitudes(c).length;
  const double inner = fluid.conductivity / length * (2 + 0.1 * std::cbrt(fluid.rayleigh(difference / 2, length)));
  Temperatures expected{{}, {}, fluid.reference_temperature + fluid.neutral_temperature};
  if (!c.has(Boundary::Type::open)) expected.fluid = balanced_temperature(c, inner);

  const auto heated = [&](double heat) {
    return expected.fluid + (heat != 0 || c.has_sun() ? std::copysign(difference / 2, heat) : 0);
  };
  for (const Boundary& wall : c.boundaries) {
    const std::optional<Formula> drawing = wall.drawing_temperature();
    expected.boundaries.push_back(
        drawing ? std::lerp(expected.fluid, mean_on(*drawing, wall, c), 1 / (1 + inner * outer_resistance(wall, c)))
                : heated(mean_on(wall.heat_flux.value_or(Formula()), wall, c)));
  }
  for (const Solid& solid : c.solids) {
    const Region region = solid.region(c.grid);
    expected.solids.push_back(solid.temperature ? sample(*solid.temperature, region).middle()
                                                : heated(sample(solid.heat_source, region).middle()));
  }
  return expected;
}

std::optional<double> settled_temperature(const Case& c) {
  if (c.has(Boundary::Type::open) || c.is_ideal_gas()) return std::nullopt;
  return expected_temperatures(c).fluid;
}

Interval span_of(const Temperatures& temperatures, const Case& c) {
  Interval span{temperatures.fluid, temperatures.fluid};
  for (std::size_t b = 0; b < c.boundaries.size(); ++b) {
    const Boundary& boundary = c.boundaries[b];
    if (boundary.is_wall_or_fuel()) span.include(temperatures.boundaries[b]);
    if (boundary.lets_fluid_through() && boundary.temperature)
      span.include(mean_on(*boundary.temperature, boundary, c));
  }
  for (const double temperature : temperatures.solids) span.include(temperature);
  return span;
}

Regime regime_of(const Case& c, const Temperatures& temperatures) { return Survey(c, temperatures).strongest(); }

bool suits_single_precision(const Case& c) {
  return c.grid.dimension == 3 && c.has_uniform_fluid() && c.has_only_fluid() && c.scalars.empty();
}

bool needs_wall_law(const Case& c) {
  if (!c.resolves_large_eddies() || (c.flame && !burns_in_room(c))) return c.is_averaged();
  const Coefficients fluid(c);
  const Magnitudes typical = estimate_magnitudes(c);
  // In narrower cells the law would add less than a hundredth.
  const double under_shear = 40 * fluid.viscosity / typical.given_speed;
  const double under_heat =
      std::min(under_shear, 6 * std::cbrt(fluid.viscosity * fluid.diffusivity / typical.acceleration));
  for (const Boundary& wall : c.boundaries) {
    const auto is_coarse = [&](const Face& face) {
      return c.grid.end_width(face) > (wall.is_insulated() && !c.radiation.is_on() ? under_shear : under_heat);
    };
    if (wall.is_wall_or_fuel() && !wall.slip && std::ranges::any_of(wall.faces, is_coarse)) return true;
  }
  for (int d = 0; d < c.grid.dimension; ++d) {
    if (std::ranges::any_of(c.solids, [&](const Solid& solid) { return widest_at(solid, d, c.grid) > under_heat; }))
      return true;
  }
  return false;
}

}  // namespace radconv
