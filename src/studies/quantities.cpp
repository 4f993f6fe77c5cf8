#include "input/names.hpp"
#include "studies/studies.hpp"

namespace radconv {

std::vector<std::string> main_quantities(const Case& c) {
  std::vector<std::string> names;
  for (const Boundary& wall : c.boundaries) {
    const std::string stem = "boundaries." + spelt_for_formulas(wall.name, names_of(c.boundaries));
    if (wall.type == Boundary::Type::fuel) names.push_back(stem + ".burning_rate");
    if (wall.type != Boundary::Type::wall) continue;
    if (wall.temperature || wall.convection) names.push_back(stem + ".nusselt.total");
    if (c.radiation.is_on() && wall.emissivity) names.push_back(stem + ".nusselt.radiative");
    if (!wall.temperature) names.push_back(stem + ".temperature");
  }
  for (const Solid& solid : c.solids) {
    const std::string stem = "solids." + spelt_for_formulas(solid.name, names_of(c.solids));
    names.push_back(stem + (solid.temperature ? ".heat_flow.total" : ".temperature.mean"));
  }
  names.insert(names.end(), {"temperature.mean", "kinetic_energy"});
  return names;
}

double uncertainty_of(const std::string& quantity, const RunValues& run) {
  const std::string total = ".total";
  const std::string name = quantity.ends_with(total)
                               ? quantity.substr(0, quantity.size() - total.size()) + ".uncertainty"
                               : quantity + "_uncertainty";
  return run.find(name).value_or(0);
}

std::string mesh_of(const Grid& grid, const std::string& times) {
  std::string text = std::to_string(grid.cells(0));
  for (int d = 1; d < grid.dimension; ++d) text += times + std::to_string(grid.cells(d));
  return text;
}

double refinement_at(const Expression& formula, const Scope& scope) {
  const double factor = formula(scope);
  if (!(factor > 0 && std::isfinite(factor))) formula.place().refuse("must be a number above 0, such as 1.5.");
  return factor;
}

}  // namespace radconv
