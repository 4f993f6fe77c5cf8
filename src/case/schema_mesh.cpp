#include <fmt/format.h>

#include <algorithm>

#include "case/grading.hpp"
#include "case/schema.hpp"
#include "case/spatial_values.hpp"
#include "input/limits.hpp"
#include "input/number_list.hpp"
#include "input/text.hpp"

namespace radconv {
namespace {

using namespace values;
using Kind = Entry::Kind;

void refuse_too_many_cells(double cells, const Place& place) {
  if (cells <= limits::cells_along_axis) return;
  place.refuse(
      fmt::format("{:g} cells pass the limit of {} along an axis. Use fewer.", cells, limits::cells_along_axis));
}

std::int64_t refined(std::int64_t cells, double refinement, const Place& place) {
  const double count = std::max(std::round(static_cast<double>(cells) * refinement), 1.0);
  refuse_too_many_cells(count, place);
  return static_cast<std::int64_t>(count);
}

Value node_list(std::vector<double>& nodes, double refinement) {
  const auto read = [&nodes, refinement](const Entry& entry) {
    const Entry list = entry.kind == Kind::scalar ? load_number_list(entry, limits::cells_along_axis + 1) : entry;
    if (list.kind != Kind::list || list.items.size() < 2) list.place.refuse("needs a list of two or more numbers.");
    for (const Entry& item : list.items) {
      number(nodes.emplace_back(), any_number).read(item);
      if (nodes.size() > 1 && nodes.back() <= nodes[nodes.size() - 2]) {
        item.place.refuse(
            fmt::format("{} does not exceed the node before it. List one column, in rising order.", item.text));
      }
    }
    nodes = resample(nodes, refined(std::ssize(nodes) - 1, refinement, entry.place));
    Entry resolved{.kind = Kind::list, .place = entry.place};
    resolved.unit = list.unit;
    for (const double node : nodes) resolved.items.push_back(number_entry(node, entry.place));
    return resolved;
  };
  return {"a list of numbers, or a path", R"({"type": ["array", "string"]})", read};
}

Value cell_count(std::int64_t& cells, double refinement) {
  Value value = whole_number(cells, {1, limits::cells_along_axis});
  value.read = [read = value.read, &cells, refinement](const Entry& entry) {
    read(entry);
    cells = refined(cells, refinement, entry.place);
    return number_entry(static_cast<double>(cells), entry.place);
  };
  return value;
}

void append(std::vector<double> part, std::vector<double>& nodes, const Place& place) {
  if (!nodes.empty()) {
    if (std::abs(part.front() - nodes.back()) > 1e-12 * (part.back() - nodes.front())) {
      place.refuse(fmt::format("this segment starts at {}, but the one before ends at {}. Close the gap or overlap.",
                               part.front(), nodes.back()));
    }
    part.erase(part.begin());
  }
  nodes.insert(nodes.end(), part.begin(), part.end());
  refuse_too_many_cells(static_cast<double>(nodes.size()) - 1, place);
}

/// One segment, which adds its nodes to those of the axis.
Value segment(std::vector<double>& axis_nodes, double refinement, std::vector<IdleKey>& idle_keys) {
  const auto graded = std::make_shared<Segment>();
  const auto listed = std::make_shared<std::vector<double>>();
  const auto is_counted = std::make_shared<bool>(false);
  const Condition unlisted{"a segment without `nodes`", [listed] { return listed->empty(); }};
  const Condition counted{"a segment with `cells`", [is_counted] { return *is_counted; }};
  const Value keys = section({
      {"nodes", node_list(*listed, refinement), "m", unset(),
       "The cell edges, rising; or a text file of them, with `#` comments and an optional title, which may give their "
       "unit as in `x (mm)`."},
      {"from", number(graded->from, any_number), "m", required(), "Where the segment starts.", unlisted},
      {"to", number(graded->to, any_number), "m", required(), "Where it ends.", unlisted},
      {"cells",
       then(cell_count(graded->cells, refinement), [is_counted](const Entry&) { *is_counted = true; }),
       "",
       {"chosen", unset().yaml},
       "Its number of cells. Without it, they are chosen from the expected boundary layers.",
       unlisted},
      {"cluster", choice(graded->cluster, {"start", "end", "both"}), "", by_default("both"),
       "Where the small cells are. Widths grow geometrically from one end, or as in a tanh map from both.", counted},
      {"ratio", number(graded->ratio, {1, any_number.high}), "", by_default("1"), "The largest cell over the smallest.",
       counted},
  });
  return then(keys, [graded, listed, &axis_nodes, &idle_keys](const Entry& entry) {
    if (const Entry* cluster = entry.find("cluster"); cluster != nullptr && entry.find("ratio") == nullptr)
      idle_keys.push_back({cluster->place, "a segment with a `ratio` above 1"});
    if (graded->to <= graded->from) entry.place.refuse("'to' must exceed 'from'. Swap them.");
    append(listed->empty() ? nodes_of(*graded) : *listed, axis_nodes, entry.place);
  });
}

Value axis(Case& target, int direction, double refinement) {
  Grid& grid = target.grid;
  const auto one_segment = [&target, direction, refinement] {
    return segment(target.grid.nodes[direction], refinement, target.idle_keys);
  };
  Value value = one_or_more(one_segment(), one_segment);
  value.type = "a segment, or a list of adjoining ones";
  if (direction != 0) value.keys.clear();  // the reference lists a segment's keys once
  value.read = [read = value.read, &grid, direction](const Entry& entry) {
    if (direction == 2) grid.dimension = 3;
    grid.nodes[direction].clear();
    Entry resolved = read(entry);
    if (grid.nodes[direction].empty()) entry.place.refuse("is empty. Give a segment: {from: 0, to: 1, cells: 32}.");
    const double smallest = grid.cell_widths(direction).low;
    const double least = std::max(limits::relative_cell_width * grid.extent(direction).largest_magnitude(), 1e-30);
    if (smallest < least) {
      entry.place.refuse(
          fmt::format("the smallest cell is {:.3g} wide, and rounding spoils those below {:.3g}. Lower the ratio, or "
                      "move the mesh towards the origin.",
                      smallest, least));
    }
    return resolved;
  };
  return value;
}

}  // namespace

Value mesh_schema(Case& target, double refinement) {
  Grid& grid = target.grid;
  const Value periodic = direction([&grid](int d) { grid.periodic[d] = true; }, target);
  Value value = section({
      {"x", axis(target, 0, refinement), "", required(), "The cells along x."},
      {"y", axis(target, 1, refinement), "", required(), "The cells along y, as for x."},
      {"z", axis(target, 2, refinement), "", unset(), "The cells along z, as for x. Without it the case is 2-D."},
      {"axisymmetric",
       flag(grid.is_revolved),
       "",
       {"`false`", unset().yaml},
       "Makes a 2-D case a [body of revolution](meshes.md#bodies-of-revolution), with x as the radius and y as the "
       "axis."},
      {"resolution",
       choice(target.resolution, {"coarse", "normal", "fine"}),
       "",
       {"`normal`", unset().yaml},
       "Of the cells that are chosen. `coarse` has half as many along each axis, and `fine` twice as many."},
      {"resolved_time",
       maybe(target.resolved_time, number, non_negative),
       "s",
       {"`solver.end_time`, as it was when the run began", unset().yaml},
       "The cells that are chosen resolve the thin layer that heat has formed after this time; with 0, only the "
       "developed one."},
      {"max_cells",
       maybe(target.max_cells, whole_number, Range{1000, 1e15}),
       "",
       {"100 000 with `rans`, 500 000 if steady, and else 20 million; in 3-D, 8 times fewer or more by `resolution`",
        unset().yaml},
       "The most cells that may be chosen."},
      {"fit_to_solids",
       flag(target.fits_mesh_to_solids),
       "",
       {"`true`", unset().yaml},
       "Whether mesh lines move onto the faces of a [thin box or gap](solids.md#thin-parts), and a slender conductor "
       "has every cell that it touches."},
      {"periodic", one_or_more(periodic, [periodic] { return Value(periodic); }), "", by_default("[]"),
       "The axes that wrap around. Their faces take no boundary."},
  });
  value.type = "a map, or the path of a file that holds one";
  value.schema = fmt::format(R"({{"anyOf": [{}, {{"type": "string"}}]}})", value.schema);
  return value;
}

}  // namespace radconv
