#include <fmt/format.h>

#include <map>

#include "case/coefficients.hpp"
#include "case/completion.hpp"
#include "case/estimates.hpp"
#include "case/grading.hpp"
#include "case/scalars.hpp"
#include "input/text.hpp"

namespace radconv {
namespace {

using Kind = Entry::Kind;

/// How much coarser than at its best a mesh is, so as to keep to its budget. The cells first grow faster away from the
/// surfaces, which costs the least accuracy.
struct Thrift {
  double level = 1;
  double fineness = 1;  ///< on the number of cells, whatever the budget

  /// The width of a cell exceeds its neighbour's by about this share.
  [[nodiscard]] double growth() const { return std::min(0.14 * level, 0.4); }
  /// On the widths of the cells at the surfaces, and on that of the widest.
  [[nodiscard]] double on_finest() const { return level; }
  [[nodiscard]] double on_widest() const { return std::sqrt(level); }
};

/// The cell widths that a case needs at `normal` resolution. The factors put the heat flow of every shipped steady case
/// within 1 % of that on a fine mesh, which a test holds them to.
class Widths {
 public:
  explicit Widths(const Case& c) : c_(c), layer_(layer_scale(c)) {
    for (int d = 0; d < c.grid.dimension; ++d) narrowest_ = std::min(narrowest_, c.grid.extent(d).width());
    // In a liquid metal the viscous layer is the thinner one. A short run's heat has not gone far.
    const Coefficients fluid(c);
    layer_ *= std::min(1.0, std::pow(fluid.prandtl(), 0.25));
    if (const double duration = resolved_time(c); duration > 0)
      layer_ = std::min(layer_, std::sqrt(fluid.diffusivity * duration));
    layer_ = std::min(layer_, narrowest_ / 4);
  }

  [[nodiscard]] double widest(int direction) const {
    double width = c_.grid.extent(direction).width() / 20;
    if (magnitude(c_.gravity) == 0) return width;
    if (models_fire())
      return fuel_diameter(c_) / (direction == main_direction(c_.gravity) && !burns_in_room(c_) ? 7 : 3);
    // A layer can overturn in rolls as wide as it is deep, unless it stands upright.
    const bool is_upright = std::abs(c_.gravity[direction]) > 0.95 * magnitude(c_.gravity);
    // In a long layer they wander, and an averaged closure stands for them too.
    const bool has_rolls = !is_upright && !(c_.is_averaged() && c_.grid.extent(direction).width() > 8 * narrowest_);
    if (!c_.has(Boundary::Type::open)) width = std::min(width, has_rolls ? narrowest_ / 12 : narrowest_);
    // Eddies reach down to about the scale of the wall layers. A closure stands in for the smallest.
    const double eddy = std::max(layer_scale(c_), layer_) * (c_.models_eddies() ? 5 : 1);
    return c_.solver.uses_newton() || c_.is_averaged() ? width : std::min(width, eddy);
  }

  /// The places along an axis that need narrow cells, and how narrow. The edges of patches are always among them.
  [[nodiscard]] std::map<double, double> fine_places(int direction) const {
    const Interval extent = c_.grid.extent(direction);
    std::map<double, double> places;
    const auto need = [&](double position, double width) {
      double& known = places.try_emplace(std::clamp(position, extent.low, extent.high), width).first->second;
      known = std::min(known, width);
    };
    for (const Boundary& boundary : c_.boundaries) {
      for (const Face& face : boundary.faces) {
        const Interval along = boundary.region(face, c_.grid)[direction];
        if (models_fire()) {
          // The puffs, which go with the fuel's size, set a fire's mesh. Its thin layers are left to the closure.
          const double width = boundary.type == Boundary::Type::fuel ? across_fuel() : fuel_diameter(c_) / 3;
          if (face.direction == direction && boundary.is_wall_or_fuel())
            need(along.low, width / (burns_in_room(c_) ? 1 : 2));
          for (const double edge : {along.low, along.high}) {
            if (boundary.within[direction]) need(edge, width);
          }
        } else if (face.direction == direction) {
          if (boundary.is_wall_or_fuel()) need(along.low, normal_to(boundary));
        } else if (boundary.within[direction] || (has_openings() && passes_something(boundary))) {
          // A boundary layer starts from nothing at the edge of a plate, or of a heater.
          for (const double edge : {along.low, along.high}) {
            if (boundary.within[direction] || !c_.grid.periodic[direction])
              need(edge, std::min(layer_ / 3, along.width() / 60));
          }
        }
      }
    }
    for (const Solid& solid : c_.solids) {
      for (const double edge : edges_of(solid, direction)) need(edge, at_surface(solid, direction));
    }
    return places;
  }

