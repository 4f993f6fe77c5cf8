#include "studies/run_values.hpp"

#include <fmt/format.h>

#include "input/names.hpp"
#include "input/text.hpp"

namespace radconv {
namespace {

/// Multilinear; NaN outside the table.
double interpolated(const Table& table, const std::vector<double>& values, const std::vector<std::string>& coordinates,
                    std::span<const double> at) {
  std::vector<double> weights(table.rows(), 1);
  for (std::size_t d = 0; d < at.size(); ++d) {
    const std::vector<double> levels = table.levels(coordinates[d]);
    if (!Interval{levels.front(), levels.back()}.contains(at[d])) return not_a_number;
    const auto above = std::upper_bound(levels.begin() + 1, levels.end() - 1, at[d]);
    const double share = (at[d] - above[-1]) / (above[0] - above[-1]);
    const std::vector<double>& positions = table.column(coordinates[d]);
    for (std::size_t row = 0; row < weights.size(); ++row)
      weights[row] *= static_cast<double>(positions[row] == above[0]) * share +
                      static_cast<double>(positions[row] == above[-1]) * (1 - share);
  }
  double sum = 0;
  double weight = 0;
  for (std::size_t row = 0; row < weights.size(); ++row) {
    if (weights[row] != 0) sum += weights[row] * values[row];
    weight += weights[row];
  }
  return sum / weight;
}

/// ∫ xⁿ f dx over the table's one coordinate, by trapezoids.
double moment(const std::vector<double>& x, const std::vector<double>& f, double n) {
  double sum = 0;
  for (std::size_t row = 1; row < x.size(); ++row)
    sum += (x[row] - x[row - 1]) * (std::pow(x[row], n) * f[row] + std::pow(x[row - 1], n) * f[row - 1]) / 2;
  return sum;
}

}  // namespace

std::string spelt_for_formulas(std::string name) {
  name = with_plain_signs(std::move(name));
  std::ranges::replace_if(
      name, [](unsigned char letter) { return std::isalnum(letter) == 0 && letter != '.' && letter < 0x80; }, '_');
  return name;
}

std::string spelt_for_formulas(const std::string& name, const std::vector<std::string>& among) {
  std::string spelt = spelt_for_formulas(name);
  if (spelt == name) return spelt;
  const auto before = std::ranges::count_if(among, [&](const std::string& other) {
    return other == spelt || (other < name && spelt_for_formulas(other) == spelt);
  });
  return before == 0 ? spelt : fmt::format("{}_{}", spelt, before + 1);
}

RunValues::RunValues(const ResultFiles& folder) {
  const Entry summary = load_yaml(folder.summary());
  add_numbers(summary, "");
  add_numbers(load_yaml(folder.resolved_case()), "");
  if (const Entry* list = summary.find("warnings")) {
    for (const Entry& warning : list->items) warnings_.push_back(warning.text);
  }
  for (const auto& [place, prefix] : {std::pair{folder.path, ""}, {folder.walls(), "walls."}}) {
    std::vector<std::string> stems;
    for (const std::filesystem::path& file : files_in(place)) {
      if (file.extension() == ".csv") stems.push_back(file.stem().string());
    }
    for (const std::string& stem : stems)
      table_files_[prefix + spelt_for_formulas(stem, stems) + "."] = place / (stem + ".csv");
  }
}

void RunValues::add_numbers(const Entry& entry, const std::string& name) {
  if (const auto number = parse_number(entry.text)) numbers_.emplace(name, *number);
  if (entry.kind == Entry::Kind::nothing) numbers_.emplace(name, not_a_number);
  if (entry.name == "nodes" && name.starts_with("mesh.")) return;
  const std::vector<std::string> keys = names_of(entry.items);
  for (std::size_t n = 0; n < entry.items.size(); ++n) {
    const std::string part = entry.kind == Entry::Kind::list ? std::to_string(n) : spelt_for_formulas(keys[n], keys);
    add_numbers(entry.items[n], name.empty() ? part : fmt::format("{}.{}", name, part));
  }
}

std::optional<double> RunValues::find(const std::string& name, std::span<const double> at, const Place& place) const {
  if (const auto number = numbers_.find(name); number != numbers_.end() && at.empty()) return number->second;
  for (const auto& [prefix, file] : table_files_) {
    if (!name.starts_with(prefix)) continue;
    const Table& table = tables_.try_emplace(prefix, file, Table::LastLine::maybe_unfinished).first->second;
    for (const std::string& column : table.names()) {
      const std::string own = prefix + spelt_for_formulas(column, table.names());
      const std::vector<double>& values = table.column(column);
      if (values.empty()) break;
      if (name == own + ".min") return *std::min_element(values.begin(), values.end());
      if (name == own + ".max") return *std::max_element(values.begin(), values.end());
      if (name == own + ".moment") {
        if (at.size() != 1 || table.coordinates().size() != 1)
          place.refuse(name + " needs a table with one coordinate, and the power of that, as in moment(2).");
        return moment(table.column(table.coordinates().front()), values, at.front());
      }
      if (name != own) continue;
      if (at.empty()) return values.back();
      const std::vector<std::string> coordinates = table.coordinates();
      if (at.size() != coordinates.size())
        place.refuse(fmt::format("give {} its coordinates: ({}).", name, join(coordinates)));
      return interpolated(table, values, coordinates, at);
    }
  }
  return std::nullopt;
}

std::vector<std::string> RunValues::names() const {
  std::vector<std::string> all;
  for (const auto& number : numbers_) all.push_back(number.first);
  for (const auto& [prefix, table] : tables_) {
    for (const std::string& column : table.names()) all.push_back(prefix + spelt_for_formulas(column, table.names()));
  }
  return all;
}

}  // namespace radconv
