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
  if (boundary.lets_fluid_through() && !boundary.temperature) {
    place_of(c, boundary, "temperature").refuse("is missing. Add the temperature of the fluid that comes in.");
  }
  if (boundary.type == Type::open && c.is_given(boundary.key("temperature")) && !boundary.temperature->is_constant()) {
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
  if (boundary.type == Type::inlet && !c.is_given(velocity.key)) {
    velocity.refuse("is missing. Add the velocity of the inflow, as a vector.");
  }
  for (const Face& face : boundary.faces) {
    if (boundary.type == Type::wall && !boundary.velocity[face.direction].is_zero()) {
      velocity.refuse(fmt::format("a wall on {} cannot move along {}. Make that component 0, or use type: inlet.",
                                  face.name(), direction_names[face.direction]));
    }
  }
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
      uncovered -= shared_area(region, domain, face.direction);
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
    const double area = boundary.power ? area_of(boundary, c) : 0;
    if (boundary.power) boundary.heat_flux = Formula(area > 0 ? *boundary.power / area : 0);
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
    boundary.within_given = boundary.within;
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
