#pragma once

#include "output/json.hpp"
#include "output/results_folder.hpp"
#include "plot/chart.hpp"

/// The figures of one run. Each has no panels if the run has not written what it needs.
namespace radconv::plot {

/// The unit on an axis, and the one that stands for it in a dimensionless case, where U is the free-fall velocity.
class Measure : public Unit {
 public:
  Measure(const Case& c, const Unit& si, const char* dimensionless)
      : Unit(c.is_dimensionless() ? Unit{dimensionless} : si) {}

  /// As in "time (s)".
  [[nodiscard]] std::string on(const std::string& quantity) const;
};

struct Run {
  explicit Run(ResultFiles folder);

  [[nodiscard]] Measure length() const { return {c, c.output.units.length, "L"}; }
  [[nodiscard]] Measure temperature() const { return {c, c.output.units.temperature, "ΔT"}; }
  [[nodiscard]] Measure heat_flux() const { return {c, c.output.units.heat_flux, "k ΔT/L"}; }
  [[nodiscard]] Measure velocity() const { return measure("m/s", "U"); }
  [[nodiscard]] Measure measure(const char* si, const char* dimensionless) const { return {c, {si}, dimensionless}; }

  ResultFiles files;
  Case c;
  Json laws = Json::array();  ///< the summary's `correlations`, if the run has ended
};

/// History, walls, profiles, budgets and spectra.
std::vector<Figure> figures_of_tables(const Run& run);

/// Isotherms and streamlines of the last frame and of the time mean, and the boundary layer. In 3-D they lie in a
/// vertical slice through the middle.
std::vector<Figure> figures_of_fields(const Run& run);

/// One HTML page that needs no other file: the results, the warnings, the figures drawn in `folder`, and the case.
std::string page_of(const Run& run, const std::vector<Figure>& figures, const std::filesystem::path& folder);

}  // namespace radconv::plot
