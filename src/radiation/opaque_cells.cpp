#include "radiation/opaque_cells.hpp"

#include "mesh/halo.hpp"
#include "radiation/p1_equation.hpp"

namespace radconv {
namespace {

/// The optical thicknesses of a cell between which diffusion takes over.
constexpr Interval transition{1, 3};

double share_of_diffusion(double thickness) { return smooth_step(thickness, transition); }

}  // namespace

bool has_opaque_cells(const Grid& grid, double extinction) {
  for (int d = 0; d < grid.dimension; ++d) {
    const bool repeats_one_cell = grid.periodic[d] && grid.cells(d) == 1;
    if (!repeats_one_cell && extinction * grid.cell_widths(d).high > transition.low) return true;
  }
  return false;
}

void diffuse_in_opaque_cells(const Mesh& mesh, const std::vector<Surface>& surfaces, const Obstacles* solids,
                             const Sweep::Gas& gas, const Exchange& exchange, Field& incident, RadiativeFlux& flux) {
  if (!has_opaque_cells(mesh.grid(), gas.extinction)) return;
  const auto extinction = [&](const Index& at) {
    return gas.varying_extinction != nullptr ? (*gas.varying_extinction)[at] : gas.extinction;
  };
  const auto is_solid = [&](const Index& at) { return solids != nullptr && solids->immersion.is_solid(at); };
  Halo halo(mesh);
  halo.exchange(std::array{&incident});
  Field gained(mesh);
  // What a surface sends into the gas beyond what the sweep has found, which its irradiation then lacks.
  const auto correct_surface = [&](int axis, int end, Offset line, const Index& cell, double distance, double share) {
    const double radiosity = exchange.radiosity[axis][end][line];
    double& irradiation = exchange.irradiation[axis][end][line];
    const double diffusing =
        marshak_transfer(1, distance, 1 / (3 * extinction(cell))) * (radiosity - incident[cell] / 4);
    const double change = share * (diffusing - (radiosity - irradiation));
    irradiation -= change;
    return change;
  };
  for (Offset n = 0; solids != nullptr && n < std::ssize(solids->facets); ++n) {
    const Facet& facet = solids->facets[n];
    const Index cell = facet.fluid_cell();
    const double width = mesh.axis(facet.axis).width[cell[facet.axis]];
    const double share = share_of_diffusion(width * extinction(cell));
    if (share > 0) gained[cell] += correct_surface(on_solids, 0, n, cell, facet.distance, share) / width;
  }
  // The gas beside a facet may be another rank's.
  if (solids != nullptr) halo.add_back(gained);

  const auto correct = [&](int axis, const Index& face, double change) {
    flux.through_faces[axis][face] += change;
    gained[face] += change / mesh.axis(axis).width[face[axis]];
    gained[shifted(face, axis, -1)] -= change / mesh.axis(axis).width[face[axis] - 1];
  };

  for (const int axis : mesh.axes()) {
    const Axis& along = mesh.axis(axis);
    const Box faces{shifted({}, axis, along.has_boundary(0) ? 1 : 0),
                    shifted(mesh.cells().end, axis, along.has_boundary(1) ? 0 : 1)};
    for_each(faces, [&](const Index& at) {
      const Index before = shifted(at, axis, -1);
      const double share = share_of_diffusion(std::min(extinction(at), extinction(before)) * along.gap[at[axis]]);
      if (share == 0 || is_solid(at) || is_solid(before)) return;
      const double thickness =
          (extinction(at) * along.width[at[axis]] + extinction(before) * along.width[before[axis]]) / 2;
      correct(axis, at, share * ((incident[before] - incident[at]) / (3 * thickness) - flux.through_faces[axis][at]));
    });
  }
  for (const Surface& surface : surfaces) {
    const Side& side = surface.side;
    for_each(side.cells, [&](const Index& cell) {
      const Offset line = side.line(cell);
      const double share = share_of_diffusion(2 * side.distance() * extinction(cell));
      if (share == 0 || surface.elements[line].type == Boundary::Type::symmetry || is_solid(cell)) return;
      const double change = correct_surface(side.axis, side.end, line, cell, side.distance(), share);
      correct(side.axis, side.face_of(cell), -side.outward * change);
    });
  }
  for_each(mesh.cells(), [&](const Index& at) {
    if (gained[at] != 0) incident[at] += gained[at] / extinction(at);
  });
}

}  // namespace radconv
