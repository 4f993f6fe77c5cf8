#include <fmt/format.h>

#include <numeric>

#include "input/table.hpp"
#include "plot/figures.hpp"

namespace radconv::plot {
namespace {

constexpr Unit heat_flux{"W/m²", "k ΔT/L"};
constexpr Unit speed_squared{"m²/s²", "U²"};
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

double largest_in(const Curve& curve) {
  Interval range;
  for (const double value : curve.y) range.include(value);
  return range.largest_magnitude();
}

/// Panels of one table against one coordinate, in the middle of any other.
class Cut {
 public:
  Cut(const Case& c, const std::filesystem::path& file, std::string along, std::string title = "")
      : c_(c), along_(std::move(along)), title_(std::move(title)) {
    if (!is_there(file)) return;
    const Table& table = table_.emplace(file, Table::LastLine::maybe_unfinished);
    const std::vector<std::string> coordinates = table.coordinates();
    if (coordinates.empty()) return;
    if (std::find(coordinates.begin(), coordinates.end(), along_) == coordinates.end()) along_ = coordinates.back();
    for (std::size_t row = 0; row < table.rows(); ++row) rows_.push_back(row);
    // A wall's flux starts as a spike, which would flatten the rest.
    if (along_ == "time")
      rows_.erase(rows_.begin(), rows_.begin() + std::ssize(rows_) / 100 + static_cast<int>(rows_.size() > 2));
    for (const std::string& other : coordinates) {
      if (other == along_) continue;
      const std::vector<double> levels = table.levels(other);
      const auto middle = std::lower_bound(levels.begin(), levels.end(), (levels.front() + levels.back()) / 2);
      std::erase_if(rows_, [&](std::size_t row) { return table.column(other)[row] != *middle; });
      title_ += fmt::format("{}at {} = {:.3g}", title_.empty() ? "" : ", ", other, *middle);
    }
  }

  [[nodiscard]] const std::string& along() const { return along_; }

  /// Leaves out columns that are missing or zero throughout, and the panel if all are.
  void add_to(Figure& figure, const std::string& label, const Columns& columns, bool is_log = false) const {
    Panel panel{title_, x_label(), label, {}, along_ == "wavenumber", is_log};
    std::vector<double> sizes;
    for (const auto& [column, name] : columns) {
      if (rows_.empty() || !table_->has(column)) continue;
      const Curve curve{name, values_of(along_), values_of(column), Curve::Style(panel.curves.size() % 2),
                        panel.curves.size()};
      sizes.push_back(largest_in(panel.curves.emplace_back(curve)));
    }
    const double negligible = 1e-10 * std::accumulate(sizes.begin(), sizes.end(), 0.0);
    std::erase_if(panel.curves, [&](const Curve& curve) { return largest_in(curve) <= negligible; });
    if (!panel.curves.empty()) figure.panels.push_back(panel);
  }

 private:
  [[nodiscard]] std::vector<double> values_of(const std::string& name) const {
    const std::vector<double>& column = table_->column(name);
    std::vector<double> values;
    for (std::size_t n = 0; n < rows_.size(); ++n) {
      if (n > 0 && skips_cells(rows_[n - 1], rows_[n])) values.push_back(name == along_ ? values.back() : not_a_number);
      values.push_back(column[rows_[n]]);
    }
    return values;
  }

  /// As where another boundary interrupts a wall. No line may bridge that.
  [[nodiscard]] bool skips_cells(std::size_t row, std::size_t next) const {
    for (int d = 0; d < c_.grid.dimension; ++d) {
      if (along_ != std::string{direction_names[d]}) continue;
      const std::vector<double>& nodes = c_.grid.nodes[d];
      const auto node_after = [&](std::size_t at) {
        return std::upper_bound(nodes.begin(), nodes.end(), table_->column(along_)[at]);
      };
      return node_after(next) - node_after(row) > 1;
    }
    return false;
  }

  [[nodiscard]] std::string x_label() const {
    if (along_ == "time") return c_.solver.is_steady() ? "iteration" : Unit{"s", "L/U"}.on(along_, c_);
    return (along_ == "wavenumber" ? Unit{"1/m", "1/L"} : units::length).on(along_, c_);
  }

