#include <fmt/format.h>

#include "advice/advice.hpp"
#include "case/coefficients.hpp"
#include "case/estimates.hpp"

namespace radconv {
namespace {

/// The surroundings have one hydrostatic pressure, and the flow depends on whose it is.
void assess_surroundings(const Case& c) {
  if (!c.is_chosen("surroundings.temperature")) return;
  c.place("surroundings.temperature")
      .refuse(
          "is missing, and the open boundaries differ in temperature. The flow depends on the weight of the still "
          "fluid around the domain, so add its temperature, as in surroundings: {temperature: 20 degC}.");
}

/// The boundary that one meets on going from the middle of a wall to a face, if that is open.
const Boundary* opening_towards(const Case& c, const Region& wall, const Face& face) {
  if (c.grid.periodic[face.direction]) return nullptr;
  const Boundary& met = c.boundaries[c.boundary_at(face, centre_of(wall))];
  return met.type == Boundary::Type::open ? &met : nullptr;
}

/// For a wall in open surroundings. The distances are those at which runs on plates from Ra 1e4 to 1e8, and Pr 0.025 to
/// 100, came within 2 % of the heat flow in a wide domain.
void assess_room(Case& c, const Boundary& wall, const Face& face) {
  const Region region = wall.region(face, c.grid);
  const Face opposite{face.direction, 1 - face.end};
  if (opening_towards(c, region, opposite) == nullptr) return;
  const int vertical = main_direction(c.gravity);
  const bool is_level = face.direction == vertical;
  const double length = flow_length(c);
  // On a level plate the layer goes as Ra to the -1/5, and not to the -1/4.
  const double layer = length * std::pow(layer_scale(c) / length, is_level ? 0.8 : 1);
  std::vector<std::pair<Face, double>> needs{{opposite, (Coefficients(c).prandtl() < 0.2 ? 4.5 : 3) * layer}};
  for (int d = 0; d < c.grid.dimension; ++d) {
    const bool has_thick_layer = d == vertical && layer > 0.06 * length;
    if (d == face.direction || c.grid.cells(d) == 1 || !(is_level || has_thick_layer)) continue;
    const double need = is_level ? length / 2 : 2 * layer;
    needs.insert(needs.end(), {{{d, 0}, need}, {{d, 1}, need}});
  }
  const Unit unit = c.is_dimensionless() ? Unit{} : c.output.units.length;
  const std::string name = unit.name.empty() ? "" : ' ' + unit.name;
  for (const auto& [towards, need] : needs) {
    const Boundary* opening = opening_towards(c, region, towards);
    const Interval domain = c.grid.extent(towards.direction);
    const double room =
        towards.end == 0 ? region[towards.direction].low - domain.low : domain.high - region[towards.direction].high;
    if (opening == nullptr || room >= need || !std::isfinite(need)) continue;
    return c.warn(
        opening->key("face"),
        fmt::format("the opening on {} is {:.3g}{} from '{}', which may be near enough to change that wall's heat "
                    "flow by 2 % or more. Extend the mesh to leave at least {:.2g}{}.",
                    towards.name(), unit.from_si(room), name, wall.name, unit.from_si(1.05 * need), name));
  }
}

}  // namespace

void assess_openings(Case& c) {
  assess_surroundings(c);
  if (magnitude(c.gravity) == 0 || !c.has(Boundary::Type::open)) return;
  for (const Boundary& wall : c.boundaries) {
    if (wall.type == Boundary::Type::wall && !wall.is_insulated()) assess_room(c, wall, wall.faces.front());
  }
}

}  // namespace radconv
