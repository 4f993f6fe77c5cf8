#include "solvers/transient/flux_record.hpp"

#include <utility>

#include "flow/heat_flow.hpp"

namespace radconv::inline RADCONV_PRECISION {

FluxRecord::FluxRecord(const Flow& flow, By by) : flow_(flow), by_(by) {
  const Magnitudes typical = estimate_magnitudes(flow.description());
  negligible_ =
      1e-4 * flow.fluid().conductivity * typical.temperature * flow.mesh().grid().volume() / square(typical.length);
}

double FluxRecord::accurate_step(double time) {
  std::array<double, entry_size> now{};
  for_each_element(flow_.surfaces(), [&](const Surface& surface, const Index& cell, const SurfaceElement& element) {
    const Side& side = surface.side;
    if (by_ == By::conducted && element.type == Boundary::Type::open) return;
    const ElementFlux flux = flux_through(flow_, surface, cell);
    const double heat = side.area(cell) * (by_ == By::conducted ? flux.conductive : flux.radiative);
    now[2 * side.face().direction + side.end] += heat;
    now[faces] += std::abs(heat);
  });
  const Total inside = heat_flow_of_parts(flow_).through_facets[by_ == By::conducted ? 0 : 1];
  now[faces - 1] = inside.net;
  now[faces] += inside.gross;
  flow_.mesh().ranks().sum_each(now);
  const double gross = std::exchange(now[faces], time);

  if (is_full()) record_.erase(record_.begin(), record_.begin() + now.size());
  record_.insert(record_.end(), now.begin(), now.end());
  if (!is_full()) return infinity;
  const auto rise = [&](int step, int what) {
    return record_[(step + 1) * now.size() + what] - record_[step * now.size() + what];
  };
  double curvature = 0;
  for (int face = 0; face < faces; ++face) {
    curvature += 2 * std::abs(rise(1, face) / rise(1, faces) - rise(0, face) / rise(0, faces)) /
                 (rise(0, faces) + rise(1, faces));
  }
  // Ten steps for each factor e of a decay, which Crank-Nicolson then follows to 0.1 %.
  constexpr double tolerance = 0.01;
  // One kink in the record is no reason for a much shorter step.
  return std::max(std::sqrt(tolerance * (gross + negligible_) / curvature), rise(1, faces) / 2);
}

void FluxRecord::keep(Archive& archive) {
  archive.shared(by_ == By::conducted ? "step_control/conducted" : "step_control/radiated", record_);
}

}  // namespace radconv::inline RADCONV_PRECISION
