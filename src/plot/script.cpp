#include <fmt/format.h>
#include <fmt/ranges.h>

#include <numeric>

#include "plot/gnuplot.hpp"

namespace radconv::plot {
namespace {

using Style = Curve::Style;

/// Within single quotes gnuplot expands nothing.
std::string literal(const std::string& text) {
  std::string result = "'";
  for (const char letter : text)
    result += letter == '\'' ? "’" : std::string(1, static_cast<unsigned char>(letter) < ' ' ? ' ' : letter);
  return result + "'";
}

double error_at(const Curve& curve, std::size_t n) {
  return n < curve.errors.size() && std::isfinite(curve.errors[n]) ? curve.errors[n] : 0;
}

/// The values that a curve takes over all but a few per cent of its length, and half as much again.
Interval range_without_spikes(const Curve& curve) {
  std::vector<std::array<double, 2>> pieces;
  double length = 0;
  for (std::size_t n = 1; n < curve.x.size(); ++n) {
    const double value = (curve.y[n - 1] + curve.y[n]) / 2;
    if (std::isfinite(value)) length += pieces.emplace_back(std::array{value, curve.x[n] - curve.x[n - 1]})[1];
  }
  std::ranges::sort(pieces);
  Interval usual;
  double passed = 0;
  for (const auto& [value, width] : pieces) {
    if (passed + width >= 0.02 * length && passed <= 0.98 * length) usual.include(value);
    passed += width;
  }
  return {usual.low - usual.width() / 2, usual.high + usual.width() / 2};
}

/// With a margin. A level curve would otherwise show its rounding errors, and a spectrum its floor.
Interval padded(Interval range, bool is_log, double share) {
  if (is_log) {
    const double low = std::max(range.low, 1e-14 * range.high);
    const double factor = std::max(std::pow(range.high / low, share), range.high < 1.001 * low ? 1.2 : 1);
    return {low / factor, range.high * factor};
  }
  const double margin = std::max(share * range.width(), 1e-4 * range.largest_magnitude() - range.width());
  return range.largest_magnitude() < 1e-290 ? Interval{-1, 1} : Interval{range.low - margin, range.high + margin};
}

std::string look_of(const Curve& curve, bool has_errors) {
  const std::string colour =
      fmt::format("linecolor '{}'", curve.style == Style::theory ? "black" : colours.at(curve.colour % colours.size()));
  if (curve.style == Style::dots || curve.style == Style::rings || curve.x.size() == 1) {
    return fmt::format("{} pointtype {} {}", has_errors ? "yerrorbars" : "points",
                       curve.style == Style::rings ? "6 pointsize 1.4*dot" : "7 pointsize 0.7*dot", colour);
  }
  const int dashes = curve.style == Style::line ? 1 : curve.style == Style::dotted ? 3 : 2;
  return fmt::format("lines linewidth {} dashtype {} {}", curve.style == Style::theory ? 1.2 : 1.8, dashes, colour);
}

class Script {
 public:
  explicit Script(const Figure& figure) : figure_(figure) {
    for (const Panel& panel : figure.panels) {
      // A legend would otherwise stand above the title.
      const bool has_legend = std::ranges::any_of(panel.curves, [](const Curve& curve) { return !curve.name.empty(); });
      commands_ +=
          fmt::format("  reset; set {}title {}; set xlabel {}; set ylabel {}; set format '%g'\n",
                      has_legend ? "key " : "", literal(panel.title), literal(panel.x_label), literal(panel.y_label));
      const std::vector<std::string> parts = panel.map ? add_map(*panel.map) : add_curves(panel);
      commands_ += fmt::format("  plot {}\n", fmt::join(parts, ", \\\n    "));
    }
  }

  [[nodiscard]] std::string text(const char* kinds) const {
    const std::size_t columns = std::min<std::size_t>(figure_.panels.size(), 2);
    const std::size_t rows = (figure_.panels.size() + 1) / 2;
    const double shape = std::accumulate(figure_.panels.begin(), figure_.panels.end(), 0.0, [](double most, auto& p) {
      return std::max(most, p.map ? std::clamp(0.25 + 0.62 * p.map->shape, 0.5, 1.15) : 0.75);
    });
    const double width = 4.0 * static_cast<double>(columns);
    const double height = 4.0 * shape * static_cast<double>(rows);
    return fmt::format(R"(# Edit the commands at the end, and run: gnuplot {0}.gp
set encoding utf8
{1}do for [kind in '{2}'] {{
  if (kind eq 'png') {{ set terminal pngcairo noenhanced font 'sans,10' fontscale 2 linewidth 2 size {3:.0f},{4:.0f}; dot = 2 }}
  if (kind eq 'pdf') {{ set terminal pdfcairo noenhanced font 'sans,13' size {5:.2f},{6:.2f}; dot = 0.7 }}
  if (kind eq 'svg') {{ set terminal svg noenhanced font 'sans-serif,13' background 'white' size {7:.0f},{8:.0f}; dot = 1 }}
  set output '{0}.'.kind
  set multiplot layout {9},{10}
{11}  unset multiplot
}}
)",
                       figure_.name, data_ + contours_, kinds, 250 * width, 250 * height, width, height, 130 * width,
                       130 * height, rows, columns, commands_);
  }

