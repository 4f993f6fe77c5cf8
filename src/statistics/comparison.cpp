#include "statistics/comparison.hpp"

#include <numbers>

#include "theory/correlations.hpp"

namespace radconv {
namespace {

using Type = Boundary::Type;

/// Tells a plate, channel, layer or cavity by its walls that pass heat, and sets the first of those beside its laws.
class Recogniser {
 public:
  Recogniser(const Case& c, const Means& means) : c_(c), means_(means), fluid_(c) {
    for (std::size_t b = 0; b < c.boundaries.size(); ++b) {
      const Boundary& boundary = c.boundaries[b];
      if (boundary.lets_fluid_through()) outside_ = &boundary;
      is_plain_ = is_plain_ && std::ranges::none_of(boundary.formulas(), [&](const Formula& formula) {
                    return !formula.is_constant() &&
                           (boundary.type != Type::inlet || !boundary.temperature.value_or(Formula()).is_constant());
                  });
      if (boundary.type != Type::wall) continue;
      is_plain_ = is_plain_ && std::ranges::all_of(boundary.velocity, &Formula::is_zero) &&
                  (boundary.is_insulated() || !boundary.slip);
      if (boundary.is_insulated()) continue;
      for (const Face& face : boundary.faces) active_.emplace_back(b, face);
    }
    for (int d = 0; d < 3; ++d) {
      if (fluid_.buoyancy[d] != 0 && std::abs(fluid_.buoyancy[d]) == magnitude(fluid_.buoyancy)) vertical_ = d;
    }
  }

  std::vector<Comparison> comparisons() {
    if (!is_plain_ || !c_.has_only_fluid() || active_.empty() || active_.size() > 2) return {};
    if (c_.grid.is_radial(face(0).direction)) return {};
    if (active_.size() == 2 && (face(1).direction != face(0).direction || face(1).end == face(0).end)) return {};
    if (!c_.heat_source.is_zero()) {
      if (outside_ == nullptr && active_.size() == 1) heated_layer();
    } else if (outside_ == nullptr) {
      if (active_.size() == 2) between_walls();
    } else if (c_.has(Type::inlet)) {
      if (active_.size() == 1 && !c_.grid.is_revolved) forced_plate();
    } else if (vertical_ >= 0 && face(0).direction != vertical_ && !c_.grid.periodic[vertical_]) {
      in_open_air();
    }
    return found_;
  }

 private:
  [[nodiscard]] Face face(int n) const { return active_[n].second; }
  [[nodiscard]] const Boundary& boundary(int n) const { return c_.boundaries[active_[n].first]; }
  [[nodiscard]] const BoundaryMeans& wall(int n) const { return means_.boundaries[active_[n].first]; }
  [[nodiscard]] const Boundary& opposite() const {
    return c_.boundaries[c_.boundary_at({face(0).direction, 1 - face(0).end},
                                        centre_of(boundary(0).region(face(0), c_.grid)))];
  }
  [[nodiscard]] double gap() const { return c_.grid.extent(face(0).direction).width(); }
  [[nodiscard]] double ambient() const { return outside_->temperature.value_or(Formula())({}); }
  [[nodiscard]] Interval plate(int along) const { return boundary(0).region(face(0), c_.grid)[along]; }
  [[nodiscard]] double p_inf() const {
    return fluid_.emission.slope(ambient() - fluid_.reference_temperature) /
           (fluid_.conductivity * c_.radiation.absorption);
  }

  /// Nu is the flux over `unit_flux`. A law that knows no radiation is set against the conductive flux alone.
  Comparison* add(const char* name, const std::vector<double>& at, double unit_flux, bool includes_radiation = false) {
    const theory::Correlation& law = *theory::find_correlation(name);
    const double computed = (includes_radiation ? wall(0).total() : wall(0).conductive) / unit_flux;
    const double predicted = law(at);
    if (!std::isfinite(predicted) || !std::isfinite(computed) || predicted <= 0) return nullptr;
    return &found_.emplace_back(Comparison{name, law.source, computed, predicted, law.outside_range(at),
                                           boundary(0).name, includes_radiation, predicted * unit_flux});
  }

  static void doubt(Comparison* found, bool applies, const char* caveat) {
    if (found != nullptr && applies && found->caveat.empty()) found->caveat = caveat;
  }

