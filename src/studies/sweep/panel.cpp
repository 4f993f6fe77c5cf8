#include <set>

#include "input/text.hpp"
#include "studies/sweep/results.hpp"

namespace radconv::sweeping {
namespace {

using Style = plot::Curve::Style;

bool is_numeric(const std::vector<Solved>& solved, std::size_t n) {
  return std::ranges::all_of(solved,
                             [n](const Solved& s) { return parse_number(s.point->values[n].text).has_value(); });
}

/// Which varied name has the most values, and numbers if any has.
std::size_t longest_list(const std::vector<Solved>& solved) {
  std::vector<std::pair<bool, std::size_t>> merits;
  for (std::size_t n = 0; n < solved.front().point->values.size(); ++n) {
    std::set<int> levels;
    for (const Solved& s : solved) levels.insert(s.point->indices[n]);
    merits.emplace_back(is_numeric(solved, n), levels.size());
  }
  return std::ranges::max_element(merits) - merits.begin();
}

/// Unless the view says otherwise, every name but the abscissa tells curves apart.
std::string series_of(const Point& point, const View& view, const std::string& abscissa) {
  std::vector<std::string> parts;
  for (const Entry& value : point.values) {
    if (view.series ? std::ranges::count(*view.series, value.name) > 0 : value.name != abscissa)
      parts.push_back(value.name + " " + text_of(value));
  }
  return join(parts);
}

}  // namespace

plot::Panel panel_of(const View& view, const std::vector<Solved>& solved, const Law* law) {
  plot::Panel panel{law == nullptr ? view.name : law->law.text(), view.against.text(), view.quantity.text()};
  if (solved.empty()) return panel;
  const std::size_t along = longest_list(solved);
  const bool has_numbers = is_numeric(solved, along);
  const std::string abscissa = view.against.is_given() ? view.against.text() : solved[0].point->values[along].name;
  panel.x_label = view.against.is_given() || has_numbers ? abscissa : "position in the list of " + abscissa;

  std::vector<double> xs;
  std::vector<double> ys;
  for (const Solved& s : solved) {
    if (!s.is_in(view)) continue;
    const std::string series = series_of(*s.point, view, abscissa);
    auto dots = std::ranges::find(panel.curves, series, &plot::Curve::name);
    if (dots == panel.curves.end()) {
      const std::size_t colour = panel.curves.size() / 3;
      dots = panel.curves.insert(dots, {{series, {}, {}, Style::dots, colour},
                                        {"", {}, {}, Style::rings, colour},
                                        {"", {}, {}, Style::line, colour}});
    }
    xs.push_back(view.against.is_given() ? view.against(s.scope)
                 : has_numbers           ? parse_number(s.point->values[along].text).value_or(not_a_number)
                                         : s.point->indices[along]);
    ys.push_back(view.quantity(s.scope));
    plot::Curve& marks = dots[law == nullptr || law->fitted_where.holds(s.scope) ? 0 : 1];
    for (plot::Curve* curve : {&marks, &dots[2]}) curve->x.push_back(xs.back());
    marks.y.push_back(ys.back());
    marks.errors.push_back(s.error_of(view.quantity));
    dots[2].y.push_back(law == nullptr ? ys.back() : law->law(s.scope));
  }
  panel.log_x = plot::suits_logarithms(xs);
  panel.log_y = panel.log_x && std::ranges::all_of(ys, [](double value) { return value > 1e-12; });
  return panel;
}

}  // namespace radconv::sweeping
