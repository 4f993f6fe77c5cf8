#pragma once

#include "flow/flow.hpp"
#include "mesh/reductions.hpp"

/// Sums over the domain. All are collective.
namespace radconv::inline RADCONV_PRECISION {

/// The volume mean of u·u/2, summed on the faces, where advection conserves it.
inline double kinetic_energy(const Flow& flow) {
  double energy = 0;
  for (const int axis : flow.mesh().axes()) {
    energy += volume_mean(flow.mesh(), axis,
                          [u = flow.state()[axis].data()](const Index&, Offset at) { return square(u[at]); }) /
              2;
  }
  return energy;
}

/// How far the mean velocity along an axis lies below `mean_velocity`; 0 where that is free.
inline double velocity_shortfall(const Flow& flow, int axis) {
  const std::optional<double>& wanted = flow.description().mean_velocity[flow.mesh().axis(axis).direction];
  if (!wanted) return 0;
  return *wanted -
         volume_mean(flow.mesh(), axis, [u = flow.state()[axis].data()](const Index&, Offset at) { return u[at]; });
}

/// Of `value(offset)`, over the cells of fluid.
template <class Value>
double integral_over_fluid(const Flow& flow, const Value& value) {
  const Mesh& mesh = flow.mesh();
  const double whole =
      mesh.grid().volume() * volume_mean(mesh, at_centres, [&](const Index&, Offset at) { return value(at); });
  if (flow.immersion().is_empty()) return whole;
  double occupied = 0;
  for (const Index& at : flow.immersion().occupied()) occupied += mesh.volume(at) * value(mesh.offset(at));
  return whole - mesh.ranks().sum(occupied);
}

/// Over the cells of fluid, or over all if there are none.
inline double mean_over_fluid(const Flow& flow, const Field& field) {
  const double volume = flow.immersion().fluid_volume();
  if (volume < 1e-9 * flow.mesh().grid().volume()) return volume_mean(flow.mesh(), field);
  return integral_over_fluid(flow, [values = field.data()](Offset at) { return values[at]; }) / volume;
}

/// Likewise.
inline Interval range_in_fluid(const Flow& flow, const Field& field) {
  Interval range;
  for_each(flow.mesh().cells(), [&](const Index& at) {
    if (flow.immersion().is_fluid(at_centres, at)) range.include(field[at]);
  });
  range = flow.mesh().ranks().hull(range);
  return range.low <= range.high ? range : range_of(flow.mesh(), field);
}

}  // namespace radconv::inline RADCONV_PRECISION
