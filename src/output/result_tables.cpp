#include "output/result_tables.hpp"

#include <fmt/format.h>

#include "base/error.hpp"
#include "input/text.hpp"
#include "output/json.hpp"

namespace radconv {
namespace {

/// NaN where the summary has none, or null.
double number_in(const Json& entry, const std::string& path) {
  const Json::json_pointer pointer(path);
  return entry.contains(pointer) && entry[pointer].is_number() ? entry[pointer].get<double>() : not_a_number;
}

/// Rounding errors, which are below `scale` by nine digits or more, show as 0.
std::string shown(double value, int digits, double scale = 0) {
  if (std::isnan(value)) return "";
  return fmt::format("{:.{}g}", std::abs(value) <= 1e-9 * scale ? 0.0 : value, digits);
}

std::string heat_flow_unit(const Case& c) { return c.output.units.heat_flow.name + (c.grid.is_planar() ? "/m" : ""); }

std::vector<std::pair<std::string, Json>> walls_in(const Case& c, const Json& summary) {
  std::vector<std::pair<std::string, Json>> walls;
  for (const Boundary& boundary : c.boundaries) {
    if (boundary.is_wall_or_fuel()) walls.emplace_back(boundary.name, summary.at("boundaries").at(boundary.name));
  }
  return walls;
}

double largest_of(const std::vector<std::pair<std::string, Json>>& walls, const std::string& quantity) {
  double largest = 0;
  for (const auto& [name, wall] : walls)
    largest = std::max(largest, std::abs(number_in(wall, quantity + "/conductive")));
  return largest;
}

TextTable heat_flows(const Case& c, const Json& summary) {
  const OutputSettings::Units& units = c.output.units;
  const std::string flow = heat_flow_unit(c);
  TextTable table{
      {{"wall", "heat flow", "convected", "radiated", "heat flux", "temperature", "coefficient h", "against"},
       {"", flow, flow, flow, units.heat_flux.name, units.temperature.name, "W/(m^2 K)", ""}}};
  const auto walls = walls_in(c, summary);
  const double scale = units.heat_flow.from_si(largest_of(walls, "/heat_flow"));
  const double flux_scale = units.heat_flux.from_si(largest_of(walls, "/heat_flux"));
  for (const auto& [name, wall] : walls) {
    std::vector<std::string>& row = table.rows.emplace_back(1, name);
    for (const std::string part : {"total", "conductive", "radiative"})
      row.push_back(shown(units.heat_flow.from_si(number_in(wall, "/heat_flow/" + part)), 4, scale));
    // Without a model of radiation inside, a 0 would be read as that of the outer side.
    if (!c.radiation.is_on() && std::abs(number_in(wall, "/outer_heat_flow/radiative")) > 0) row.back().clear();
    row.insert(row.end(), {shown(units.heat_flux.from_si(number_in(wall, "/heat_flux/total")), 4, flux_scale),
                           fmt::format("{:.2f}", units.temperature.from_si(number_in(wall, "/temperature"))),
                           shown(number_in(wall, "/heat_transfer_coefficient/value"), 4),
                           wall.value(Json::json_pointer("/heat_transfer_coefficient/against"), "")});
  }
  return table;
}

TextTable outer_heat_flows(const Case& c, const Json& summary) {
  const std::string flow = heat_flow_unit(c);
  TextTable table{{{"outer side of", "heat given off", "convected", "radiated"}, {"", flow, flow, flow}}};
  const auto walls = walls_in(c, summary);
  const Unit& unit = c.output.units.heat_flow;
  for (const auto& [name, wall] : walls) {
    if (!wall.contains("outer_heat_flow")) continue;
    std::vector<std::string>& row = table.rows.emplace_back(1, name);
    for (const std::string part : {"total", "convective", "radiative"})
      row.push_back(shown(unit.from_si(number_in(wall, "/outer_heat_flow/" + part)), 4,
                          unit.from_si(largest_of(walls, "/heat_flow"))));
  }
  return table;
}

/// A row for each wall or solid whose numerical error is known.
TextTable errors_table(const Case& c, const Json& summary) {
  const Unit unit = c.is_dimensionless() ? Unit{} : c.output.units.heat_flow;
  const double per_kelvin =
      c.is_dimensionless() ? 1 : c.output.units.temperature.from_si(1) - c.output.units.temperature.from_si(0);
  TextTable table{{{"error of", "heat flow", "by the model", "temperature", "by the model"}}};
  const std::string degrees = per_kelvin > 1.5 ? c.output.units.temperature.name : "K";
  if (!c.is_dimensionless()) table.heading.push_back({"", heat_flow_unit(c), heat_flow_unit(c), degrees, degrees});
  const double scale = 100 * unit.from_si(largest_of(walls_in(c, summary), "/heat_flow"));
  const auto add = [&](const std::string& name, const Json& entry, const std::string& temperature) {
    if (!entry.at("heat_flow").contains("error")) return;
    std::vector<std::string>& row = table.rows.emplace_back(1, name);
    for (const std::string kind : {"error", "model_error"})
      row.push_back(shown(unit.from_si(number_in(entry, "/heat_flow/" + kind)), 2, scale));
    for (const std::string kind : {"error", "model_error"})
      row.push_back(shown(per_kelvin * number_in(entry, temperature + kind), 2, 1000 * c.temperature_scale));
  };
  for (const auto& [name, wall] : walls_in(c, summary)) add(name, wall, "/temperature_");
  for (const Solid& solid : c.solids) add(solid.name, summary.at("solids").at(solid.name), "/temperature/");
  return table;
}

TextTable solids_table(const Case& c, const Json& summary) {
  const OutputSettings::Units& units = c.output.units;
  TextTable table{
      {{"solid", "heat flow", "convected", "radiated", "mean temperature", "lowest", "highest", "Ra", "Nu"}}};
  const std::string flow = heat_flow_unit(c);
  const std::string& degrees = units.temperature.name;
  if (!c.is_dimensionless()) table.heading.push_back({"", flow, flow, flow, degrees, degrees, degrees, "", ""});
  for (const Solid& solid : c.solids) {
    const Json& entry = summary.at("solids").at(solid.name);
    std::vector<std::string>& row = table.rows.emplace_back(1, solid.name);
    for (const std::string part : {"total", "conductive", "radiative"})
      row.push_back(
          shown(units.heat_flow.from_si(number_in(entry, "/heat_flow/" + part)), c.is_dimensionless() ? 6 : 4));
    for (const std::string part : {"mean", "min", "max"}) {
      const double temperature = units.temperature.from_si(number_in(entry, "/temperature/" + part));
      row.push_back(c.is_dimensionless() ? shown(temperature, 6, 1e-3) : fmt::format("{:.2f}", temperature));
    }
    row.insert(row.end(), {shown(number_in(entry, "/rayleigh"), 3), shown(number_in(entry, "/nusselt"), 4)});
  }
  return table;
}

TextTable scalars_table(const Case& c, const Json& summary) {
  TextTable table{{{"scalar", "mean", "lowest", "highest"}}};
  for (const Scalar& scalar : c.scalars) {
    const Json& entry = summary.at("scalars").at(scalar.name);
    std::vector<std::string>& row = table.rows.emplace_back(1, scalar.name);
    for (const std::string part : {"/mean", "/min", "/max"})
      row.push_back(shown(number_in(entry, part), 5, std::abs(number_in(entry, "/max"))));
  }
  return table;
}

TextTable scalar_flows(const Case& c, const Json& summary) {
  TextTable table{{{"flow into the fluid from"}}};
  for (const Scalar& scalar : c.scalars) table.heading[0].push_back(scalar.name);
  for (const char* kind : {"boundaries", "solids"}) {
    const Json surfaces = summary.value(kind, Json::object());
    for (const auto& [name, entry] : surfaces.items()) {
      std::vector<std::string> row{name};
      bool passes_some = false;
      for (const Scalar& scalar : c.scalars) {
        const double flow = number_in(entry, "/scalars/" + scalar.name + "/flow");
        passes_some = passes_some || std::abs(flow) > 0;
        row.push_back(shown(flow, 5));
      }
      if (passes_some) table.rows.push_back(row);
    }
  }
  return table;
}

TextTable nusselt_numbers(const Case& c, const Json& summary) {
  const bool is_mean = number_in(summary, "/averaging_time") > 0;
  const bool has_error = is_mean || c.solver.is_steady();
  TextTable table{{{"wall", "Nu conductive", "Nu radiative", "Nu total"}}};
  std::vector<std::string>& heading = table.heading[0];
  if (has_error) heading.emplace_back(is_mean ? "standard error" : "mesh error");
  if (c.is_dimensionless()) heading.emplace_back("temperature");
  const auto walls = walls_in(c, summary);
  const double scale = largest_of(walls, "/nusselt");
  for (const auto& [name, wall] : walls) {
    std::vector<std::string>& row = table.rows.emplace_back(1, name);
    for (const std::string part : {"conductive", "radiative", "total"})
      row.push_back(shown(number_in(wall, "/nusselt/" + part), 6, scale));
    if (has_error)
      row.push_back(shown(number_in(wall, is_mean ? "/nusselt/uncertainty" : "/nusselt/mesh_error"), 2, 100 * scale));
    if (c.is_dimensionless()) row.push_back(shown(number_in(wall, "/temperature"), 6, 1e-3));
  }
  return table;
}

std::vector<std::string> remarks_on(const Case& c, const Json& summary) {
  const OutputSettings::Units& units = c.output.units;
  std::vector<std::string> remarks;
  if (const std::string reason = summary.value(Json::json_pointer("/method/reason"), "");
      !reason.empty() && !reason.starts_with("The case names"))
    remarks.push_back(reason);
  if (!c.is_dimensionless()) {
    const auto temperature = [&](const std::string& which) {
      return units.temperature.from_si(number_in(summary, "/temperature/" + which));
    };
    remarks.push_back(
        fmt::format("Heat flows are positive from the wall into the fluid. The fluid's mean temperature is {:.2f} {}, "
                    "and it spans {:.2f} to {:.2f}.",
                    temperature("mean"), units.temperature.name, temperature("min"), temperature("max")));
  }
  if (const double power = number_in(summary, "/source_power"); !c.heat_source.is_zero() && std::isfinite(power)) {
    remarks.push_back(fmt::format("The heat source releases {:.5g} {}in all.", units.heat_flow.from_si(power),
                                  c.is_dimensionless() ? "" : heat_flow_unit(c) + ' '));
  }
  if (summary.contains("thermodynamic_pressure") && !c.has(Boundary::Type::open)) {
    remarks.push_back(fmt::format("The gas's pressure is {:.6g} {}.", number_in(summary, "/thermodynamic_pressure"),
                                  c.is_dimensionless() ? "of that at the reference temperature" : "Pa"));
  }
  if (const double release = number_in(summary, "/flame/heat_release");
      std::isfinite(number_in(summary, "/flame/radiative_fraction"))) {
    remarks.push_back(fmt::format("The fire releases {:.4g} {}, and radiates {:.0f} % of that.",
                                  units.heat_flow.from_si(release), heat_flow_unit(c),
                                  100 * number_in(summary, "/flame/radiative_fraction")));
  }
  if (const double frequency = number_in(summary, "/flame/puffing_frequency"); std::isfinite(frequency))
    remarks.push_back(fmt::format("The flame puffs at {:.3g}{}.", frequency, c.is_dimensionless() ? "" : " Hz"));
  if (summary.contains("turbulence")) {
    const auto share = [&](const std::string& of) {
      return 100 * number_in(summary, "/turbulence/modelled_share/" + of);
    };
    remarks.push_back(
        fmt::format("The modelled eddies do {:.0f} % of the viscous dissipation, and carry {:.0f} % of the heat flux.",
                    share("dissipation"), share("heat_flux")));
  }
  for (const Json& law : summary.value("correlations", Json::array())) {
    const double computed = number_in(law, "/computed");
    const double predicted = number_in(law, "/nusselt");
    const bool is_a_part = c.radiation.is_on() && law.value("part", "") == "conductive";
    const std::string caveat = law.value("caveat", "");
    remarks.push_back(fmt::format("Mean Nu{} {:.5g}, against {:.5g} ({:+.1f} %) from {}{}.",
                                  is_a_part ? " without the radiative flux" : "", computed, predicted,
                                  100 * (computed / predicted - 1), law.value("source", ""),
                                  caveat.empty() ? "" : "; but " + caveat));
  }
  return remarks;
}

void add_stability(const Case& c, const Json& found, MainResults& results) {
  const char* per_time = c.is_dimensionless() ? "" : " (1/s)";
  TextTable modes{{{"mode", fmt::format("growth rate{}", per_time), fmt::format("angular frequency{}", per_time), ""}},
                  {}};
  for (const Json& mode : found.value("modes", Json::array())) {
    modes.rows.push_back({std::to_string(modes.rows.size() + 1), fmt::format("{:.6g}", number_in(mode, "/growth_rate")),
                          fmt::format("{:.6g}", number_in(mode, "/angular_frequency")),
                          mode.value("neutral", false) ? "neutral" : ""});
  }
  results.tables.push_back(modes);
  std::string text = found.at("stable") == true ? "The state is stable." : "";
  for (const std::string remark : found.at("remarks")) text += (text.empty() ? "" : " ") + remark;
  if (!text.empty()) results.remarks.push_back(text);
  if (!found.contains("critical")) return;
  const double frequency = number_in(found, "/critical/angular_frequency");
  results.remarks.push_back(
      fmt::format("The threshold is at {} = {:.6g}, where the leading mode {}.", found["critical"].value("key", ""),
                  number_in(found, "/critical/value"),
                  frequency > 0 ? fmt::format("has the angular frequency {:.5g}", frequency) : "does not oscillate"));
}

}  // namespace

std::string TextTable::plain() const {
  std::vector<std::vector<std::string>> lines = heading;
  lines.insert(lines.end(), rows.begin(), rows.end());
  std::vector<std::size_t> widths(lines.front().size());
  for (const auto& line : lines) {
    for (std::size_t n = 0; n < line.size(); ++n) widths[n] = std::max(widths[n], count_characters(line[n]));
  }
  std::string text;
  for (const auto& line : lines) {
    text += fmt::format("  {:<{}}", line[0], widths[0]);
    for (std::size_t n = 1; n < line.size(); ++n) text += fmt::format("{:>{}}", line[n], widths[n] + 3);
    text.erase(text.find_last_not_of(' ') + 1).push_back('\n');
  }
  return text;
}

MainResults main_results(const Case& c, const ResultFiles& folder) {
  const Json summary = read_json(folder.summary());
  try {
    MainResults results{
        summary.at("status"), summary.value("failure", ""), {}, remarks_on(c, summary), summary.at("warnings")};
    if (!c.is_dimensionless()) results.tables = {heat_flows(c, summary), outer_heat_flows(c, summary)};
    results.tables.push_back(solids_table(c, summary));
    results.tables.push_back(errors_table(c, summary));
    results.tables.push_back(nusselt_numbers(c, summary));
    results.tables.insert(results.tables.end(), {scalars_table(c, summary), scalar_flows(c, summary)});
    if (summary.contains("stability")) add_stability(c, summary["stability"], results);
    std::erase_if(results.tables, [](const TextTable& table) { return table.rows.empty(); });
    return results;
  } catch (const Json::exception&) {
    throw Error(ExitCode::file,
                fmt::format("cannot read {}: it is damaged, or of another case.", folder.summary().string()));
  }
}

}  // namespace radconv