 private:
  std::string add_data(const std::string& rows) {
    std::string name = fmt::format("$data{}", ++blocks_);
    data_ += fmt::format("{} << END\n{}END\n", name, rows);
    return name;
  }

  std::vector<std::string> add_curves(const Panel& panel) {
    add_axes(panel);
    std::vector<std::string> parts;
    for (const Curve& curve : panel.curves) add_curve(panel, curve, parts);
    if (parts.empty()) parts.emplace_back("NaN notitle");
    return parts;
  }

  void add_axes(const Panel& panel) {
    Interval xs;
    Interval ys;
    bool has_marks = false;
    for (const Curve& curve : panel.curves) {
      const Interval allowed =
          panel.clips_spikes && curve.x.size() > 8 ? range_without_spikes(curve) : Interval{-infinity, infinity};
      for (std::size_t n = 0; n < curve.x.size(); ++n) {
        for (const double y : {curve.y[n] - error_at(curve, n), curve.y[n], curve.y[n] + error_at(curve, n)}) {
          if (!panel.can_show(curve.x[n], y)) continue;
          xs.include(curve.x[n]);
          ys.include(allowed.low <= allowed.high ? std::clamp(y, allowed.low, allowed.high) : y);
        }
      }
      has_marks = has_marks || curve.style == Style::dots || curve.style == Style::rings;
    }
    if (xs.low > xs.high) xs = ys = {1, 10};
    xs = padded(xs, panel.log_x, has_marks ? 0.05 : 0);
    ys = padded(ys, panel.log_y, 0.05);
    commands_ += fmt::format(
        "  set grid linecolor '#dddddd' dashtype 1 linetype 1 linewidth 0.5; set key above Left reverse samplen 2.5\n"
        "  set xrange [{:.12g}:{:.12g}]; set yrange [{:.12g}:{:.12g}]\n",
        xs.low, xs.high, ys.low, ys.high);
    add_ticks('x', xs, panel.log_x, 5);
    add_ticks('y', ys, panel.log_y, 7);
  }

  /// At most so many round values. Within a decade a logarithmic axis would have none.
  void add_ticks(char axis, Interval range, bool is_log, double most) {
    if (is_log) commands_ += fmt::format("  set logscale {}\n", axis);
    if (is_log && range.high > 10 * range.low) return;
    commands_ += fmt::format("  set {}tics {:g}{}\n", axis, round_step(range, most), is_log ? " nologscale" : "");
  }

  void add_curve(const Panel& panel, const Curve& curve, std::vector<std::string>& parts) {
    std::vector<std::size_t> order(curve.x.size());
    std::iota(order.begin(), order.end(), 0);
    if (std::ranges::none_of(curve.x, [](double x) { return std::isnan(x); }))
      std::ranges::stable_sort(order, {}, [&](std::size_t n) { return curve.x[n]; });
    const bool has_errors = std::ranges::any_of(order, [&](std::size_t n) { return error_at(curve, n) > 0; });
    std::string rows;
    for (const std::size_t n : order) {
      if (panel.can_show(curve.x[n], curve.y[n])) {
        rows += fmt::format("{:.12g} {:.10g}{}\n", curve.x[n], curve.y[n],
                            has_errors ? fmt::format(" {:.4g}", error_at(curve, n)) : "");
      } else if (!rows.empty() && !rows.ends_with("\n\n")) {
        rows += '\n';  // breaks the line
      }
    }
    if (!rows.empty())
      parts.push_back(
          fmt::format("{} with {} title {}", add_data(rows), look_of(curve, has_errors), literal(curve.name)));
  }

  /// The first row and the first column hold the places of the pixels.
  std::string add_image(const Image& image) {
    const auto place = [&](int side, int n) {
      return std::lerp(image.extent[side].low, image.extent[side].high, (n + 0.5) / Image::pixels);
    };
    std::string rows = std::to_string(Image::pixels);
    for (int i = 0; i < Image::pixels; ++i) rows += fmt::format(" {:.9g}", place(0, i));
    auto row = image.values.begin();
    for (int j = 0; j < Image::pixels; ++j, row += Image::pixels)
      rows += fmt::format("\n{:.9g} {:.7g}", place(1, j), fmt::join(row, row + Image::pixels, " "));
    return add_data(rows + '\n') + " nonuniform matrix";
  }

