#include "parts/flames/sheet.hpp"

#include "flow/heat_flow.hpp"

namespace radconv::inline RADCONV_PRECISION {

SheetMedium::SheetMedium(Flow& flow)
    : Medium(flow),
      sheet_(flow.fluid().flame.value()),
      scalar_(flow.state()[variable::temperature]),
      temperature_(flow.mesh()),
      measures_(flow, {variable::temperature, sheet_.on_fuel, sheet_.peak}, nullptr) {
  flow.variables()[variable::temperature].range = {0, sheet_.on_fuel};
  flow.variables()[variable::temperature].observed = &temperature_;
  flow.stencil().lightness = temperature_.data();
}

/// No air falls back through an opening above, where the flame reaches well through it. Air that fell onto the fuel
/// would make it blow hard enough to keep that backflow going.
double SheetMedium::share_of_outside(const Surface& surface, const Index& cell, double inflow) const {
  const bool is_above = surface.side.outward * flow().stencil().buoyancy[surface.side.axis] > 0;
  return Medium::share_of_outside(surface, cell, inflow) *
         (is_above ? std::clamp(2 - scalar_[cell] / sheet_.peak, 0.0, 1.0) : 1);
}

void SheetMedium::update(Moment moment, const Change& /*change*/) {
  if (moment != Moment::interior) return;
  const Box box = flow().mesh().with_first_ghosts();
  for_each_row(box, [&](int j, int k) {
    const Real* scalar = scalar_.row(j, k);
    std::transform(scalar + box.begin[0], scalar + box.end[0], temperature_.row(j, k) + box.begin[0],
                   [sheet = sheet_](double value) { return sheet.temperature(value); });
  });
}

void SheetMedium::hold(const Box& cells) {
  for (const Surface& surface : flow().surfaces()) {
    const Side& side = surface.side;
    for_each(side.cells.within(cells), [&](const Index& cell) {
      const SurfaceElement& element = surface.elements[side.line(cell)];
      if (element.type != Boundary::Type::fuel || element.is_covered) return;
      flow().state()[side.axis][side.face_of(cell)] =
          -side.outward * sheet_.blowing(scalar_[cell], flow().fluid().diffusivity, side.distance());
    });
  }
}

void SheetMedium::observe(const Surface& /*surface*/, const Index& /*cell*/, ElementFlux& flux) const {
  flux.conductive *= sheet_.slope(flux.temperature);
  flux.temperature = sheet_.temperature(flux.temperature);
  flux.advected = flow().fluid().heat_capacity * flux.inflow * flux.temperature;
}

}  // namespace radconv::inline RADCONV_PRECISION
