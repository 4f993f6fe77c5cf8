#include "parts/averaged/averaged_eddies.hpp"

namespace radconv::inline RADCONV_PRECISION {

AveragedEddies::Slopes AveragedEddies::slopes_at(const Index& cell) const {
  const Stencil& s = flow().stencil();
  const Offset at = mesh_.offset(cell);
  Slopes slopes;
  for (const int axis : mesh_.axes()) {
    const Offset next = mesh_.stride(axis);
    const Real* inverse_link = s.cells[axis].inverse_link + cell[axis];
    const auto slope = [&](const Real* value) {
      return ((value[next] - value[0]) * inverse_link[1] + (value[0] - value[-next]) * inverse_link[0]) / 2;
    };
    slopes.lift[axis] = slope(lift_.data() + at);
    slopes.carried[axis] = slope(carried_.data() + at);
    for (const int component : mesh_.axes()) {
      const Real* u = s.field[component] + at;
      slopes.velocity[component][axis] = component == axis ? (u[next] - u[0]) * s.cells[axis].inverse_size[cell[axis]]
                                                           : (slope(u) + slope(u + mesh_.stride(component))) / 2;
    }
  }
  return slopes;
}

/// Towards a wall, the slopes are its fluxes over the cell's own diffusivities.
void AveragedEddies::correct_at_wall(const WayToWall& way, Slopes& slopes) {
  const Index& cell = way.cell;
  const double eddies = volume(mesh_.offset(cell)) * viscosity_[cell] / molecular_[cell];
  const double per_way = way.side / way.distance;
  const double excess = walls_.excess_of(way);
  if (std::abs(excess) > std::abs(wall_lift_[cell])) wall_lift_[cell] = excess;
  slopes.lift[way.axis] =
      excess * per_way * walls_.on_heat()[cell] / (1 + eddies * fluid_.prandtl() / averaged::turbulent_prandtl);
  slopes.carried[way.axis] = -carried_[cell] * per_way;
  for (const int component : mesh_.axes()) {
    if (component == way.axis) continue;
    const double own = walls_.velocity(cell, component);
    const double of_wall =
        way.surface != nullptr ? (own + walls_.velocity(shifted(cell, way.axis, way.side), component)) / 2 : 0;
    slopes.velocity[component][way.axis] = (of_wall - own) * per_way * walls_.on_shear()[cell] / (1 + eddies);
  }
}

void AveragedEddies::find_sources() {
  const Stencil& s = flow().stencil();
  for_each(mesh_.cells(), [&](const Index& at) { lift_[at] = walls_.lift(s.theta(mesh_.offset(at)), at); });
  halo_.exchange_and_mirror(std::array{&lift_}, 1);

  auto way = walls_.ways().begin();
  for_each(mesh_.cells(), [&](const Index& cell) {
    if (flow().immersion().is_solid(cell)) return;
    Slopes slopes = slopes_at(cell);
    wall_lift_[cell] = 0;
    for (; way != walls_.ways().end() && way->cell == cell; ++way) correct_at_wall(*way, slopes);
    double strain = 2 * square(walls_.velocity(cell, 2) * s.cells[2].curvature(cell[2]));
    for (int a = 0; a < 3; ++a) {
      for (int b = 0; b < 3; ++b) strain += square(slopes.velocity[a][b] + slopes.velocity[b][a]) / 2;
    }
    const double specific = volume(mesh_.offset(cell));
    const double upward = specific * dot(slopes.lift, walls_.upward());
    const averaged::Eddies eddies = closure_.eddies_at(
        {.carried = flow().state()[which_][cell],
         .viscosity = molecular_[cell],
         .distance = walls_.distance()[cell],
         .strain_squared = strain,
         .upward_slope = upward,
         .level_slope_squared = std::max(square(specific) * dot(slopes.lift, slopes.lift) - square(upward), 0.0),
         .carried_slope_squared = dot(slopes.carried, slopes.carried)});
    gain_[cell] = eddies.gain / specific;
    decay_[cell] = eddies.decay / specific;
    diffusivity_[cell] = eddies.diffusivity / specific;
  });
  halo_.exchange_and_mirror(std::array{&diffusivity_}, -1);
  walls_.add_conduction(diffusivity_);
}

}  // namespace radconv::inline RADCONV_PRECISION
