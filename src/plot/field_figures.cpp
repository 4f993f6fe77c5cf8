#include <fmt/format.h>

#include "case/coefficients.hpp"
#include "case/material_line.hpp"
#include "plot/figures.hpp"
#include "plot/slice.hpp"
#include "theory/similarity.hpp"

namespace radconv::plot {
namespace {

using View = std::array<Interval, 2>;

/// At most so many round values within the range.
std::vector<double> round_levels(Interval range, double most) {
  if (!(range.width() > 1e-6 * range.largest_magnitude() + 1e-290)) return {};
  const double step = round_step(range, most);
  std::vector<double> levels;
  // A contour at the value of a wall or of the surroundings would only trace noise.
  for (auto n = std::llround(std::ceil(range.low / step + 0.2)); static_cast<double>(n) < range.high / step - 0.2; ++n)
    levels.push_back(static_cast<double>(n) * step);
  return levels;
}

/// Draws the fields of a slice within a view, or else all of it.
class Painter {
 public:
  Painter(const Run& run, const Slice& slice, const View& view) : run_(run), slice_(slice), view_(view) {}
  Painter(const Run& run, const Slice& slice)
      : Painter(run, slice, {run.c.grid.extent(slice.directions[0]), run.c.grid.extent(slice.directions[1])}) {}

  [[nodiscard]] Panel isotherms() const {
    const Coefficients fluid(run_.c);
    const Measure unit = run_.temperature();
    Map map{image_of(slice_.temperature, unit)};
    const auto [low, high] = std::ranges::minmax(map.colour.values);
    map.centre =
        slice_.scalar.values.empty() ? unit.from_si(fluid.reference_temperature + fluid.neutral_temperature) : low;
    // Many isotherms would black out a layer that is thin in this view.
    const auto warmed = std::ranges::count_if(map.colour.values, [&, span = high - low](double value) {
      return std::abs(value - map.centre.value_or(0)) > 0.05 * span;
    });
    map.levels = round_levels({low, high}, 10 * warmed < std::ssize(map.colour.values) ? 5 : 16);
    if (map.levels.empty() && std::abs(low - *map.centre) < 1e-6 * std::abs(low)) map.centre = low;
    const std::string step =
        map.levels.size() > 1 ? fmt::format(", isotherms {:.3g} apart", map.levels[1] - map.levels[0]) : "";
    return panel_of(unit.on("temperature") + step, map);
  }

  [[nodiscard]] Panel streamlines() const {
    Map map{image_of(slice_.speed, {})};
    for (double& speed : map.colour.values) speed = std::max(speed, 0.0);
    if (run_.c.grid.dimension == 3) {
      for (int n = 0; n < 15 * 15; ++n)
        add_arrow(map, point_at((n % 15 + 0.5) / 15, (std::floor(n / 15.0) + 0.5) / 15));
      return panel_of(run_.velocity().on("speed") + ", and direction in the plane", map);
    }
    map.contoured = image_of(slice_.stream_function(run_.c), {});
    const auto [low, high] = std::ranges::minmax(map.contoured.values);
    constexpr int lines = 12;
    for (int n = 0; n < lines && high > low; ++n) map.levels.push_back(std::lerp(low, high, (n + 0.5) / lines));
    // Arrows where the lines cross the middle of the view, as far as they have room.
    for (const bool is_upright : {false, true}) {
      const auto at = [&](int n) {
        return map.contoured
            .values[is_upright ? Image::pixels * n + Image::pixels / 2 : Image::pixels * (Image::pixels / 2) + n];
      };
      for (int n = 1, room_from = 0; n < Image::pixels; ++n) {
        if (n < room_from ||
            std::ranges::none_of(map.levels, [&](double level) { return (at(n - 1) < level) != (at(n) < level); }))
          continue;
        const double share = 1.0 * n / Image::pixels;
        add_arrow(map, is_upright ? point_at(0.5, share) : point_at(share, 0.5));
        room_from = n + Image::pixels / 12;
      }
    }
    return panel_of(run_.velocity().on("speed") + ", and streamlines", map);
  }

