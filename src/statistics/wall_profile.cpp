#include "statistics/wall_profile.hpp"

#include "analysis/boundary_means.hpp"
#include "analysis/entropy.hpp"
#include "case/estimates.hpp"
#include "flow/heat_flow.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

/// The sums before the parts' columns.
constexpr std::ptrdiff_t own_sums = 8;

}  // namespace

std::vector<double> entropy_numbers(const Case& c, const Boundary& wall, const std::vector<WallPoint>& points) {
  Vector drag{};
  double gross = 0;
  for (const WallPoint& point : points) {
    for (int d = 0; d < 3; ++d) drag[d] += point.area * point.shear[d];
    gross += point.area * magnitude(point.shear);
  }
  const int along = main_direction(drag);
  const bool has_edge = !c.grid.periodic[along] && wall.faces.size() == 1 && std::abs(drag[along]) > gross / 2;
  const Interval extent = wall.region(wall.faces.front(), c.grid)[along];
  std::vector<double> numbers;
  for (const WallPoint& point : points) {
    const double x = has_edge ? point.position[along] - (drag[along] > 0 ? extent.low : extent.high) : c.length_scale;
    numbers.push_back(point.entropy_production * square(x) / c.fluid.conductivity);
  }
  return numbers;
}

WallProfile::WallProfile(const Flow& flow, int boundary, const Picture& of_parts) : flow_(flow), boundary_(boundary) {
  for (const Picture::WallColumn& column : of_parts.on_walls) {
    if (column.boundary == boundary) columns_.push_back(column.name);
  }
}

void WallProfile::add(double weight, const Picture& of_parts) {
  if (!flow_.description().boundaries[boundary_].is_wall_or_fuel()) return;
  Sums values;
  for_each_element(flow_.surfaces(), [&](const Surface& surface, const Index& cell, const SurfaceElement& element) {
    if (element.boundary != boundary_) return;
    const Side& side = surface.side;
    Key key{2.0 * side.face().direction + side.end};
    for (const int a : across(side.axis)) {
      const Axis& axis = flow_.mesh().axis(a);
      key[3 - axis.direction] = axis.periodic ? 0 : axis.start + cell[a];
    }
    const ElementFlux flux = observed_flux_through(flow_, surface, cell);
    const Vector shear = shear_on(flow_, surface, cell);
    values = {1,
              flux.temperature,
              flux.conductive,
              flux.radiative,
              shear[0],
              shear[1],
              shear[2],
              entropy_production_on_wall(flow_.fluid(), flux.temperature, flux.conductive, flux.radiative)};
    for (const Picture::WallColumn& column : of_parts.on_walls) {
      if (column.boundary == boundary_) values.push_back(column.value(surface, cell));
    }
    Sums& sums = table_.try_emplace(key, values.size()).first->second;
    const double share = weight * side.area(cell);
    for (std::size_t i = 0; i < values.size(); ++i) sums[i] += share * values[i];
  });
}

std::vector<double> WallProfile::flattened() const {
  std::vector<double> flat;
  for (const auto& [key, sums] : table_) {
    flat.insert(flat.end(), key.begin(), key.end());
    flat.insert(flat.end(), sums.begin(), sums.end());
  }
  return flat;
}

WallProfile::Table WallProfile::table_of(const std::vector<double>& flat) const {
  const std::ptrdiff_t width = own_sums + std::ssize(columns_);
  Table table;
  for (auto next = flat.begin(); flat.end() - next >= std::ssize(Key{}) + width;) {
    Key key{};
    for (double& part : key) part = *next++;
    for (double& sum : table.try_emplace(key, width).first->second) sum += *next++;
  }
  return table;
}

void WallProfile::keep(Archive& archive, const std::string& name) {
  std::vector<double> flat = flattened();
  archive.by_rank(name, flat);
  table_ = table_of(flat);
}

WallTable WallProfile::table() const {
  std::vector<WallPoint> points;
  double total = 0;
  for (const auto& [key, sums] : table_of(flow_.mesh().ranks().gather(flattened()))) {
    const double area = sums[0];
    const Grid& grid = flow_.mesh().grid();
    Vector position{};
    for (int d = 0; d < 3; ++d) {
      const auto cell = static_cast<std::size_t>(key[3 - d]);
      position[d] = grid.periodic[d] ? 0 : (grid.nodes[d].at(cell) + grid.nodes[d].at(cell + 1)) / 2;
    }
    const auto face = static_cast<int>(key[0]);
    position.at(face / 2) = face % 2 == 0 ? grid.extent(face / 2).low : grid.extent(face / 2).high;
    points.push_back({position,
                      sums[1] / area + flow_.fluid().reference_temperature,
                      sums[2] / area,
                      sums[3] / area,
                      {sums[4] / area, sums[5] / area, sums[6] / area},
                      sums[7] / area,
                      area,
                      {face / 2, face % 2},
                      {sums.begin() + own_sums, sums.end()}});
    for (double& value : points.back().columns) value /= area;
    total += area;
  }
  // The sums' weights are areas times the length of the record.
  const double wall_area = area_of(flow_.description().boundaries[boundary_], flow_.description());
  for (WallPoint& point : points) point.area *= wall_area / total;
  return {columns_, std::move(points)};
}

}  // namespace radconv::inline RADCONV_PRECISION
