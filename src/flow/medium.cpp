#include "flow/medium.hpp"

#include "flow/means.hpp"
#include "flow/opening.hpp"

namespace radconv::inline RADCONV_PRECISION {

double Medium::lightness(double theta) const { return theta - flow().fluid().neutral_temperature; }

double Medium::share_of_outside(const Surface& surface, const Index& cell, double inflow) const {
  return opening::share_of_surroundings(
      inflow, surface.elements[surface.side.line(cell)].conductance / flow().fluid().heat_capacity);
}

HeatContent Medium::heat_content() const {
  const Field& theta = flow().state()[variable::temperature];
  return {integral_over_fluid(flow(), [values = theta.data()](Offset at) { return values[at]; }),
          flow().mesh().grid().volume() * range_of(flow().mesh(), theta).largest_magnitude()};
}

void Medium::settle(double heat) {
  if (heat == 0) return;
  const Mesh& mesh = flow().mesh();
  const double warming = heat / (flow().fluid().heat_capacity * mesh.grid().volume());
  for_each(mesh.cells(),
           [&theta = flow().state()[variable::temperature], warming](const Index& at) { theta[at] += warming; });
}

}  // namespace radconv::inline RADCONV_PRECISION