  [[nodiscard]] Panel disturbance(std::string title) const {
    Map map{image_of(slice_.temperature, {}), 0};
    if (run_.c.grid.dimension == 2) {
      map.contoured = image_of(slice_.stream_function(run_.c), {});
      const auto [low, high] = std::ranges::minmax(map.contoured.values);
      if (slice_.speed.range().high > 1e-4 * slice_.temperature.range().width())
        map.levels = round_levels({low, high}, 8);
    }
    return panel_of(std::move(title), map);
  }

  [[nodiscard]] Panel flame() const {
    Map map{image_of(slice_.scalar, {})};
    map.levels = {run_.c.flame.value().scalar_on_sheet()};
    return panel_of("scalar Z, and the flame sheet", map);
  }

 private:
  [[nodiscard]] Slice::Point point_at(double across, double up) const {
    return {std::lerp(view_[0].low, view_[0].high, across), std::lerp(view_[1].low, view_[1].high, up)};
  }

  void add_arrow(Map& map, const Slice::Point& at) const {
    const Measure length = run_.length();
    map.arrows.push_back(
        {length.from_si(at[0]), length.from_si(at[1]), slice_.velocity[0](at), slice_.velocity[1](at)});
  }

  [[nodiscard]] Image image_of(const Slice::Field& field, const Unit& unit) const {
    Image image;
    for (const int side : {0, 1})
      image.extent[side] = {run_.length().from_si(view_[side].low), run_.length().from_si(view_[side].high)};
    for (int j = 0; j < Image::pixels; ++j) {
      for (int i = 0; i < Image::pixels; ++i)
        image.values.push_back(unit.from_si(field(point_at((i + 0.5) / Image::pixels, (j + 0.5) / Image::pixels))));
    }
    return image;
  }

  void add_outlines(Map& map) const {
    constexpr int lines = 500;
    for (int n = 0; n < 2 * lines; ++n) {
      const int side = n % 2;
      Slice::Point at = point_at(0.5 * n / lines, 0.5 * n / lines);
      Vector point = centre_of(run_.c.grid.region());
      point[slice_.directions[1 - side]] = at[1 - side];
      const MaterialLine line(run_.c, slice_.directions[side], point);
      for (const MaterialLine::Stretch& stretch : line.stretches()) {
        at[side] = stretch.start.position;
        if (view_[side].contains(at[side]))
          map.outlines.push_back({run_.length().from_si(at[0]), run_.length().from_si(at[1])});
      }
    }
  }

  /// A slender view is stretched, and its title says so.
  [[nodiscard]] Panel panel_of(std::string title, Map map) const {
    add_outlines(map);
    const double shape = view_[1].width() / view_[0].width();
    map.shape = shape > 3 ? 1.5 : shape < 0.2 ? 0.4 : shape;
    if (run_.c.grid.dimension == 3) title += fmt::format(", midway along {}", direction_names[slice_.normal]);
    std::array<std::string, 2> labels;
    for (const int side : {0, 1}) labels[side] = run_.length().on({direction_names[slice_.directions[side]]});
    if (map.shape != shape)
      labels[shape > 1 ? 0 : 1] +=
          fmt::format(", stretched {:.3g} times", std::round(std::max(shape / map.shape, map.shape / shape)));
    return {.title = title, .x_label = labels[0], .y_label = labels[1], .map = map};
  }

  const Run& run_;
  const Slice& slice_;
  View view_;
};

Figure whole_slice(const char* name, const Run& run, const Slice& slice) {
  const Painter painter(run, slice);
  Figure figure{name, {painter.isotherms()}};
  if (slice.speed.range().high > 0) figure.panels.push_back(painter.streamlines());
  if (!slice.scalar.values.empty()) figure.panels.push_back(painter.flame());
  return figure;
}

/// The layer on one wall: a close view of it, and its profiles at three places along the wall.
class Layer {
 public:
  Layer(const Run& run, const Slice& slice, const Boundary& wall, int across)
      : run_(run),
        slice_(slice),
        wall_(wall),
        across_(across),
        face_(wall.faces.front()),
        span_(wall.region(face_, run.c.grid)[slice.directions[1 - across]]) {
    const double room = run.c.grid.extent(face_.direction).width();
    double thickest = 0;
    for (const double share : stations) thickest = std::max(thickest, thickness(share, room));
    depth_ = std::min(room, 2 * thickest);
  }

