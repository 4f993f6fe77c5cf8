#include "output/summary.hpp"

#include <sys/resource.h>

#include "analysis/bulk.hpp"
#include "analysis/spectral_means.hpp"
#include "case/reader.hpp"
#include "output/error_bars.hpp"
#include "statistics/comparison.hpp"
#include "statistics/microscales.hpp"
#include "statistics/resolution.hpp"
#include "statistics/statistics.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

/// Leaves out what this flow does not define.
Json finite_ones(const NamedValues& values) {
  Json object = Json::object();
  for (const auto& [name, value] : values) {
    if (std::isfinite(value)) object[name] = value;
  }
  return object;
}

/// It is made if it is not there.
Json& entry_at(Json& summary, const ResultPath& path) {
  return *std::accumulate(path.begin(), path.end(), &summary,
                          [](Json* within, const std::string& key) { return &(*within)[key]; });
}

Json probes_of(const Case& c, const Means& means) {
  Json probes = Json::object();
  for (std::size_t p = 0; p < means.probes.size(); ++p) {
    Json& entry = probes[c.output.probes[p].name];
    entry = {{"temperature", means.probes[p].temperature}, {"pressure", means.probes[p].pressure}};
    for (int d = 0; d < c.grid.dimension; ++d)
      entry["velocity"][std::string{direction_names[d]}] = means.probes[p].velocity[d];
  }
  return probes;
}

Json entropy_of(const Means& means) {
  Json parts;
  double total = 0;
  for (int part = 0; part < entropy::parts; ++part) {
    parts[entropy::names[part]] = means.profiles.volume_mean.entropy[part];
    total += means.profiles.volume_mean.entropy[part];
  }
  parts["total"] = total;
  parts["carried_off"] = means.entropy_carried_off;
  return parts;
}

Json json_of(const SpectralMeans& means) {
  const auto at = [](const SpectralMeans::AtPoint& point) {
    return Json{{"absorption", point.absorption}, {"emissivity", point.emissivity}};
  };
  return {{"planck", at({means.planck_absorption, means.planck_emissivity})},
          {"at_wall", at(means.at_wall)},
          {"at_layer_edge", at(means.at_layer_edge)},
          {"layer_thickness", means.layer_thickness},
          {"emissivity_of_flux", means.emissivity_of_flux}};
}

Json boundaries_of(const Case& c, const Means& run, const MeshErrors& errors) {
  const std::vector<BoundaryMeans>& all_means = run.boundaries;
  Json boundaries = Json::object();
  for (std::size_t b = 0; b < all_means.size(); ++b) {
    const BoundaryMeans& means = all_means[b];
    const auto parts = [&](double factor) {
      return Json{{"conductive", factor * means.conductive},
                  {"radiative", factor * means.radiative},
                  {"total", factor * means.total()}};
    };
    Json& entry = boundaries[c.boundaries[b].name];
    entry = {{"area", means.area},
             {"temperature", means.temperature},
             {"heat_flow", parts(means.area)},
             {"heat_flux", parts(1)},
             {"nusselt", parts(nusselt(c, 1))}};
    if (c.boundaries[b].convection) {
      entry["outer_heat_flow"] = {{"convective", means.area * means.outer_convective},
                                  {"radiative", means.area * means.outer_radiative},
                                  {"total", means.area * (means.outer_convective + means.outer_radiative)}};
    }
    if (const auto h = heat_transfer_coefficient(c, run, b))
      entry["heat_transfer_coefficient"] = {{"value", h->value}, {"against", h->against}};
    if (!errors.boundaries.empty() && c.boundaries[b].is_wall_or_fuel()) {
      entry["nusselt"]["mesh_error"] = nusselt(c, errors.boundaries[b].flux);
      entry["temperature_mesh_error"] = errors.boundaries[b].temperature;
    }
    if (run.duration > 0) entry["nusselt"]["uncertainty"] = nusselt(c, run.total_fluxes[b].estimate().standard_error);
    if (run.duration > 0) entry["temperature_uncertainty"] = run.temperatures[b].estimate().standard_error;
    if (c.has_entropy() && !run.walls[b].points.empty())
      entry["entropy_number"] =
          run.walls[b].mean_of(&WallPoint::entropy_production) * square(c.length_scale) / c.fluid.conductivity;
    if (const auto layer = sublayer_of(c, run, b))
      entry["sublayer"] = {{"thickness", layer->thickness}, {"cells", layer->cells}};
    if (const auto spectral = spectral_means(c, c.boundaries[b], means, run.temperature))
      entry["spectral_means"] = json_of(*spectral);
    if (c.boundaries[b].has_inflow()) {
      entry["heat_flux"]["advected"] = means.advected;
      entry["volume_flow"] = means.inflow * means.area;
    }
  }
  return boundaries;
}

