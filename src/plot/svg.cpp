#include "plot/svg.hpp"

#include <fmt/format.h>

namespace radconv::plot {
namespace {

constexpr double width = 520;
constexpr Interval across{78, 505};
constexpr Interval down{30, 280};

/// From values to pixels along one axis.
class Scale {
 public:
  Scale(Interval values, bool is_log, double first_pixel, double last_pixel)
      : is_log_(is_log), first_(first_pixel), last_(last_pixel) {
    range_ = values.low <= values.high ? Interval{along(values.low), along(values.high)} : Interval{0, 1};
    const double spread = std::max(range_.width(), 1e-4 * range_.largest_magnitude());
    const double margin = spread > 1e-300 ? 0.56 * spread : 1;
    range_ = {range_.middle() - margin, range_.middle() + margin};
  }

  double operator()(double value) const {
    const double share = is_log_ && value <= 0 ? 0 : (along(value) - range_.low) / range_.width();
    return std::lerp(first_, last_, std::clamp(share, 0.0, 1.0));
  }

  /// A few round values.
  [[nodiscard]] std::vector<double> ticks() const {
    std::vector<double> found;
    if (is_log_ && range_.width() > 0.8) {
      const int stride = 1 + static_cast<int>(range_.width() / 7);
      for (auto power = static_cast<int>(std::floor(range_.low)); power <= range_.high; power += stride) {
        for (const double digit : {1, 2, 5}) {
          if ((digit == 1 || range_.width() < 2) && range_.contains(power + std::log10(digit)))
            found.push_back(digit * std::pow(10, power));
        }
      }
      return found;
    }
    const Interval values = is_log_ ? Interval{std::pow(10, range_.low), std::pow(10, range_.high)} : range_;
    double step = std::pow(10, std::floor(std::log10(values.width() / 6)));
    for (const double factor : {2.0, 2.5, 2.0}) step *= values.width() > 6 * step ? factor : 1;
    for (auto n = std::llround(std::ceil(values.low / step)); n * step <= values.high; ++n) found.push_back(n * step);
    return found;
  }

 private:
  [[nodiscard]] double along(double value) const { return is_log_ ? std::log10(value) : value; }

  bool is_log_;
  double first_;
  double last_;
  Interval range_;
};

std::string tick_text(double value) {
  if (value == 0) return "0";  // and never "-0"
  std::string text = fmt::format("{:g}", value);
  if (std::abs(value) < 1e5) return text;
  const int power = static_cast<int>(std::floor(std::log10(std::abs(value)) + 1e-9));
  return fmt::format("{:g}e{}", value / std::pow(10, power), power);
}

std::string label(double x, double y, const char* anchor, const std::string& text, const char* more = "") {
  return fmt::format(R"(<text x="{:.1f}" y="{:.1f}" text-anchor="{}"{}>{}</text>)", x, y, anchor, more, escaped(text));
}

std::string stroke(const std::string& path, const char* colour, bool is_dashed = false) {
  return fmt::format(R"(<path d="{}" fill="none" stroke="{}"{}/>)", path, colour,
                     is_dashed ? R"( stroke-dasharray="5 3")" : "");
}

std::string segment(double x0, double y0, double x1, double y1) {
  return fmt::format("M{:.1f} {:.1f}L{:.1f} {:.1f}", x0, y0, x1, y1);
}

std::string drawn(const Curve& curve, const std::vector<std::array<double, 2>>& pixels) {
  const char* colour = colours.at(curve.colour % colours.size());
  const bool is_dot = curve.style == Curve::Style::dots;
  std::string marks;
  std::string path;
  for (const auto& [x, y] : pixels) {
    path += fmt::format("{}{:.1f} {:.1f}", path.empty() ? 'M' : 'L', x, y);
    marks += fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="{}" fill="{}" stroke="{}"/>)", x, y, is_dot ? 2.5 : 5.5,
                         is_dot ? colour : "none", colour);
  }
  return is_dot || curve.style == Curve::Style::rings ? marks
                                                      : stroke(path, colour, curve.style == Curve::Style::dashed);
}