  void add_palette(const Map& map) {
    Interval range = range_of(map.colour.values);
    range.include(map.centre.value_or(0));
    range = padded(range, false, 0);
    commands_ += fmt::format("  set cbrange [{:.10g}:{:.10g}]\n", range.low, range.high);
    if (!map.centre) {
      commands_ += "  set palette defined (0 'white', 1 '#d9f0d3', 2 '#a6dba0', 3 '#5aae61', 4 '#1b7837')\n";
      return;
    }
    // Equal departures either way get equally deep colours, from Brewer's blue-to-red scale.
    constexpr std::array<std::array<double, 3>, 7> shades{{{33, 102, 172},
                                                           {103, 169, 207},
                                                           {209, 229, 240},
                                                           {255, 255, 255},
                                                           {253, 219, 199},
                                                           {239, 138, 98},
                                                           {178, 24, 43}}};
    const double reach = std::max(range.high - *map.centre, *map.centre - range.low);
    std::vector<std::string> stops;
    for (int stop = 0; stop <= 48; ++stop) {
      const double at = 3 + 3 * (std::lerp(range.low, range.high, stop / 48.0) - *map.centre) / reach;
      const std::size_t below = std::min<std::size_t>(static_cast<std::size_t>(std::max(at, 0.0)), 5);
      std::string colour = "#";
      for (std::size_t n = 0; n < 3; ++n)
        colour += fmt::format("{:02x}", std::lround(std::lerp(shades.at(below).at(n), shades.at(below + 1).at(n),
                                                              at - static_cast<double>(below))));
      stops.push_back(fmt::format("{} '{}'", stop, colour));
    }
    commands_ += fmt::format("  set palette defined ({})\n", fmt::join(stops, ", "));
  }

  std::vector<std::string> add_map(const Map& map) {
    const auto [x, y] = map.colour.extent;
    const std::string coloured = add_image(map.colour);
    std::vector<std::string> parts{coloured + " with image notitle"};
    if (!map.levels.empty()) {
      const std::string contoured = map.contoured.values.empty() ? coloured : add_image(map.contoured);
      contours_ += fmt::format(
          "set contour; unset surface; set cntrparam levels discrete {:.7g}\n"
          "set table $contours{}; splot {}; unset table\n",
          fmt::join(map.levels, ", "), blocks_, contoured);
      parts.push_back(
          fmt::format("$contours{} using 1:2 with lines linewidth 0.6 linecolor '#222222' notitle", blocks_));
    }
    std::string outlines;
    for (const auto& [at_x, at_y] : map.outlines) outlines += fmt::format("{:.7g} {:.7g}\n", at_x, at_y);
    if (!outlines.empty())
      parts.push_back(add_data(outlines) + " with points pointtype 7 pointsize 0.25 linecolor 'black' notitle");
    std::string arrows;
    for (const auto& [at_x, at_y, along_x, along_y] : map.arrows) {
      const double on_page =
          40 * std::hypot(along_x / x.width(), map.shape * along_y / y.width()) / std::max(map.shape, 1.0);
      if (on_page > 0) {
        arrows += fmt::format("{:.8g} {:.8g} {:.4g} {:.4g}\n", at_x - along_x / on_page / 2,
                              at_y - along_y / on_page / 2, along_x / on_page, along_y / on_page);
      }
    }
    if (!arrows.empty()) {
      parts.push_back(add_data(arrows) +
                      " with vectors head filled size screen 0.007,20 fixed linewidth 0.6 linecolor '#222222' notitle");
    }
    commands_ += fmt::format(
        "  set xrange [{:.12g}:{:.12g}]; set yrange [{:.12g}:{:.12g}]\n"
        "  set size ratio {:.4g}; set tics out nomirror\n",
        x.low, x.high, y.low, y.high, map.shape);
    add_ticks('x', x, false, map.shape > 1.6 ? 3 : 5);
    add_ticks('y', y, false, map.shape < 0.4 ? 3 : 6);
    add_palette(map);
    return parts;
  }

  const Figure& figure_;
  std::string data_;
  std::string contours_;
  std::string commands_;
  int blocks_ = 0;
};

}  // namespace

std::string script_of(const Figure& figure, const char* kinds) { return Script(figure).text(kinds); }

}  // namespace radconv::plot
