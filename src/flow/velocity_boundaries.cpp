#include "flow/velocity_boundaries.hpp"

#include <fmt/format.h>

#include "flow/opening.hpp"
#include "input/formula_mean.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

using Type = Boundary::Type;

constexpr double pinned = -1e30;

/// The points of a component next to a side, with those on the rank's far edge that its stencils read.
Box points_beside(const Side& side, int component) {
  Box points = side.cells;
  if (component != side.axis) ++points.end[component];
  return points;
}

}  // namespace

VelocityBoundaries::VelocityBoundaries(const Case& c, const Mesh& mesh, const Stencil& stencil,
                                       const Immersion& immersion)
    : case_(c), mesh_(mesh), stencil_(stencil), immersion_(immersion), viscosity_(stencil.viscosity) {
  for (const Side& side : sides_of(mesh)) {
    const std::vector<double> zeros(side.line.size());
    Conditions conditions{side, {}, {}};
    for (const int component : mesh.axes()) {
      Component& points = conditions.components[component] = {zeros, zeros, zeros, zeros, zeros};
      for_each_element(side, component, [&](const Index& at, const Boundary& boundary, double share) {
        const Offset line = side.line(at);
        const bool slides = component != side.axis && (boundary.type == Type::symmetry || boundary.slip);
        if (!slides) (boundary.type == Type::open ? points.open_share : points.given_share)[line] += share;
        if (boundary.type == Type::inlet && !boundary.porous) points.inlet_share[line] += share;
        if (component == side.axis) points.reflection[line] = boundary.type == Type::open ? 1 : pinned;
      });
    }
    sides_.push_back(std::move(conditions));
  }
}

void VelocityBoundaries::surround(const Medium& medium) {
  mesh_.ranks().together([&] {
    for (Conditions& conditions : sides_) conditions.outside = outside_of(conditions.side, case_, medium, stencil_);
  });
}

/// Calls `visit(point, boundary, share)` for each element of the side that a component's point touches.
template <class Visit>
void VelocityBoundaries::for_each_element(const Side& side, int component, const Visit& visit) const {
  const Axis& along = mesh_.axis(component);
  for_each(points_beside(side, component), [&](const Index& at) {
    if (component == side.axis) return visit(at, case_.boundaries[side.boundary_at(at, case_)], 1.0);
    for (const Index& cell : {shifted(at, component, -1), at}) {
      visit(at, case_.boundaries[side.boundary_at(cell, case_)],
            along.width[cell[component]] / (2 * along.gap[at[component]]));
    }
  });
}

void VelocityBoundaries::evaluate(Conditions& conditions, double time) const {
  const Side& side = conditions.side;
  for (const int component : mesh_.axes()) {
    const Axis& along = mesh_.axis(component);
    std::vector<double>& given = conditions.components[component].given;
    std::fill(given.begin(), given.end(), 0.0);
    for_each_element(side, component, [&](const Index& at, const Boundary& boundary, double share) {
      if (component == side.axis && (immersion_.is_solid(at) || !immersion_.is_fluid(component, side.face_of(at))))
        return;
      Vector point = side.position(at);
      if (component != side.axis) point[along.direction] = along.node[at[component]];
      const Region region = side.region(at, component == side.axis ? at_centres : component);
      given[side.line(at)] += share * value_for(boundary.velocity[along.direction], point, region, time);
    });
  }
}

void VelocityBoundaries::set_time(double time) {
  mesh_.ranks().together([&] {
    for (Conditions& conditions : sides_) evaluate(conditions, time);
  });
  if (case_.has(Type::inlet) && !case_.has(Type::open)) balance_inlets();
}

/// Without an opening, what comes in must leave through inlets. Sampling their profiles leaves a small remainder,
/// for which the pressure equation would have no solution.
void VelocityBoundaries::balance_inlets() {
  const auto for_each_inflow = [&](const auto& visit) {
    for (Conditions& conditions : sides_) {
      const Side& side = conditions.side;
      for_each(side.cells, [&](const Index& cell) {
        visit(conditions.components[side.axis].given[side.line(cell)], -side.outward * side.area(cell));
      });
    }
  };
  std::array<double, 2> net_and_gross{};
  for_each_inflow([&](double velocity, double inward_area) {
    net_and_gross[0] += velocity * inward_area;
    net_and_gross[1] += std::abs(velocity * inward_area);
  });
  mesh_.ranks().sum_each(net_and_gross);
  if (net_and_gross[1] == 0) return;
  const double excess = net_and_gross[0] / net_and_gross[1];
  const bool is_users_mesh = mesh_.grid().cell_count() == case_.grid.cell_count();
  if (std::abs(excess) > 0.01 && is_users_mesh) {
    case_.place("boundaries")
        .refuse(
            fmt::format("the inlets bring in a net flow of {:g}, which has no way out. Add a boundary of type open.",
                        net_and_gross[0]));
  }
  for_each_inflow(
      [&](double& velocity, double inward_area) { velocity *= 1 - (velocity * inward_area > 0 ? excess : -excess); });
}

