#include "output/error_bars.hpp"

#include "advice/model_error.hpp"
#include "case/estimates.hpp"

namespace radconv {
namespace {

class ErrorBars {
 public:
  ErrorBars(const Case& c, const Outcome& outcome)
      : outcome_(outcome),
        given_(given_temperatures(c)),
        span_(span_of(temperatures_in(outcome.means, c), c)),
        is_known_(outcome.mesh_errors.are_known() || outcome.means.duration > 0) {}

  /// A heat flow that is given has no error by the model, and only its convected part has any.
  void of_heat_flow(Json& entry, double by_mesh, double standard_error, bool is_given) const {
    add(entry, "", by_mesh, standard_error, is_given ? 0 : std::abs(entry.value("conductive", 0.0)));
  }
  void of_temperature(Json& entry, const std::string& prefix, double value, double by_mesh, double standard_error,
                      bool is_given) const {
    add(entry, prefix, by_mesh, standard_error, is_given ? 0 : rise_of(value));
  }

 private:
  /// Over the nearest temperature that is given, as far as that lies within the fluid.
  [[nodiscard]] double rise_of(double temperature) const {
    double rise = span_.width();
    for (const auto& [key, range] : given_) {
      if (key != "initial.temperature") rise = std::min(rise, std::abs(temperature - range.middle()));
    }
    return rise;
  }

  void add(Json& entry, const std::string& prefix, double by_mesh, double standard_error, double modelled) const {
    if (is_known_) entry[prefix + "error"] = std::hypot(by_mesh, 2 * standard_error);
    entry[prefix + "model_error"] = outcome_.model_error * modelled;
  }

  const Outcome& outcome_;
  std::vector<GivenTemperature> given_;
  Interval span_;
  bool is_known_;
};

}  // namespace

void add_error_bars(const Case& c, const Outcome& outcome, Json& summary) {
  const Means& means = outcome.means;
  const MeshErrors& mesh = outcome.mesh_errors;
  if (outcome.status == "diverged") return;
  const ErrorBars bars(c, outcome);
  const auto sampling = [&](const std::vector<TimeSeries>& series, std::size_t b) {
    return means.duration > 0 ? series[b].estimate().standard_error : 0;
  };
  double most_uncertain = 0;  // of the walls' temperatures, which the fluid's mean is no less certain than
  for (std::size_t b = 0; b < c.boundaries.size(); ++b) {
    const Boundary& wall = c.boundaries[b];
    const BoundaryMeans& found = means.boundaries[b];
    const MeshErrors::OfBoundary by_mesh = mesh.are_known() ? mesh.boundaries[b] : MeshErrors::OfBoundary{};
    Json& entry = summary["boundaries"][wall.name];
    bars.of_heat_flow(entry["heat_flow"], found.area * by_mesh.flux, found.area * sampling(means.total_fluxes, b),
                      !wall.sets_temperature());
    bars.of_temperature(entry, "temperature_", found.temperature, by_mesh.temperature, sampling(means.temperatures, b),
                        wall.temperature && wall.layers.empty());
    most_uncertain = std::max(most_uncertain, sampling(means.temperatures, b));
  }
  for (const Solid& solid : c.solids) {
    Json& flow = summary["solids"][solid.name]["heat_flow"];
    bars.of_heat_flow(flow, flow.value("mesh_error", 0.0), flow.value("uncertainty", 0.0),
                      !solid.heat_source.is_zero() && c.solids.size() == 1);
    Json& temperature = summary["solids"][solid.name]["temperature"];
    bars.of_temperature(temperature, "", temperature.value("mean", 0.0), temperature.value("mesh_error", 0.0),
                        temperature.value("mean_uncertainty", 0.0), solid.temperature.has_value());
  }
  bars.of_temperature(summary["temperature"], "", means.temperature, mesh.fluid.temperature, most_uncertain, false);
}

}  // namespace radconv
