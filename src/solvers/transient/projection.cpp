#include "solvers/transient/projection.hpp"

#include <fmt/format.h>

#include "base/phase.hpp"
#include "flow/sweep.hpp"

namespace radconv {
namespace {

/// The eigenvectors of a longer graded axis take too long to find and to apply.
constexpr int longest_dense_transform = 4096;

bool has_on(const Case& c, const Face& face, bool open) {
  return std::any_of(c.boundaries.begin(), c.boundaries.end(), [&](const Boundary& boundary) {
    return boundary.lies_on(face) && (boundary.type == Boundary::Type::open) == open;
  });
}

std::unique_ptr<Poisson> make_poisson(const Case& c, const Mesh& mesh) {
  if (!uses_direct_pressure_solver(c, mesh.layout())) {
    return make_multigrid_poisson(mesh, [&](const Side& side, const Index& cell) { return side.is_open_at(cell, c); });
  }
  SeparableOperator laplacian;
  for (const int axis : mesh.axes()) {
    for (const int end : {0, 1})
      laplacian.reflection[axis][end] = has_on(c, {mesh.axis(axis).direction, end}, true) ? -1 : 1;
  }
  return make_direct_poisson(mesh, laplacian);
}

}  // namespace

bool has_partly_open_face(const Case& c) {
  for (int index = 0; index < 6; ++index) {
    const Face face{index / 2, index % 2};
    if (has_on(c, face, true) && has_on(c, face, false)) return true;
  }
  return false;
}

bool uses_direct_pressure_solver(const Case& c, const Layout& layout) {
  std::string obstacle;
  if (has_partly_open_face(c)) obstacle = "a face that is only partly open";
  for (const int direction : {layout.direction[0], layout.direction[1]}) {
    if (c.grid.cells(direction) > longest_dense_transform && !c.grid.is_uniform(direction)) {
      obstacle = fmt::format("a second graded axis of more than {} cells", longest_dense_transform);
    }
  }
  if (c.solver.pressure == SolverSettings::Method::direct && !obstacle.empty()) {
    c.place("solver.pressure").refuse("the direct solver cannot take " + obstacle + ". Use auto or multigrid.");
  }
  return c.solver.pressure != SolverSettings::Method::multigrid && obstacle.empty();
}

Projection::Projection(Flow& flow)
    : flow_(flow), halo_(flow.mesh()), poisson_(make_poisson(flow.description(), flow.mesh())) {}

void Projection::apply(State& vectors, double to_pressure, const Field* expansion) {
  halo_.fill(std::array{&vectors[2]}, 2, 1);
  apply_while([](const Box&) {}, vectors, to_pressure, expansion);
}

void Projection::apply_while(const Finish& finish, State& vectors, double to_pressure, const Field* expansion) {
  const InPhase phase(Phase::pressure);
  poisson_->solve(
      [&](const Box& cells, Field& r) {
        finish(cells);
        find_divergence(vectors, cells, r);
        for_each_row(expansion != nullptr ? cells : Box{}, [&](int j, int k) {
          std::transform(r.row(j, k), r.row(j, k) + cells.end[0], expansion->row(j, k), r.row(j, k), std::plus());
        });
      },
      [&](const Box& cells, const Field& phi) { subtract_gradient(vectors, cells, phi, to_pressure); });
}

void Projection::find_divergence(State& vectors, const Box& cells, Field& r) {
  for (const int axis : flow_.mesh().axes()) {
    if (axis == 2) continue;
    halo_.wrap(std::array{&vectors[axis]}, cells);
    halo_.fill(std::array{&vectors[axis]}, axis, 1);
  }
  sweep_divergence(flow_, {vectors[0].data(), vectors[1].data(), vectors[2].data()}, cells, [&](int j, int k) {
    return [row = r.row(j, k)](int i, double divergence) { row[i] = -divergence; };
  });
}

void Projection::subtract_gradient(State& vectors, const Box& cells, const Field& phi, double to_pressure) {
  const Mesh& mesh = flow_.mesh();
  Field& pressure = flow_.state()[variable::pressure];
  const std::array<Box, 3> faces{mesh.points(0, cells), mesh.points(1, cells), mesh.points(2, cells)};
  const auto correct = [&]<int Axis>(int j, int k) {
    if (!mesh.axis(Axis).exists || j >= faces[Axis].end[1] || k >= faces[Axis].end[2]) return;
    double* u = vectors[Axis].row(j, k);
    along_row(
        flow_.stencil(), faces[Axis].end[0], j, k,
        [u, p = phi.row(j, k)](const Stencil& s, const Point& at) {
          u[at.in_row] -= gradient<Axis>(s, p, {at.index, at.in_row});
        },
        RowsAhead<0>{});
  };
  const Box rows{cells.begin, {1, faces[1].end[1], faces[2].end[2]}};
  for_each_row(rows, [&](int j, int k) {
    correct.operator()<0>(j, k);
    correct.operator()<1>(j, k);
    correct.operator()<2>(j, k);
    if (j >= cells.end[1] || k >= cells.end[2]) return;
    double* p = pressure.row(j, k);
    const double* change = phi.row(j, k);
    row_loop(cells.end[0], RowsAhead<0>{}, [=](int i) { p[i] += to_pressure * change[i]; });
  });
  for (const int axis : mesh.axes()) halo_.wrap(std::array{&vectors[axis]}, rows);
  halo_.wrap(std::array{&pressure}, rows);
}

}  // namespace radconv