  /// None unless the layer is thin beside the domain.
  [[nodiscard]] Figure figure() const {
    Figure figure{"boundary_layer"};
    if (!(depth_ > 0 && depth_ < 0.9 * run_.c.grid.extent(face_.direction).width())) return figure;
    View view;
    view[across_].include(point_at(0, 0)[across_]);
    view[across_].include(point_at(0, depth_)[across_]);
    view[1 - across_] = span_;
    const Painter painter(run_, slice_, view);
    figure.panels = {painter.isotherms(), painter.streamlines(),
                     profiles(slice_.temperature, run_.temperature(), "temperature"),
                     profiles(slice_.velocity[1 - across_], run_.velocity(), "velocity along the wall")};
    add_similarity_solution(figure.panels[2], figure.panels[3]);
    return figure;
  }

 private:
  static constexpr std::array stations{0.2, 0.5, 0.8};
  static constexpr int points = 200;

  [[nodiscard]] Slice::Point point_at(double share, double distance) const {
    const Interval extent = run_.c.grid.extent(face_.direction);
    Slice::Point point{};
    point[across_] = face_.end == 0 ? extent.low + distance : extent.high - distance;
    point[1 - across_] = std::lerp(span_.low, span_.high, share);
    return point;
  }

  /// Where the temperature has come within 3 % of that in the surroundings, or in the middle of an enclosure.
  [[nodiscard]] double thickness(double share, double room) const {
    const double far = run_.c.has(Boundary::Type::open) ? room : room / 2;
    const auto excess = [&](double distance) {
      return std::abs(slice_.temperature(point_at(share, distance)) - slice_.temperature(point_at(share, far)));
    };
    double distance = 1e-5 * room;
    while (distance < far && excess(distance) > 0.03 * excess(0)) distance *= 1.02;
    return excess(0) > 0 ? distance : 0;
  }

  [[nodiscard]] Panel profiles(const Slice::Field& field, const Measure& unit, const char* quantity) const {
    const Measure length = run_.length();
    Panel panel{"", length.on("distance from " + wall_.name), unit.on(quantity)};
    for (const double share : stations) {
      Curve curve{fmt::format("{} = {:.3g}", direction_names[slice_.directions[1 - across_]],
                              length.from_si(point_at(share, 0)[1 - across_])),
                  {},
                  {},
                  Curve::Style::line,
                  panel.curves.size()};
      for (int n = 0; n <= points; ++n) {
        curve.x.push_back(length.from_si(depth_ * n / points));
        curve.y.push_back(unit.from_si(field(point_at(share, depth_ * n / points))));
      }
      panel.curves.push_back(curve);
    }
    return panel;
  }

  /// On an isothermal vertical plate, η = (distance/x) (Gr_x/4)^¼ and u = 2 √(g β ΔT x) f'(η).
  void add_similarity_solution(Panel& temperatures, Panel& velocities) const {
    if (std::ranges::none_of(run_.laws, [](const Json& law) { return law.value("name", "") == "squire"; })) return;
    const Coefficients fluid(run_.c);
    const double ambient = fluid.reference_temperature + fluid.neutral_temperature;
    const double difference = wall_.temperature.value_or(Formula())({}) - ambient;
    const double lift = fluid.buoyancy[slice_.directions[1 - across_]] * difference;
    const theory::BuoyantLayer layer = theory::ostrach_layer(fluid.prandtl());
    for (const double share : stations) {
      const double x = span_.width() * (lift > 0 ? share : 1 - share);
      const double scale = std::pow(4 * square(fluid.viscosity) * x / std::abs(lift), 0.25);
      Curve temperature{
          share == stations[0] ? "Ostrach (1953)" : "", temperatures.curves[0].x, {}, Curve::Style::theory};
      Curve velocity = temperature;
      for (int n = 0; n <= points; ++n) {
        const double eta = std::min(depth_ * n / points / scale, layer.scalar.eta.back());
        temperature.y.push_back(run_.temperature().from_si(ambient + difference * layer.scalar(eta)));
        velocity.y.push_back(std::copysign(2 * std::sqrt(std::abs(lift) * x), lift) * layer.velocity(eta));
      }
      temperatures.curves.push_back(temperature);
      velocities.curves.push_back(velocity);
    }
  }

