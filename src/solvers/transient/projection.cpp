#include "solvers/transient/projection.hpp"

#include <fmt/format.h>

#include "base/phase.hpp"
#include "flow/sweep.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

/// The eigenvectors of a longer graded axis take too long to find and to apply.
constexpr int longest_dense_transform = 4096;

/// Of cells that differ from the rest of their face. Beyond this, their dense matrix is too large.
constexpr Offset most_patches = 5000;

/// How many of a face's cells are shut, and how many open.
std::array<Offset, 2> shut_and_open(const Case& c, const Face& face) {
  std::array<Offset, 2> counts{};
  if (face.direction >= c.grid.dimension || c.grid.periodic[face.direction]) return counts;
  for_each(Box{{}, {c.grid.cells(0), c.grid.cells(1), c.grid.cells(2)}}.layer(face.direction, 0), [&](const Index& at) {
    Vector centre{};
    for (int d = 0; d < 3; ++d) centre[d] = (c.grid.nodes[d][at[d]] + c.grid.nodes[d][at[d] + 1]) / 2;
    ++counts[c.boundaries[c.boundary_at(face, centre)].type == Boundary::Type::open ? 1 : 0];
  });
  return counts;
}

Offset count_patches(const Case& c) {
  Offset count = 0;
  for (int index = 0; index < 6 && c.has(Boundary::Type::open); ++index)
    count += std::ranges::min(shut_and_open(c, {index / 2, index % 2}));
  return count;
}

std::unique_ptr<Poisson> make_poisson(const Case& c, const Mesh& mesh) {
  const IsOpen is_open = [&](const Side& side, const Index& cell) { return side.is_open_at(cell, c); };
  if (!uses_direct_pressure_solver(c, mesh.layout())) return make_multigrid_poisson(mesh, is_open);
  SeparableOperator laplacian;
  for (const int axis : mesh.axes()) {
    for (const int end : {0, 1}) {
      const auto [shut, open] = shut_and_open(c, {mesh.axis(axis).direction, end});
      laplacian.reflection[axis][end] = open > shut ? -1 : 1;
    }
  }
  if (has_partly_open_face(c)) return make_patched_poisson(mesh, laplacian, is_open);
  return make_direct_poisson(mesh, laplacian);
}

}  // namespace

bool has_partly_open_face(const Case& c) { return count_patches(c) > 0; }

bool uses_direct_pressure_solver(const Case& c, const Layout& layout) {
  std::string obstacle;
  if (count_patches(c) > most_patches) obstacle = fmt::format("doors and vents of over {} cells in all", most_patches);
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
  sweep_divergence(flow_, {vectors[0].data(), vectors[1].data(), vectors[2].data()}, cells,
                   [&](int j, int k) { return [row = r.row(j, k)](int i, Real divergence) { row[i] = -divergence; }; });
}

void Projection::subtract_gradient(State& vectors, const Box& cells, const Field& phi, double to_pressure) {
  const Mesh& mesh = flow_.mesh();
  Field& pressure = flow_.state()[variable::pressure];
  const std::array<Box, 3> faces{mesh.points(0, cells), mesh.points(1, cells), mesh.points(2, cells)};
  const auto correct = [&]<int Axis>(int j, int k) {
    if (!mesh.axis(Axis).exists || j >= faces[Axis].end[1] || k >= faces[Axis].end[2]) return;
    Real* u = vectors[Axis].row(j, k);
    along_row(
        flow_.stencil(), faces[Axis].end[0], j, k,
        [u, p = phi.row(j, k)](const Stencil& s, const Point& at) {
          u[at.in_row] -= gradient<Axis>(s, p, {at.index, at.in_row});
        },
        ahead_of(u));
  };
  const Box rows{cells.begin, {1, faces[1].end[1], faces[2].end[2]}};
  for_each_row(rows, [&](int j, int k) {
    correct.operator()<0>(j, k);
    correct.operator()<1>(j, k);
    correct.operator()<2>(j, k);
    if (j >= cells.end[1] || k >= cells.end[2]) return;
    Real* p = pressure.row(j, k);
    const Real* change = phi.row(j, k);
    row_loop(cells.end[0], ahead_of(p), [=, factor = as_real(to_pressure)](int i) { p[i] += factor * change[i]; });
  });
  for (const int axis : mesh.axes()) halo_.wrap(std::array{&vectors[axis]}, rows);
  halo_.wrap(std::array{&pressure}, rows);
}

}  // namespace radconv::inline RADCONV_PRECISION