void VelocityBoundaries::impose(State& state, const Box& cells) const {
  for (const Conditions& conditions : sides_) {
    const Side& side = conditions.side;
    const Component& normal = conditions.components[side.axis];
    for_each(side.cells.within(cells), [&](const Index& cell) {
      Real& u = state[side.axis][side.face_of(cell)];
      u = normal.open_share[side.line(cell)] > 0 ? u : normal.given[side.line(cell)];
    });
  }
}

void VelocityBoundaries::hold(State& changes, const Box& points) const {
  for (const Conditions& conditions : sides_) {
    const Side& side = conditions.side;
    const std::vector<double>& open = conditions.components[side.axis].open_share;
    const Box faces = side.cells.layer(side.axis, side.face_of(side.cells.begin)[side.axis]);
    for_each(faces.within(points), [&](const Index& face) { changes[side.axis][face] *= open[side.line(face)]; });
  }
}

void VelocityBoundaries::fill_ghosts(State& state) {
  Field& pressure = state[variable::pressure];
  for (Conditions& conditions : sides_) {
    const Side& side = conditions.side;
    Field& normal = state[side.axis];
    const std::vector<double>& open = conditions.components[side.axis].open_share;
    for_each(side.cells, [&](const Index& cell) {
      const double u = normal[side.face_of(cell)];
      normal[side.ghost_of(side.face_of(cell))] = u;
      double on_boundary = pressure[cell];
      if (open[side.line(cell)] > 0) {
        const double density = 1 / stencil_.volume(state[variable::temperature][cell]);
        on_boundary = conditions.outside[side.line(cell)].pressure_at(-side.outward * u, density);
      }
      pressure[side.ghost_of(cell)] = 2 * on_boundary - pressure[cell];
    });
    for (const int component : mesh_.axes()) {
      if (component != side.axis) fill_tangential(conditions, component, state);
    }
  }
}

void VelocityBoundaries::weigh_inner_fluid(Field& pressure) const {
  if (!case_.has(Type::open)) return;
  for (const Conditions& conditions : sides_) {
    const Side& side = conditions.side;
    const std::vector<double>& open = conditions.components[side.axis].open_share;
    const double head = side.outward * stencil_.buoyancy[side.axis] * side.distance();
    for_each(side.cells, [&](const Index& cell) {
      const double inner = stencil_.lightness[mesh_.offset(cell)];
      const double outer = stencil_.lightness[mesh_.offset(side.ghost_of(cell))];
      pressure[side.ghost_of(cell)] +=
          open[side.line(cell)] * head * (outer - inner) / stencil_.volume((outer + inner) / 2);
    });
  }
}

void VelocityBoundaries::fill_tangential(Conditions& conditions, int component, State& state) const {
  const Side& side = conditions.side;
  const Axis& along = mesh_.axis(component);
  Component& points = conditions.components[component];
  Field& u = state[component];
  const auto inflow_at = [&](Index at) {
    const int face = at[component];
    double sum = 0;
    for (const int cell : {face - 1, face}) {
      at[component] = along.periodic ? cell : along.image(cell) - along.start;
      sum += state[side.axis][side.face_of(at)];
    }
    return -side.outward * sum / 2;
  };
  for_each(points_beside(side, component), [&](const Index& at) {
    const Offset line = side.line(at);
    double held = points.given_share[line];
    if (points.open_share[line] > 0) {
      held += points.open_share[line] * opening::share_of_surroundings(inflow_at(at), viscosity_ / side.distance());
    }
    double given = points.given[line];
    if (points.inlet_share[line] > 0) {
      const double released =
          points.inlet_share[line] * opening::release_by_exhaust(inflow_at(at), viscosity_, side.distance());
      given -= given * released / points.given_share[line];
      held -= released;
    }
    points.reflection[line] = 1 - 2 * held;
    u[side.ghost_of(at)] = 2 * given + points.reflection[line] * u[at];
  });
}

}  // namespace radconv::inline RADCONV_PRECISION
