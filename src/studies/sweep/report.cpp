#include <fmt/format.h>

#include "input/names.hpp"
#include "input/text.hpp"
#include "output/json.hpp"
#include "plot/gnuplot.hpp"
#include "studies/sweep/results.hpp"

namespace radconv::sweeping {
namespace {

void write_plot(const std::string& name, const plot::Panel& panel, FileNames& files, const Runner& runner) {
  constexpr std::size_t most_bytes = 100;
  std::string stem = spelt_for_formulas(first_characters(name, most_bytes));
  while (stem.size() > most_bytes) stem = first_characters(stem, count_characters(stem) - 1);
  const std::string trouble = plot::try_to_draw({files.take(stem), {panel}}, runner.folder() / "plots");
  if (!trouble.empty()) runner.say(fmt::format("warning: {} is not drawn: {}\n", in_quotes(name), trouble));
}

/// A power of each varied name, for each Nu that is clearly not zero.
std::vector<Law> power_laws(const Study& study, const std::vector<Solved>& solved) {
  std::string product = "C";
  Named exponents;
  for (std::size_t n = 0; n < study.points.front().values.size(); ++n) {
    if (std::ranges::all_of(study.points, [n](const Point& point) { return point.indices[n] == 0; })) continue;
    if (!std::ranges::all_of(study.points,
                             [n](const Point& point) { return parse_number(point.values[n].text) > 0.0; }))
      return {};
    exponents.emplace_back(fmt::format("n{}", exponents.size() + 1), Expression("0", {}));
    product += fmt::format(" * {}^{}", spelt_for_formulas(study.points.front().values[n].name), exponents.back().first);
  }
  std::vector<Law> laws;
  for (const auto& [name, formula] : study.quantities) {
    if (solved.size() <= exponents.size() + 1 || !formula.text().ends_with("nusselt.total")) continue;
    const Expression quantity(spelt_for_formulas(name), {});
    const double first = quantity(solved.front().scope);
    if (!(std::abs(first) >= 1e-6)) continue;
    laws.push_back(
        {{.quantity = quantity}, Expression(product, {}), {{"C", Expression(fmt::format("{}", first), {})}}});
    laws.back().guess.insert(laws.back().guess.end(), exponents.begin(), exponents.end());
  }
  return laws;
}

/// How far from the law the points lie that it was fitted to, or those that were left out.
Json gaps_of(const Law& law, const std::vector<Solved>& points, bool are_fitted, const Runner& runner) {
  Json gaps = Json::object();
  double squares = 0;
  double largest = 0;
  for (const Solved& s : points) {
    if (law.fitted_where.holds(s.scope) != are_fitted) continue;
    const double gap = law.view.quantity(s.scope) / law.law(s.scope) - 1;
    gaps[s.point->name] = gap;
    squares += square(gap);
    if (!(std::abs(gap) <= std::abs(largest))) largest = gap;
  }
  const double rms = std::sqrt(squares / static_cast<double>(gaps.size()));
  if (!gaps.empty())
    runner.say(fmt::format("  points {}: {}, with gaps of {:.3g} % as a root mean square, and {:+.3g} % at most\n",
                           are_fitted ? "fitted" : "left out", gaps.size(), 100 * rms, 100 * largest));
  return {{"points", gaps.size()}, {"rms_gap", rms}, {"largest_gap", largest}, {"gaps", gaps}};
}

Json fitted(const Law& law, std::vector<Solved> points, FileNames& plots, const Runner& runner) {
  std::erase_if(points, [&](const Solved& s) { return !s.is_in(law.view); });
  std::vector<Scope> rows(points.size());
  std::ranges::transform(points, rows.begin(), &Solved::scope);
  const theory::Fit found = fit_law(law.law, law.guess, law.view.quantity, rows, law.fitted_where);
  for (Solved& s : points) s.scope.assign(law.guess, found.values);
  Json entry{{"name", law.view.name}, {"quantity", law.view.quantity.text()}, {"law", law.law.text()}};
  runner.say(fmt::format("\n{}: {} = {}\n", law.view.name, law.view.quantity.text(), law.law.text()));
  if (!found.failure.empty()) {
    entry["failure"] = found.failure;
    runner.say("  no fit: " + found.failure + "\n");
    return entry;
  }
  for (std::size_t n = 0; n < law.guess.size(); ++n) {
    const double value = found.values[n];
    entry["constants"][law.guess[n].first] = {
        {"value", value}, {"low", value - found.margins[n]}, {"high", value + found.margins[n]}};
    runner.say(fmt::format("  {} = {:.5g} +- {:.2g} (95 %)\n", law.guess[n].first, value, found.margins[n]));
  }
  entry["fitted"] = gaps_of(law, points, true, runner);
  if (law.fitted_where.is_given()) entry["left_out"] = gaps_of(law, points, false, runner);
  write_plot(law.view.name, panel_of(law.view, points, &law), plots, runner);
  return entry;
}

/// The first law's constants also stand at the top, where a script finds them at once.
Json document_of(const Json& fits) {
  Json document = Json::object();
  const Json constants = fits.empty() ? Json::object() : fits[0].value("constants", Json::object());
  for (const auto& [name, constant] : constants.items()) {
    document[name] = constant["value"];
    document[name + "_interval"] = {constant["low"], constant["high"]};
  }
  document["fits"] = fits;
  return document;
}

}  // namespace

void report(const Study& study, const Runner& runner) {
  const std::vector<Solved> solved = results_of(study, runner);
  for (const Solved& s : solved) {
    for (const std::string& warning : s.scope.run->warnings())
      runner.say(fmt::format("warning: {}: {}\n", s.point->name, warning));
  }
  write_file(runner.folder() / "sweep.csv", table_of(study, solved));

  make_folder(runner.folder() / "plots");
  FileNames plots;
  std::vector<View> views = study.plots;
  for (const auto& [name, formula] : study.quantities) {
    if (study.plots.empty()) views.push_back({.quantity = Expression(spelt_for_formulas(name), {})});
  }
  for (const View& view : views)
    write_plot(view.name.empty() ? view.quantity.text() : view.name, panel_of(view, solved), plots, runner);

  Json fits = Json::array();
  for (Law& law : study.laws.empty() ? power_laws(study, solved) : std::vector(study.laws)) {
    if (law.view.name.empty()) law.view.name = fmt::format("fit_{}", fits.size() + 1);
    fits.push_back(fitted(law, solved, plots, runner));
  }
  write_json(runner.folder() / "fit.json", document_of(fits));
  runner.say(fmt::format("\nsweep.csv, fit.json and plots/ are in {}.\n", runner.folder().string()));
}

}  // namespace radconv::sweeping