Json comparison_of(const Comparison& law) {
  Json entry{{"name", law.name},
             {"source", law.source},
             {"nusselt", law.predicted},
             {"computed", law.computed},
             {"caveat", law.caveat},
             {"wall", law.wall},
             {"part", law.includes_radiation ? "total" : "conductive"},
             {"heat_flux", law.heat_flux}};
  for (const auto& [position, flux] : law.local) {
    entry["local"][std::string{direction_names[law.along]}].push_back(position);
    entry["local"]["heat_flux"].push_back(flux);
  }
  return entry;
}

Json modes_of(const StabilityFindings& found) {
  Json study = Json::object();
  for (const auto& mode : found.modes)
    study["modes"].push_back({{"growth_rate", mode.growth_rate},
                              {"angular_frequency", mode.angular_frequency},
                              {"neutral", mode.is_neutral}});
  if (const auto& critical = found.threshold)
    study["critical"] = {
        {"key", critical->key}, {"value", critical->value}, {"angular_frequency", critical->angular_frequency}};
  return study;
}

Json stability_of(const StabilityFindings& found) {
  Json entry{{"stable", nullptr}, {"growth_rate", nullptr}, {"angular_frequency", nullptr}};
  if (const auto& verdict = found.verdict) {
    entry = {{"stable", verdict->is_stable()},
             {"growth_rate", verdict->growth_rate},
             {"angular_frequency", verdict->angular_frequency},
             {"cells", verdict->cells}};
  }
  entry["remarks"] = found.remarks;
  entry.update(modes_of(found));
  return entry;
}

Json method_of(const Case& c, const Outcome& outcome) {
  Json method{{"solver", resolved_text(c, "solver.mode")},
              {"turbulence", resolved_text(c, "turbulence.model")},
              {"fluid", resolved_text(c, "fluid.model")},
              {"reason", outcome.reason}};
  if (!c.solver.is_steady()) method["flow"] = c.solver.is_quasi_steady() ? "quasi_steady" : "resolved";
  return method;
}

Json timing_of(const Mesh& mesh, const Outcome& outcome) {
  rusage usage{};
  if (getrusage(RUSAGE_SELF, &usage) != 0) throw std::runtime_error("cannot read the memory in use");
  const auto steps = static_cast<double>(outcome.steps - outcome.earlier_steps);
  const double cell_steps = static_cast<double>(mesh.grid().cell_count()) * steps;
  const auto per_step = [&](double count) { return mesh.ranks().max(count) / std::max(steps, 1.0); };
  Json phases;
  for (std::size_t n = 0; n < phase_names.size(); ++n) phases[phase_names[n]] = outcome.phase_seconds[n];
  const double stepping = mesh.ranks().max(outcome.stepping_seconds);
  return {{"total_seconds", mesh.ranks().max(outcome.total_seconds)},
          {"stepping_seconds", stepping},
          {"ns_per_cell_step", cell_steps > 0 ? 1e9 * stepping * mesh.ranks().size() / cell_steps : 0},
          {"peak_memory_bytes", std::llround(mesh.ranks().sum(1024 * static_cast<double>(usage.ru_maxrss)))},
          {"phase_seconds", phases},
          {"sent_per_step",
           {{"messages", per_step(outcome.traffic.messages)},
            {"bytes", per_step(outcome.traffic.bytes)},
            {"reductions", per_step(outcome.traffic.reductions)}}}};
}

}  // namespace

