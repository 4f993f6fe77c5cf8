#include <fmt/format.h>

#include <utility>

#include "input/table.hpp"
#include "output/tables.hpp"
#include "plot/figures.hpp"

namespace radconv::plot {
namespace {

constexpr const char* burning_rate = "burning rate (ρ D/L)";

/// Columns, each with its name in the legend.
using Columns = std::vector<std::pair<std::string, std::string>>;

Columns named_as_they_are(const std::vector<std::string>& names) {
  Columns columns;
  for (const std::string& name : names) {
    std::string words = name;
    std::replace(words.begin(), words.end(), '_', ' ');
    columns.emplace_back(name, words);
  }
  return columns;
}

Columns components_of(const std::string& name) { return {{name + "_x", "x"}, {name + "_y", "y"}, {name + "_z", "z"}}; }

double largest_in(const Curve& curve) { return range_of(curve.y).largest_magnitude(); }

/// Panels of one table against one coordinate, in the middle of any other.
class Cut {
 public:
  /// The table of a wall on several faces is cut down to one `face`.
  Cut(const Run& run, const std::filesystem::path& file, std::string along, std::string title = "",
      const std::string& face = "")
      : run_(run), along_(std::move(along)), title_(std::move(title)) {
    if (!is_there(file)) return;
    const Table& table = table_.emplace(file, Table::LastLine::maybe_unfinished);
    if (!face.empty() && !table.has("face")) return;
    std::vector<std::string> coordinates = table.coordinates();
    std::erase(coordinates, face.substr(0, 1));
    if (coordinates.empty()) return;
    if (std::find(coordinates.begin(), coordinates.end(), along_) == coordinates.end()) along_ = coordinates.back();
    for (std::size_t row = 0; row < table.rows(); ++row) {
      if (face.empty() || table.text("face", row) == face) rows_.push_back(row);
    }
    // A wall's flux starts as a spike, which would flatten the rest.
    if (along_ == "time")
      rows_.erase(rows_.begin(), rows_.begin() + std::ssize(rows_) / 100 + static_cast<int>(rows_.size() > 2));
    for (const std::string& other : coordinates) {
      if (other == along_ || rows_.empty()) continue;
      const std::vector<double>& column = table.column(other);
      Interval span;
      for (const std::size_t row : rows_) span.include(column[row]);
      const double middle =
          column[std::ranges::min(rows_, {}, [&](std::size_t row) { return std::abs(column[row] - span.middle()); })];
      std::erase_if(rows_, [&](std::size_t row) { return column[row] != middle; });
      title_ += fmt::format("{}at {} = {:.3g}", title_.empty() ? "" : ", ", other, run.length().from_si(middle));
    }
  }

  [[nodiscard]] const std::string& along() const { return along_; }
  [[nodiscard]] bool has(const std::string& column) const { return table_ && table_->has(column); }

  /// Leaves out columns that are missing or zero throughout, and the panel if all are.
  Panel* add_to(Figure& figure, const std::string& quantity, const Measure& unit, const Columns& columns,
                bool is_log = false) const {
    const bool counts_iterations = along_ == "time" && run_.c.solver.is_steady();
    Panel panel{title_,
                counts_iterations ? "iteration" : abscissa().on(along_),
                unit.name.empty() ? quantity : unit.on(quantity),
                {},
                along_ == "wavenumber",
                is_log};
    double sum_of_sizes = 0;
    for (const auto& [column, name] : columns) {
      if (rows_.empty() || !table_->has(column)) continue;
      const Curve curve{name, values_of(along_, abscissa()), values_of(column, unit),
                        Curve::Style(panel.curves.size() % 2), panel.curves.size()};
      sum_of_sizes += largest_in(panel.curves.emplace_back(curve));
    }
    const double negligible = 1e-10 * sum_of_sizes;
    std::erase_if(panel.curves, [&](const Curve& curve) { return largest_in(curve) <= negligible; });
    return panel.curves.empty() ? nullptr : &figure.panels.emplace_back(panel);
  }

 private:
  [[nodiscard]] std::vector<double> values_of(const std::string& name, const Unit& unit) const {
    const std::vector<double>& column = table_->column(name);
    std::vector<double> values;
    for (std::size_t n = 0; n < rows_.size(); ++n) {
      if (n > 0 && skips_cells(rows_[n - 1], rows_[n])) values.push_back(name == along_ ? values.back() : not_a_number);
      values.push_back(unit.from_si(column[rows_[n]]));
    }
    return values;
  }

