#include "solvers/transient/flux_record.hpp"

#include <utility>

#include "flow/heat_flow.hpp"

namespace radconv {

FluxRecord::FluxRecord(const Flow& flow) : flow_(flow) {
  const Magnitudes typical = estimate_magnitudes(flow.description());
  negligible_ =
      1e-4 * flow.fluid().conductivity * typical.temperature * flow.mesh().grid().volume() / square(typical.length);
}

double FluxRecord::accurate_step(double time) {
  constexpr int faces = 6;
  std::array<double, faces + 1> now{};
  for (const Surface& surface : flow_.thermal_boundaries().surfaces()) {
    const Side& side = surface.side;
    for_each(side.cells, [&, face = 2 * side.face().direction + side.end](const Index& cell) {
      if (surface.elements[side.line(cell)].type == Boundary::Type::open) return;
      const double heat = side.area(cell) * flux_through(flow_, surface, cell).conductive;
      now[face] += heat;
      now[faces] += std::abs(heat);
    });
  }
  flow_.mesh().ranks().sum_each(now);
  const double gross = std::exchange(now[faces], time);

  if (record_.size() == 3 * now.size()) record_.erase(record_.begin(), record_.begin() + now.size());
  record_.insert(record_.end(), now.begin(), now.end());
  if (record_.size() < 3 * now.size()) return infinity;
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
  const std::string name = "step_control/heat_flows";
  if (archive.holds(name)) archive.shared(name, record_);
}

}  // namespace radconv