  /// A curved surface needs narrow cells wherever it is, and not only at its ends.
  [[nodiscard]] double widest_at(int direction, double position) const {
    double width = widest(direction);
    for (const Boundary& fuel : c_.boundaries) {
      if (models_fire() && fuel.type == Boundary::Type::fuel &&
          fuel.within[direction].value_or(Interval{}).contains(position))
        width = across_fuel();
    }
    for (const Solid& solid : c_.solids) {
      if (!solid.shape->is_box() && !edges_of(solid, direction).empty() &&
          solid.region(c_.grid)[direction].contains(position))
        width = std::min(width, at_surface(solid, direction));
    }
    return width;
  }

 private:
  [[nodiscard]] bool models_fire() const { return c_.has_fire() && c_.models_eddies(); }
  /// In a room it is the layer of smoke that matters, for which a coarser flame will do.
  [[nodiscard]] double across_fuel() const { return fuel_diameter(c_) / (burns_in_room(c_) ? 5.5 : 16); }
  [[nodiscard]] bool has_openings() const { return std::ranges::any_of(c_.boundaries, &Boundary::lets_fluid_through); }

  static bool passes_something(const Boundary& wall) {
    return wall.is_heated_or_cooled() || (wall.is_wall_or_fuel() && !wall.scalars.empty());
  }

  /// A scalar that diffuses more slowly than heat has a thinner layer, where a surface gives or takes it.
  [[nodiscard]] double layer_on(const ScalarExchange& surface) const {
    double slowest = 1;
    for (const Scalar& scalar : c_.scalars) {
      if (surface.scalars.contains(scalar.name))
        slowest = std::min(slowest, diffusivity_of(scalar, c_) / Coefficients(c_).diffusivity);
    }
    return layer_ * std::cbrt(slowest);
  }

  /// Those ends of its bounds that lie within the domain, or beyond a periodic end of it.
  [[nodiscard]] std::vector<double> edges_of(const Solid& solid, int direction) const {
    const Interval extent = c_.grid.extent(direction);
    std::vector<double> edges;
    for (double edge : {solid.shape->bounds()[direction].low, solid.shape->bounds()[direction].high}) {
      if (c_.grid.periodic[direction] && !extent.contains(edge))
        edge += edge < extent.low ? extent.width() : -extent.width();
      if (edge > extent.low && edge < extent.high) edges.push_back(edge);
    }
    return edges;
  }

  /// 3-D cases must make do with fewer cells.
  [[nodiscard]] double at_surface(const Solid& solid, int direction) const {
    if (models_fire()) return fuel_diameter(c_) / 3;
    const Region bounds = solid.region(c_.grid);
    const auto round = solid.shape->round();
    const double factor = c_.grid.dimension == 3 ? 2 : 1;
    if (solid.shape->is_box()) return factor * std::min(layer_on(solid) / 6, bounds[direction].width() / 4);
    // A mesh cannot follow the sublayer around a curve. The wall law does that.
    if (c_.is_averaged() && round)
      return factor * std::max(std::min(layer_on(solid) / 4, round->diameter / 40), round->diameter / 120);
    if (solid.is_outside && round) return factor * std::min(layer_on(solid) / 4, round->diameter / 40);
    // Its volume over half the surface of its bounds is a measure of its thickness.
    double surface = 0;
    for (int d = 0; d < c_.grid.dimension; ++d) surface += bounds[(d + 1) % 3].width() * bounds[(d + 2) % 3].width();
    return factor * std::min(layer_on(solid) / 4, solid.volume / surface / 10);
  }

