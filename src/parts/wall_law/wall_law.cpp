#include "parts/wall_law/wall_law.hpp"

namespace radconv::inline RADCONV_PRECISION {

WallLaw::WallLaw(Flow& flow, Distances distances)
    : flow_(flow),
      mesh_(flow.mesh()),
      halo_(mesh_),
      ways_(ways_to_walls(flow)),
      distance_(distances(flow, ways_)),
      facing_up_(mesh_),
      to_middle_(mesh_),
      on_shear_(mesh_),
      on_heat_(mesh_) {
  for_each(mesh_.with_first_ghosts(), [&](const Index& at) { on_shear_[at] = on_heat_[at] = 1; });
  flow.added_diffusion().on_wall_shear = &on_shear_;
  flow.added_diffusion().on_wall_heat = &on_heat_;
  const Vector& gravity = flow.description().gravity;
  for (const int axis : mesh_.axes()) {
    if (magnitude(gravity) > 0) upward_[axis] = -gravity[mesh_.axis(axis).direction] / magnitude(gravity);
  }
  std::vector<WayToWall> to_faces = ways_;
  for (WayToWall& way : to_faces) {
    facing_up_[way.cell] -= way.side * upward_[way.axis] * std::min(way.cosine, distance_[way.cell] / way.distance);
    way.distance = mesh_.axis(way.axis).width[way.cell[way.axis]] / 2;
  }
  to_middle_ = distances_beside_walls(flow, to_faces);
}

/// Over the reference density.
double WallLaw::dynamic_viscosity(const Index& cell) const {
  return flow_.fluid().viscosity * flow_.medium().viscosity(flow_.state()[variable::temperature][cell]);
}

void WallLaw::find_factors(const std::function<Beside(const Index&, double)>& beside) {
  const double prandtl = flow_.fluid().prandtl();
  for (const WayToWall& way : ways_) {
    const Index& cell = way.cell;
    const double volume = flow_.stencil().volume(flow_.state()[variable::temperature][cell]);
    const double viscosity = volume * dynamic_viscosity(cell);
    double speed_squared = 0;
    for (const int axis : mesh_.axes()) speed_squared += square(velocity(cell, axis));
    const double per_length = std::sqrt(speed_squared) / viscosity;
    const auto [chi, excess] = beside(cell, per_length * distance_[cell]);
    const auto layer_to = [&, chi = chi, excess = excess](double distance) {
      return wall_layer::Layer{
          .chi = chi * distance / distance_[cell],
          .reynolds = per_length * distance,
          .rayleigh = volume * std::abs(excess) * distance * square(distance / viscosity) * prandtl,
          .prandtl = prandtl,
          .tilt = excess > 0 ? facing_up_[cell] : -facing_up_[cell]};
    };
    // A centre may lie all but on a curved surface. Where the layer is thinner than the cell, its temperature still
    // stands for the whole cell's, and so counts as that at the middle.
    const double across_cell = 2 * wall_layer::natural_nusselt(layer_to(to_middle_[cell]));
    const double own = distance_[cell];
    const double taken = std::lerp(own, to_middle_[cell], square(across_cell) / (square(across_cell) + 0.25));
    const auto [shear, heat] = wall_layer::factors_across(layer_to(own));
    on_shear_[cell] = shear;
    on_heat_[cell] =
        std::abs(taken / own - 1) < 1e-9 ? heat : wall_layer::factors_across(layer_to(taken))[1] * own / taken;
  }
  pass_on_factors();
}

void WallLaw::pass_on_factors() {
  halo_.exchange(std::array{&on_shear_, &on_heat_});
  ThermalBoundaries& boundaries = flow_.thermal_boundaries();
  for (const WayToWall& way : ways_) {
    if (way.surface != nullptr)
      boundaries.element(way.surface->number, way.surface->side.line(way.cell)).enhancement = on_heat_[way.cell];
  }
  boundaries.follow(flow_.medium(), flow_.state()[variable::temperature]);
}

void WallLaw::add_shear(Field& viscosity) {
  for (const WayToWall& way : ways_) {
    if (way.surface == nullptr) continue;
    viscosity[way.surface->side.ghost_of(way.cell)] =
        2 * (on_shear_[way.cell] - 1) * dynamic_viscosity(way.cell) - viscosity[way.cell];
  }
  halo_.exchange(std::array{&viscosity});
}

void WallLaw::add_conduction(Field& diffusivity) const {
  for (const WayToWall& way : ways_) {
    if (way.surface == nullptr) continue;
    diffusivity[way.surface->side.ghost_of(way.cell)] =
        2 * (on_heat_[way.cell] - 1) * flow_.fluid().diffusivity - diffusivity[way.cell];
  }
}

double WallLaw::lift(double theta, const Index& cell) const {
  double sum = dot(widened(flow_.stencil().buoyancy), upward_) * flow_.medium().lightness(theta);
  for (const int which : flow_.variables().carried())
    sum += dot(flow_.variables()[which].buoyancy, upward_) * flow_.state()[which][cell];
  return sum;
}

double WallLaw::excess_of(const WayToWall& way) const {
  return lift(wall_temperature(way), way.cell) - lift(flow_.state()[variable::temperature][way.cell], way.cell);
}

/// A solid's lies between its cell's and the fluid's, as their resistances stand.
double WallLaw::wall_temperature(const WayToWall& way) const {
  if (way.surface != nullptr) return way.surface->elements[way.surface->side.line(way.cell)].temperature;
  const Field& theta = flow_.state()[variable::temperature];
  const Index inner = shifted(way.cell, way.axis, way.side);
  const Axis& along = mesh_.axis(way.axis);
  const Solid& solid = flow_.description().solids[flow_.immersion().material(inner)];
  const double depth = std::max(along.gap[std::max(inner[way.axis], way.cell[way.axis])] - way.distance, 0.0);
  const double in_solid = solid.temperature ? 0 : depth / solid.conductivities[along.direction];
  const double in_fluid = way.distance / (flow_.fluid().conductivity * on_heat_[way.cell]);
  return std::lerp(theta[inner], theta[way.cell], in_solid / (in_solid + in_fluid));
}

void WallLaw::keep(Archive& archive) {
  archive.spread("wall_law/on_shear", window_on(on_shear_, mesh_, at_centres));
  archive.spread("wall_law/on_heat", window_on(on_heat_, mesh_, at_centres));
  if (archive.is_restoring()) pass_on_factors();
}

}  // namespace radconv::inline RADCONV_PRECISION
