#include "radiation/radiation.hpp"

#include <fmt/core.h>

#include "case/estimates.hpp"
#include "radiation/thin_gas.hpp"

namespace radconv {
namespace {

using Type = Boundary::Type;

/// Whether some mesh line along the radiation's axis runs from a wall to a boundary that `matches`.
template <class Matches>
bool wall_faces(const Case& c, const Matches& matches) {
  const int along = c.radiation.direction;
  const std::array<int, 2> others = across(along);
  // Patches divide the faces into rectangles; one line through each will do.
  std::array<std::vector<double>, 2> edges;
  for (const int i : {0, 1}) {
    edges[i] = {c.grid.extent(others[i]).low, c.grid.extent(others[i]).high};
    for (const Boundary& boundary : c.boundaries) {
      if (const auto& patch = boundary.within[others[i]]) edges[i].insert(edges[i].end(), {patch->low, patch->high});
    }
    std::sort(edges[i].begin(), edges[i].end());
    edges[i].erase(std::unique(edges[i].begin(), edges[i].end()), edges[i].end());
  }
  bool found = false;
  for_each(Box{{1, 1, 0}, {static_cast<int>(edges[0].size()), static_cast<int>(edges[1].size()), 2}},
           [&](const Index& at) {
             Vector point{};
             for (const int i : {0, 1}) point[others[i]] = (edges[i][at[i] - 1] + edges[i][at[i]]) / 2;
             found = found || (c.boundaries[c.boundary_at({along, at[2]}, point)].type == Type::wall &&
                               matches(c.boundaries[c.boundary_at({along, 1 - at[2]}, point)]));
           });
  return found;
}

void assess_layer(Case& c, double depth) {
  const WallKernel kernel(c.radiation);
  const Place place = c.place("radiation.absorption");
  const std::string fact = fmt::format("the layer's optical thickness is {:.3g}", kernel.optical_depth(depth));
  const char* cure = "It needs the model slab, which this version lacks";
  if (kernel.transmitted(depth) < 0) {
    place.refuse(
        fmt::format("{}, at which thin_gas absorbs more than the walls emit. {}; lower the absorption.", fact, cure));
  }
  constexpr double thin = 0.3;
  if (std::max(kernel.optical_depth(depth), c.radiation.absorption * depth) > thin) {
    c.warnings.push_back(
        place.remark(fmt::format("{}: the gas is not thin, and thin_gas is only rough. {}.", fact, cure)));
  }
}

void assess_boundary_layer(Case& c) {
  const Coefficients fluid(c);
  const Magnitudes typical = estimate_magnitudes(c);
  const double thickness = std::sqrt(fluid.diffusivity * typical.length / typical.speed);
  const double optical_thickness = WallKernel(c.radiation).optical_depth(thickness);
  constexpr double thin = 0.2;
  if (optical_thickness <= thin) return;
  c.warnings.push_back(c.place("radiation.absorption")
                           .remark(fmt::format("the boundary layer's optical thickness is about {:.2g}: the gas is not "
                                               "thin, and thin_gas is only rough. It needs "
                                               "the model slab, which this version lacks.",
                                               optical_thickness)));
}

}  // namespace

std::unique_ptr<Radiation> make_radiation(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces) {
  if (!c.radiation.is_on()) return nullptr;
  return std::make_unique<ThinGas>(c, mesh, surfaces);
}

void assess_radiation(Case& c) {
  if (!c.radiation.is_on()) return;
  const double depth = c.grid.extent(c.radiation.direction).width();
  if (wall_faces(c, [](const Boundary& other) { return other.type == Type::symmetry; })) {
    assess_layer(c, 2 * depth);
  } else if (wall_faces(c, [](const Boundary& other) { return other.type == Type::wall; })) {
    assess_layer(c, depth);
  }
  if (wall_faces(c, [](const Boundary& other) { return other.lets_fluid_through(); })) assess_boundary_layer(c);
}

}  // namespace radconv
