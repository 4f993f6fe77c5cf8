#include "studies/sweep/results.hpp"

#include <fmt/format.h>

#include "input/measure.hpp"
#include "input/names.hpp"
#include "input/text.hpp"
#include "studies/studies.hpp"

namespace radconv::sweeping {
namespace {

/// A number that the quantities are made of.
struct Input {
  std::string name;
  double value;
  double error;
};

std::string word_of(double value) { return fmt::format("{:.12g}", value); }
std::string in_baseline(const std::string& quantity) { return "baseline." + spelt_for_formulas(quantity); }

/// A point that is told of no baseline is its own.
Scope with_quantities(Scope scope, const Study& study) {
  for (const auto& [name, formula] : study.quantities) {
    const std::string value = word_of(formula(scope));
    scope.words[spelt_for_formulas(name)] = value;
    scope.words.try_emplace(in_baseline(name), value);
  }
  return scope;
}

Solved evaluated(const Point& point, const Study& study, const std::shared_ptr<const RunValues>& run,
                 std::vector<Input> inputs) {
  Scope scope = study.scope_of(point);
  scope.run = run;
  for (const Input& input : inputs) scope.words[input.name] = word_of(input.value);
  for (const std::string& name : run->names()) {
    if (const double error = uncertainty_of(name, *run); error > 0)
      inputs.push_back({name, run->find(name).value_or(not_a_number), error});
  }
  Solved solved{&point, with_quantities(scope, study)};
  for (const Input& input : inputs) {
    if (!(input.error > 0)) continue;
    Scope moved = scope;
    moved.words[input.name] = word_of(input.value + input.error);
    solved.shifted.push_back(with_quantities(moved, study));
  }
  return solved;
}

/// Each of a point's values, or the one in `changes` that takes its place, with numbers in one spelling.
std::vector<std::string> position_of(const Point& point, const std::vector<Entry>& changes = {}) {
  std::vector<std::string> position;
  for (const Entry& value : point.values) {
    const auto changed = std::ranges::find(changes, value.name, &Entry::name);
    const std::string text = text_of(changed == changes.end() ? value : *changed);
    const std::optional<double> number = parse_number(text);
    position.push_back(number ? word_of(*number) : text);
  }
  return position;
}

/// Unknown, if the baseline is not among the points solved.
std::vector<Input> quantities_at(const Solved* baseline, const Study& study) {
  std::vector<Input> inputs;
  for (const auto& [name, formula] : study.quantities) {
    const Expression quantity(spelt_for_formulas(name), {});
    inputs.push_back(baseline == nullptr
                         ? Input{in_baseline(name), not_a_number, 0}
                         : Input{in_baseline(name), quantity(baseline->scope), baseline->error_of(quantity)});
  }
  return inputs;
}

/// Text that a spreadsheet will neither split nor take for a formula. A signed number with a unit is none.
std::string csv_cell(const std::string& text) {
  if (parse_number(text) || spelt_for_formulas(text) == text) return text;
  std::string cell = text.find_first_of("=+-@\t\r") == 0 && !is_measure(text) ? "\"'" : "\"";
  for (const char letter : text)
    cell += letter == '"' ? std::string("\"\"") : std::string(1, letter == '\n' ? ' ' : letter);
  return cell + "\"";
}

/// radconv's own columns keep their names. One of the user's that is taken becomes NAME.2.
std::string header_of(const std::vector<std::string>& users, const std::vector<std::string>& own) {
  std::set<std::string> taken(own.begin(), own.end());
  std::string line;
  for (const std::string& name : users) {
    std::string column = name;
    for (int n = 2; !taken.insert(column).second; ++n) column = fmt::format("{}.{}", name, n);
    line += csv_cell(column) + ",";
  }
  return line + join(own, ",");
}

}  // namespace

double Solved::error_of(const Expression& formula) const {
  const double value = formula(scope);
  double variance = 0;
  for (const Scope& moved : shifted) variance += square(formula(moved) - value);
  return std::sqrt(variance);
}

bool Solved::is_in(const View& view) const {
  const auto has = [&](const Entry& wanted) {
    return is_among(text_of(*std::ranges::find(point->values, wanted.name, &Entry::name)), wanted);
  };
  return std::ranges::all_of(view.where, has) && view.condition.holds(scope);
}

std::vector<Solved> results_of(const Study& study, const Runner& runner) {
  std::vector<Solved> alone;
  std::map<std::vector<std::string>, std::size_t> by_position;
  for (const Point& point : study.points) {
    if (!point.failure.empty()) continue;
    by_position[position_of(point)] = alone.size();
    alone.push_back(evaluated(point, study, std::make_shared<RunValues>(runner.files_of(point.name)), {}));
  }
  std::vector<Solved> solved;
  for (const Solved& s : alone) {
    const auto found = by_position.find(position_of(*s.point, study.baseline));
    const Solved* baseline = found == by_position.end() ? nullptr : &alone[found->second];
    solved.push_back(baseline == &s ? s : evaluated(*s.point, study, s.scope.run, quantities_at(baseline, study)));
  }
  return solved;
}

std::string table_of(const Study& study, const std::vector<Solved>& solved) {
  const std::vector<std::string> of_runs{"cells", "averaging_time", "cell_over_smallest_scale"};
  const bool has_means =
      std::ranges::any_of(solved, [](const Solved& s) { return s.scope.run->find("averaging_time") > 0.0; });
  std::vector<std::string> header = names_of(study.points.front().values);
  for (const Entry& remark : study.points.front().remarks) header.push_back(remark.name);
  for (const auto& [name, formula] : study.quantities) {
    header.push_back(name);
    if (has_means) header.push_back(name + "_uncertainty");
  }
  std::vector<std::string> own = of_runs;
  own.insert(own.end(), {"mesh", "status", "folder"});
  std::string text = header_of(header, own) + "\n";
  auto next = solved.begin();
  for (const Point& point : study.points) {
    std::vector<std::string> cells;
    for (const Entry& value : point.values) cells.push_back(csv_cell(text_of(value)));
    for (const Entry& remark : point.remarks) cells.push_back(csv_cell(remark.text));
    if (point.failure.empty()) {
      const Solved& s = *next++;
      for (const auto& [name, formula] : study.quantities) {
        const Expression quantity(spelt_for_formulas(name), {});
        cells.push_back(s.scope.words.at(quantity.text()));
        const double error = s.error_of(quantity);
        if (has_means) cells.push_back(error > 0 ? fmt::format("{:.3g}", error) : "nan");
      }
      for (const std::string& name : of_runs)
        cells.push_back(fmt::format("{:.10g}", s.scope.run->find(name).value_or(not_a_number)));
    }
    cells.resize(header.size() + of_runs.size(), "nan");
    text += fmt::format("{},{},{},runs/{}\n", join(cells, ","), point.mesh, point.failure.empty() ? "solved" : "failed",
                        point.name);
  }
  return text;
}

}  // namespace radconv::sweeping
