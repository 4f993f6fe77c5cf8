#include <fmt/format.h>

#include "case/schema.hpp"
#include "case/spatial_values.hpp"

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

Value boundary(Boundary& b, const Case& context) {
  const Value face = one_of({"x-", "x+", "y-", "y+", "z-", "z+"}, [&b](int index) {
    b.faces.push_back({index / 2, index % 2});
  });
  const Condition wall{"a wall", [&b] { return b.type == Type::wall; }};
  const Condition has_temperature{"a wall, an inlet or an open boundary",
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
                         [&b] { return b.type == Type::inlet || (b.type == Type::wall && !b.slip); }};
  return section({
      {"face", one_or_more(face, [face] { return Value(face); }), "", required(),
       "The faces of the domain that it lies on."},
      {"within", bounds(b.within, context), "", unset(),
       "Makes it a patch, which lies over the entry that has the whole face. Edges move to the nearest mesh line."},
      {"type", choice(b.type, {"wall", "symmetry", "open", "inlet", "fuel"}), "", required(),
       "A solid; a mirror; an opening to still surroundings; a given velocity, inward or outward; or a surface that "
       "evaporates and burns."},
      {"temperature", maybe(b.temperature, formula, std::cref(context)), "K", air_of_flame,
       "Of the wall, or of any fluid that comes in. Fluid leaves with the temperature that it has. Required unless it "
       "is a wall.",
       has_temperature},
      {"convection", maybe(b.convection, convection, std::cref(context)), "", unset(),
       "Exchange with the outside. It may stand beside `power` or `heat_flux`.", undecided_wall},
      {"layers", layers_schema(b.layers, context), "", unset(),
       "From the fluid outward. They conduct across the wall, and store heat. `temperature` or `convection` then acts "
       "on their far side.",
       wall},
      {"power", maybe(b.power, number, any_number), "W or W/m", unset(),
       "The heat released in the wall, spread evenly over it. In a planar 2-D case it is for each metre of depth.",
       undecided_wall},
      {"heat_flux", maybe(b.heat_flux, formula, std::cref(context)), "W/m²", no_flux,
       "The heat released in the wall. It leaves by conduction, radiation and any `convection`, so an insulated wall "
       "re-radiates.",
       flux_wall},
      {"mass_flux",
       maybe(b.mass_flux, number, positive),
       "kg/(m² s)",
       unset(),
       "Makes it a burner with this flow of fuel, in a [fire](fires.md). Without it, the fuel evaporates.",
       {"a fuel", [&b] { return b.type == Type::fuel; }}},
      {"emissivity", emissivity_schema(b), "", unset(),
       "Of a diffuse surface; a list has a value for each of `radiation.bands`. Required on every wall that the "
       "radiation model lets radiate.",
       wall},
      {"slip", flag(b.slip), "", by_default("false"), "Whether the wall is free of shear.", wall},
      {"porous",
       flag(b.porous),
       "",
       by_default("false"),
       "Whether it is a porous wall, which keeps its temperature and its velocity where it sucks, as where it blows.",
       {"an inlet", [&b] { return b.type == Type::inlet; }}},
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
