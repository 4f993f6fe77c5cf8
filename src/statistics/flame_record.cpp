#include "statistics/flame_record.hpp"

#include "flow/heat_flow.hpp"
#include "mesh/reductions.hpp"

namespace radconv {

void FlameRecord::add(const Flow& flow, double duration, double share) {
  const Coefficients& fluid = flow.fluid();
  const FlameSheet& flame = fluid.flame.value();
  double leaving = 0;
  bool is_cut_off = false;
  for (const Surface& surface : flow.thermal_boundaries().surfaces()) {
    for_each(surface.side.cells, [&](const Index& cell) {
      const SurfaceElement& element = surface.elements[surface.side.line(cell)];
      if (element.type == Boundary::Type::fuel) return;
      const ElementFlux flux = flux_through(flow, surface, cell);
      leaving -= surface.side.area(cell) * flame.fuel_share((flux.conductive + flux.advected) / fluid.heat_capacity);
      is_cut_off = is_cut_off || (element.is_opening() && flux.temperature > flame.peak);
    });
  }
  const Communicator& ranks = flow.mesh().ranks();
  fuel_carried_off += share * (fluid.density * ranks.sum(leaving) - fuel_carried_off);
  cut_off += share * ((ranks.any(is_cut_off) ? 1 : 0) - cut_off);
  height.add(flame_height(flow), duration);
  const Interval range = range_of(flow.mesh(), flow.state()[variable::temperature]);
  scalar.include(Interval{range.low / flame.on_fuel, range.high / flame.on_fuel});
}

void FlameRecord::keep(Archive& archive, const std::string& folder) {
  height.keep(archive, folder + "/height_series");
  archive.number(folder + "/fuel_carried_off", fuel_carried_off);
  archive.number(folder + "/cut_off", cut_off);
  archive.number(folder + "/scalar_min", scalar.low);
  archive.number(folder + "/scalar_max", scalar.high);
}

}  // namespace radconv