  const Case& c_;
  std::string along_;
  std::string title_;
  std::optional<Table> table_;
  std::vector<std::size_t> rows_;
};

Figure history(const Case& c, const ResultFiles& folder) {
  Columns walls;
  Columns fuels;
  for (const Boundary& wall : c.boundaries) {
    fuels.emplace_back("burning_rate_" + wall.name, wall.name);
    if (wall.temperature || wall.convection || wall.heat_flux) walls.emplace_back("nusselt_" + wall.name, wall.name);
  }
  Columns probes;
  for (const Probe& probe : c.output.probes) probes.emplace_back(probe.name + "_temperature", probe.name);
  const Cut cut(c, folder.history(), "time");
  Figure figure{"history"};
  cut.add_to(figure, "Nu", walls);
  cut.add_to(figure, burning_rate, fuels);
  cut.add_to(figure, units::length.on("flame height", c), {{"flame_height", ""}});
  cut.add_to(figure, speed_squared.on("kinetic energy", c), {{"kinetic_energy", ""}});
  cut.add_to(figure, units::temperature.on("mean temperature", c), {{"mean_temperature", ""}});
  cut.add_to(figure, units::temperature.on("temperature", c), probes);
  return figure;
}

Figure walls(const Case& c, const ResultFiles& folder) {
  Figure figure{"walls"};
  for (const Boundary& wall : c.boundaries) {
    if (wall.faces.size() > 1) continue;
    const Cut cut(c, folder.wall(wall.name), "", wall.name);
    Columns fluxes{{"total_flux", "total"}, {"conductive_flux", "conductive"}, {"radiative_flux", "radiative"}};
    if (!c.radiation.is_on()) fluxes = {{"total_flux", ""}};
    cut.add_to(figure, heat_flux.on("heat flux", c), fluxes);
    cut.add_to(figure, burning_rate, {{"burning_rate", ""}});
    cut.add_to(figure, units::length.on("flame stand-off", c), {{"flame_standoff", ""}});
    if (!wall.temperature && wall.type == Boundary::Type::wall)
      cut.add_to(figure, units::temperature.on("temperature", c), {{"temperature", ""}});
    cut.add_to(figure, Unit{"Pa", "ρ U²"}.on("shear stress", c), {{"shear_stress", ""}});
  }
  return figure;
}

/// Normal to the first wall that has a temperature.
Cut profiles_across(const Case& c, const ResultFiles& folder) {
  const auto wall = std::find_if(c.boundaries.begin(), c.boundaries.end(), [](const Boundary& b) {
    return b.type == Boundary::Type::fuel || (b.type == Boundary::Type::wall && (b.temperature || b.convection));
  });
  return {c, folder.profiles(),
          wall == c.boundaries.end() ? "" : std::string{direction_names[wall->faces.front().direction]}};
}

Figure profiles(const Case& c, const Cut& cut) {
  Figure figure{"profiles"};
  cut.add_to(figure, units::temperature.on("mean temperature", c), {{"temperature", ""}});
  cut.add_to(figure, units::velocity.on("mean velocity", c), components_of("velocity"));
  Columns fluxes;
  for (const std::string part : {"conductive", "convective", "radiative"})
    fluxes.emplace_back(part + "_flux_" + cut.along(), part);
  cut.add_to(figure, heat_flux.on("heat flux along " + cut.along(), c), fluxes);
  cut.add_to(figure, Unit{"W/(m³ K)", "k/L²"}.on("entropy production", c),
             {{"entropy_conductive", "conductive"},
              {"entropy_radiative", "radiative"},
              {"entropy_viscous", "viscous"},
              {"entropy_source", "source"}});
  if (!c.statistics.from && !c.grid.has_periodic_axis()) return figure;
  cut.add_to(figure, Unit{"K²", "ΔT²"}.on("temperature variance", c), {{"temperature_variance", ""}});
  cut.add_to(figure, speed_squared.on("velocity variance", c), components_of("velocity_variance"));
  return figure;
}

Figure budgets(const Case& c, const Cut& cut) {
  Figure figure{"budgets"};
  cut.add_to(figure, Unit{"m²/s³", "U³/L"}.on("kinetic energy budget", c),
             named_as_they_are({"buoyant_production", "viscous_dissipation", "inertial_production"}));
  if (!c.statistics.from && !c.grid.has_periodic_axis()) return figure;
  cut.add_to(figure, Unit{"K²/s", "ΔT² U/L"}.on("temperature variance budget", c),
             named_as_they_are({"thermal_production", "conductive_dissipation", "radiative_dissipation"}));
  cut.add_to(figure, units::length.on("dissipation scales", c),
             {{"kolmogorov", "Kolmogorov"}, {"batchelor", "Batchelor"}, {"corrsin", "Corrsin"}, {"arpaci", "Arpaci"}},
             true);
  cut.add_to(figure, units::length.on("Taylor scales", c),
             {{"taylor", "of velocity"}, {"thermal_taylor", "of temperature"}});
  return figure;
}

Figure spectra(const Case& c, const ResultFiles& folder) {
  Figure figure{"spectra"};
  for (int d = 0; d < c.grid.dimension; ++d) {
    const Cut cut(c, folder.spectrum(d), "wavenumber", fmt::format("along {}", direction_names[d]));
    cut.add_to(figure, Unit{"m³/s²", "U² L"}.on("velocity spectrum", c), components_of("velocity"), true);
    cut.add_to(figure, Unit{"K² m", "ΔT² L"}.on("temperature spectrum", c), {{"temperature", ""}}, true);
  }
  return figure;
}

}  // namespace

std::vector<Figure> figures_of_tables(const Case& c, const ResultFiles& folder) {
  const Cut across = profiles_across(c, folder);
  return {history(c, folder), walls(c, folder), profiles(c, across), budgets(c, across), spectra(c, folder)};
}

}  // namespace radconv::plot
