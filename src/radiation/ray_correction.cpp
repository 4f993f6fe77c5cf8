#include "radiation/ray_correction.hpp"

#include <utility>

#include "radiation/fixed_point.hpp"
#include "radiation/steps.hpp"
#include "radiation/view_factors/outline.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

bool is_mirror(const Case& c, const Face& face) { return c.mirrored(face) == Case::Mirrored::wholly; }

bool has_walls_across(const Case& c, int direction) {
  return !c.grid.periodic[direction] && !(is_mirror(c, {direction, 0}) && is_mirror(c, {direction, 1}));
}

/// Whether the walls' radiosity may jump somewhere, as it cannot on the uniform planes of an endless layer.
bool has_edges(const Case& c) {
  int bounded = 0;
  for (int d = 0; d < c.grid.dimension; ++d) bounded += has_walls_across(c, d) ? 1 : 0;
  return bounded > 1 || !c.solids.empty() || std::ranges::any_of(c.boundaries, [](const Boundary& boundary) {
           return boundary.is_patch() || std::ranges::any_of(boundary.formulas(), &Formula::varies_in_space);
         });
}

}  // namespace

bool corrects_rays(const Case& c) {
  return c.radiation.wall_to_wall == RadiationSettings::WallToWall::view_factors && has_edges(c);
}

double RayCorrection::share_for(const Case& c, const Grid& grid, double extinction) {
  Interval gaps;
  double widest_cell = 0;
  for (int d = 0; d < grid.dimension; ++d) {
    if (!has_walls_across(c, d)) continue;
    gaps.include((is_mirror(c, {d, 0}) || is_mirror(c, {d, 1}) ? 2 : 1) * grid.extent(d).width());
    for (const int end : {0, 1})
      widest_cell = std::max(widest_cell, is_mirror(c, {d, end}) ? 0 : grid.end_width({d, end}));
  }
  // Solids in an endless gas are about a period apart.
  const double narrowest = gaps.low < infinity ? gaps.low : grid.extent(0).width();
  constexpr Interval hides_walls{4, 8};
  // At an opaque cell the wall's flux is that of diffusion, and not the sweep's.
  constexpr Interval turns_opaque{1, 2};
  // Curved solids may lie much closer together than the walls.
  return (has_smooth_outline(c) ? 1 : 1 - smooth_step(extinction * narrowest, hides_walls)) *
         (1 - smooth_step(extinction * widest_cell, turns_opaque));
}

RayCorrection::RayCorrection(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces,
                             const Obstacles& solids, const Walls& walls, Sweep& sweep, double extinction)
    : ranks_(mesh.ranks()),
      walls_(walls),
      sweep_(sweep),
      extinction_(extinction),
      share_(share_for(c, mesh.grid(), extinction)),
      view_factors_(c, mesh, surfaces, solids.facets, extinction),
      no_source_(mesh),
      incident_(mesh),
      transmitted_(walls.size(), 1.0),
      change_(walls.size()) {
  if (extinction == 0) return;
  const std::vector<double> ones = transmitted_;
  FixedPoint::Values returned(sweep.lagged_count());
  FixedPoint(ranks_).solve(
      returned, [&](const auto& x, auto& anew) { sweep_walls(walls.on_sides(ones.data()), x.data(), anew.data()); },
      [](double error) { return error < 1e-12; });
  transmitted_ = swept_;
  if (!has_smooth_outline(c)) return;
  resistances_ = resistances_of_steps(c, mesh, solids.facets, view_factors_,
                                      walls.on_sides(std::as_const(transmitted_).data()), extinction);
}

Offset RayCorrection::lagged_count() const {
  return extinction_ > 0 ? sweep_.lagged_count() + std::ssize(resistances_) : 0;
}

OnSides<const double> RayCorrection::swept_radiosity(const OnSides<const double>& radiosity, const double* lagged) {
  if (resistances_.empty()) return radiosity;
  on_steps_.resize(resistances_.size());
  std::transform(radiosity[on_solids][0], radiosity[on_solids][0] + on_steps_.size(), lagged + sweep_.lagged_count(),
                 on_steps_.begin(), std::plus());
  OnSides<const double> swept = radiosity;
  swept[on_solids][0] = on_steps_.data();
  return swept;
}

void RayCorrection::sweep_walls(const OnSides<const double>& radiosity, const double* lagged, double* lagged_anew) {
  swept_.assign(walls_.size(), 0.0);
  sweep_.run({no_source_, nullptr, extinction_}, {radiosity, walls_.on_sides(swept_.data()), lagged, lagged_anew},
             incident_, nullptr);
}

void RayCorrection::apply(const Exchange& exchange) {
  const OnSides<const double> taken = swept_radiosity(exchange.radiosity, exchange.lagged);
  // In a clear gas, the band's own sweep has carried nothing else.
  if (extinction_ > 0) sweep_walls(taken, exchange.lagged, exchange.lagged_anew);
  const OnSides<double> swept = extinction_ > 0 ? walls_.on_sides(swept_.data()) : exchange.irradiation;
  const OnSides<double> transmitted = walls_.on_sides(transmitted_.data());
  const OnSides<double> change = walls_.on_sides(change_.data());
  view_factors_.irradiate(exchange.radiosity, change);
  std::array<double, 2> sums{};
  for (const WallExchange::Element& element : view_factors_.elements()) {
    const double from_walls = element.in(swept)-element.in(transmitted)*element.in(taken);
    element.in(change) -= element.in(exchange.radiosity) + from_walls;
    if (element.axis == on_solids && !resistances_.empty()) {
      const double gain = element.in(exchange.irradiation) - element.in(taken);
      exchange.lagged_anew[sweep_.lagged_count() + element.line] = resistances_[element.line] * (gain - from_walls);
      element.in(exchange.irradiation) = element.in(exchange.radiosity) + gain;
    }
    sums[0] += element.area * element.in(change);
    sums[1] += element.area;
  }
  ranks_.sum_each(sums);
  for (const WallExchange::Element& element : view_factors_.elements()) {
    element.in(change) = share_ * (element.in(change)-sums[0] / sums[1]);
    element.in(exchange.irradiation) += element.in(change);
  }
}

}  // namespace radconv::inline RADCONV_PRECISION
