#include <fmt/format.h>

#include <regex>

#include "case/schema.hpp"
#include "case/spatial_values.hpp"
#include "input/limits.hpp"
#include "input/names.hpp"

namespace radconv {
namespace {

using namespace values;

Value scalar(Scalar& s, const Case& c) {
  return section({
      {"lewis", maybe(s.lewis, number, positive), "", unset(), "The fluid's thermal diffusivity over the scalar's."},
      {"diffusivity",
       number(s.diffusivity, positive),
       "m²/s",
       required(),
       "Its diffusivity D in the fluid.",
       {"a scalar without `lewis`", [&s] { return !s.lewis; }}},
      {"initial", formula(s.initial, c), "", by_default("0"), "Its value at time zero, or a steady run's first guess."},
      {"source", formula(s.source, c), "1/s", by_default("0"),
       "What the fluid gains of it in each second. With `1`, the scalar is the fluid's age."},
      {"expansion", number(s.expansion, any_number), "", by_default("0"),
       "The share by which one unit of it lightens the fluid. It is negative for salt."},
  });
}

Value condition(ScalarCondition& target, const Case& c) {
  return section({
      {"value", maybe(target.value, formula, std::cref(c)), "", unset(),
       "On the surface, or in the fluid that comes in."},
      {"flux",
       maybe(target.flux, formula, std::cref(c)),
       "m/s",
       unset(),
       "Into the fluid, through a wall or a solid: the scalar times m/s.",
       {"a condition without `value`", [&target] { return !target.value; }}},
  });
}

/// A scalar's name becomes that of a field, and of a column in the tables.
void refuse_name_of_result(const std::string& name, const Place& place) {
  static const std::regex taken(
      "[xyz]|area|face|temperature|velocity|pressure|density|viscosity|solid|scalar|heat_release|eddy_viscosity|"
      "fluid_share|burning_rate|flame_standoff|mass|total|conductive|convective|turbulent|radiative|kolmogorov|"
      "batchelor|corrsin|(thermal_)?taylor|arpaci|(velocity|shear|entropy|radiative|favre|modelled)_.*|"
      ".*_(variance|flux|production|dissipation)");
  if (std::regex_match(name, taken)) place.refuse("is the name of one of radconv's own results. Choose another.");
}

}  // namespace

Value scalars_schema(Case& target) {
  const auto example = std::make_shared<Scalar>();
  return named(then(scalar(*example, target), [example](const Entry&) {}), [&target](const std::string& name) {
    if (target.scalars.size() == limits::scalars)
      target.place("scalars").refuse(fmt::format("has more than the limit of {} entries. Use fewer.", limits::scalars));
    Scalar& added = target.scalars.emplace_back();
    added.name = name;
    refuse_name_of_result(name, target.place(added.key()));
    return scalar(added, target);
  });
}

Value scalar_conditions_schema(ScalarExchange& target, const Case& c) {
  const auto example = std::make_shared<ScalarCondition>();
  return named(then(condition(*example, c), [example](const Entry&) {}), [&](const std::string& name) {
    return then(condition(target.scalars[name], c), [&c, name](const Entry& entry) {
      std::vector<std::string> names;
      std::ranges::transform(c.scalars, std::back_inserter(names), &Scalar::name);
      if (std::ranges::count(names, name) == 0)
        entry.place.refuse("is not a scalar of this case." + did_you_mean(name, names) +
                           " Declare it under `scalars`.");
    });
  });
}

}  // namespace radconv
