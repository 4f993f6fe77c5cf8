#include "plot/gnuplot.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <optional>

#include "base/error.hpp"
#include "base/files.hpp"

namespace radconv::plot {
namespace {

/// Within single quotes gnuplot expands nothing.
std::string literal(const std::string& text) {
  std::string result = "'";
  for (const char letter : text)
    result += letter == '\'' ? "’" : std::string(1, letter >= 0 && letter < ' ' ? ' ' : letter);
  return result + "'";
}

class Script {
 public:
  explicit Script(const Figure& figure) : figure_(figure) {
    for (const Panel& panel : figure.panels) {
      commands_ += fmt::format("  reset; set title {}; set xlabel {}; set ylabel {}; set format '%g'\n",
                               literal(panel.title), literal(panel.x_label), literal(panel.y_label));
      panel.image.values.empty() ? add_curves(panel) : add_image(panel.image);
    }
  }

  [[nodiscard]] std::string text() const {
    const std::size_t columns = std::min<std::size_t>(figure_.panels.size(), 2);
    const std::size_t rows = (figure_.panels.size() + 1) / 2;
    return fmt::format(R"(# Edit the commands at the end, and run: gnuplot {0}.gp
set encoding utf8
{1}do for [kind in 'png pdf'] {{
  if (kind eq 'png') {{ set terminal pngcairo noenhanced font 'sans,12' size {2},{3} }}
  if (kind eq 'pdf') {{ set terminal pdfcairo noenhanced font 'sans,12' size {4},{5} }}
  set output '{0}.'.kind
  set multiplot layout {6},{7}
{8}  unset multiplot
}}
)",
                       figure_.name, data_, 640 * columns, 480 * rows, 4 * columns, 3 * rows, rows, columns, commands_);
  }

 private:
  std::string add_data(const std::string& rows) {
    std::string name = fmt::format("$data{}", ++blocks_);
    data_ += fmt::format("{} << END\n{}END\n", name, rows);
    return name;
  }

  void add_curves(const Panel& panel) {
    std::vector<std::string> parts;
    Interval range;
    for (const Curve& curve : panel.curves) {
      std::string rows;
      for (std::size_t n = 0; n < curve.x.size(); ++n) {
        if (!panel.can_show(curve.x[n], curve.y[n])) {
          if (rows.size() > 1 && !rows.ends_with("\n\n")) rows += '\n';  // breaks the line
          continue;
        }
        rows += fmt::format("{:.12g} {:.8g}\n", curve.x[n], curve.y[n]);
        range.include(curve.y[n]);
      }
      if (rows.empty()) continue;
      parts.push_back(fmt::format("{} with {} linewidth 1.6 dashtype {} linecolor '{}' title {}", add_data(rows),
                                  curve.x.size() > 1 ? "lines" : "points", curve.style == Curve::Style::dashed ? 2 : 1,
                                  colours.at(curve.colour % colours.size()), literal(curve.name)));
    }
    if (parts.empty()) return;
    // A level curve would otherwise show its rounding errors, and a spectrum its floor.
    const double margin = std::max(0.04 * range.width(), 1e-3 * range.largest_magnitude() + 1e-300);
    const Interval shown = panel.log_y ? Interval{std::max(range.low, 1e-14 * range.high) / 1.2, 1.2 * range.high}
                                       : Interval{range.low - margin, range.high + margin};
    commands_ += fmt::format(
        "  set grid; set key above samplen 2; set autoscale xfix; set yrange [{:.8g}:{:.8g}]{}{}\n  plot {}\n",
        shown.low, shown.high, panel.log_x ? "; set logscale x" : "", panel.log_y ? "; set logscale y" : "",
        fmt::join(parts, ", \\\n    "));
  }

  void add_image(const Image& image) {
    std::string rows;
    for (auto row = image.values.begin(); row != image.values.end(); row += image.pixels[0])
      rows += fmt::format("{:.6g}\n", fmt::join(row, row + image.pixels[0], " "));
    const auto [x, y] = image.extent;
    commands_ += fmt::format("  set xrange [{:.12g}:{:.12g}]; set yrange [{:.12g}:{:.12g}]; set tics out nomirror\n",
                             x.low, x.high, y.low, y.high);
    const double shape = std::clamp(y.width() / x.width(), 0.25, 3.0);
    commands_ += fmt::format("  set size ratio {:.4g}; set xtics {:.1g}\n", shape, x.width() / (shape > 1.5 ? 2 : 4));
    commands_ += "  set palette defined (0 '#000004', 1 '#57106e', 2 '#bc3754', 3 '#f98e09', 4 '#fcffa4')\n";
    commands_ += fmt::format(
        "  plot {} matrix using ({:.12e} + ($1 + 0.5)*{:.12e}):({:.12e} + ($2 + 0.5)*{:.12e}):3 with image notitle\n",
        add_data(rows), x.low, x.width() / image.pixels[0], y.low, y.width() / image.pixels[1]);
  }

  const Figure& figure_;
  std::string data_;
  std::string commands_;
  int blocks_ = 0;
};

/// Its exit status; none if it cannot be started.
std::optional<int> run_gnuplot(std::string script, const std::filesystem::path& folder) {
  posix_spawn_file_actions_t actions;
  if (posix_spawn_file_actions_init(&actions) != 0) throw std::bad_alloc();
  const std::unique_ptr<posix_spawn_file_actions_t, int (*)(posix_spawn_file_actions_t*)> held(
      &actions, posix_spawn_file_actions_destroy);
  if (posix_spawn_file_actions_addchdir_np(&actions, folder.c_str()) != 0) throw std::bad_alloc();
  std::string program = "gnuplot";
  const std::array<char*, 3> words{program.data(), script.data(), nullptr};
  // The scripts are in UTF-8, of which gnuplot complains in the plain locale of a batch job.
  std::string locale = "LC_ALL=C.UTF-8";
  std::vector<char*> environment{locale.data()};
  for (char** entry = environ; *entry != nullptr; ++entry) environment.push_back(*entry);
  environment.push_back(nullptr);
  pid_t child = 0;
  if (posix_spawnp(&child, program.c_str(), &actions, nullptr, words.data(), environment.data()) != 0)
    return std::nullopt;
  int status = 0;
  return waitpid(child, &status, 0) == child ? status : -1;
}

}  // namespace

bool draw_with_gnuplot(const Figure& figure, const std::filesystem::path& folder) {
  const std::string script = figure.name + ".gp";
  write_file(folder / script, Script(figure).text());
  const std::optional<int> status = run_gnuplot(script, folder);
  if (status.value_or(0) != 0)
    throw Error(ExitCode::file,
                fmt::format("gnuplot could not draw {}, as it says above. It needs version 5, with cairo.",
                            (folder / script).string()));
  return status.has_value();
}

}  // namespace radconv::plot
