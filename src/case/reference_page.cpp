#include <fmt/format.h>

#include "case/schema.hpp"
#include "input/limits.hpp"

namespace radconv {
namespace {

constexpr const char* introduction = R"(# Case reference

`radconv reference` prints this page from the declarations that the case reader uses.

A case is **dimensionless** if `fluid` has `rayleigh`, and in **SI** units otherwise. The tables give SI units. A
dimensionless case measures length in L, temperature as (T - T₀)/ΔT, velocity in √(g β ΔT L), heat flux in k ΔT/L and
the heat source in k ΔT/L². The [equations](equations.md#symbols) page defines these symbols. Paths are relative to the
file that names them.

In an SI case, a number may carry a **unit**, as in `20 degC`, `16 mm`, `2 h` or `7.7 W/(m^2 K)`. A formula takes one
after brackets, as in `(20 + 5 * sin(t / 3600)) degC`; its `x`, `y`, `z` and `t` are always in metres and seconds. A bare
number is in the table's unit, so a bare temperature is in kelvin.

Write units as you would in a report. All that follows a stroke divides, so `W/(m K)`, `W/m K`, `W/mK`, `W/m·°C` and
`W m-1 K-1` are the same. `C`, `F` and `R` are degrees, and a `mil` is a thousandth of an inch. `1 1/2 in`, `5 ft 3 in`,
`2 h 30`, `101 325 Pa` and `1.5×10⁻⁵ m²/s` mean what they say. radconv refuses what has more than one meaning, such as a
decimal comma, `40°`, `psig` or `MBtu`.

A **formula** is a number, or an expression in `x`, `y`, `z`, `t` and `pi` with `+ - * / ^`, comparisons such as
`0.4 < y < 0.6`, `&&`, `||`, `a ? b : c`, and functions such as `sin`, `exp`, `log`, `sqrt`, `tanh`, `erf`, `abs`, `min`
and `max`. Quote one that holds a comma or a colon. A source or a heat flux is averaged over each cell, so its total does
not depend on the mesh. A **vector** has one component for each axis of the mesh.

A **name** of your own, for a boundary, a solid or a probe, may hold letters of any script, digits and `_`, and after its
first character also spaces, `-`, `+` and round brackets.

`--set fluid.rayleigh=1e7` replaces a key with any YAML value. A number in the path picks from a list, as in
`mesh.y.0.cells`, and the value `null` removes the key. A key that has no effect, such as one of a solver mode or a
radiation model that is not in use, may stay in the file, and gives a warning.
)";

std::string cell(const std::string& text) {
  std::string escaped;
  for (const char letter : text) escaped += letter == '|' ? "\\|" : std::string(1, letter);
  return escaped;
}

std::string rows(const Key& key, const std::string& prefix) {
  const std::string scope = key.when.text.empty() ? "" : " Only for " + key.when.text + ".";
  std::string text = fmt::format("| `{}{}` | {} | {} | {} | {} |\n", prefix, key.name, key.value.type, key.unit,
                                 key.fallback.text, cell(key.text + scope));
  for (const Key& inner : key.value.keys) text += rows(inner, prefix + key.name + ".");
  return text;
}

}  // namespace

std::string json_schema() {
  Case example;
  return R"({"$schema": "http://json-schema.org/draft-07/schema#", "title": "A case of radconv", )" +
         case_schema(example, 1).schema.substr(1) + "\n";
}

std::string reference_page() {
  constexpr const char* header = "\n| key | value | unit | default | meaning |\n|---|---|---|---|---|\n";
  Case example;
  const Value schema = case_schema(example, 1);
  std::string single_keys;
  std::string sections;
  for (const Key& key : schema.keys) {
    if (key.value.keys.empty()) {
      single_keys += rows(key, "");
    } else {
      sections += fmt::format("\n## {}\n{}{}", key.name, header, rows(key, ""));
    }
  }
  return fmt::format(
      "{}\n## Single keys\n{}{}{}\n## Limits\n\nA file may hold {} MiB and {} values, nested {} deep, with {} keys in "
      "a map. A formula may have {} characters\nand be nested {} deep, a name may have {} characters, an axis {} "
      "cells, a case {} scalars, and a run {:g} frames. No cell may be "
      "narrower than {:g} of its axis's\nlargest coordinate.\n",
      introduction, header, single_keys, sections, limits::file_bytes >> 20, limits::entries, limits::nesting,
      limits::keys_in_map, limits::formula_length, limits::formula_nesting, limits::name_length,
      limits::cells_along_axis, limits::scalars, limits::frames, limits::relative_cell_width);
}

}  // namespace radconv