  [[nodiscard]] double normal_to(const Boundary& wall) const {
    double width =
        wall.is_insulated() && !(wall.emissivity > 0.0) && wall.scalars.empty() ? layer_ / 4 : layer_on(wall) / 9;
    // Where the cells are so few that the closure matters, three in the sublayer are as accurate as the rest.
    if (c_.resolves_large_eddies()) width *= std::clamp(flow_length(c_) / (50 * layer_), 1.0, 2.5);
    // The estimate of the mesh error takes a mesh of half the cells, on which the wall law must not yet act.
    if (c_.is_averaged()) width /= 2;
    for (const auto& part : wall.within) width = std::min(width, part ? part->width() / 60 : infinity);
    return c_.radiation.absorption > 0 ? std::min(width, 0.25 / c_.radiation.absorption) : width;
  }

  const Case& c_;
  double layer_;
  double narrowest_ = infinity;
};

/// A segment whose cells go from one width to another, with `factor` times as many of them.
Segment ramp(double from, double to, double first, double last, double factor) {
  const double ratio = std::max(first, last) / std::min(first, last);
  const double cells = (to - from) * (ratio > 1.001 ? std::log(ratio) / std::abs(last - first) : 1 / first);
  const double count = std::min(std::max(std::round(factor * std::ceil(cells - 1e-6)), 1.0), 1e9);
  return {from, to, static_cast<std::int64_t>(count), first < last ? Segment::Cluster::start : Segment::Cluster::end,
          std::max(rounded(std::pow(ratio, 1 - 1 / count)), 1.0)};
}

/// Between two places, the cells grow from each until they meet or are as wide as they may be.
void add_stretch(const Interval& stretch, const std::array<double, 2>& ends, double widest, double growth,
                 double factor, std::vector<Segment>& segments) {
  const double peak = std::min(widest, (ends[0] + ends[1] + growth * stretch.width()) / 2);
  std::array<double, 2> lengths{};
  for (const int end : {0, 1}) lengths[end] = peak > 1.3 * ends[end] ? rounded((peak - ends[end]) / growth) : 0;
  Interval level{stretch.low + lengths[0], stretch.high - lengths[1]};
  if (level.width() < 2 * peak && lengths[0] + lengths[1] > 0)
    level.low = level.high = std::lerp(stretch.low, stretch.high, lengths[0] / (lengths[0] + lengths[1]));
  if (lengths[0] > 0) segments.push_back(ramp(stretch.low, level.low, ends[0], peak, factor));
  if (level.width() > 0) segments.push_back(ramp(level.low, level.high, peak, peak, factor));
  if (lengths[1] > 0) segments.push_back(ramp(level.high, stretch.high, peak, ends[1], factor));
}

std::vector<Segment> chosen_segments(const Case& c, int direction, const Interval& span, const Thrift& thrift) {
  const Widths widths(c);
  const double growth = thrift.growth();
  const double widest = thrift.on_widest() * widths.widest(direction);
  const std::map<double, double> places = widths.fine_places(direction);
  const auto width_at = [&](double position) {
    double width = widest;
    for (const auto& [place, needed] : places)
      width = std::min(width, thrift.on_finest() * needed + growth * std::abs(position - place));
    return width;
  };
  std::vector<double> breaks{span.low};
  const double rounding = 1e-9 * span.width();
  for (const auto& [place, needed] : places) {
    if (place > breaks.back() + rounding && place < span.high - rounding) breaks.push_back(place);
  }
  breaks.push_back(span.high);
  const double factor = thrift.fineness * std::array{0.5, 1.0, 2.0}.at(static_cast<std::size_t>(c.resolution));
  std::vector<Segment> segments;
  for (std::size_t n = 1; n < breaks.size(); ++n) {
    const Interval stretch{breaks[n - 1], breaks[n]};
    add_stretch(stretch, {width_at(stretch.low), width_at(stretch.high)},
                std::min(widest, thrift.on_finest() * widths.widest_at(direction, stretch.middle())), growth, factor,
                segments);
  }
  return segments;
}

Entry entry_of(const Segment& segment, const Place& place) {
  if (segment.cells > limits::cells_along_axis) {
    place.refuse(
        fmt::format("would need more than the limit of {} cells to resolve its boundary layers. Check the units, "
                    "or give its cells.",
                    limits::cells_along_axis));
  }
  Entry entry = parse_yaml(
      fmt::format("{{from: {:.15g}, to: {:.15g}, cells: {}, cluster: {}, ratio: {}}}", segment.from, segment.to,
                  segment.cells, segment.cluster == Segment::Cluster::start ? "start" : "end", segment.ratio),
      place);
  entry.place = place;
  for (Entry& item : entry.items) item.place = place;
  return entry;
}

/// Calls `visit(segment as given, those that are chosen for it)` along an axis. None are chosen for one that has cells.
template <class Visit>
void for_each_segment(const Case& draft, const Entry& mesh, int direction, const Thrift& thrift, const Visit& visit) {
  const Entry& given = *mesh.find({direction_names[direction]});
  for (const Entry& segment : given.kind == Kind::list ? given.items : std::vector{given}) {
    const bool has_cells = segment.find("cells") != nullptr || segment.find("nodes") != nullptr;
    const auto end = [&](const char* key) {
      return require_number(in_si(*segment.find(key), "m").text, segment.place);
    };
    visit(segment,
          has_cells ? std::vector<Segment>() : chosen_segments(draft, direction, {end("from"), end("to")}, thrift));
  }
}

/// A segment without cells has one in the draft.
double cell_count(const Case& draft, const Entry& mesh, const Thrift& thrift) {
  double count = 1;
  for (int d = 0; d < draft.grid.dimension; ++d) {
    double along = draft.grid.cells(d);
    for_each_segment(draft, mesh, d, thrift, [&](const Entry&, const std::vector<Segment>& chosen) {
      for (const Segment& part : chosen) along += static_cast<double>(part.cells);
      along -= chosen.empty() ? 0 : 1;
    });
    count *= along;
  }
  return count;
}

/// A steady run needs about 3 GB for its budget, and a transient one about twice that.
double budget_of(const Case& c) {
  if (c.max_cells) return static_cast<double>(*c.max_cells);
  const double factor =
      c.grid.dimension == 3 ? std::array{0.125, 1.0, 8.0}.at(static_cast<std::size_t>(c.resolution)) : 1;
  if (c.is_averaged()) return factor * 1e5;
  return factor * (c.solver.uses_newton() ? 5e5 : 2e7);
}

}  // namespace

std::vector<Entry> missing_cells(const Case& draft, const Entry& mesh, double fineness) {
  constexpr double most_thrift = 20;  // beyond which the mesh would be of no use
  Thrift thrift;
  while (thrift.level < most_thrift && cell_count(draft, mesh, thrift) > budget_of(draft)) thrift.level *= 1.05;
  // A budget that the user gives is kept even so, as far as the edges allow.
  constexpr double least_fineness = 0.05;
  while (draft.max_cells && thrift.fineness > least_fineness && cell_count(draft, mesh, thrift) > budget_of(draft))
    thrift.fineness *= 0.95;
  thrift.fineness *= fineness;

  std::vector<Entry> entries;
  for (int d = 0; d < draft.grid.dimension; ++d) {
    Entry axis{.kind = Kind::list,
               .name = std::string("mesh.") + direction_names[d],
               .place = mesh.find({direction_names[d]})->place};
    bool is_chosen = false;
    for_each_segment(draft, mesh, d, thrift, [&](const Entry& segment, const std::vector<Segment>& chosen) {
      if (chosen.empty()) axis.items.push_back(segment);
      for (const Segment& part : chosen) axis.items.push_back(entry_of(part, segment.place));
      is_chosen = is_chosen || !chosen.empty();
    });
    if (is_chosen) entries.push_back(axis);
  }
  if (entries.empty()) return entries;
  const auto add = [&](const char* key, double value) {
    entries.push_back({.kind = Kind::scalar, .text = fmt::format("{}", value), .name = key, .place = mesh.place});
  };
  if (!draft.solver.is_steady() && !draft.resolved_time) add("mesh.resolved_time", resolved_time(draft));
  if (thrift.level > 1 && !draft.max_cells) add("mesh.max_cells", budget_of(draft));
  return entries;
}

}  // namespace radconv
