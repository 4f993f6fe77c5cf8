#include "case/case.hpp"

#include <algorithm>

namespace radconv {

Interval Grid::cell_widths(int direction) const {
  Interval widths;
  for (int i = 0; i < cells(direction); ++i) widths.include(nodes[direction][i + 1] - nodes[direction][i]);
  return widths;
}

bool Grid::is_uniform(int direction) const {
  const double rounding = 8 * std::numeric_limits<double>::epsilon() * extent(direction).largest_magnitude();
  return cell_widths(direction).width() <= rounding;
}

const ScalarCondition& ScalarExchange::condition_of(const Scalar& scalar) const {
  static const ScalarCondition passes_none;
  const auto found = scalars.find(scalar.name);
  return found != scalars.end() ? found->second : passes_none;
}

std::vector<Formula> Boundary::formulas() const {
  std::vector<Formula> all{drawing_temperature().value_or(Formula()),
                           heat_flux.value_or(Formula()),
                           velocity[0],
                           velocity[1],
                           velocity[2],
                           sun.value_or(Sun{}).irradiance};
  for (const auto& [scalar, condition] : scalars) all.push_back(condition.formula());
  return all;
}

bool Boundary::lies_on(const Face& face) const { return std::find(faces.begin(), faces.end(), face) != faces.end(); }

double Grid::measure(const Region& part) const {
  double product = girth(0, part[0].middle());
  for (const Interval& side : part) product *= side.width() > 0 ? side.width() : 1;
  return product;
}

bool Boundary::covers(const Vector& point) const {
  double radius_squared = 0;
  for (int d = 0; d < 3; ++d) {
    if (!within[d].value_or(Interval{-infinity, infinity}).contains(point[d])) return false;
    // The given bounds may reach beyond a mirror.
    if (const auto& span = within_given[d]; span && is_round)
      radius_squared += square(2 * (point[d] - span->middle()) / span->width());
  }
  return radius_squared <= 1;
}

Region Boundary::region(const Face& face, const Grid& grid) const {
  Region outline;
  for (int d = 0; d < 3; ++d) outline[d] = within[d].value_or(grid.extent(d));
  const double position = face.end == 0 ? outline[face.direction].low : outline[face.direction].high;
  outline[face.direction] = {position, position};
  return outline;
}

Region Solid::region(const Grid& grid) const {
  if (is_outside) return grid.region();
  Region part = shape->bounds();
  for (int d = 0; d < 3; ++d) {
    const Interval extent = grid.extent(d);
    const bool wraps = grid.periodic[d] && (part[d].low < extent.low || part[d].high > extent.high);
    part[d] = wraps || d >= grid.dimension
                  ? extent
                  : Interval{std::max(part[d].low, extent.low), std::min(part[d].high, extent.high)};
  }
  return part;
}

double Solid::own_length(const Grid& grid, const Vector& gravity) const {
  if (const auto round = shape->round()) return round->diameter;
  return region(grid)[main_direction(gravity)].width();
}

double Case::contact_resistance(const std::string& one, const std::string& other) const {
  const auto found = std::ranges::find_if(contacts, [&](const Contact& contact) {
    return std::ranges::is_permutation(contact.between, std::array{one, other});
  });
  return found != contacts.end() ? found->resistance : 0;
}

bool Case::has_held_solid() const {
  return std::ranges::any_of(solids, [](const Solid& solid) { return solid.temperature.has_value(); });
}

bool Case::has_timed_boundary() const {
  const auto is_timed = [](const Formula& formula) { return formula.uses('t'); };
  return std::ranges::any_of(boundaries,
                             [&](const Boundary& one) { return std::ranges::any_of(one.formulas(), is_timed); }) ||
         std::ranges::any_of(solids, [&](const Solid& one) {
           const auto holds_timed = [&](const auto& entry) { return is_timed(entry.second.value.value_or(Formula())); };
           return is_timed(one.temperature.value_or(Formula())) || std::ranges::any_of(one.scalars, holds_timed);
         });
}

bool Case::has_edge_at(int direction, double position) const {
  const double period = grid.periodic[direction] ? grid.extent(direction).width() : infinity;
  const auto lies_here = [&](double edge) {
    return edge > endless.low && edge < endless.high &&
           std::abs(std::remainder(edge - position, period)) < 1e-9 * grid.extent(direction).width();
  };
  const auto is_edge_of = [&](const Solid& solid) {
    return solid.shape->is_box() &&
           (lies_here(solid.shape->bounds()[direction].low) || lies_here(solid.shape->bounds()[direction].high));
  };
  return std::ranges::any_of(solids, is_edge_of) || std::ranges::any_of(boundaries, [&](const Boundary& boundary) {
           const auto& extent = boundary.within[direction];
           return extent && (extent->low == position || extent->high == position);
         });
}

Case::Mirrored Case::mirrored(const Face& face) const {
  const auto holds = [&](bool mirror) {
    return std::ranges::any_of(boundaries, [&](const Boundary& boundary) {
      return boundary.lies_on(face) && (boundary.type == Boundary::Type::symmetry) == mirror;
    });
  };
  if (!holds(true)) return Mirrored::nowhere;
  return holds(false) ? Mirrored::in_part : Mirrored::wholly;
}

bool Case::has(Boundary::Type type) const {
  return std::any_of(boundaries.begin(), boundaries.end(),
                     [&](const Boundary& boundary) { return boundary.type == type; });
}

std::vector<Formula> Case::formulas() const {
  std::vector<Formula> all{heat_source, body_force[0], body_force[1], body_force[2]};
  for (const Boundary& boundary : boundaries) std::ranges::copy(boundary.formulas(), std::back_inserter(all));
  for (const Solid& solid : solids) {
    all.push_back(solid.temperature.value_or(solid.heat_source));
    for (const auto& [scalar, condition] : solid.scalars) all.push_back(condition.formula());
  }
  for (const Scalar& scalar : scalars) all.push_back(scalar.source);
  return all;
}

std::optional<Formula> Case::timed_formula() const {
  const std::vector<Formula> all = formulas();
  const auto found = std::ranges::find_if(all, [](const Formula& formula) { return formula.uses('t'); });
  return found == all.end() ? std::nullopt : std::optional(*found);
}

std::string Case::why_no_entropy() const {
  if (flame) return "the flame model does not give the entropy of mixing and reaction.";
  if (models_eddies()) return "radconv does not work out the entropy that modelled eddies produce.";
  if (!has_uniform_fluid()) return "radconv does not work out the entropy of a fluid whose properties vary.";
  if (is_dimensionless() && !fluid.temperature_ratio)
    return "entropy needs an absolute temperature. Add fluid.temperature_ratio.";
  return "";
}

Place Case::place(const std::string& key) const {
  std::string written = key;
  while (!written.empty() && !places.contains(written)) {
    const std::size_t dot = written.rfind('.');
    written.resize(dot == std::string::npos ? 0 : dot);
  }
  Place found = places.contains(written) ? places.at(written) : Place{};
  found.key = key;
  return found;
}

int Case::boundary_at(const Face& face, const Vector& point) const {
  int whole_face = -1;
  for (int index = 0; index < std::ssize(boundaries); ++index) {
    const Boundary& boundary = boundaries[index];
    const bool holds = boundary.lies_on(face) && boundary.covers(point);
    if (holds && boundary.is_patch()) return index;
    if (holds) whole_face = index;
  }
  return whole_face;
}

}  // namespace radconv
