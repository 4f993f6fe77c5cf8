#include <fmt/format.h>

#include "case/schema.hpp"
#include "case/spatial_values.hpp"

namespace radconv {
namespace {

using namespace values;

Value conductivities(Vector& target, const Case& c, bool by_axis) {
  Value alike = then(number(target[0], positive), [&target](const Entry&) { target.fill(double{target[0]}); });
  if (!by_axis) return alike;
  const Value listed = then(vector(target, c), [&](const Entry& entry) {
    if (c.grid.dimension == 2) target[2] = target[0];
    if (std::ranges::min(target) <= 0) entry.place.refuse("must be above 0 along each axis.");
  });
  return {alike.type + ", or a list with one for each axis",
          fmt::format(R"({{"anyOf": [{}, {}]}})", alike.schema, listed.schema),
          [=](const Entry& entry) { return (entry.kind == Entry::Kind::list ? listed : alike).read(entry); }};
}

}  // namespace

std::vector<Key> material_keys(Material& m, const Case& c, const Condition& when, bool by_axis) {
  std::vector<std::string> names;
  std::ranges::transform(named_materials, std::back_inserter(names), &NamedMaterial::name);
  const Value name =
      then(one_of(names, [&m](int index) { m.named = &named_materials.at(index); }), [&c](const Entry& entry) {
        if (c.is_dimensionless()) entry.place.refuse("needs SI units. Give the properties over the fluid's instead.");
      });
  const auto of_material = [&m](auto property) {
    return Default{"that of `material`", [&m, property]() -> std::optional<std::string> {
                     return m.named != nullptr ? std::optional(fmt::format("{}", property(*m.named))) : std::nullopt;
                   }};
  };
  return {{"material", name, "", unset(), "Gives the [properties](solids.md#materials) that are left out.", when},
          {"conductivity", conductivities(m.conductivities, c, by_axis), "W/(m K)",
           of_material([](const NamedMaterial& known) { return known.conductivity; }),
           "In a dimensionless case it is over the fluid's.", when},
          {"heat_capacity", maybe(m.heat_capacity, number, positive), "J/(m³ K)",
           of_material([](const NamedMaterial& known) { return known.density * known.specific_heat; }),
           "ρ c, which a transient run needs. In a dimensionless case it is over the fluid's.", when}};
}

void require_conductivity(const Material& m, Place place) {
  place.key += ".conductivity";
  if (m.conductivity() == 0) place.refuse("is missing. Add it, or name a `material`.");
}

Value layers_schema(std::vector<Layer>& layers, const Case& c) {
  const auto layer = [&c](Layer& target) {
    std::vector<Key> keys = material_keys(target, c, {}, false);
    keys.insert(keys.begin(), {"thickness", number(target.thickness, positive), "m", required(), "Its thickness."});
    return then(section(keys), [&target](const Entry& entry) { require_conductivity(target, entry.place); });
  };
  const auto example = std::make_shared<Layer>();
  const Value list = one_or_more(then(layer(*example), [example](const Entry&) {}),
                                 [&layers, layer] { return layer(layers.emplace_back()); });
  return then(list, [&layers](const Entry& entry) {
    if (constexpr std::size_t most = 20; layers.size() > most)
      entry.place.refuse(fmt::format("has more than the limit of {} layers. Join some.", most));
  });
}

Value contacts_schema(Case& c) {
  const auto contact = [](Contact& target) {
    const auto example = std::make_shared<std::string>();
    const Value names = one_or_more(then(text(*example), [example](const Entry&) {}),
                                    [&target] { return text(target.between.emplace_back()); });
    return section({{"between", names, "", required(), "The names of two solids, or of a solid and a wall."},
                    {"resistance", number(target.resistance, non_negative), "m² K/W", required(),
                     "Of a unit of the area in which they touch. In a dimensionless case it is over L/k."}});
  };
  const auto example = std::make_shared<Contact>();
  return one_or_more(then(contact(*example), [example](const Entry&) {}),
                     [&c, contact] { return contact(c.contacts.emplace_back()); });
}

}  // namespace radconv
