#include "parts/averaged/averaged_eddies.hpp"

#include "base/phase.hpp"
#include "case/estimates.hpp"
#include "flow/carried.hpp"
#include "flow/opening.hpp"
#include "flow/report.hpp"
#include "mesh/reductions.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

double typical_slope(const Case& c) {
  const Magnitudes typical = estimate_magnitudes(c);
  return typical.acceleration / typical.length;
}

double tilt_of(const Vector& gravity) {
  const double downward = std::abs(gravity[main_direction(gravity)]);
  return downward < magnitude(gravity) ? std::acos(downward / magnitude(gravity)) : 0;
}

}  // namespace

AveragedEddies::AveragedEddies(Flow& flow)
    : Part(flow),
      mesh_(flow.mesh()),
      fluid_(flow.fluid()),
      closure_(fluid_.prandtl(), typical_slope(flow.description()), tilt_of(flow.description().gravity)),
      halo_(mesh_),
      walls_(flow, distances_from_walls),
      which_(
          flow.declare({.name = "carried_viscosity",
                        .diffusivity = fluid_.viscosity,
                        .has_sources = true,
                        .scheme = Scheme::upwind,
                        .links = &links_,
                        .condition = [this](const Surface& on, const Index& cell) { return condition(on, cell); }})) {
  for (Field* field :
       {&carried_, &molecular_, &viscosity_, &diffusivity_, &lift_, &gain_, &decay_, &wall_lift_, &earlier_wall_lift_})
    *field = Field(mesh_);
  flow.add_diffusion(viscosity_, diffusivity_);
  find_openness();

  Variables::Row& row = flow.variables()[which_];
  const Magnitudes typical = estimate_magnitudes(flow.description());
  row.magnitude = std::max(0.01 * typical.speed * typical.length, 10 * fluid_.viscosity);
  row.is_stiff = true;
  row.negligible = negligible_within({0, row.magnitude});
  row.stand_in = {.largest = infinity, .links = &frozen_links_};
  for (const Index& cell : flow.immersion().occupied()) row.held.push_back({cell, 0});
}

/// ν̃ vanishes on a solid's surface, which is nearer than its cell's centre.
void AveragedEddies::find_openness() {
  const Immersion& immersion = flow().immersion();
  for (const int axis : mesh_.axes()) {
    openness_[axis] = Field(mesh_);
    for_each(mesh_.points(axis), [&](const Index& face) {
      const Index before = shifted(face, axis, -1);
      const int side = (immersion.is_solid(face) ? 1 : 0) - (immersion.is_solid(before) ? 1 : 0);
      openness_[axis][face] = side == 0 ? 1 : 1 / immersion.cut(at_centres, side > 0 ? before : face, axis, side).share;
    });
  }
}

Variables::Condition AveragedEddies::condition(const Surface& surface, const Index& cell) const {
  const Side& side = surface.side;
  const Boundary& boundary = flow().description().boundaries[surface.elements[side.line(cell)].boundary];
  if (boundary.is_wall_or_fuel()) return {boundary.slip ? 0.0 : 1.0};
  const double inflow = -side.outward * flow().stencil().mass_flux[side.axis][mesh_.offset(side.face_of(cell))];
  return {opening::share_of_surroundings(inflow, links_[side.axis][side.face_of(cell)] / side.distance()),
          averaged::ambient * fluid_.viscosity};
}

/// Newton's method finds its way down to the solution more surely than up to it.
void AveragedEddies::start() {
  const Magnitudes typical = estimate_magnitudes(flow().description());
  for_each(mesh_.cells(), [&](const Index& at) {
    flow().state()[which_][at] =
        0.02 * typical.speed * walls_.distance()[at] / (1 + 5 * walls_.distance()[at] / typical.length);
  });
}

void AveragedEddies::update(Moment moment, const Change& change) {
  const InPhase phase(Phase::terms);
  const bool by_newton = flow().description().solver.uses_newton();
  if (moment == Moment::start) start();
  if (moment == (by_newton ? Moment::step : Moment::time)) {
    for (const WayToWall& way : walls_.ways()) earlier_wall_lift_[way.cell] = wall_lift_[way.cell];
  }
  if (moment == Moment::step && !by_newton) link(Variables::StandIn::margin, frozen_links_);
  if (moment == Moment::boundary && change.renews_properties()) {
    find_viscosities();
    apply_wall_law();
  }
  if (moment == Moment::interior && change.renews_properties()) {
    link(1, links_);
    find_sources();
  }
}

void AveragedEddies::link(double factor, Links& links) const {
  const auto diffusivity = [&](Offset at) {
    return factor * (molecular_.data()[at] + carried_.data()[at]) / (averaged::sigma * volume(at));
  };
  find_links(
      mesh_, diffusivity, [&](int axis, const Index& face) { return openness_[axis][face]; }, links);
}

void AveragedEddies::find_viscosities() {
  const Stencil& s = flow().stencil();
  for_each(mesh_.cells(), [&](const Index& cell) {
    const Offset at = mesh_.offset(cell);
    carried_[cell] = std::max<Real>(flow().state()[which_][cell], 0);
    molecular_[cell] = fluid_.viscosity * volume(at) * flow().medium().viscosity(s.theta(at));
    viscosity_[cell] = carried_[cell] * averaged::damping(carried_[cell] / molecular_[cell]) / volume(at);
  });
  halo_.exchange_and_mirror(std::array{&carried_, &molecular_}, 1);
  halo_.exchange_and_mirror(std::array{&viscosity_}, -1);
}

void AveragedEddies::apply_wall_law() {
  walls_.find_factors([&](const Index& cell, double /*reynolds*/) {
    return WallLaw::Beside{carried_[cell] / molecular_[cell], earlier_wall_lift_[cell]};
  });
  walls_.add_shear(viscosity_);
  for (const WayToWall& way : walls_.ways()) {
    if (way.surface != nullptr) carried_[way.surface->side.ghost_of(way.cell)] = -carried_[way.cell];
  }
}

void AveragedEddies::add_sources(int which, int j, int k, Real* row) const {
  if (which != which_) return;
  const Real* values = flow().state()[which_].row(j, k);
  for (int i = 0; i < mesh_.axis(0).count; ++i) row[i] += gain_.row(j, k)[i] - decay_.row(j, k)[i] * values[i];
}

/// What the eddies diffuse is explicit, and so is their decay.
StepLimit AveragedEddies::longest_step() const {
  const double rate = flow().added_diffusion().fastest_rate = maximum(mesh_, [&](const Index& cell, Offset at) {
    double stiffness = 0;
    for (const int a : mesh_.axes())
      stiffness += mesh_.axis(a).cells > 1 ? 4 / square(mesh_.axis(a).width[cell[a]]) : 0;
    const double at_wall =
        molecular_[cell] * std::max(walls_.on_shear()[cell] - 1, (walls_.on_heat()[cell] - 1) / fluid_.prandtl());
    return volume(at) * (std::max(2 * viscosity_[cell], diffusivity_[cell]) * stiffness + decay_[cell]) +
           at_wall * stiffness;
  });
  return {2 / rate, "the modelled eddies' diffusion"};
}

void AveragedEddies::show(Picture& picture) const {
  picture.arrays.push_back(scalar_array("eddy_viscosity", mesh_, viscosity_, 1, 0));
}

void AveragedEddies::keep(Archive& archive) {
  archive.spread("eddies/wall_lift", window_on(earlier_wall_lift_, mesh_, at_centres));
}

}  // namespace radconv::inline RADCONV_PRECISION
