#include "radiation/p1.hpp"

namespace radconv {

P1::P1(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces)
    : mesh_(mesh),
      emission_(Coefficients(c).emission),
      absorption_(c.radiation.absorption),
      diffusivity_(1 / (3 * c.radiation.rosseland_absorption)),
      incident_(mesh),
      equation_(make_coupled_p1(c, mesh, incident_)),
      iteration_(c, mesh) {
  for (const Surface& surface : surfaces) {
    const Side& side = surface.side;
    const double face_area = mesh.grid().volume() / mesh.grid().extent(side.face().direction).width();
    for_each(side.cells, [&](const Index& cell) {
      const SurfaceElement& element = surface.elements[side.line(cell)];
      const double transfer = equation_->transfer(side, element);
      uptake_[side.axis][side.end] +=
          side.area(cell) / face_area * transfer / (1 + element.resistance * transfer * emission_.slope(0));
    });
    supplies_.resize(supplies_.size() + side.cells.size());
  }

  SeparableOperator helmholtz{.shift = absorption_ / diffusivity_};
  for (const int axis : mesh.axes()) {
    mesh.ranks().sum_each(uptake_[axis]);
    const std::vector<double>& nodes = mesh.grid().nodes[mesh.axis(axis).direction];
    const std::array widths{nodes[1] - nodes[0], nodes.back() - nodes[nodes.size() - 2]};
    for (const int end : {0, 1})
      helmholtz.reflection[axis][end] = 1 - uptake_[axis][end] * widths[end] / (4 * diffusivity_);
  }
  helmholtz_ = make_direct_poisson(mesh, helmholtz);
}

void P1::find_supplies(const Field& temperature, std::vector<Surface>& surfaces, FixedPoint::Values& supplies) {
  equation_->update(temperature, surfaces);
  auto next = supplies.begin();
  for (const Surface& surface : surfaces) {
    const Side& side = surface.side;
    for_each(side.cells, [&](const Index& cell) {
      *next++ = surface.elements[side.line(cell)].radiative_flux + uptake_[side.axis][side.end] * incident_[cell];
    });
  }
}

void P1::solve(const Field& temperature, const std::vector<Surface>& surfaces, const FixedPoint::Values& supplies) {
  const auto source = [&](const Box& cells, Field& r) {
    for_each_row(cells, [&, emission = emission_, rate = absorption_ / diffusivity_](int j, int k) {
      const double* theta = temperature.row(j, k);
      double* row = r.row(j, k);
      RADCONV_INDEPENDENT
      for (int i = 0; i < cells.end[0]; ++i) row[i] = rate * emission(theta[i]);
    });
    const double* supply = supplies.data();
    for (const Surface& surface : surfaces) {
      const Side& side = surface.side;
      for_each(side.cells.within(cells), [&](const Index& cell) {
        r[cell] += supply[side.cells.position_of(cell)] / (8 * diffusivity_ * side.distance());
      });
      supply += side.cells.size();
    }
  };
  helmholtz_->solve(source, [&](const Box& cells, const Field& g) {
    for_each_row(cells, [&](int j, int k) { std::copy_n(g.row(j, k), cells.end[0], incident_.row(j, k)); });
  });
}

void P1::update(const Field& temperature, std::vector<Surface>& surfaces) {
  find_supplies(temperature, surfaces, supplies_);
  iteration_.solve(supplies_, temperature, [&](const FixedPoint::Values& supplies, FixedPoint::Values& implied) {
    solve(temperature, surfaces, supplies);
    find_supplies(temperature, surfaces, implied);
  });
}

}  // namespace radconv
