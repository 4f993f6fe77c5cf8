#include <fmt/format.h>

#include "case/schema.hpp"
#include "case/spatial_values.hpp"
#include "input/units.hpp"

namespace radconv {
namespace {

using namespace values;
using Type = Boundary::Type;

Value convection(Convection& target, const Case& context) {
  return section({
      {"coefficient", number(target.coefficient, non_negative), "W/(m² K)", required(),
       "The heat-transfer coefficient to the outside; a Biot number in a dimensionless case."},
      {"temperature", formula(target.temperature, context), "K", required(), "The temperature outside."},
      {"emissivity",
       number(target.emissivity, {0, 1}),
       "",
       {"`0`", unset().yaml},
       "Of the wall's outer side, which then also radiates to surroundings at that temperature."},
  });
}

Value sun(Sun& target, const Case& context) {
  return section({
      {"direction", vector(target.direction, context), "", required(), "In which the beam travels."},
      {"irradiance", formula(target.irradiance, context), "W/m²", required(),
       "Normal to the beam, once it has passed any glass. It may vary in time."},
  });
}

Value type(Boundary& b) {
  return one_of({"wall", "symmetry", "open", "inlet", "fuel", "fan"}, [&b](int index) {
    if (index > static_cast<int>(Type::fuel)) b.fan.emplace();
    b.type = b.fan ? Type::inlet : static_cast<Type>(index);
  });
}

Value volume_flow(Boundary& b) {
  const auto flow = std::make_shared<double>();
  return then(number(*flow, any_number), [&b, flow](const Entry&) { b.fan.value().volume_flow = *flow; });
}

Value fan_curve(Boundary& b) {
  const auto read = [&b](Entry list) {
    std::vector<std::array<double, 2>> points;
    for (Entry& point : list.items) {
      if (point.kind != Entry::Kind::list || point.items.size() != 2) break;
      for (const int n : {0, 1}) {
        point.items[n] = in_si(point.items[n], n == 0 ? "m³/s or m²/s" : "Pa");
        if (n == 0) points.emplace_back();
        point.items[n] = number(points.back()[n], any_number).read(point.items[n]);
      }
    }
    if (points.size() < 2 || points.size() != list.items.size())
      list.place.refuse("must be two or more points, as in [[0, 50 Pa], [100 m^3/h, 0]].");
    Fan& fan = b.fan.value();
    fan.exhausts = std::ranges::all_of(points, [](const auto& point) { return point[0] <= 0; });
    std::ranges::sort(points, {}, [](const auto& point) { return std::abs(point[0]); });
    for (const auto& [flow, rise] : points) {
      const double size = fan.exhausts ? -flow : flow;
      if (size < 0)
        list.place.refuse("has flows of both signs. Make all positive for a supply, or negative for an exhaust.");
      if (!fan.curve.is_empty() && (size == fan.curve.arguments.back() || rise > fan.curve.values.back()))
        list.place.refuse("must fall as the flow grows, or the fan would surge. Leave out the part where it stalls.");
      fan.curve.arguments.push_back(size);
      fan.curve.values.push_back(rise);
    }
    b.type = Type::open;
    return list;
  };
  return {"a list of points", R"({"type": "array", "items": {"type": "array", "minItems": 2, "maxItems": 2}})", read};
}

Value boundary(Boundary& b, const Case& context) {
  const Value face = one_of({"x-", "x+", "y-", "y+", "z-", "z+"}, [&b](int index) {
    b.faces.push_back({index / 2, index % 2});
  });
  const Condition wall{"a wall", [&b] { return b.type == Type::wall; }};
  const Condition fan{"a fan", [&b] { return b.fan.has_value(); }};
  const Condition plain_opening{"an open boundary", [&b] { return b.type == Type::open && !b.fan; }};
  const Condition has_temperature{"a wall, an inlet, a fan or an open boundary",
                                  [&b] { return b.type == Type::wall || b.lets_fluid_through(); }};
  const Default air_of_flame{
      "if open, `surroundings.temperature`; for the air that feeds a flame, the reference temperature",
      [&]() -> std::optional<std::string> {
        if (b.type == Type::open && context.surroundings) return std::nullopt;
        if (!context.flame || !b.lets_fluid_through()) return std::nullopt;
        return fmt::format("{}", context.fluid.reference_temperature);
      }};
  const Condition undecided_wall{"a wall without `temperature`",
                                 [&b] { return b.type == Type::wall && !b.temperature; }};
  const Condition flux_wall{"a wall without `temperature` or `power`",
                            [&b] { return b.type == Type::wall && !b.temperature && !b.power; }};
  const Default no_flux{"`0`", [&b] { return b.convection ? std::nullopt : std::optional("0"); }};
  const Condition moving{"an inlet, or a wall without `slip`",
                         [&b] { return (b.type == Type::inlet && !b.fan) || (b.type == Type::wall && !b.slip); }};
  return section({
      {"face", one_or_more(face, [face] { return Value(face); }), "", required(),
       "The faces of the domain that it lies on."},
      {"within", bounds(b.within, context), "", unset(),
       "Makes it a patch, which lies over the entry that has the whole face. Edges move to the nearest mesh line."},
      {"type", type(b), "", required(),
       "A solid; a mirror; an opening to still surroundings; a given velocity, inward or outward; a surface that "
       "evaporates and burns; or a [fan](rooms.md#fans-and-grilles)."},
      {"volume_flow", volume_flow(b), "m³/s or m²/s", unset(),
       "Into the domain, so negative for an exhaust. Give this or `curve`.", fan},
      {"curve", fan_curve(b), "", unset(),
       "Pairs of a volume flow and the rise of static pressure at that flow. An exhaust's flows are negative.", fan},
      {"pressure",
       number(b.pressure, any_number),
       "Pa",
       {"`0`", unset().yaml},
       "Outside it, over that of the surroundings.",
       plain_opening},
      {"loss",
       number(b.loss, non_negative),
       "",
       {"`0`", unset().yaml},
       "The K of a grille, which loses K ρ u²/2 of the pressure either way.",
       plain_opening},
      {"temperature", maybe(b.temperature, formula, std::cref(context)), "K", air_of_flame,
       "Of the wall, or of any fluid that comes in. Fluid leaves with the temperature that it has. Required unless it "
       "is a wall or an exhaust fan.",
       has_temperature},
      {"convection", maybe(b.convection, convection, std::cref(context)), "", unset(),
       "Exchange with the outside. It may stand beside `power` or `heat_flux`.", undecided_wall},
      {"layers", layers_schema(b.layers, context), "", unset(),
       "From the fluid outward. They conduct across the wall, and store heat. `temperature` or `convection` then acts "
       "on their far side.",
       wall},
      {"power",
       maybe(b.power, number, any_number),
       "W or W/m",
       unset(),
       "The heat released in the wall, spread evenly over it. In a planar 2-D case it is for each metre of depth. A "
       "fuel with it is a burner of that heat release.",
       {"a wall without `temperature`, or a fuel", [=, &b] { return undecided_wall.holds() || b.type == Type::fuel; }}},
      {"heat_flux", maybe(b.heat_flux, formula, std::cref(context)), "W/m²", no_flux,
       "The heat released in the wall. It leaves by conduction, radiation and any `convection`, so an insulated wall "
       "re-radiates.",
       flux_wall},
      {"mass_flux",
       maybe(b.mass_flux, number, positive),
       "kg/(m² s)",
       unset(),
       "Makes it a burner with this flow of fuel, in a [fire](fires.md). Without it, the fuel evaporates.",
       {"a fuel without `power`", [&b] { return b.type == Type::fuel && !b.power; }}},
      {"round",
       flag(b.is_round),
       "",
       {"`false`", unset().yaml},
       "In 3-D, makes the fuel the circle or ellipse that fits `within`, which may reach beyond a mirror.",
       {"a fuel", [&b] { return b.type == Type::fuel; }}},
      {"emissivity", emissivity_schema(b), "", unset(),
       "Of a diffuse surface; a list has a value for each of `radiation.bands`. Required on every wall that the "
       "radiation model lets radiate, but beside a fire it is 0.9 by default.",
       wall},
      {"absorptivity",
       maybe(b.absorptivity, number, Range{0, 1}),
       "",
       {"`emissivity`", unset().yaml},
       "The share of sunlight that it takes. It reflects the rest diffusely.",
       wall},
      {"sun", maybe(b.sun, sun, std::cref(context)), "", unset(), "A [beam](rooms.md#the-sun) that enters through it.",
       has_temperature},
      {"slip", flag(b.slip), "", by_default("false"), "Whether the wall is free of shear.", wall},
      {"porous",
       flag(b.porous),
       "",
       by_default("false"),
       "Whether it is a porous wall, which keeps its temperature and its velocity where it sucks, as where it blows.",
       {"an inlet", [&b] { return b.type == Type::inlet && !b.fan; }}},
      {"velocity",
       vector_formula(b.velocity, context),
       "m/s",
       {"rest; required on an inlet",
        [&b] { return b.type == Type::wall ? std::optional("[0, 0, 0]") : std::nullopt; }},
       "Of the inflow, or of the wall within its own plane.",
       moving},
      {"scalars",
       scalar_conditions_schema(b, context),
       "",
       unset(),
       "By the name of a scalar. Without an entry, a wall passes none, and fluid that comes in brings 0.",
       {"a boundary that is no mirror", [&b] { return b.type != Type::symmetry; }}},
  });
}

}  // namespace

Value boundaries_schema(Case& target) {
  const auto example = std::make_shared<Boundary>();
  return named(then(boundary(*example, target), [example](const Entry&) {}), [&target](const std::string& name) {
    Boundary& added = target.boundaries.emplace_back();
    added.name = name;
    return boundary(added, target);
  });
}

}  // namespace radconv
