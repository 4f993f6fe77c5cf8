#include "studies/sweep/report.hpp"

#include <fmt/core.h>

#include "case/text.hpp"
#include "output/json.hpp"
#include "plot/svg.hpp"
#include "studies/studies.hpp"
#include "theory/fit.hpp"

namespace radconv::sweeping {
namespace {

/// A solved point, with its quantities among the words of its scope.
struct Solved {
  const Point& point;
  Scope scope;
};

/// Text that a spreadsheet will neither split nor take for a formula.
std::string csv_cell(const std::string& text) {
  if (parse_number(text) || spelt_for_formulas(text) == text) return text;
  std::string cell = text.find_first_of("=+-@") == 0 ? "\"'" : "\"";
  for (const char letter : text)
    cell += letter == '"' ? std::string("\"\"") : std::string(1, letter == '\n' ? ' ' : letter);
  return cell + "\"";
}

std::string table_of(const Study& study, const std::vector<Solved>& solved) {
  const std::vector<std::string> of_runs{"cells", "averaging_time", "cell_over_smallest_scale"};
  const bool has_means = std::any_of(solved.begin(), solved.end(),
                                     [](const Solved& s) { return s.scope.run->find("averaging_time") > 0.0; });
  std::vector<std::string> header;
  for (const Entry& key : study.varied) header.push_back(csv_cell(key.name));
  for (const auto& [name, formula] : study.quantities) {
    header.push_back(csv_cell(name));
    if (has_means) header.push_back(csv_cell(name + "_uncertainty"));
  }
  header.insert(header.end(), of_runs.begin(), of_runs.end());
  std::string text = join(header, ",") + ",status,folder\n";
  auto next = solved.begin();
  for (const Point& point : study.points) {
    std::vector<std::string> cells;
    for (const Entry& value : point.values) cells.push_back(csv_cell(text_of(value)));
    if (point.failure.empty()) {
      const Scope& scope = (next++)->scope;
      for (const auto& [name, formula] : study.quantities) {
        cells.push_back(scope.words.at(name));
        const double error = uncertainty_of(formula.text(), *scope.run);
        if (has_means) cells.push_back(error > 0 ? fmt::format("{:.3g}", error) : "nan");
      }
      for (const std::string& name : of_runs)
        cells.push_back(fmt::format("{:.10g}", scope.run->find(name).value_or(not_a_number)));
    }
    cells.resize(header.size(), "nan");
    text += fmt::format("{},{},runs/{}\n", join(cells, ","), point.failure.empty() ? "solved" : "failed", point.name);
  }
  return text;
}

std::vector<double> numbers_in(const Entry& list) {
  std::vector<double> numbers;
  for (const Entry& item : list.items) numbers.push_back(parse_number(item.text).value_or(not_a_number));
  return numbers;
}

bool is_numeric(const Entry& list) {
  return std::all_of(list.items.begin(), list.items.end(),
                     [](const Entry& item) { return parse_number(item.text).has_value(); });
}

/// A power of each varied key, for each Nu that is clearly not zero.
std::vector<Law> power_laws(const Study& study, const std::vector<Solved>& solved) {
  std::string product = "C";
  Named exponents;
  for (const Entry& key : study.varied) {
    if (key.items.size() == 1) continue;
    const std::vector<double> numbers = numbers_in(key);
    if (!is_numeric(key) || *std::min_element(numbers.begin(), numbers.end()) <= 0) return {};
    exponents.emplace_back(fmt::format("n{}", exponents.size() + 1), Expression("0", {}));
    product += fmt::format(" * {}^{}", spelt_for_formulas(key.name), exponents.back().first);
  }
  std::vector<Law> laws;
  for (const auto& [name, formula] : study.quantities) {
    if (solved.size() <= exponents.size() + 1 || !formula.text().ends_with("nusselt.total")) continue;
    const double first = parse_number(solved.front().scope.words.at(name)).value_or(0);
    if (std::abs(first) < 1e-6) continue;
    laws.push_back({Expression(spelt_for_formulas(name), {}),
                    Expression(product, {}),
                    {{"C", Expression(fmt::format("{}", first), {})}}});
    laws.back().guess.insert(laws.back().guess.end(), exponents.begin(), exponents.end());
  }
  return laws;
}

double law_at(const Law& law, const std::vector<double>& constants, Scope scope) {
  for (std::size_t n = 0; n < constants.size(); ++n) scope.words[law.guess[n].first] = fmt::format("{}", constants[n]);
  return law.law(scope);
}

theory::Fit fit(const Law& law, const std::vector<Solved>& solved) {
  std::vector<double> guess;
  for (const auto& constant : law.guess) guess.push_back(constant.second({}));
  return theory::least_squares(
      [&](const std::vector<double>& constants) {
        std::vector<double> gaps;
        gaps.reserve(solved.size());
        for (const Solved& s : solved)
          gaps.push_back(std::log(law_at(law, constants, s.scope) / law.quantity(s.scope)));
        return gaps;
      },
      guess);
}

/// Against the longest list of numbers, with a colour for each combination of the other values.
plot::Panel panel_of(const Study& study, const std::vector<Solved>& solved, const Expression& quantity,
                     const std::function<double(const Scope&)>& law = {}) {
  const auto abscissa = std::max_element(study.varied.begin(), study.varied.end(), [](const Entry& a, const Entry& b) {
    return std::pair(is_numeric(a), a.items.size()) < std::pair(is_numeric(b), b.items.size());
  });
  const std::size_t along = abscissa - study.varied.begin();
  plot::Panel panel{"", is_numeric(*abscissa) ? abscissa->name : "position in the list of " + abscissa->name,
                    quantity.text()};
  std::vector<double> all;
  for (const Solved& s : solved) {
    std::vector<std::string> others;
    for (const Entry& value : s.point.values) {
      if (&value != &s.point.values[along]) others.push_back(value.name + " " + text_of(value));
    }
    auto dots = std::find_if(panel.curves.begin(), panel.curves.end(),
                             [&](const plot::Curve& curve) { return curve.name == join(others); });
    if (dots == panel.curves.end()) {
      const std::size_t colour = panel.curves.size() / 2;
      dots = panel.curves.insert(dots, {{join(others), {}, {}, plot::Curve::Style::dots, colour},
                                        {"", {}, {}, plot::Curve::Style::line, colour}});
    }
    const double x = is_numeric(*abscissa) ? numbers_in(*abscissa)[s.point.indices[along]] : s.point.indices[along];
    for (const auto curve : {dots, dots + 1}) curve->x.push_back(x);
    dots->y.push_back(all.emplace_back(quantity(s.scope)));
    dots->errors.push_back(uncertainty_of(quantity.text(), *s.scope.run));
    dots[1].y.push_back(law ? law(s.scope) : all.back());
  }
  panel.log_x = plot::suits_logarithms(numbers_in(*abscissa));
  panel.log_y = panel.log_x && std::all_of(all.begin(), all.end(), [](double value) { return value > 1e-12; });
  return panel;
}

}  // namespace

void report(const Study& study, const Runner& runner) {
  std::vector<Solved> solved;
  for (const Point& point : study.points) {
    if (!point.failure.empty()) continue;
    Scope& scope = solved.emplace_back(Solved{point, Study::scope_of(point)}).scope;
    scope.run = std::make_shared<RunValues>(runner.files_of(point.name));
    for (const auto& [name, formula] : study.quantities) {
      const std::string value = fmt::format("{:.12g}", formula(scope));
      scope.words[name] = scope.words[spelt_for_formulas(name)] = value;
    }
    for (const std::string& warning : scope.run->warnings())
      runner.say(fmt::format("warning: {}: {}\n", point.name, warning));
  }
  write_file(runner.folder() / "sweep.csv", table_of(study, solved));
  const std::filesystem::path plots = runner.folder() / "plots";
  make_folder(plots);
  for (const auto& [name, formula] : study.quantities) {
    plot::Panel panel = panel_of(study, solved, formula);
    panel.y_label = name;
    write_file(plots / (spelt_for_formulas(name) + ".svg"), to_svg(panel));
  }

  Json fits = Json::array();
  for (const Law& law : study.laws.empty() ? power_laws(study, solved) : study.laws) {
    const theory::Fit found = fit(law, solved);
    Json& entry =
        fits.emplace_back(Json{{"quantity", law.quantity.text()}, {"law", law.law.text()}, {"points", solved.size()}});
    runner.say(fmt::format("\n{} = {}\n", law.quantity.text(), law.law.text()));
    if (!found.failure.empty()) {
      entry["failure"] = found.failure;
      runner.say("  no fit: " + found.failure + "\n");
      continue;
    }
    for (std::size_t n = 0; n < law.guess.size(); ++n) {
      const double value = found.values[n];
      entry["constants"][law.guess[n].first] = {
          {"value", value}, {"low", value - found.margins[n]}, {"high", value + found.margins[n]}};
      runner.say(fmt::format("  {} = {:.5g} +- {:.2g} (95 %)\n", law.guess[n].first, value, found.margins[n]));
    }
    entry["rms_relative_residual"] = found.rms_residual;
    runner.say(fmt::format("  the points lie {:.2g} % from it, as a root mean square\n", 100 * found.rms_residual));
    plot::Panel panel =
        panel_of(study, solved, law.quantity, [&](const Scope& scope) { return law_at(law, found.values, scope); });
    panel.title = law.law.text();
    write_file(plots / fmt::format("fit_{}.svg", fits.size()), to_svg(panel));
  }
  write_json(runner.folder() / "fit.json", {{"fits", fits}});
  runner.say(fmt::format("\nsweep.csv, fit.json and plots/ are in {}.\n", runner.folder().string()));
}

}  // namespace radconv::sweeping
