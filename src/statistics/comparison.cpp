#include "statistics/comparison.hpp"

#include "theory/correlations.hpp"

namespace radconv {
namespace {

using Type = Boundary::Type;

class Recogniser {
 public:
  Recogniser(const Case& c, const Means& means) : c_(c), means_(means), fluid_(c) {
    for (std::size_t b = 0; b < c.boundaries.size(); ++b) {
      const Boundary& boundary = c.boundaries[b];
      if (boundary.lets_fluid_through()) outside_ = b;
      if (boundary.type != Type::wall) continue;
      const bool is_still =
          std::all_of(boundary.velocity.begin(), boundary.velocity.end(), [](const Formula& u) { return u.is_zero(); });
      const bool is_isothermal =
          boundary.temperature && boundary.temperature->is_constant() && boundary.faces.size() == 1 && !boundary.slip;
      const bool is_insulated =
          !boundary.temperature && !boundary.convection && boundary.heat_flux.value_or(Formula()).is_zero();
      is_plain_ = is_plain_ && is_still && (is_isothermal || is_insulated);
      if (is_isothermal) isothermal_.push_back(b);
    }
    for (int d = 0; d < 3; ++d) {
      if (fluid_.buoyancy[d] != 0 && std::abs(fluid_.buoyancy[d]) == magnitude(fluid_.buoyancy)) vertical_ = d;
    }
  }

  [[nodiscard]] std::optional<Comparison> comparison() const {
    if (!is_plain_ || isothermal_.empty() || isothermal_.size() > 2) return std::nullopt;
    if (isothermal_.size() == 2) return outside_ || !c_.heat_source.is_zero() ? std::nullopt : between_walls();
    if (!outside_) return heated_layer();
    if (!c_.heat_source.is_zero()) return std::nullopt;
    return c_.has(Type::inlet) ? forced_plate() : vertical_plate();
  }

 private:
  [[nodiscard]] Face face(int n) const { return c_.boundaries[isothermal_[n]].faces.front(); }
  [[nodiscard]] const BoundaryMeans& wall(int n) const { return means_.boundaries[isothermal_[n]]; }
  [[nodiscard]] double nusselt(double difference, double length) const {
    return wall(0).total() * length / (fluid_.conductivity * difference);
  }
  /// What a law without radiation speaks of.
  [[nodiscard]] double convective_nusselt(double difference, double length) const {
    return wall(0).conductive * length / (fluid_.conductivity * difference);
  }
  [[nodiscard]] bool is_on_top(const Face& f) const {
    return f.direction == vertical_ && (fluid_.buoyancy[f.direction] > 0) == (f.end == 1);
  }
  [[nodiscard]] double ambient() const { return c_.boundaries[*outside_].temperature.value_or(Formula())({}); }
  [[nodiscard]] double plate_length(int along) const {
    return c_.boundaries[isothermal_[0]].region(face(0), c_.grid)[along].width();
  }
  [[nodiscard]] double p_inf() const {
    return fluid_.emission.slope(ambient() - fluid_.reference_temperature) /
           (fluid_.conductivity * c_.radiation.absorption);
  }

  [[nodiscard]] static std::optional<Comparison> with(const char* name, const std::vector<double>& at, double computed,
                                                      double factor = 1) {
    const theory::Correlation& law = *theory::find_correlation(name);
    const double predicted = factor * law(at);
    if (!std::isfinite(predicted) || !std::isfinite(computed) || predicted <= 0) return std::nullopt;
    return Comparison{name, law.source, computed, predicted, law.outside_range(at)};
  }

  [[nodiscard]] std::optional<Comparison> without_radiation(std::optional<Comparison> found) const {
    if (found && c_.radiation.is_on())
      found->caveat += std::string(found->caveat.empty() ? "" : ", ") +
                       "that law knows no radiation, so the Nu here is without the wall's radiative flux";
    return found;
  }

  /// A local law's mean over a plate on which Nu_x grows as x^`power` times the law, and Γ as x^(1 - `power`).
  [[nodiscard]] static std::optional<Comparison> along_plate(const char* name, std::vector<double> at, double power,
                                                             double scale, double computed) {
    std::optional<Comparison> found = with(name, at, computed);
    if (!found) return found;
    constexpr int parts = 24;
    const double last = at[0];
    found->predicted = 0;
    for (int part = 0; part < parts; ++part) {
      at[0] = last * std::pow((part + 0.5) / parts, 1 / power - 1);
      found->predicted += scale / power * (*theory::find_correlation(name))(at) / parts;
    }
    return found;
  }