  /// Turns a law at the end of a plate into its mean and its course along the plate. There Nu_x is `scale` times the
  /// law times (x/length)^`power`, and the law's first parameter, if it `is_local`, grows as x^(1 - `power`).
  void spread_along(Comparison* found, std::vector<double> at, int along, bool rises, double power, double scale,
                    bool is_local) const {
    if (found == nullptr) return;
    const theory::Correlation& law = *theory::find_correlation(found->name);
    const double unit_flux = found->heat_flux / found->predicted;
    const double last = at[0];
    constexpr int parts = 24;
    found->predicted = 0;
    found->along = along;
    for (int part = 0; part < parts; ++part) {
      const double x = std::pow((part + 0.5) / parts, 1 / power);
      if (is_local) at[0] = last * std::pow(x, 1 - power);
      const double nusselt = scale * law(at);
      found->predicted += nusselt / power / parts;
      found->local.push_back({std::lerp(plate(along).low, plate(along).high, rises ? x : 1 - x),
                              unit_flux * nusselt * std::pow(x, power - 1)});
    }
    found->heat_flux = found->predicted * unit_flux;
  }

  void between_walls() {
    if (magnitude(fluid_.buoyancy) == 0 || boundary(0).is_patch() || boundary(1).is_patch()) return;
    const int across = face(0).direction;
    const double difference = wall(0).temperature - wall(1).temperature;
    const double unit_flux = fluid_.conductivity * difference / gap();
    const double rayleigh = fluid_.rayleigh(difference, gap());
    const double hot_to_cold = (difference > 0) == (face(0).end == 0) ? 1 : -1;
    const double tilt =
        std::acos(hot_to_cold * fluid_.buoyancy[across] / magnitude(fluid_.buoyancy)) * 180 / std::numbers::pi;
    Vector slope = fluid_.buoyancy;
    slope[across] = 0;
    const int along = magnitude(slope) > 0 ? main_direction(slope) : (across == 0 ? 1 : 0);
    const double aspect = c_.grid.periodic[along] ? 1e6 : c_.grid.extent(along).width() / gap();

    const bool is_isothermal = boundary(0).temperature && boundary(1).temperature;
    if (is_isothermal && across == vertical_ && tilt < 90)
      add("rayleigh_benard", {rayleigh, fluid_.prandtl()}, unit_flux);
    if (is_isothermal && vertical_ == along && Interval{0.99, 2.01}.contains(aspect))
      add("catton", {rayleigh, fluid_.prandtl()}, unit_flux);
    const bool is_like_air = Interval{0.6, 0.8}.contains(fluid_.prandtl());
    if (aspect >= 12 && tilt <= 70) doubt(add("hollands", {rayleigh, tilt}, unit_flux), !is_like_air, "it is for air");
    const bool is_endless_slot = c_.grid.periodic[along] && across != vertical_;
    if (aspect >= 5 && !is_endless_slot)
      doubt(add("iso_15099", {rayleigh, aspect, tilt}, unit_flux), !is_like_air, "it is for gases");
  }

  void heated_layer() {
    const bool is_on_top = face(0).direction == vertical_ && (fluid_.buoyancy[vertical_] > 0) == (face(0).end == 1);
    if (!is_on_top || !boundary(0).temperature || !c_.heat_source.is_constant() || c_.heat_source({}) <= 0 ||
        opposite().faces.size() > 1)
      return;
    const double difference = wall(0).temperature - means_.boundaries[&opposite() - c_.boundaries.data()].temperature;
    const double scale = c_.heat_source({}) * square(gap()) / fluid_.conductivity;
    Comparison* found = add("cheung", {fluid_.rayleigh(scale, gap())}, fluid_.conductivity * difference / gap());
    // The lid's flux is that of the source, but for the noise of a mean over time.
    if (found != nullptr && !c_.radiation.is_on()) found->computed = -scale / difference;
    doubt(found, fluid_.prandtl() < 2, "it is for water");
  }

  void in_open_air() {
    const auto is_open = [&](int end) {
      return c_.boundaries[c_.boundary_at({vertical_, end}, centre_of(c_.grid.region()))].type == Type::open;
    };
    const bool is_channel = !opposite().lets_fluid_through() && is_open(0) && is_open(1) && !boundary(0).is_patch();
    if (active_.size() == 1 && !(is_channel && gap() < plate(vertical_).width() / 3)) return vertical_plate();
    if (is_channel) channel();
  }

