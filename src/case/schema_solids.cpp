#include <fmt/format.h>

#include "case/schema.hpp"
#include "case/spatial_values.hpp"
#include "geometry/stl.hpp"

namespace radconv {
namespace {

using namespace values;

/// What the keys of a shape are read into.
struct Outline {
  Bounds box;
  Vector centre{};
  Vector to{};
  double radius = 0;
  double scale = 1;
};

void set_shape(Solid& solid, std::shared_ptr<const Shape> shape, const Place& place) {
  if (solid.shape) place.refuse("is a second shape. Give each shape its own solid.");
  solid.shape = std::move(shape);
}

Key radius(Outline& o) { return {"radius", number(o.radius, positive), "m", required(), "Its radius."}; }

Value box(Solid& solid, Outline& o, const Case& c) {
  return then(bounds(o.box, c), [&](const Entry& entry) {
    set_shape(solid, make_box({o.box[0].value_or(endless), o.box[1].value_or(endless), o.box[2].value_or(endless)}),
              entry.place);
  });
}

/// The plane of a 2-D case cuts a circle from a sphere.
Value ball(Solid& solid, Outline& o, const Case& c) {
  return then(section({{"centre", vector(o.centre, c), "m", required(), "Its centre."}, radius(o)}),
              [&](const Entry& entry) { set_shape(solid, make_sphere(o.centre, o.radius), entry.place); });
}

Value cylinder(Solid& solid, Outline& o, const Case& c) {
  const Value keys = section({{"from", vector(o.centre, c), "m", required(), "The centre of one flat end."},
                              {"to", vector(o.to, c), "m", required(), "That of the other."},
                              radius(o)});
  return then(keys, [&](const Entry& entry) {
    if (o.centre == o.to) entry.place.refuse("has no length. Move `to` away from `from`.");
    const auto [low, high] = std::minmax(o.centre[1], o.to[1]);
    set_shape(solid,
              c.grid.is_revolved ? make_box({{{-o.radius, o.radius}, {low, high}, endless}})
                                 : make_cylinder(o.centre, o.to, o.radius),
              entry.place);
  });
}

/// The resolved case gets the checksum of the file as it is now.
void read_file_of(Solid& solid, double scale, Entry& resolved) {
  const Place place = resolved.find("file")->place;
  const StlFile stl = read_stl(solid.file, scale, place);
  set_shape(solid, stl.shape, place);
  solid.checksum = stl.checksum;
  std::erase_if(resolved.items, [](const Entry& item) { return item.name == "checksum"; });
  resolved.items.push_back({.kind = Entry::Kind::scalar, .text = stl.checksum, .name = "checksum", .place = place});
}

Value solid(Solid& s, const Case& c) {
  const auto o = std::make_shared<Outline>();
  const Condition in_2d{"a 2-D case", [&c] { return c.grid.dimension == 2; }};
  const Condition in_space{"a 3-D or axisymmetric case", [&c] { return !c.grid.is_planar(); }};
  const Condition from_file{"a solid with a `file`", [&s] { return !s.file.empty(); }};
  const Condition conducts{"a solid without `temperature`", [&s] { return !s.temperature; }};
  const Condition no_power{"a solid without `temperature` or `power`", [&s] { return !s.temperature && !s.power; }};
  const auto on_axis = [&c, o](const Entry& entry) {
    if (c.grid.is_revolved && (o->centre[0] != 0 || o->to[0] != 0))
      entry.place.refuse(
          "lies off the axis of this axisymmetric case. Move it to x = 0, or make a ring of a circle or a box.");
  };
  const std::vector<Key> material = material_keys(s, c, conducts, true);
  Value keys = section({
      {"box", box(s, *o, c), "", unset(), "A box. It spans the whole of an axis that is left out."},
      {"circle", ball(s, *o, c), "", unset(),
       "A circle. In an axisymmetric case it is a ring, or on the axis a sphere.", in_2d},
      {"sphere", then(ball(s, *o, c), on_axis), "", unset(), "A sphere.", in_space},
      {"cylinder", then(cylinder(s, *o, c), on_axis), "", unset(), "A cylinder at any angle.", in_space},
      {"file", path(s.file), "", unset(),
       "A closed surface as ASCII or binary STL. A 2-D case takes its section at z = 0."},
      {"scale", number(o->scale, positive), "", by_default("1"),
       "What the file's lengths are multiplied by: 0.001 if it is in millimetres.", from_file},
      {"checksum",
       text(s.checksum),
       "",
       unset(),
       "radconv records the file's triangles here, for `--resume` to compare.",
       {from_file.text, from_file.holds, true}},
      {"outside",
       flag(s.is_outside),
       "",
       {"`false`", unset().yaml},
       "Makes the solid all that lies outside its shape, as around a pipe's bore or in a vessel."},
      {"temperature", maybe(s.temperature, formula, std::cref(c)), "K", unset(),
       "Holds the solid at this temperature."},
      material[0],
      material[1],
      material[2],
      {"power", maybe(s.power, number, any_number), "W or W/m", unset(),
       "The heat released in the solid, spread evenly over it. In a planar 2-D case it is for each metre of depth.",
       conducts},
      {"heat_source",
       formula(s.heat_source, c),
       "W/m³",
       {"`0`", unset().yaml},
       "The heat released in a unit of its volume.",
       no_power},
      {"emissivity", emissivity_schema(s), "", unset(),
       "As on a wall. Required if the case has radiation, and no fire."},
      {"absorptivity", maybe(s.absorptivity, number, Range{0, 1}), "", {"`emissivity`", unset().yaml}, "As on a wall."},
      {"scalars", scalar_conditions_schema(s, c), "", unset(), "As on a wall."},
  });
  keys.read = [read = keys.read, &s, &c, o](const Entry& entry) {
    Entry resolved = read(entry);
    if (!s.file.empty() && c.is_record) s.shape = make_box(c.grid.region());
    if (!s.file.empty() && !c.is_record) read_file_of(s, o->scale, resolved);
    if (!s.shape) entry.place.refuse("has no shape. Add one of box, circle, sphere, cylinder and file.");
    if (!s.temperature) require_conductivity(s, entry.place);
    return resolved;
  };
  return keys;
}

}  // namespace

Value solids_schema(Case& target) {
  const auto example = std::make_shared<Solid>();
  return named(then(solid(*example, target), [example](const Entry&) {}), [&target](const std::string& name) {
    constexpr std::size_t most_solids = 1000;
    if (target.solids.size() == most_solids)
      target.place("solids").refuse(
          fmt::format("has more than the limit of {} entries. Join some in an STL file.", most_solids));
    Solid& added = target.solids.emplace_back();
    added.name = name;
    return solid(added, target);
  });
}

}  // namespace radconv