void write_summary(const Flow& flow, const Outcome& outcome, const std::vector<std::string>& earlier_warnings,
                   const ResultFiles& folder) {
  const Case& c = flow.description();
  const Means& means = outcome.means;
  std::vector<std::string> warnings = c.warnings;
  warnings.insert(warnings.end(), earlier_warnings.begin(), earlier_warnings.end());
  warnings.insert(warnings.end(), outcome.warnings.begin(), outcome.warnings.end());
  const Interval temperatures = temperature_range(flow);
  Json summary{
      {"status", outcome.status},
      {"version", RADCONV_VERSION},
      {"method", method_of(c, outcome)},
      {"ranks", flow.mesh().ranks().size()},
      {"cells", flow.mesh().grid().cell_count()},
      {"steps", outcome.steps},
      {"time", outcome.time},
      {"warnings", warnings},
      {"boundaries", boundaries_of(c, means, outcome.mesh_errors)},
      {"source_power", means.source_power},
      {"temperature", {{"mean", means.temperature}, {"min", temperatures.low}, {"max", temperatures.high}}},
      {"kinetic_energy", means.kinetic_energy},
      {"max_speed", max_speed(flow)},
      {"energy_imbalance", outcome.energy_imbalance},
      {"max_divergence", max_divergence(flow)},
      {"averaging_time", means.duration},
      {"budgets", finite_ones(named_terms(means.profiles.volume_mean))},
      {"scales",
       finite_ones(named_scales(microscales(means.profiles.volume_mean, flow.fluid(), means.radiation_ratio(c))))},
      {"cell_over_smallest_scale", cell_over_smallest_scale(c, means)},
      {"timing", timing_of(flow.mesh(), outcome)}};
  if (!outcome.mesh_errors.boundaries.empty())
    summary["temperature"]["mesh_error"] = outcome.mesh_errors.fluid.temperature;
  if (c.has_entropy()) {
    summary["entropy"] = entropy_of(means);
  } else {
    summary["left_out"] = {{"entropy", c.why_no_entropy()}};
  }
  if (!means.probes.empty()) summary["probes"] = probes_of(c, means);
  for (const auto& [path, value] : means.results.entries) entry_at(summary, path) = value;
  for (const auto& [path, error] : outcome.mesh_errors.bodies) {
    entry_at(summary, path)["heat_flow"]["mesh_error"] = error.flux;
    entry_at(summary, path)["temperature"]["mesh_error"] = error.temperature;
  }
  add_error_bars(c, outcome, summary);
  if (outcome.stability) summary["stability"] = stability_of(*outcome.stability);
  if (const auto routes = nusselt_routes(c, means); !routes.empty()) summary["nusselt_routes"] = routes;
  for (const Comparison& law : compare_with_correlations(c, means))
    summary["correlations"].push_back(comparison_of(law));
  if (summary.contains("correlations")) summary["correlation"] = Json(summary["correlations"][0]);
  if (!c.solver.is_steady()) summary["time_step_set_by"] = outcome.step_limit;
  if (outcome.status == "stopped") summary["stopped_by"] = outcome.stopped_by;
  if (!outcome.failure.empty()) summary["failure"] = outcome.failure;
  flow.mesh().ranks().on_root([&] {
    if (outcome.stability && !outcome.stability->modes.empty())
      write_json(folder.stability(), modes_of(*outcome.stability));
    write_json(folder.summary(), summary);
  });
}

}  // namespace radconv::inline RADCONV_PRECISION