  void channel() {
    const bool is_mirrored = opposite().type == Type::symmetry;
    const bool is_one_sided = active_.size() == 1 && !is_mirrored;
    const double spacing = is_mirrored ? 2 * gap() : gap();
    const double slenderness = spacing / plate(vertical_).width();
    const double difference = wall(0).temperature - ambient();
    if (active_.size() == 2 && std::abs(wall(1).temperature - wall(0).temperature) > 1e-3 * std::abs(difference))
      return;
    if (!boundary(0).has_heat_flux()) {
      add(is_one_sided ? "bar_cohen_rohsenow_insulated" : "bar_cohen_rohsenow",
          {fluid_.rayleigh(difference, spacing) * slenderness}, fluid_.conductivity * difference / spacing);
      return;
    }
    Interval excess;
    for (const WallPoint& point : means_.walls[active_[0].first].points) excess.include(point.temperature - ambient());
    add(is_one_sided ? "bar_cohen_rohsenow_flux_insulated" : "bar_cohen_rohsenow_flux",
        {fluid_.rayleigh(wall(0).conductive * spacing / fluid_.conductivity, spacing) * slenderness},
        fluid_.conductivity * std::copysign(excess.largest_magnitude(), difference) / spacing);
  }

  void vertical_plate() {
    const double height = plate(vertical_).width();
    const double difference = wall(0).temperature - ambient();
    const double unit_flux = fluid_.conductivity * difference / height;
    const std::vector<double> at{fluid_.rayleigh(difference, height), fluid_.prandtl()};
    const bool rises = fluid_.buoyancy[vertical_] * difference > 0;
    if (boundary(0).temperature && c_.radiation.absorption == 0) {
      spread_along(add("squire", at, unit_flux), at, vertical_, rises, 0.75, 1, false);
    } else if (boundary(0).temperature) {
      const double scale = std::pow(at[0] / at[1] / 4, 0.25);
      const std::vector<double> radiating{c_.radiation.absorption * height / scale, p_inf()};
      Comparison* found = add("radiating_plate", radiating, unit_flux, true);
      spread_along(found, radiating, vertical_, rises, 0.75, scale, true);
      const bool is_like_theirs = boundary(0).emissivity == 1.0 && std::abs(fluid_.prandtl() - 0.733) < 0.05 &&
                                  std::abs(difference) < 0.2 * fluid_.absolute_reference;
      doubt(found, !is_like_theirs, "it is for a black plate in air, 10 % hotter than the air");
    }
    doubt(add(at[0] < 1e9 ? "churchill_chu_laminar" : "churchill_chu", at, unit_flux), !boundary(0).temperature,
          "it is for a plate of one temperature, and is taken here at the mean");
  }

  void forced_plate() {
    const auto inlet = std::ranges::find_if(c_.boundaries, [&](const Boundary& b) {
      return b.type == Type::inlet && b.faces.front().direction != face(0).direction;
    });
    if (inlet == c_.boundaries.end() || magnitude(fluid_.buoyancy) > 0 || !boundary(0).temperature) return;
    const int along = inlet->faces.front().direction;
    if (!inlet->velocity[along].is_constant()) return;
    const double speed = inlet->velocity[along]({});
    const double length = plate(along).width();
    const double difference = wall(0).temperature - ambient();
    const double scale = std::sqrt(std::abs(speed) * length / fluid_.viscosity);
    std::vector<double> at{0, 0, fluid_.prandtl(), 1, 1};
    if (c_.radiation.is_on()) {
      at = {c_.radiation.absorption * length / scale, p_inf(), fluid_.prandtl(),
            1 + difference / (ambient() - fluid_.reference_temperature + fluid_.absolute_reference),
            boundary(0).emissivity.value_or(0)};
    }
    spread_along(add("forced_plate", at, fluid_.conductivity * difference / length, true), at, along, speed > 0, 0.5,
                 scale, true);
  }

  const Case& c_;
  const Means& means_;
  Coefficients fluid_;
  std::vector<std::pair<std::size_t, Face>> active_;
  const Boundary* outside_ = nullptr;
  int vertical_ = -1;  // if gravity lies along an axis
  bool is_plain_ = true;
  std::vector<Comparison> found_;
};

}  // namespace

std::vector<Comparison> compare_with_correlations(const Case& c, const Means& means) {
  return means.comparisons.empty() ? Recogniser(c, means).comparisons() : means.comparisons;
}

}  // namespace radconv
