#include "flow/initial_state.hpp"

#include "input/formula_mean.hpp"

namespace radconv::inline RADCONV_PRECISION {

double cell_noise(const Mesh& mesh, const Index& cell, std::int64_t seed) {
  std::uint64_t position = 0;
  for (int a = 0; a < 3; ++a) {
    position |= static_cast<std::uint64_t>(mesh.axis(a).start + cell[a]) << (21 * mesh.axis(a).direction);
  }
  return static_cast<double>(scrambled(scrambled(seed) + position) >> 11) * 0x1p-52 - 1;
}

void set_initial_state(const Flow& flow, State& state) {
  const Case& c = flow.description();
  const Mesh& mesh = flow.mesh();
  const InitialState& initial = c.initial;
  for (const int axis : mesh.axes()) {
    const Formula& component = initial.velocity[mesh.axis(axis).direction];
    if (component.is_zero()) continue;
    for_each(mesh.points(axis), [&](const Index& at) {
      state[axis][at] = value_for(component, mesh.position(at, axis), mesh.region(at, axis));
    });
  }
  for_each(mesh.cells(), [&](const Index& at) {
    state[variable::temperature][at] =
        value_for(initial.temperature, mesh.position(at), mesh.region(at)) - c.fluid.reference_temperature;
  });
  complete_initial_state(flow, state);
}

void complete_initial_state(const Flow& flow, State& state) {
  const InitialState& initial = flow.description().initial;
  const Interval& range = flow.variables()[variable::temperature].range;
  for_each(flow.mesh().cells(), [&](const Index& at) {
    Real& theta = state[variable::temperature][at];
    theta = std::clamp(theta + initial.noise * cell_noise(flow.mesh(), at, initial.seed), range.low, range.high);
    if (state[variable::incident].data() != nullptr) state[variable::incident][at] = flow.fluid().emission(theta);
  });
}

}  // namespace radconv::inline RADCONV_PRECISION
