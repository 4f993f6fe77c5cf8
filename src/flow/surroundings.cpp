#include "flow/surroundings.hpp"

#include "case/estimates.hpp"
#include "input/formula_mean.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

/// The pressure of surroundings whose temperature varies with height. Their weight is summed from cell to cell, as the
/// terms sum that of the fluid within, so a domain that is filled with them stays at rest to rounding.
class Hydrostatics {
 public:
  Hydrostatics(const Case& c, const Medium& medium) : c_(c), fluid_(c), medium_(medium) {}

  /// The cell is given by its indices along x, y and z in the whole mesh.
  [[nodiscard]] double on_face(const Index& cell, const Face& face) const {
    double pressure = (2 * face.end - 1) * rise_across(cell, face.direction) / 2;
    for (int d = 0; d < c_.grid.dimension; ++d) {
      Index at = cell;
      std::fill(at.begin() + d, at.end(), 0);
      for (; at[d] < cell[d] && fluid_.buoyancy[d] != 0; ++at[d]) {
        const Index next = shifted(at, d, 1);
        pressure += fluid_.buoyancy[d] * (lightness(at) + lightness(next)) / 2 * (width(at, d) + width(next, d)) / 2;
      }
    }
    return pressure;
  }

 private:
  [[nodiscard]] double width(const Index& cell, int d) const { return region(cell)[d].width(); }
  [[nodiscard]] double rise_across(const Index& cell, int d) const {
    return fluid_.buoyancy[d] * lightness(cell) * width(cell, d);
  }
  [[nodiscard]] Region region(const Index& cell) const {
    Region box;
    for (int d = 0; d < 3; ++d) box[d] = {c_.grid.nodes[d][cell[d]], c_.grid.nodes[d][cell[d] + 1]};
    return box;
  }
  [[nodiscard]] double lightness(const Index& cell) const {
    const Region box = region(cell);
    return medium_.lightness(value_for(c_.surroundings.value(), centre_of(box), box) - fluid_.reference_temperature);
  }

  const Case& c_;
  Coefficients fluid_;
  const Medium& medium_;
};

}  // namespace

std::vector<Outside> outside_of(const Side& side, const Case& c, const Medium& medium, const Stencil& stencil) {
  const Hydrostatics hydrostatics(c, medium);
  std::vector<Outside> found(c.has(Boundary::Type::open) ? side.line.size() : 0);
  for_each(side.cells, [&](const Index& cell) {
    if (!side.is_open_at(cell, c)) return;
    Outside& outside = found[side.line(cell)];
    outside.boundary = &c.boundaries[side.boundary_at(cell, c)];
    outside.area = outside.boundary->fan ? area_of(*outside.boundary, c) : 0;
    outside.per_pascal = 1 / c.fluid.density;
    const Formula entering = outside.boundary->temperature.value_or(Formula(c.fluid.reference_temperature));
    outside.density = 1 / stencil.volume(entering(side.position(cell)) - c.fluid.reference_temperature);
    Index whole{};
    for (int a = 0; a < 3; ++a) whole[side.mesh->axis(a).direction] = side.mesh->axis(a).start + cell[a];
    if (c.surroundings.value_or(Formula()).varies_in_space())
      outside.pressure = hydrostatics.on_face(whole, side.face());
  });
  return found;
}

}  // namespace radconv::inline RADCONV_PRECISION