  [[nodiscard]] std::optional<Comparison> between_walls() const {
    const int across = face(0).direction;
    const bool has_patch = c_.boundaries[isothermal_[0]].is_patch() || c_.boundaries[isothermal_[1]].is_patch();
    if (!vertical_ || face(1).direction != across || has_patch) return std::nullopt;
    const double difference = wall(0).temperature - wall(1).temperature;
    const double width = c_.grid.extent(across).width();
    const std::vector<double> at{fluid_.rayleigh(difference, width), fluid_.prandtl()};
    if (across == vertical_)
      return is_on_top(face(difference > 0 ? 1 : 0))
                 ? without_radiation(with("rayleigh_benard", at, convective_nusselt(difference, width)))
                 : std::nullopt;
    const bool is_squat =
        !c_.grid.periodic[*vertical_] && Interval{0.99, 2.01}.contains(c_.grid.extent(*vertical_).width() / width);
    return is_squat ? without_radiation(with("catton", at, convective_nusselt(difference, width))) : std::nullopt;
  }

  [[nodiscard]] std::optional<Comparison> heated_layer() const {
    if (!is_on_top(face(0)) || !c_.heat_source.is_constant() || c_.heat_source({}) <= 0) return std::nullopt;
    const double depth = c_.grid.extent(face(0).direction).width();
    const double scale = c_.heat_source({}) * square(depth) / fluid_.conductivity;
    const int below = c_.boundary_at({face(0).direction, 1 - face(0).end}, {});
    if (c_.boundaries[below].faces.size() > 1) return std::nullopt;
    const BoundaryMeans& floor = means_.boundaries[below];
    const double convected_share = c_.radiation.is_on() ? wall(0).conductive / wall(0).total() : 1;
    std::optional<Comparison> found = with("cheung", {fluid_.rayleigh(scale, depth)},
                                           convected_share * scale / (floor.temperature - wall(0).temperature));
    if (found && found->caveat.empty() && fluid_.prandtl() < 2) found->caveat = "it is for water";
    return without_radiation(found);
  }

  [[nodiscard]] std::optional<Comparison> vertical_plate() const {
    if (!vertical_ || face(0).direction == vertical_ || c_.grid.periodic[*vertical_]) return std::nullopt;
    const double height = plate_length(*vertical_);
    const double difference = wall(0).temperature - ambient();
    const double computed = nusselt(difference, height);
    if (!c_.radiation.is_on() || c_.radiation.absorption == 0)
      return without_radiation(with("squire", {fluid_.rayleigh(difference, height), fluid_.prandtl()},
                                    convective_nusselt(difference, height), 4.0 / 3));
    const double scale = std::pow(fluid_.rayleigh(difference, height) / fluid_.prandtl() / 4, 0.25);
    std::optional<Comparison> found =
        along_plate("radiating_plate", {c_.radiation.absorption * height / scale, p_inf()}, 0.75, scale, computed);
    const bool is_like_theirs = c_.boundaries[isothermal_[0]].emissivity == 1.0 &&
                                std::abs(fluid_.prandtl() - 0.733) < 0.05 &&
                                std::abs(difference) < 0.2 * fluid_.absolute_reference;
    if (found && found->caveat.empty() && !is_like_theirs)
      found->caveat = "it is for a black plate in air, 10 % hotter than the air";
    return found;
  }

  [[nodiscard]] std::optional<Comparison> forced_plate() const {
    const auto inlet = std::find_if(c_.boundaries.begin(), c_.boundaries.end(), [&](const Boundary& b) {
      return b.type == Type::inlet && b.faces.front().direction != face(0).direction;
    });
    if (inlet == c_.boundaries.end() || magnitude(fluid_.buoyancy) > 0) return std::nullopt;
    const int along = inlet->faces.front().direction;
    if (!inlet->velocity[along].is_constant()) return std::nullopt;
    const double length = plate_length(along);
    const double difference = wall(0).temperature - ambient();
    const double scale = std::sqrt(std::abs(inlet->velocity[along]({})) * length / fluid_.viscosity);
    std::vector<double> at{0, 0, fluid_.prandtl(), 1, 1};
    if (c_.radiation.is_on()) {
      at = {c_.radiation.absorption * length / scale, p_inf(), fluid_.prandtl(),
            1 + difference / (ambient() - fluid_.reference_temperature + fluid_.absolute_reference),
            c_.boundaries[isothermal_[0]].emissivity.value_or(0)};
    }
    return along_plate("forced_plate", at, 0.5, scale, nusselt(difference, length));
  }

  const Case& c_;
  const Means& means_;
  Coefficients fluid_;
  std::vector<std::size_t> isothermal_;
  std::optional<std::size_t> outside_;
  std::optional<int> vertical_;
  bool is_plain_ = true;
};

}  // namespace

std::optional<Comparison> compare_with_correlation(const Case& c, const Means& means) {
  const auto is_constant = [](const Boundary& b) {
    return !b.lets_fluid_through() || b.temperature.value_or(Formula()).is_constant();
  };
  if (c.flame || !std::all_of(c.boundaries.begin(), c.boundaries.end(), is_constant)) return std::nullopt;
  return Recogniser(c, means).comparison();
}

}  // namespace radconv
