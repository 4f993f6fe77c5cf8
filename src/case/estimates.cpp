#include "case/estimates.hpp"

#include <numbers>

#include "case/coefficients.hpp"
#include "case/scalars.hpp"
#include "input/formula_mean.hpp"
#include "mesh/box.hpp"

namespace radconv {

Interval sample(const Formula& formula, const Region& region) {
  if (const Curve* table = formula.table()) return {std::ranges::min(table->values), std::ranges::max(table->values)};
  const int points = formula.is_constant() ? 1 : 12;
  // Off the simple fractions, where formulas tend to have their zeros and poles.
  const auto at = [&](int d, int i) { return region[d].low + region[d].width() * (i + 0.4871) / points; };
  Interval range;
  for (int k = 0; k < points; ++k) {
    for (int j = 0; j < points; ++j) {
      for (int i = 0; i < points; ++i) range.include(formula({at(0, i), at(1, j), at(2, k)}));
    }
  }
  return range;
}

namespace {

Interval sample(const Formula& formula, const Boundary& boundary, const Grid& grid) {
  Interval range;
  for (const Face& face : boundary.faces) range.include(sample(formula, boundary.region(face, grid)));
  return range;
}

/// The geometric mean of the sides that the mesh resolves. All count while the cells have yet to be chosen.
double typical_length(const Grid& grid) {
  double product = 1;
  int count = 0;
  for (int d = 0; d < grid.dimension; ++d) {
    if (grid.cells(d) <= 4 && std::max({grid.cells(0), grid.cells(1), grid.cells(2)}) > 4) continue;
    product *= grid.extent(d).width();
    ++count;
  }
  return std::pow(product, 1.0 / count);
}

}  // namespace

std::vector<GivenTemperature> given_temperatures(const Case& c) {
  std::vector<GivenTemperature> given;
  for (const Boundary& boundary : c.boundaries) {
    const std::string key = "boundaries." + boundary.name;
    if (boundary.temperature) given.push_back({key + ".temperature", sample(*boundary.temperature, boundary, c.grid)});
    if (const auto& outside = boundary.convection)
      given.push_back({key + ".convection.temperature", sample(outside->temperature, boundary, c.grid)});
  }
  if (c.surroundings && c.has(Boundary::Type::open))
    given.push_back({"surroundings.temperature", sample(*c.surroundings, c.grid.region())});
  for (const Solid& solid : c.solids) {
    if (solid.temperature)
      given.push_back({solid.key("temperature"), sample(*solid.temperature, solid.region(c.grid))});
  }
  given.push_back({"initial.temperature", sample(c.initial.temperature, c.grid.region())});
  return given;
}

Interval given_temperature_span(const Case& c) {
  Interval span;
  for (const GivenTemperature& given : given_temperatures(c)) span.include(given.range);
  return span;
}

Total total_of(const Formula& formula, const Region& region, const Grid& grid) {
  Total total;
  for (const Region& part : divided(region, formula, 4096)) {
    const double amount = mean_over(formula, part) * grid.measure(part);
    total.add({amount, std::abs(amount)});
  }
  return total;
}

namespace {

/// A round patch has the cells whose centres it covers. Before there is a mesh, it has its true area.
Total total_on(const Face& face, const Formula& formula, const Boundary& boundary, const Grid& grid) {
  const Region outline = boundary.region(face, grid);
  if (!boundary.is_round) return total_of(formula, outline, grid);
  Total total;
  const auto [a, b] = across(face.direction);
  if (grid.cells(a) == 1 || grid.cells(b) == 1) total.add(total_of(formula, outline, grid), std::numbers::pi / 4);
  for_each(total.gross > 0 ? Box{} : Box{{}, {grid.cells(a), grid.cells(b), 1}}, [&, a = a, b = b](const Index& at) {
    Region cell = outline;
    cell[a] = {grid.nodes[a][at[0]], grid.nodes[a][at[0] + 1]};
    cell[b] = {grid.nodes[b][at[1]], grid.nodes[b][at[1] + 1]};
    if (boundary.covers(centre_of(cell))) total.add(total_of(formula, cell, grid));
  });
  return total;
}

}  // namespace

Total total_of(const Formula& formula, const Boundary& boundary, const Case& c) {
  Total total;
  for (const Face& face : boundary.faces) {
    total.add(total_on(face, formula, boundary, c.grid));
    for (const Boundary& other : c.boundaries) {
      if (!boundary.is_patch() && other.is_patch() && other.lies_on(face))
        total.add(total_on(face, formula, other, c.grid), -1);
    }
  }
  return total;
}

namespace {

Magnitudes magnitudes_over(double length, const Case& c, std::optional<double> found_temperature) {
  const Coefficients fluid(c);
  const Region domain = c.grid.region();

  const Interval temperatures = given_temperature_span(c);
  double heat_flux = sample(c.heat_source, domain).largest_magnitude() * length;
  for (const Solid& solid : c.solids) {
    const double power = sample(solid.heat_source, solid.region(c.grid)).largest_magnitude() * solid.volume;
    heat_flux = std::max(heat_flux, power * length / c.grid.volume());
  }
  double given_speed = 0;
  double force = 0;
  for (int d = 0; d < c.grid.dimension; ++d) {
    given_speed = std::max(given_speed, sample(c.initial.velocity[d], domain).largest_magnitude());
    given_speed = std::max(given_speed, std::abs(c.mean_velocity[d].value_or(0)));
    force = std::max(force, sample(c.body_force[d], domain).largest_magnitude());
  }
  for (const Boundary& boundary : c.boundaries) {
    if (boundary.heat_flux)
      heat_flux = std::max(heat_flux, sample(*boundary.heat_flux, boundary, c.grid).largest_magnitude());
    // Of the sunlight, radiation and the solids' stores take most.
    if (boundary.sun)
      heat_flux = std::max(heat_flux, 0.2 * sample(boundary.sun->irradiance, domain).largest_magnitude());
    double driven = std::sqrt(2 * boundary.driving_pressure() / (fluid.density * (1 + boundary.loss)));
    if (boundary.fan && !boundary.fan->curve.is_empty())
      driven = boundary.fan->curve.arguments.back() / area_of(boundary, c);
    given_speed = std::max(given_speed, driven);
    for (const Formula& component : boundary.velocity) {
      given_speed = std::max(given_speed, sample(component, boundary, c.grid).largest_magnitude());
    }
  }

  const double conducted = heat_flux * length / fluid.conductivity;
  const double flux_nusselt =
      1 + 0.3 * std::pow(fluid.rayleigh(conducted, length), 0.2) + std::sqrt(given_speed * length / fluid.diffusivity);
  double temperature = std::max(temperatures.width(), conducted / flux_nusselt);
  if (temperature < 1e-6 * c.temperature_scale) temperature = c.temperature_scale;
  if (c.flame && c.flame->is_fire) temperature = c.flame->flame_temperature - fluid.reference_temperature;
  temperature = found_temperature.value_or(temperature);

  for (const Scalar& scalar : c.scalars)
    force += magnitude(buoyancy_of(scalar, c)) * expected_span_of(scalar, c, length, given_speed);
  const double acceleration = magnitude(fluid.buoyancy) * (fluid.flame ? fluid.flame->peak : temperature) + force;
  if (fluid.flame) temperature = fluid.flame->on_fuel;
  const double free_fall = std::sqrt(acceleration * length / (1 + fluid.prandtl()));
  const double speed = std::max({free_fall, given_speed, fluid.diffusivity / length});
  return {length,      temperature,  speed,    acceleration * length + speed * (speed + fluid.viscosity / length),
          given_speed, acceleration, heat_flux};
}

}  // namespace

Magnitudes estimate_magnitudes(const Case& c, std::optional<double> found_temperature) {
  return magnitudes_over(typical_length(c.grid), c, found_temperature);
}

Magnitudes starting_magnitudes(const Case& c) {
  const Magnitudes typical = estimate_magnitudes(c);
  if (!c.radiation.is_on() || c.flame) return typical;
  const Coefficients fluid(c);
  const Interval given = given_temperature_span(c);
  const double sink = given.high - fluid.reference_temperature + fluid.emission.base;
  const double emissivity = c.heat_source.is_zero() ? 1 : std::min(4 * c.radiation.absorption * typical.length, 1.0);
  if (typical.heat_flux * emissivity == 0) return typical;
  const double rise =
      std::sqrt(std::sqrt(square(square(sink)) + typical.heat_flux / (emissivity * fluid.emission.sigma))) - sink;
  constexpr double for_grey_walls = 3;
  const double difference = std::max(given.width(), for_grey_walls * rise);
  return difference > 0 && difference < typical.temperature ? estimate_magnitudes(c, difference) : typical;
}

std::vector<Driver> drivers_of(const Case& c) {
  const Magnitudes typical = estimate_magnitudes(c);
  const double flux = c.fluid.conductivity * typical.temperature / typical.length;
  std::vector<Driver> all{{c.heat_source, c.grid.region(), flux / typical.length}};
  for (const Formula& force : c.body_force) all.push_back({force, c.grid.region(), typical.pressure / typical.length});
  for (const Boundary& boundary : c.boundaries) {
    for (const Face& face : boundary.faces) {
      const Region region = boundary.region(face, c.grid);
      all.push_back({boundary.drawing_temperature().value_or(Formula()), region, typical.temperature});
      all.push_back({boundary.heat_flux.value_or(Formula()), region, flux});
      all.push_back({boundary.sun.value_or(Sun{}).irradiance, region, flux});
      for (const Formula& component : boundary.velocity) all.push_back({component, region, typical.speed});
    }
  }
  for (const Solid& solid : c.solids) {
    all.push_back({solid.temperature.value_or(Formula()), solid.region(c.grid), typical.temperature});
    all.push_back({solid.heat_source, solid.region(c.grid), flux / typical.length});
  }
  for (const Scalar& scalar : c.scalars) {
    const double span = expected_span_of(scalar, c, typical.length, typical.given_speed);
    const double diffused = diffusivity_of(scalar, c) * span / typical.length;
    const auto add = [&](const ScalarCondition& condition, const Region& region) {
      all.push_back({condition.formula(), region, condition.value ? span : diffused});
    };
    all.push_back({scalar.source, c.grid.region(), diffused / typical.length});
    for (const Solid& solid : c.solids) add(solid.condition_of(scalar), solid.region(c.grid));
    for (const Boundary& boundary : c.boundaries) {
      for (const Face& face : boundary.faces) add(boundary.condition_of(scalar), boundary.region(face, c.grid));
    }
  }
  return all;
}

double expected_difference(const Case& c) {
  // A thin slice between mirrors, or periodic ends, stands for an endless depth.
  const auto is_slice = [&](int d) {
    const auto is_mirror = [&](int end) { return c.mirrored({d, end}) == Case::Mirrored::wholly; };
    bool is_thinnest = true;
    for (int other = 0; other < c.grid.dimension; ++other)
      is_thinnest = is_thinnest && (other == d || c.grid.extent(d).width() < c.grid.extent(other).width());
    return is_thinnest && (c.grid.periodic[d] || (is_mirror(0) && is_mirror(1)));
  };
  double product = 1;
  int count = 0;
  for (int d = 0; d < c.grid.dimension; ++d) {
    if (is_slice(d)) continue;
    product *= c.grid.extent(d).width();
    ++count;
  }
  return magnitudes_over(std::pow(product, 1.0 / count), c, std::nullopt).temperature;
}

double flow_length(const Case& c) {
  const bool is_buoyant = magnitude(c.gravity) > 0;
  const int vertical = main_direction(c.gravity);
  if (is_buoyant && !c.has(Boundary::Type::open)) return c.grid.extent(vertical).width();
  double length = 0;
  for (const Boundary& wall : c.boundaries) {
    if (!wall.is_heated_or_cooled()) continue;
    for (const Face& face : wall.faces) {
      for (int d = 0; d < c.grid.dimension; ++d) {
        if (!is_buoyant || d == vertical || face.direction == vertical)
          length = std::max(length, wall.region(face, c.grid)[d].width());
      }
    }
  }
  for (const Solid& solid : c.solids) length = std::max(length, solid.region(c.grid)[vertical].width());
  return length > 0 ? length : c.grid.extent(vertical).width();
}

std::vector<Face> mirrors_beside(const Face& face, const Case& c) {
  std::vector<Face> mirrors;
  for (int index = 0; index < 2 * c.grid.dimension; ++index) {
    const Face other{index / 2, index % 2};
    if (other.direction != face.direction && !c.grid.is_radial(other.direction) &&
        c.mirrored(other) == Case::Mirrored::wholly)
      mirrors.push_back(other);
  }
  return mirrors;
}

double fuel_diameter(const Case& c) {
  double area = 0;
  for (const Boundary& boundary : c.boundaries) {
    if (boundary.type != Boundary::Type::fuel) continue;
    const Region outline = boundary.region(boundary.faces.front(), c.grid);
    double whole = area_of(boundary, c);
    for (const Face& mirror : mirrors_beside(boundary.faces.front(), c)) {
      const Interval extent = c.grid.extent(mirror.direction);
      if (outline[mirror.direction].contains(mirror.end == 0 ? extent.low : extent.high)) whole *= 2;
    }
    area = std::max(area, whole);
  }
  return c.grid.is_planar() ? area : std::sqrt(4 * area / std::numbers::pi);
}

bool burns_in_room(const Case& c) {
  const int vertical = main_direction(c.gravity);
  Vector above{};
  for (const Boundary& fuel : c.boundaries) {
    if (fuel.type == Boundary::Type::fuel) above = centre_of(fuel.region(fuel.faces.front(), c.grid));
  }
  const int top = c.boundary_at({vertical, c.gravity[vertical] < 0 ? 1 : 0}, above);
  return c.has_fire() && top >= 0 && c.boundaries[top].type == Boundary::Type::wall;
}

double layer_scale(const Case& c) {
  const Coefficients fluid(c);
  const Magnitudes typical = estimate_magnitudes(c);
  const double length = flow_length(c);
  const double speed = std::max(typical.given_speed, std::sqrt(typical.acceleration * length / (1 + fluid.prandtl())));
  return std::sqrt(fluid.diffusivity * length / speed);
}

}  // namespace radconv