  /// As where another boundary interrupts a wall. No line may bridge that.
  [[nodiscard]] bool skips_cells(std::size_t row, std::size_t next) const {
    for (int d = 0; d < run_.c.grid.dimension; ++d) {
      if (along_ != std::string{direction_names[d]}) continue;
      const std::vector<double>& nodes = run_.c.grid.nodes[d];
      const auto node_after = [&](std::size_t at) {
        return std::upper_bound(nodes.begin(), nodes.end(), table_->column(along_)[at]);
      };
      return node_after(next) - node_after(row) > 1;
    }
    return false;
  }

  [[nodiscard]] Measure abscissa() const {
    if (along_ == "time") return run_.measure("s", "L/U");
    return along_ == "wavenumber" ? run_.measure("1/m", "1/L") : run_.length();
  }

  const Run& run_;
  std::string along_;
  std::string title_;
  std::optional<Table> table_;
  std::vector<std::size_t> rows_;
};

Figure history(const Run& run) {
  Columns walls;
  Columns fuels;
  for (const Boundary& wall : run.c.boundaries) {
    fuels.emplace_back("burning_rate_" + wall.name, wall.name);
    if (wall.temperature || wall.convection || wall.heat_flux) walls.emplace_back("nusselt_" + wall.name, wall.name);
  }
  const Cut cut(run, run.files.history(), "time");
  Columns probes;
  for (const Probe& probe : run.c.output.probes) {
    const std::string apart = "probe_" + probe.name;
    const bool is_renamed =
        cut.has(apart + "_temperature") && std::ranges::count(run.c.output.probes, apart, &Probe::name) == 0;
    probes.emplace_back((is_renamed ? apart : probe.name) + "_temperature", probe.name);
  }
  Figure figure{"history"};
  // The table holds Nu, which is the flux in the unit k ΔT/L.
  Unit flux = run.heat_flux();
  flux.factor *= run.c.length_scale / (run.c.fluid.conductivity * run.c.temperature_scale);
  cut.add_to(figure, run.c.is_dimensionless() ? "Nu" : "heat flux", {run.c, flux, ""}, walls);
  cut.add_to(figure, burning_rate, run.measure("", ""), fuels);
  cut.add_to(figure, "flame height", run.length(), {{"flame_height", ""}});
  cut.add_to(figure, "kinetic energy", run.measure("m²/s²", "U²"), {{"kinetic_energy", ""}});
  cut.add_to(figure, "mean temperature", run.temperature(), {{"mean_temperature", ""}});
  cut.add_to(figure, "temperature", run.temperature(), probes);
  return figure;
}

/// Each law's flux along the wall, or else its mean.
void add_laws(const Run& run, const Boundary& wall, const std::string& along, Panel& panel) {
  bool has_mean = false;
  for (const Json& law : run.laws) {
    if (law.value("wall", "") != wall.name) continue;
    const std::string source = law.value("source", "");
    Curve curve{source.substr(0, source.find(", eq")), {}, {}, Curve::Style::theory};
    if (run.c.radiation.is_on() && law.value("part", "") == "conductive") curve.name += ", conductive";
    if (law.contains("local") && law["local"].contains(along)) {
      for (const double position : law["local"][along]) curve.x.push_back(run.length().from_si(position));
      for (const double flux : law["local"]["heat_flux"]) curve.y.push_back(run.heat_flux().from_si(flux));
    } else if (!std::exchange(has_mean, true) && !wall.has_heat_flux() && panel.curves.back().style != curve.style) {
      curve.name += ", mean";
      curve.x = {panel.curves[0].x.front(), panel.curves[0].x.back()};
      curve.y.assign(2, run.heat_flux().from_si(law.value("heat_flux", not_a_number)));
    }
    if (!curve.x.empty()) panel.curves.push_back(curve);
  }
}

Figure walls(const Run& run) {
  Figure figure{"walls"};
  Columns fluxes{{"total_flux", "total"}, {"conductive_flux", "conductive"}, {"radiative_flux", "radiative"}};
  if (!run.c.radiation.is_on()) fluxes = {{"total_flux", ""}};
  for (const Boundary& wall : run.c.boundaries) {
    for (const Face& face : wall.faces) {
      const std::string which = wall.faces.size() > 1 ? face.name() : "";
      const Cut cut(run, wall_table(run.c, wall, run.files), "", which.empty() ? wall.name : wall.name + " on " + which,
                    which);
      const std::size_t first = figure.panels.size();
      if (!wall.is_insulated() || run.c.radiation.is_on()) {
        if (Panel* panel = cut.add_to(figure, "heat flux", run.heat_flux(), fluxes))
          add_laws(run, wall, cut.along(), *panel);
      }
      cut.add_to(figure, burning_rate, run.measure("", ""), {{"burning_rate", ""}});
      cut.add_to(figure, "flame stand-off", run.length(), {{"flame_standoff", ""}});
      if (!wall.is_insulated()) cut.add_to(figure, "shear stress", run.measure("Pa", "ρ U²"), {{"shear_stress", ""}});
      for (std::size_t n = first; n < figure.panels.size(); ++n) figure.panels[n].clips_spikes = true;
      if (!wall.temperature && wall.type == Boundary::Type::wall)
        cut.add_to(figure, "temperature", run.temperature(), {{"temperature", ""}});
    }
  }
  return figure;
}

/// Normal to the first wall that passes heat.
Cut profiles_across(const Run& run) {
  const auto wall = std::ranges::find_if(run.c.boundaries, [](const Boundary& b) { return b.is_heated_or_cooled(); });
  return {run, run.files.profiles(),
          wall == run.c.boundaries.end() ? "" : std::string{direction_names[wall->faces.front().direction]}};
}

bool has_fluctuations(const Case& c) { return c.statistics.from || c.grid.has_periodic_axis(); }

Figure profiles(const Run& run, const Cut& cut) {
  Figure figure{"profiles"};
  cut.add_to(figure, "mean temperature", run.temperature(), {{"temperature", ""}});
  cut.add_to(figure, "mean velocity", run.velocity(), components_of("velocity"));
  Columns fluxes;
  for (const std::string part : {"conductive", "convective", "radiative"})
    fluxes.emplace_back(part + "_flux_" + cut.along(), part);
  cut.add_to(figure, "heat flux along " + cut.along(), run.heat_flux(), fluxes);
  cut.add_to(figure, "entropy production", run.measure("W/(m³ K)", "k/L²"),
             {{"entropy_conductive", "conductive"},
              {"entropy_radiative", "radiative"},
              {"entropy_viscous", "viscous"},
              {"entropy_source", "source"}});
  if (!has_fluctuations(run.c)) return figure;
  cut.add_to(figure, "temperature variance", run.measure("K²", "ΔT²"), {{"temperature_variance", ""}});
  cut.add_to(figure, "velocity variance", run.measure("m²/s²", "U²"), components_of("velocity_variance"));
  return figure;
}

Figure budgets(const Run& run, const Cut& cut) {
  Figure figure{"budgets"};
  cut.add_to(figure, "kinetic energy budget", run.measure("m²/s³", "U³/L"),
             named_as_they_are({"buoyant_production", "viscous_dissipation", "inertial_production"}));
  if (!has_fluctuations(run.c)) return figure;
  cut.add_to(figure, "temperature variance budget", run.measure("K²/s", "ΔT² U/L"),
             named_as_they_are({"thermal_production", "conductive_dissipation", "radiative_dissipation"}));
  cut.add_to(figure, "dissipation scales", run.length(),
             {{"kolmogorov", "Kolmogorov"}, {"batchelor", "Batchelor"}, {"corrsin", "Corrsin"}, {"arpaci", "Arpaci"}},
             true);
  cut.add_to(figure, "Taylor scales", run.length(), {{"taylor", "of velocity"}, {"thermal_taylor", "of temperature"}});
  return figure;
}

Figure spectra(const Run& run) {
  Figure figure{"spectra"};
  for (int d = 0; d < run.c.grid.dimension; ++d) {
    const Cut cut(run, run.files.spectrum(d), "wavenumber", fmt::format("along {}", direction_names[d]));
    cut.add_to(figure, "velocity spectrum", run.measure("m³/s²", "U² L"), components_of("velocity"), true);
    cut.add_to(figure, "temperature spectrum", run.measure("K² m", "ΔT² L"), {{"temperature", ""}}, true);
  }
  return figure;
}

}  // namespace

std::vector<Figure> figures_of_tables(const Run& run) {
  const Cut across = profiles_across(run);
  return {walls(run), profiles(run, across), budgets(run, across), spectra(run), history(run)};
}

}  // namespace radconv::plot
