#include <fmt/format.h>

#include "output/json.hpp"
#include "studies/studies.hpp"
#include "theory/extrapolation.hpp"

namespace radconv {
namespace {

using theory::Extrapolation;

constexpr std::array<const char*, 3> grid_names{"coarse", "medium", "fine"};
constexpr std::array<std::pair<const char*, const char*>, 6> verdicts{{
    {"asymptotic", ""},
    {"unchanged", "the same on all grids"},
    {"noisy", "not known: the change is within the statistical error"},
    {"oscillating", "not asymptotic: the changes differ in sign"},
    {"diverging", "not asymptotic: the changes do not shrink"},
    {"wrong_order", "not asymptotic: the order is not near 2"},
}};

/// The geometric mean over the axes that are refined.
std::array<double, 3> cell_widths(const std::array<Case, 3>& cases) {
  int axes = 0;
  for (int d = 0; d < 3; ++d) axes += static_cast<int>(cases[0].grid.cells(d) != cases[2].grid.cells(d));
  std::array<double, 3> widths{};
  for (int n = 0; n < 3; ++n) {
    widths[n] = std::pow(static_cast<double>(cases[n].grid.cell_count()), -1.0 / std::max(axes, 1));
    if (n > 0 && widths[n] >= widths[n - 1])
      cases[n].place("mesh").refuse("is too coarse to make three grids from. Pass --refine 4.");
  }
  return widths;
}

/// What rounding and the solver's tolerance leave in a quantity, which may well be 0 by symmetry.
double rounding_in(const std::string& quantity, double value, const Case& c) {
  const double natural = quantity.find("temperature") != std::string::npos ? c.temperature_scale : 1;
  return std::max(10 * c.solver.tolerance, 1e-9) * (std::abs(value) + (quantity == "kinetic_energy" ? 1e-12 : natural));
}

std::string number_or_dash(double value, int digits) {
  return std::isfinite(value) ? fmt::format("{:.{}g}", value, digits) : "-";
}

void report(const std::array<Case, 3>& cases, const Runner& runner) {
  const std::array<double, 3> widths = cell_widths(cases);
  const std::array<RunValues, 3> runs{RunValues(runner.files_of(grid_names[0])),
                                      RunValues(runner.files_of(grid_names[1])),
                                      RunValues(runner.files_of(grid_names[2]))};
  constexpr const char* columns = "  {:<38}{:>14}{:>14}{:>14}{:>7}{:>14}{:>11}  {}\n";
  std::string text =
      '\n' + fmt::format(columns, "quantity", "coarse", "medium", "fine", "order", "extrapolated", "error band", "");
  Json quantities;
  bool is_asymptotic = true;
  for (const std::string& name : main_quantities(cases[2])) {
    std::array<double, 3> values{};
    for (int n = 0; n < 3; ++n) values[n] = runs[n].find(name).value_or(not_a_number);
    const double noise = 2 * std::hypot(uncertainty_of(name, runs[1]), uncertainty_of(name, runs[2]));
    const Extrapolation found = theory::extrapolate(widths, values, rounding_in(name, values[2], cases[2]), noise);
    const auto [verdict, remark] = verdicts.at(static_cast<std::size_t>(found.verdict));
    is_asymptotic = is_asymptotic && found.verdict <= Extrapolation::Verdict::unchanged;
    quantities[name] = {{"values", values},
                        {"order", found.order},
                        {"extrapolated", found.value},
                        {"error_band", found.error_band},
                        {"grid_convergence_index", found.error_band / std::abs(values[2])},
                        {"verdict", verdict}};
    text += fmt::format(columns, name, number_or_dash(values[0], 7), number_or_dash(values[1], 7),
                        number_or_dash(values[2], 7), number_or_dash(found.order, 3), number_or_dash(found.value, 7),
                        number_or_dash(found.error_band, 2), remark);
  }
  const std::filesystem::path file = runner.folder() / "convergence.json";
  write_json(file, {{"cells", {cases[0].grid.cell_count(), cases[1].grid.cell_count(), cases[2].grid.cell_count()}},
                    {"asymptotic", is_asymptotic},
                    {"quantities", quantities}});
  text +=
      is_asymptotic
          ? "\nThe grids are asymptotic: each error band holds for the fine grid.\n"
          : "\nThe grids are not yet asymptotic for the quantities marked, so their extrapolations cannot be trusted.\n"
            "Try again with --refine 2, or with a longer record if the run is turbulent.\n";
  for (const std::string& warning : runs[2].warnings()) text += "warning: " + warning + "\n";
  runner.say(text + "The table is in " + file.string() + ".\n");
}

/// The fine grid decides what the user has left open, for all three.
void use_one_method(std::array<Case, 3>& cases, Runner& runner) {
  runner.say("Choosing the method, on the fine grid\n");
  const Choices choices = runner.solve(grid_names[2], cases[2]);
  for (int n = 0; n < 2; ++n) {
    runner.ranks().together([&] { cases[n] = cases[n].choosing(choices); });
    cases[n].open = {};
  }
}

}  // namespace

void converge(const std::filesystem::path& case_file, double ratio, const StudyRequest& request,
              const Communicator& ranks) {
  std::array<Case, 3> cases;
  for (int n = 0; n < 3; ++n) {
    Overrides overrides = request.overrides;
    overrides.refinement *= std::pow(ratio, n - 2);
    cases[n] = read_case(case_file, overrides, ranks);
  }
  cell_widths(cases);  // refuses grids that do not differ, before any run
  Runner runner(request.options, request.listener, ranks);
  // The first run fixes what radconv chooses for all three.
  for (Case& c : cases) c = continued(c, runner.files_of(grid_names[0]), ranks);
  if (const OpenChoices& open = cases[2].open;
      open.solver || open.closure || open.fluid_model || open.reference_temperature) {
    cases[2].open.cells = false;
    use_one_method(cases, runner);
  }
  for (int n = 0; n < 3; ++n) {
    runner.say(fmt::format("The {} grid, of {} cells\n", grid_names[n], cases[n].grid.cell_count()));
    runner.solve(grid_names[n], cases[n]);
  }
  ranks.on_root([&] { report(cases, runner); });
}

}  // namespace radconv
