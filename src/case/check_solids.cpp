#include <fmt/format.h>

#include <set>

#include "case/checks.hpp"
#include "case/occupancy.hpp"
#include "input/names.hpp"
#include "input/text.hpp"

namespace radconv {
namespace {

/// The middles and widths of strips that fill the domain along a direction. They are fine within the bounds of the
/// solid, and never straddle those of any.
std::vector<std::array<double, 2>> strips_across(const Case& c, const Solid& solid, int direction) {
  if (direction >= c.grid.dimension) return {{0, 1}};
  const Interval span = solid.region(c.grid)[direction];
  std::vector<double> edges{span.low, span.high};
  bool is_curved = false;
  for (const Solid& other : c.solids) {
    is_curved = is_curved || !other.shape->is_box();
    for (const double periods : {-1, 0, 1}) {
      const double shift = c.grid.periodic[direction] ? periods * c.grid.extent(direction).width() : 0;
      for (const double edge : {other.shape->bounds()[direction].low, other.shape->bounds()[direction].high}) {
        if (span.contains(edge + shift)) edges.push_back(edge + shift);
      }
    }
  }
  std::ranges::sort(edges);
  const double wanted = !is_curved              ? 1
                        : c.grid.dimension == 2 ? 4000
                                                : std::max(300 / std::sqrt(c.solids.size()), 40.0);
  std::vector<std::array<double, 2>> strips;
  for (std::size_t n = 1; n < edges.size(); ++n) {
    const double width = edges[n] - edges[n - 1];
    const double count = std::ceil(wanted * width / span.width());
    for (int i = 0; i < count; ++i) strips.push_back({edges[n - 1] + (i + 0.5) * width / count, width / count});
  }
  return strips;
}

double volume_of(const Case& c, int index) {
  const Interval extent = c.grid.extent(0);
  const auto along_y = strips_across(c, c.solids[index], 1);
  double volume = 0;
  for (const auto& [z, depth] : strips_across(c, c.solids[index], 2)) {
    for (const auto& [y, height] : along_y) {
      const MaterialLine line(c, 0, {0, y, z});
      const auto& stretches = line.stretches();
      for (std::size_t n = 0; n + 1 < stretches.size(); ++n) {
        const Interval inside{std::max(stretches[n].start.position, extent.low),
                              std::min(stretches[n + 1].start.position, extent.high)};
        if (stretches[n].material == index)
          volume += c.grid.girth(0, inside.middle()) * inside.width() * height * depth;
      }
    }
  }
  return volume;
}

void check_place(const Case& c, const Solid& solid) {
  const Region bounds = solid.shape->bounds();
  const bool is_file = c.is_given(solid.key("file"));
  const char* cure =
      is_file ? "Move it, or give its `scale`: 0.001 if the file is in millimetres." : "Move it, or check its units.";
  if (c.grid.dimension == 2 && !bounds[2].contains(0)) {
    c.place(solid.key())
        .refuse(
            fmt::format("reaches from z = {:g} to {:g}, and a 2-D case takes its section at z = 0. Move it onto that.",
                        bounds[2].low, bounds[2].high));
  }
  for (int d = 0; d < c.grid.dimension; ++d) {
    const Interval extent = c.grid.extent(d);
    const std::string fact = fmt::format("along {} it reaches from {:g} to {:g}, and the domain from {:g} to {:g}",
                                         direction_names[d], bounds[d].low, bounds[d].high, extent.low, extent.high);
    if (bounds[d].high <= extent.low || bounds[d].low >= extent.high)
      c.place(solid.key()).refuse(fmt::format("lies outside the domain: {}. {}", fact, cure));
    if (constexpr double most = 5; is_file && bounds[d].width() > most * extent.width() && c.grid.cells(d) > 1)
      c.place(solid.key()).refuse(fmt::format("is much larger than the domain: {}. {}", fact, cure));
  }
}

/// It looks only within the solid's bounds, so a huge mesh takes neither time nor memory.
bool holds_a_cell(const Case& c, int index) {
  const Region bounds = c.solids[index].region(c.grid);
  std::array<std::vector<Interval>, 3> spans;
  for (int d = 0; d < 3; ++d) {
    const std::vector<double>& nodes = c.grid.nodes[d];
    for (int i = 0; i < c.grid.cells(d); ++i) {
      if (nodes[i + 1] >= bounds[d].low && nodes[i] <= bounds[d].high) spans[d].push_back({nodes[i], nodes[i + 1]});
    }
  }
  for (const Interval& z : spans[2]) {
    Materials materials(c);
    for (const Interval& y : spans[1]) {
      if (std::ranges::any_of(spans[0], [&](const Interval& x) { return materials.of_cell({x, y, z}) == index; }))
        return true;
    }
  }
  return false;
}

void check_contacts(const Case& c) {
  std::vector<std::string> solids;
  std::ranges::transform(c.solids, std::back_inserter(solids), &Solid::name);
  std::vector<std::string> names = solids;
  for (const Boundary& wall : c.boundaries) {
    if (wall.type == Boundary::Type::wall) names.push_back(wall.name);
  }
  for (auto contact = c.contacts.begin(); contact != c.contacts.end(); ++contact) {
    const std::vector<std::string>& pair = contact->between;
    const Place place = c.place(fmt::format("contacts.{}.between", contact - c.contacts.begin()));
    for (const std::string& name : pair) {
      if (std::ranges::count(names, name) == 0)
        place.refuse(in_quotes(name) + " is no solid or wall of this case." + did_you_mean(name, names));
    }
    if (pair.size() != 2 || pair[0] == pair[1] || std::ranges::find_first_of(pair, solids) == pair.end())
      place.refuse("must name two solids, or a solid and a wall, as in [chip, board].");
    const auto is_same = [&](const Contact& other) { return std::ranges::is_permutation(other.between, pair); };
    if (std::any_of(c.contacts.begin(), contact, is_same)) place.refuse("is given twice. Keep one.");
  }
}

/// Calls `visit(cell, face, boundary, position)` for each face of a cell on an inlet or an open boundary.
template <class Visit>
void for_each_opening(const Case& c, const Visit& visit) {
  for (int index = 0; index < 2 * c.grid.dimension; ++index) {
    const Face face{index / 2, index % 2};
    if (c.grid.periodic[face.direction]) continue;
    const int u = (face.direction + 1) % 3;
    const int v = (face.direction + 2) % 3;
    Occupancy::Cell cell{};
    cell[face.direction] = face.end * (c.grid.cells(face.direction) - 1);
    for (int n = 0; n < c.grid.cells(u) * c.grid.cells(v); ++n) {
      cell[u] = n % c.grid.cells(u);
      cell[v] = n / c.grid.cells(u);
      Region region;
      for (int d = 0; d < 3; ++d) region[d] = {c.grid.nodes[d][cell[d]], c.grid.nodes[d][cell[d] + 1]};
      const Boundary& boundary = c.boundaries[c.boundary_at(face, centre_of(region))];
      if (boundary.lets_fluid_through()) visit(cell, face, boundary, region);
    }
  }
}

void check_inlets(const Case& c, const Occupancy& materials, int room_count) {
  struct Room {
    const Boundary* inlet = nullptr;
    double net = 0;
    double gross = 0;
    bool is_open = false;
  };
  std::vector<Room> rooms(room_count);
  std::set<const Boundary*> reached;
  for_each_opening(c, [&](const Occupancy::Cell& cell, const Face& face, const Boundary& boundary, Region region) {
    const bool is_inlet = boundary.type == Boundary::Type::inlet;
    if (materials[cell] != fluid_material) return;
    reached.insert(&boundary);
    Room& room = rooms[materials.room_of(cell)];
    room.is_open = room.is_open || !is_inlet;
    if (!is_inlet) return;
    region[face.direction] = boundary.region(face, c.grid)[face.direction];
    const double flow =
        (1 - 2 * face.end) * boundary.velocity[face.direction](centre_of(region)) * c.grid.measure(region);
    room = {&boundary, room.net + flow, room.gross + std::abs(flow), room.is_open};
  });
  for (const Boundary& boundary : c.boundaries) {
    if (boundary.type == Boundary::Type::inlet && !reached.contains(&boundary))
      c.place(boundary.key("face")).refuse("solids cover all of this inlet. Move it, or them.");
  }
  for (const Room& room : rooms) {
    if (room.is_open || std::abs(room.net) <= 0.01 * room.gross) continue;
    c.place(room.inlet->key("face"))
        .refuse(
            "solids wall this inlet off from every exit. Leave a way through them, or add an open boundary on its "
            "side.");
  }
}

/// An ideal gas has one pressure, so every part of it must be open, or else all must be one.
void check_one_pressure(const Case& c, const Occupancy& materials, int room_count) {
  std::set<int> open;
  for_each_opening(c, [&](const Occupancy::Cell& cell, const Face&, const Boundary& boundary, const Region&) {
    if (boundary.type == Boundary::Type::open && materials[cell] == fluid_material)
      open.insert(materials.room_of(cell));
  });
  if (room_count <= (c.is_sealed_gas() ? 1 : std::ssize(open))) return;
  c.place("solids").refuse(
      "seal off a part of the gas, which would need a pressure of its own. Leave a way into it, fill it with a solid, "
      "or use fluid.model: boussinesq.");
}

}  // namespace

void resolve_solids(Case& c) {
  for (int s = 0; s < std::ssize(c.solids); ++s) check_place(c, c.solids[s]);
  for (int s = 0; s < std::ssize(c.solids); ++s) {
    Solid& solid = c.solids[s];
    solid.volume = volume_of(c, s);
    if (solid.volume <= 0) {
      c.place(solid.key())
          .refuse("has no volume: it misses the domain, or later solids hide it. Move it, or list it after those.");
    }
    if (solid.power) solid.heat_source = Formula(*solid.power / solid.volume);
  }
  c.radiation.meets_solids = !c.solids.empty();
}

void check_solids(const Case& c) {
  check_contacts(c);
  if (c.solids.empty()) return;
  for (int s = 0; s < std::ssize(c.solids); ++s) {
    const Solid& solid = c.solids[s];
    if (!holds_a_cell(c, s)) {
      c.place(solid.key())
          .refuse(fmt::format("is too thin or too small for the mesh: it holds the centre of no cell. Refine the mesh "
                              "there, or leave out "
                              "its cells so that radconv chooses them.{}",
                              c.is_given(solid.key("file")) ? " Check its `scale` too." : ""));
    }
    if (!solid.temperature && !solid.heat_capacity && !c.solver.is_steady())
      c.place(solid.key("heat_capacity")).refuse("is missing, and a transient run needs it. Add the solid's ρ c.");
  }
  if (!c.has(Boundary::Type::inlet) && !c.is_ideal_gas()) return;
  Occupancy materials(c, c.grid);
  const int rooms = materials.find_rooms();
  if (c.has(Boundary::Type::inlet)) check_inlets(c, materials, rooms);
  if (c.is_ideal_gas()) check_one_pressure(c, materials, rooms);
}

}  // namespace radconv
