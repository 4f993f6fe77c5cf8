#include <fmt/format.h>

#include <algorithm>

#include "case/checks.hpp"
#include "case/estimates.hpp"

namespace radconv {
namespace {

using Type = Boundary::Type;

Place place_of(const Case& c, const Boundary& boundary, const std::string& key) { return c.place(boundary.key(key)); }

void check_faces(const Case& c, const Boundary& boundary) {
  const Place place = place_of(c, boundary, "face");
  if (boundary.faces.empty()) place.refuse("is empty. Name a face, such as x-.");
  for (const Face& face : boundary.faces) {
    if (face.direction >= c.grid.dimension) place.refuse("a 2-D case has no z faces. Remove them, or add mesh.z.");
    if (c.grid.periodic[face.direction]) {
      place.refuse(face.name() + " is on a periodic axis. Remove the face here, or the axis from mesh.periodic.");
    }
    if (std::count(boundary.faces.begin(), boundary.faces.end(), face) > 1) {
      place.refuse(face.name() + " is given twice. Keep one.");
    }
    if (boundary.within[face.direction]) {
      place_of(c, boundary, "within")
          .refuse(fmt::format("the face {} has no extent along {}. Use the axes in its plane.", face.name(),
                              direction_names[face.direction]));
    }
  }
}

void check_condition(const Case& c, const Boundary& boundary) {
  if (boundary.lets_fluid_through() && !boundary.temperature && !boundary.is_exhaust()) {
    place_of(c, boundary, "temperature").refuse("is missing. Add the temperature of the fluid that comes in.");
  }
  if (boundary.type == Type::open && !boundary.fan && c.is_given(boundary.key("temperature")) &&
      !boundary.temperature->is_constant()) {
    place_of(c, boundary, "temperature")
        .refuse("must be a number. For one that varies with height, give surroundings.temperature instead.");
  }
  if (boundary.convection && boundary.convection->emissivity > 0 && c.is_dimensionless() && !c.radiation.is_on()) {
    place_of(c, boundary, "convection.emissivity")
        .refuse(
            "in a dimensionless case this needs radiation.planck, and so a radiation.model. Add one, or use SI units.");
  }
  if (const auto typed = c.typed_units.find(boundary.key("power"));
      typed != c.typed_units.end() && !c.grid.is_planar() && !find_unit(typed->second, "W")) {
    place_of(c, boundary, "power")
        .refuse("has the wrong dimension: only a planar 2-D case takes it for each metre. Give it in W.");
  }
  for (const auto& [name, condition] : boundary.scalars) {
    if (condition.flux && boundary.type != Type::wall)
      place_of(c, boundary, "scalars." + name + ".flux").refuse("is for a wall. Give the `value` of what comes in.");
  }
  if (!c.solver.is_steady() &&
      !std::ranges::all_of(boundary.layers, [](const Layer& layer) { return layer.heat_capacity.has_value(); }))
    place_of(c, boundary, "layers")
        .refuse("lack a heat_capacity, which a transient run needs. Add each one's ρ c, or its `material`.");
  const Place velocity = place_of(c, boundary, "velocity");
  if (boundary.type == Type::inlet && !boundary.fan && !c.is_given(velocity.key)) {
    velocity.refuse("is missing. Add the velocity of the inflow, as a vector.");
  }
  for (const Face& face : boundary.faces) {
    if (boundary.type == Type::wall && !boundary.velocity[face.direction].is_zero()) {
      velocity.refuse(fmt::format("a wall on {} cannot move along {}. Make that component 0, or use type: inlet.",
                                  face.name(), direction_names[face.direction]));
    }
  }
}

void check_fan(const Case& c, const Boundary& boundary, const Fan& fan) {
  if (fan.volume_flow.has_value() != fan.curve.is_empty())
    place_of(c, boundary, "volume_flow").refuse("a fan needs either this or a `curve`. Give one of the two.");
  if (boundary.faces.size() > 1) place_of(c, boundary, "face").refuse("a fan lies on one face. Give each its own.");
  const auto typed = c.typed_units.find(boundary.key("volume_flow"));
  if (typed != c.typed_units.end() && !find_unit(typed->second, c.grid.is_planar() ? "m^2/s" : "m^3/s")) {
    place_of(c, boundary, "volume_flow")
        .refuse(
            "has the wrong dimension: give it in m^3/s, but in a planar 2-D case in m^2/s, for each metre of depth.");
  }
}

void check_sun(const Case& c, const Boundary& boundary, const Sun& sun) {
  const Place place = place_of(c, boundary, "sun.direction");
  if (std::ranges::none_of(boundary.faces,
                           [&](const Face& face) { return (1 - 2 * face.end) * sun.direction[face.direction] > 0; }))
    place.refuse("does not point into the domain from this boundary. Give the way that the beam travels.");
  if (c.grid.is_revolved && sun.direction[0] != 0)
    place.refuse("must lie along the axis of a body of revolution. Use [0, -1], or a 3-D case.");
  if (sun.irradiance.varies_in_space() || sample(sun.irradiance, c.grid.region()).low < 0)
    sun.irradiance.place().refuse(
        "must be from 0 up, and may vary in time only. Use patches for a part that is shaded.");
  const auto check_surface = [&](const Emitter& surface, const std::string& key) {
    if (!surface.absorptivity && !surface.emissivity)
      c.place(key).refuse("is missing, and the sun may reach this surface. Add it, or an emissivity, from 0 to 1.");
  };
  for (const Solid& solid : c.solids) check_surface(solid, solid.key("absorptivity"));
  for (const Boundary& wall : c.boundaries) {
    if (wall.type == Type::wall) check_surface(wall, wall.key("absorptivity"));
  }
  if (c.has_flame_sheet()) place_of(c, boundary, "sun").refuse("cannot go with a flame sheet. Remove it.");
}

/// Fluid can be still only if its density is the same at each height.
void check_still(const Case& c, const Formula& temperature) {
  const Place place = c.place("surroundings.temperature");
  if (temperature.uses('t')) place.refuse("cannot vary in time, as the surroundings are still. Remove t.");
  if (!temperature.varies_in_space() || magnitude(c.gravity) == 0) return;
  const Vector centre = centre_of(c.grid.region());
  for (int corner = 0; corner < 64; ++corner) {
    Vector point = centre;
    for (int d = 0; d < c.grid.dimension; ++d)
      point[d] += c.grid.extent(d).width() * ((corner >> 2 * d) % 4 - 1.4871) / 4;
    const double height = (dot(point, c.gravity) - dot(centre, c.gravity)) / dot(c.gravity, c.gravity);
    Vector level = centre;
    for (int d = 0; d < c.grid.dimension; ++d) level[d] += height * c.gravity[d];
    const double here = temperature(point);
    if (std::abs(here - temperature(level)) > 1e-9 * (std::abs(here) + c.temperature_scale))
      place.refuse("varies across gravity, which no still fluid can. Let it depend on the height alone.");
  }
}

void snap_patch(const Case& c, Boundary& boundary, int direction) {
  const Place place = place_of(c, boundary, std::string("within.") + direction_names[direction]);
  const std::vector<double>& nodes = c.grid.nodes[direction];
  Interval& extent = *boundary.within[direction];
  for (double* edge : {&extent.low, &extent.high}) {
    *edge = *std::ranges::min_element(nodes, {}, [&](double node) { return std::abs(node - *edge); });
  }
  if (extent.width() == 0) place.refuse("the patch covers no cell. Widen it, move it into the mesh, or refine there.");
}

double shared_area(const Region& a, const Region& b, int normal) {
  double area = 1;
  for (int d = 0; d < 3; ++d) {
    if (d != normal) area *= Interval{std::max(a[d].low, b[d].low), std::min(a[d].high, b[d].high)}.width();
  }
  return area;
}

void check_coverage(const Case& c, const Face& face) {
  const Region domain = c.grid.region();
  std::vector<const Boundary*> seen;
  double uncovered = shared_area(domain, domain, face.direction);
  const double rounding = 1e-13 * uncovered;
  const Boundary* whole = nullptr;
  for (const Boundary& boundary : c.boundaries) {
    if (!boundary.lies_on(face)) continue;
    const Region region = boundary.region(face, c.grid);
    for (const Boundary* other : seen) {
      if (other->is_patch() == boundary.is_patch() &&
          shared_area(region, other->region(face, c.grid), face.direction) > 0) {
        place_of(c, boundary, "face")
            .refuse(fmt::format("{} is given twice: '{}' has it too. Remove one, or keep them apart with 'within'.",
                                face.name(), other->name));
      }
    }
    seen.push_back(&boundary);
    if (boundary.is_patch()) {
      uncovered -= boundary.is_round ? 0 : shared_area(region, domain, face.direction);
    } else {
      whole = &boundary;
    }
  }
  if (whole == nullptr && uncovered > rounding) {
    c.place("boundaries")
        .refuse(fmt::format(
            "the face {} is not wholly covered. Add a boundary with 'face: {}', or list {} in mesh.periodic.",
            face.name(), face.name(), direction_names[face.direction]));
  }
  if (whole != nullptr && whole->faces.size() == 1 && uncovered <= rounding) {
    place_of(c, *whole, "face").refuse("patches hide all of this boundary. Remove it.");
  }
}

}  // namespace

void spread_power(Case& c) {
  for (Boundary& boundary : c.boundaries) {
    const auto spread = [&](double total) {
      const double area = area_of(boundary, c);
      return area > 0 ? total / area : 0;
    };
    if (boundary.power && boundary.type == Type::fuel) {
      if (*boundary.power <= 0) place_of(c, boundary, "power").refuse("must be above 0 for a burner. Raise it.");
      boundary.mass_flux = spread(*boundary.power) / c.flame.value_or(Flame{}).heat_of_combustion.value_or(1);
    } else if (boundary.power) {
      boundary.heat_flux = Formula(spread(*boundary.power));
    }
    if (const auto flow = boundary.fan.value_or(Fan{}).volume_flow; flow && !boundary.faces.empty())
      boundary.velocity[boundary.faces[0].direction] = Formula((1 - 2 * boundary.faces[0].end) * spread(*flow));
  }
}

void surround_openings(Case& c) {
  for (Boundary& boundary : c.boundaries) {
    if (boundary.type == Type::open && !boundary.temperature) boundary.temperature = c.surroundings;
  }
}

void check_boundaries(Case& c) {
  if (c.surroundings) check_still(c, *c.surroundings);
  for (Boundary& boundary : c.boundaries) {
    check_faces(c, boundary);
    check_condition(c, boundary);
    if (boundary.fan) check_fan(c, boundary, *boundary.fan);
    if (boundary.sun) check_sun(c, boundary, *boundary.sun);
    boundary.within_given = boundary.within;
    if (boundary.is_round &&
        (c.grid.dimension < 3 || std::ranges::count(boundary.within, true, &std::optional<Interval>::has_value) != 2)) {
      place_of(c, boundary, "round")
          .refuse(
              "needs a 3-D case, and `within` along both axes of the face. In 2-D, mesh.axisymmetric makes a pool "
              "round.");
    }
    for (int d = 0; d < 3; ++d) {
      if (boundary.within[d]) snap_patch(c, boundary, d);
    }
  }
  for (int d = 0; d < c.grid.dimension; ++d) {
    for (const int end : {0, 1}) {
      if (!c.grid.periodic[d]) check_coverage(c, {d, end});
    }
  }
}

}  // namespace radconv
