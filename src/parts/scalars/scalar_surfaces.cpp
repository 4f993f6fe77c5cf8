#include "parts/scalars/scalar_surfaces.hpp"

#include <utility>

#include "flow/carried.hpp"
#include "flow/opening.hpp"
#include "input/formula_mean.hpp"

namespace radconv::inline RADCONV_PRECISION {

ScalarSurfaces::ScalarSurfaces(Flow& flow, const Scalar& scalar, int which)
    : flow_(flow), scalar_(scalar), which_(which), case_(flow.description()), mesh_(flow.mesh()) {
  const auto is_timed = [&](const ScalarExchange& surface) { return surface.condition_of(scalar).formula().uses('t'); };
  depend_on_time_ = std::ranges::any_of(case_.boundaries, is_timed) || std::ranges::any_of(case_.solids, is_timed);
  for (const Surface& surface : flow.surfaces()) given_.emplace_back(surface.elements.size());
  if (case_.solids.empty()) return;
  if (std::ranges::any_of(case_.solids,
                          [&](const Solid& solid) { return solid.condition_of(scalar).flux.has_value(); }))
    deposits_ = Field(mesh_);
  for (const int axis : mesh_.axes()) {
    openness_[axis] = Field(mesh_);
    for_each(mesh_.points(axis), [&](const Index& face) {
      openness_[axis][face] = find_openness(axis, face);
      most_open_ = std::max<double>(most_open_, openness_[axis][face]);
    });
    Halo(mesh_).exchange(std::array{&openness_[axis]});
  }
  most_open_ = mesh_.ranks().max(most_open_);
  for_each(mesh_.cells(), [&](const Index& cell) {
    const auto is_shut = [&](int a) { return openness(a, cell) + openness(a, shifted(cell, a, 1)) == 0; };
    if (held_value(cell)) {
      held_cells_.push_back(cell);
    } else if (std::ranges::all_of(mesh_.axes(), is_shut)) {
      shut_cells_.push_back(cell);
    }
  });
}

const std::optional<Formula>& ScalarSurfaces::held_value(const Index& cell) const {
  static const std::optional<Formula> none;
  const int material = flow_.immersion().material(cell);
  return material != fluid_material ? case_.solids[material].condition_of(scalar_).value : none;
}

double ScalarSurfaces::find_openness(int axis, const Index& face) const {
  const Immersion& immersion = flow_.immersion();
  const Index before = shifted(face, axis, -1);
  const Axis& along = mesh_.axis(axis);
  const bool is_on_boundary =
      (face[axis] == 0 && along.has_boundary(0)) || (face[axis] == along.count && along.has_boundary(1));
  if (is_on_boundary) return immersion.is_solid(face) ? 0 : 1;
  if (held_value(face) && !immersion.is_solid(before)) return 1 / immersion.cut(at_centres, before, axis, 1).share;
  if (held_value(before) && !immersion.is_solid(face)) return 1 / immersion.cut(at_centres, face, axis, -1).share;
  return immersion.is_fluid(axis, face) ? 1 : 0;
}

void ScalarSurfaces::set_time(double time) {
  given_values_ = {};
  set_boundaries(time);
  set_solids(time);
}

void ScalarSurfaces::set_boundaries(double time) {
  for_each_element(flow_.surfaces(), [&](const Surface& surface, const Index& cell, const SurfaceElement& element) {
    const Boundary& boundary = case_.boundaries[element.boundary];
    const auto& [value, flux] = boundary.condition_of(scalar_);
    const Region face = surface.side.region(cell);
    double& given = given_[surface.number][surface.side.line(cell)];
    if (flux) given = mean_over(*flux, face, time);
    if (value) given = value_for(*value, centre_of(face), face, time);
    if (value || boundary.has_inflow()) given_values_.include(given);
  });
}

void ScalarSurfaces::set_solids(double time) {
  std::vector<Variables::Held>& held = flow_.variables()[which_].held;
  held.clear();
  for (const Index& cell : held_cells_)
    held.push_back({cell, value_for(held_value(cell).value(), mesh_.position(cell), mesh_.region(cell), time)});
  for (const Index& cell : shut_cells_)
    held.push_back({cell, value_for(scalar_.initial, mesh_.position(cell), mesh_.region(cell))});

  released_.assign(case_.solids.size(), 0);
  if (deposits_.data() == nullptr) return;
  for_each(mesh_.cells(), [&](const Index& cell) { deposits_[cell] = 0; });
  for (const Facet& facet : flow_.obstacles().facets) {
    const std::optional<Formula>& flux = case_.solids[facet.solid].condition_of(scalar_).flux;
    if (!flux) continue;
    Vector point = mesh_.position(facet.fluid_cell());
    point[mesh_.axis(facet.axis).direction] -= facet.outward * facet.distance;
    const double flow = facet.area * facet.cosine * (*flux)(point, time);
    deposits_[facet.fluid_cell()] += flow / mesh_.volume(facet.fluid_cell());
    released_[facet.solid] += flow;
  }
}

void ScalarSurfaces::gather_deposits() {
  if (deposits_.data() != nullptr) Halo(mesh_).add_back(deposits_);
}

void ScalarSurfaces::add_deposits(int j, int k, Real* row) const {
  if (deposits_.data() != nullptr)
    std::transform(row, row + mesh_.axis(0).count, deposits_.row(j, k), row, std::plus());
}

Variables::Condition ScalarSurfaces::condition(const Surface& surface, const Index& cell) const {
  const Side& side = surface.side;
  const Boundary& boundary = case_.boundaries[surface.elements[side.line(cell)].boundary];
  const bool has_value = boundary.condition_of(scalar_).value.has_value();
  const double given = given_[surface.number][side.line(cell)];
  const double link = (*flow_.variables()[which_].links)[side.axis][side.face_of(cell)];
  if (link <= 0) return {};
  if (!boundary.has_inflow()) return has_value ? Variables::Condition{1, given} : Variables::Condition{.flux = given};
  const double inflow = -side.outward * flow_.stencil().mass_flux[side.axis][mesh_.offset(side.face_of(cell))];
  // An inlet holds a given value as it does its temperature. Otherwise nothing diffuses back against the inflow.
  if (has_value && boundary.type == Boundary::Type::inlet) return {inflow >= 0 || boundary.porous ? 1.0 : 0.0, given};
  return {opening::share_of_surroundings(inflow, link / side.distance()), given};
}

/// A solid with a given value makes up for all that its cells would lose.
std::vector<double> ScalarSurfaces::flows_from_solids() const {
  std::vector<double> flows = released_;
  if (held_cells_.empty()) return flows;
  CarriedTendencies tendencies(flow_, which_, flow_.variables()[which_].scheme, true);
  Index row{0, -1, -1};
  for (const Index& cell : held_cells_) {
    if (std::exchange(row, {0, cell[1], cell[2]}) != Index{0, cell[1], cell[2]}) tendencies.find(cell[1], cell[2]);
    flows[flow_.immersion().material(cell)] -= mesh_.volume(cell) * tendencies[cell[0]].total();
  }
  return flows;
}

}  // namespace radconv::inline RADCONV_PRECISION
