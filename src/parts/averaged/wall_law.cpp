#include "parts/averaged/averaged_eddies.hpp"

namespace radconv {

/// A ghost's viscosity gives the face on a wall what the law adds there.
void AveragedEddies::apply_wall_law() {
  for (const WayToWall& way : ways_) {
    const Index& cell = way.cell;
    const double viscosity = molecular_[cell];
    const double distance = distance_[cell];
    const double density = 1 / volume(mesh_.offset(cell));
    const double excess = earlier_wall_lift_[cell] / density;
    double speed_squared = 0;
    for (const int axis : mesh_.axes()) speed_squared += square(velocity(cell, axis));
    const auto [shear, heat] =
        closure_.across({.chi = carried_[cell] / viscosity,
                         .reynolds = std::sqrt(speed_squared) * distance / viscosity,
                         .rayleigh = std::abs(excess) * distance * square(distance / viscosity) * fluid_.prandtl(),
                         .tilt = excess > 0 ? facing_up_[cell] : -facing_up_[cell]});
    on_wall_shear_[cell] = shear;
    on_wall_heat_[cell] = heat;
    if (way.surface == nullptr) continue;
    const Index ghost = way.surface->side.ghost_of(cell);
    carried_[ghost] = -carried_[cell];
    viscosity_[ghost] += 2 * (shear - 1) * density * viscosity;
    flow().thermal_boundaries().element(way.surface->number, way.surface->side.line(cell)).enhancement = heat;
  }
  halo_.exchange(std::array{&viscosity_, &on_wall_shear_, &on_wall_heat_});
  flow().thermal_boundaries().follow(flow().medium(), flow().state()[variable::temperature]);
}

/// A solid's lies between its cell's and the fluid's, as their resistances stand.
double AveragedEddies::wall_temperature(const WayToWall& way) const {
  if (way.surface != nullptr) return way.surface->elements[way.surface->side.line(way.cell)].temperature;
  const Field& theta = flow().state()[variable::temperature];
  const Index inner = shifted(way.cell, way.axis, way.side);
  const Axis& along = mesh_.axis(way.axis);
  const Solid& solid = flow().description().solids[flow().immersion().material(inner)];
  const double depth = std::max(along.gap[std::max(inner[way.axis], way.cell[way.axis])] - way.distance, 0.0);
  const double in_solid = solid.temperature ? 0 : depth / solid.conductivities[along.direction];
  const double in_fluid = way.distance / (fluid_.conductivity * on_wall_heat_[way.cell]);
  return std::lerp(theta[inner], theta[way.cell], in_solid / (in_solid + in_fluid));
}

/// Towards a wall, the slopes are its fluxes over the cell's own diffusivities.
void AveragedEddies::correct_at_wall(const WayToWall& way, Slopes& slopes) {
  const Index& cell = way.cell;
  const double eddies = volume(mesh_.offset(cell)) * viscosity_[cell] / molecular_[cell];
  const double per_way = way.side / way.distance;
  const double excess = lift(wall_temperature(way), cell) - lift_[cell];
  if (std::abs(excess) > std::abs(wall_lift_[cell])) wall_lift_[cell] = excess;
  slopes.lift[way.axis] =
      excess * per_way * on_wall_heat_[cell] / (1 + eddies * fluid_.prandtl() / averaged::turbulent_prandtl);
  slopes.carried[way.axis] = -carried_[cell] * per_way;
  for (const int component : mesh_.axes()) {
    if (component == way.axis) continue;
    const double own = velocity(cell, component);
    const double of_wall =
        way.surface != nullptr ? (own + velocity(shifted(cell, way.axis, way.side), component)) / 2 : 0;
    slopes.velocity[component][way.axis] = (of_wall - own) * per_way * on_wall_shear_[cell] / (1 + eddies);
  }
}

}  // namespace radconv
