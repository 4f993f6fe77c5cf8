#include "case/reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>
#include <utility>

#include "case/checks.hpp"
#include "case/completion.hpp"
#include "case/fitting.hpp"
#include "case/liquid.hpp"
#include "case/regime.hpp"
#include "case/schema.hpp"
#include "input/limits.hpp"
#include "input/text.hpp"

namespace radconv {
namespace {

using Kind = Entry::Kind;

/// Puts a mesh file's content in place of its path, so that --set can reach inside.
void inline_mesh_file(Entry& root) {
  for (Entry& item : root.items) {
    if (item.name != "mesh" || item.kind != Kind::scalar) continue;
    item.place.key = "mesh";
    Entry content = load_yaml(item.place.resolve(item.text), item.place);
    const Entry* wrapped = content.items.size() == 1 ? content.find("mesh") : nullptr;
    item = wrapped != nullptr ? *wrapped : content;
    item.name = "mesh";
    if (item.kind != Kind::map) item.place.refuse("a mesh file must hold the keys x and y.");
  }
}

std::vector<Entry>::iterator find_or_add(Entry& parent, const std::string& name, const Place& place) {
  if (parent.kind == Kind::list) {
    const double index = parse_number(name).value_or(-1);
    if (index < 0 || index >= static_cast<double>(parent.items.size()) || index != std::floor(index)) {
      place.refuse(fmt::format("{} is not a position in this list of {}. Count from 0, or replace the whole list.",
                               in_quotes(name), parent.items.size()));
    }
    return parent.items.begin() + static_cast<std::ptrdiff_t>(index);
  }
  if (parent.kind == Kind::scalar) place.refuse("a single value stands where " + in_quotes(name) + " would go.");
  parent.kind = Kind::map;
  if (const Entry* found = parent.find(name)) return parent.items.begin() + (found - parent.items.data());
  return parent.items.insert(parent.items.end(), {.name = name, .place = place});
}

void assign(Entry& parent, const std::string& path, Entry value) {
  const std::size_t dot = path.find('.');
  const auto item = find_or_add(parent, path.substr(0, dot), value.place);
  if (dot != std::string::npos) {
    assign(*item, path.substr(dot + 1), std::move(value));
  } else if (value.kind == Kind::nothing) {
    parent.items.erase(item);
  } else {
    value.name = item->name;
    *item = std::move(value);
  }
}

Entry parse_setting(const std::string& setting) {
  const Place place = Place::in("--set " + setting);
  const std::size_t equals = setting.find('=');
  if (equals == std::string::npos || equals == 0 || equals + 1 == setting.size())
    place.refuse("must be KEY=VALUE, such as fluid.rayleigh=1e7.");
  Entry value = parse_yaml(setting.substr(equals + 1), place);
  value.name = setting.substr(0, equals);
  return value;
}

void apply(const Entry& setting, Entry& root) {
  const std::string& path = setting.name;
  if (std::cmp_greater(std::count(path.begin(), path.end(), '.'), limits::nesting))
    setting.place.refuse(fmt::format("nested deeper than the limit of {}.", limits::nesting));
  if (path.starts_with("mesh.")) inline_mesh_file(root);
  assign(root, path, setting);
}

void remember_places(const Entry& entry, Case& target) {
  target.places.emplace(entry.place.key, entry.place);
  for (const Entry& item : entry.items) remember_places(item, target);
}

/// The schema leaves idle keys, and the units that it converted, in the resolved entries.
void remember_notes(const Entry& resolved, Case& target) {
  if (resolved.kind == Kind::nothing) target.idle_keys.push_back({resolved.place, resolved.text});
  if (!resolved.unit.empty()) target.typed_units.emplace(resolved.place.key, resolved.unit);
  for (const Entry& item : resolved.items) remember_notes(item, target);
}

Case read_entries(Entry& root, double refinement, bool is_record) {
  root.label("");
  Case c;
  c.is_record = is_record;
  remember_places(root, c);
  const Entry resolved = case_schema(c, refinement).read(root);
  c.resolved_yaml = to_yaml(resolved);
  remember_notes(resolved, c);
  check_revolved_mesh(c);
  surround_openings(c);
  spread_power(c);
  if (c.is_liquid()) resolve_liquid(c);
  if (!is_record) resolve_solids(c);
  return c;
}

/// Reads the case again each time that something has been worked out for it, as the next thing may depend on that.
Case read_completed(Entry& root, const Overrides& overrides, bool is_record = false) {
  const double refinement = overrides.refinement;
  Case c = read_entries(root, refinement, is_record);
  OpenChoices open = open_choices(c);
  const double accuracy = c.solver.accuracy;
  const bool leaves_mode = c.solver.mode == SolverSettings::Mode::automatic;
  const bool leaves_closure = leaves_mode || c.is_given("turbulence.model");
  const bool leaves_resolution = refinement == 1 && !c.is_given("mesh.resolution") && !c.max_cells;
  std::vector<std::string> chosen;
  const auto add = [&](const std::vector<Entry>& entries) {
    for (const Entry& entry : entries) {
      apply(entry, root);
      chosen.push_back(entry.name);
    }
    if (!entries.empty()) c = read_entries(root, refinement, is_record);
  };
  std::vector<Entry> method = missing_method(c);
  for (const std::string& setting : overrides.choices.settings) {
    Entry& entry = method.emplace_back(parse_setting(setting));
    entry.place = c.place(entry.name);
  }
  add(method);
  add(missing_axis(c));
  add(missing_output_units(c));
  add(missing_properties(c));
  add(missing_surroundings(c));
  add(missing_pool_rate(c));
  resolve_flame(c);
  add(missing_scales(c));
  if (leaves_mode && !open.solver) add(missing_flow(c));
  resolve_flame(c);
  std::vector<Entry> axes = missing_cells(c, *root.find("mesh"), overrides.choices.fineness);
  open.closure = open.closure && (leaves_closure || !axes.empty());
  open.cells = open.solver && leaves_resolution && !axes.empty();
  // The resolved case has the cells themselves.
  if (!axes.empty()) {
    axes.push_back({.name = "mesh.resolution"});
    std::ranges::copy(missing_advection(c), std::back_inserter(axes));
  }
  add(axes);
  if (!is_record) add(missing_fit(c));
  if (c.fits_mesh_to_solids) fit_mesh_to_solids(c);
  c.chosen = chosen;
  c.open = open;
  c.solver.accuracy = accuracy;
  c.has_wall_law = needs_wall_law(c);
  return c;
}

}  // namespace

Case read_case(const std::filesystem::path& path, const Overrides& overrides) {
  return parse_case(read_text(path), overrides, path);
}

Case parse_case(const std::string& yaml, const Overrides& overrides, const std::filesystem::path& path) {
  Entry root = parse_yaml(yaml, Place::in(path.string(), 1));
  if (root.kind != Kind::map)
    root.place.refuse("is not a case: it needs the keys mesh, fluid, gravity and boundaries.");
  for (const Entry& setting : overrides.entries) apply(setting, root);
  for (const std::string& setting : overrides.settings) apply(parse_setting(setting), root);
  inline_mesh_file(root);

  Case result = read_completed(root, overrides);
  check_boundaries(result);
  spread_power(result);  // again, now that the patches lie on mesh lines
  check_solids(result);
  check_physics(result);
  check_run(result);
  result.with = [=](const std::string& setting) {
    Overrides more = overrides;
    more.settings.push_back(setting);
    return parse_case(yaml, more, path);
  };
  result.choosing = [=](const Choices& choices) {
    Overrides other = overrides;
    other.choices = choices;
    return parse_case(yaml, other, path);
  };
  return result;
}

Case parse_record(const std::string& yaml, const std::filesystem::path& path) {
  Entry root = parse_yaml(yaml, Place::in(path.string(), 1));
  return read_completed(root, {}, true);
}

std::string resolved_text(const Case& c, const std::string& key) {
  const Entry root = parse_yaml(c.resolved_yaml, Place::in("the resolved case"));
  const Entry* entry = &root;
  std::istringstream parts(key);
  for (std::string part; entry != nullptr && std::getline(parts, part, '.');) {
    const double index = entry->kind == Kind::list ? parse_number(part).value_or(-1) : -1;
    const bool is_position = index >= 0 && index < static_cast<double>(entry->items.size());
    entry = is_position ? &entry->items[static_cast<std::size_t>(index)] : entry->find(part);
  }
  return entry != nullptr && entry->kind == Kind::scalar ? entry->text : "";
}

std::optional<double> resolved_number(const Case& c, const std::string& key) {
  return parse_number(resolved_text(c, key));
}

}  // namespace radconv