  const Run& run_;
  const Slice& slice_;
  const Boundary& wall_;
  int across_;  // the side of the slice that is normal to the wall
  Face face_;
  Interval span_;
  double depth_ = 0;
};

/// On the first wall that passes heat and that the slice cuts.
Figure boundary_layer(const Run& run, const Slice& slice) {
  for (const Boundary& wall : run.c.boundaries) {
    const int direction = wall.faces.front().direction;
    if (wall.is_heated_or_cooled() && direction != slice.normal && slice.speed.range().high > 0)
      return Layer(run, slice, wall, direction == slice.directions[0] ? 0 : 1).figure();
  }
  return {};
}

/// The temperature of the first modes, in 2-D under their streamlines; and the rates of all.
std::vector<Figure> figures_of_modes(const Run& run) {
  if (!is_there(run.files.stability())) return {};
  constexpr std::size_t most_drawn = 6;
  Figure shapes{"modes"};
  std::array<Curve, 2> rates{
      {{"decaying", {}, {}, Curve::Style::rings, 0}, {"growing", {}, {}, Curve::Style::dots, 1}}};
  const Json study = read_json(run.files.stability());
  std::size_t number = 0;
  for (const Json& mode : study.is_object() ? study.value("modes", Json::array()) : Json::array()) {
    const double growth = mode.value("growth_rate", not_a_number);
    Curve& curve = rates[growth > 0 && !mode.value("neutral", false) ? 1 : 0];
    curve.x.push_back(mode.value("angular_frequency", not_a_number));
    curve.y.push_back(growth);
    const std::filesystem::path frame = run.files.modes() / (mode_name(++number) + ".pvtr");
    if (number > most_drawn || !is_there(frame)) continue;
    const Slice slice(run.c, frame);
    const std::string frequency = curve.x.back() > 0 ? fmt::format(" ± {:.3g} i", curve.x.back()) : "";
    shapes.panels.push_back(
        Painter(run, slice)
            .disturbance(fmt::format("temperature of mode {}: s = {:.3g}{}", number, growth, frequency)));
  }
  const Measure unit = run.measure("1/s", "U/L");
  Panel spectrum{"", unit.on("angular frequency"), unit.on("growth rate")};
  std::ranges::copy_if(rates, std::back_inserter(spectrum.curves), [](const Curve& curve) { return !curve.x.empty(); });
  return {shapes, {"eigenvalues", {spectrum}}};
}

}  // namespace

std::vector<Figure> figures_of_fields(const Run& run) {
  std::optional<std::filesystem::path> last;
  std::optional<std::filesystem::path> mean;
  for (const std::filesystem::path& file : files_in(run.files.fields())) {
    if (file.extension() == ".pvtr") (file.stem() == mean_frame_name ? mean : last) = file;
  }
  std::vector<Figure> figures;
  std::optional<Slice> slice;
  if (last) figures.push_back(whole_slice("fields", run, slice.emplace(run.c, *last)));
  if (mean) figures.push_back(whole_slice("mean_fields", run, slice.emplace(run.c, *mean)));
  if (slice) figures.push_back(boundary_layer(run, *slice));
  std::ranges::move(figures_of_modes(run), std::back_inserter(figures));
  return figures;
}

}  // namespace radconv::plot