double error_at(const Curve& curve, std::size_t n) {
  return n < curve.errors.size() && std::isfinite(curve.errors[n]) ? curve.errors[n] : 0;
}

std::string frame(const Panel& panel, const Scale& x, const Scale& y) {
  std::string svg;
  for (const double tick : x.ticks())
    svg += stroke(segment(x(tick), down.low, x(tick), down.high), "#e4e4e4") +
           label(x(tick), down.high + 16, "middle", tick_text(tick));
  for (const double tick : y.ticks())
    svg += stroke(segment(across.low, y(tick), across.high, y(tick)), "#e4e4e4") +
           label(across.low - 5, y(tick) + 4, "end", tick_text(tick));
  return svg +
         stroke(fmt::format("M{} {}H{}V{}H{}Z", across.low, down.low, across.high, down.high, across.low), "#333333") +
         label(width / 2, 18, "middle", panel.title) + label(across.middle(), down.high + 36, "middle", panel.x_label) +
         label(-down.middle(), 14, "middle", panel.y_label, R"x( transform="rotate(-90)")x");
}

}  // namespace

std::string escaped(const std::string& text) {
  std::string result;
  for (const char letter : text) {
    const bool is_special = std::string_view("<>&\"'").find(letter) != std::string_view::npos;
    result += is_special ? fmt::format("&#{};", static_cast<int>(letter))
                         : std::string(1, letter >= 0 && letter < ' ' ? ' ' : letter);
  }
  return result;
}

std::string to_svg(const Panel& panel) {
  Interval xs;
  Interval ys;
  for (const Curve& curve : panel.curves) {
    for (std::size_t n = 0; n < curve.x.size(); ++n) {
      for (const double value : {curve.y[n] - error_at(curve, n), curve.y[n], curve.y[n] + error_at(curve, n)}) {
        if (!panel.can_show(curve.x[n], value)) continue;
        xs.include(curve.x[n]);
        ys.include(value);
      }
    }
  }
  const Scale x(xs, panel.log_x, across.low, across.high);
  const Scale y(ys, panel.log_y, down.high, down.low);
  std::string svg = frame(panel, x, y);
  std::array<double, 2> legend{across.low, down.high + 56};
  for (const Curve& curve : panel.curves) {
    std::vector<std::array<double, 2>> pixels;
    for (std::size_t n = 0; n < curve.x.size(); ++n) {
      if (!panel.can_show(curve.x[n], curve.y[n])) continue;
      const double at = pixels.emplace_back(std::array{x(curve.x[n]), y(curve.y[n])})[0];
      if (const double error = error_at(curve, n); error > 0)
        svg += stroke(segment(at, y(curve.y[n] - error), at, y(curve.y[n] + error)),
                      colours.at(curve.colour % colours.size()));
    }
    std::stable_sort(pixels.begin(), pixels.end(), [](const auto& a, const auto& b) { return a[0] < b[0]; });
    svg += drawn(curve, pixels) + "\n";
    if (curve.name.empty()) continue;
    const double room = 42 + 7 * static_cast<double>(curve.name.size());
    if (legend[0] > across.low && legend[0] + room > width) legend = {across.low, legend[1] + 17};
    svg += drawn(curve, {{legend[0], legend[1]}, {legend[0] + 16, legend[1]}}) +
           label(legend[0] + 26, legend[1] + 4, "start", curve.name);
    legend[0] += room;
  }
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{0}" height="{1}" viewBox="0 0 {0} {1}" font-family="sans-serif" font-size="12">
<rect width="{0}" height="{1}" fill="white"/>{2}</svg>
)",
      width, legend[1] + 14, svg);
}

}  // namespace radconv::plot
