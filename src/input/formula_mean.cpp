#include "input/formula_mean.hpp"

#include <optional>

#include "base/bisection.hpp"

namespace radconv {
namespace {

/// A formula at the centre of a box, and on either side of the centre along each direction in which it varies.
struct Star {
  /// `reach` is the distance from the centre, in widths of the box.
  Star(const Formula& formula, const Region& box, double time, double reach)
      : centre(formula.unchecked(centre_of(box), time)) {
    for (int d = 0; d < 3; ++d) {
      sides[d] = {centre, centre};
      if (box[d].width() == 0 || !formula.uses("xyz"[d])) continue;
      ++directions;
      for (const int end : {0, 1}) {
        Vector point = centre_of(box);
        point[d] += (2 * end - 1) * reach * box[d].width();
        if (const double value = formula.unchecked(point, time); std::isfinite(value)) sides[d][end] = value;
      }
      change[d] = std::max(std::abs(sides[d][0] - centre), std::abs(sides[d][1] - centre));
      bend[d] = sides[d][0] + sides[d][1] - 2 * centre;
    }
  }

  [[nodiscard]] double whole_change() const { return change[0] + change[1] + change[2]; }
  [[nodiscard]] double whole_bend() const { return bend[0] + bend[1] + bend[2]; }

  double centre;
  std::array<std::array<double, 2>, 3> sides{};
  Vector change{};  ///< the larger of the two differences from the centre
  Vector bend{};    ///< the second difference
  int directions = 0;
};

/// Cuts a region into boxes on which the formula is smooth, the largest first, and adds up their means.
class Quadrature {
 public:
  Quadrature(const Formula& formula, const Region& whole, double time)
      : formula_(formula), whole_(whole), time_(time) {}

  [[nodiscard]] bool is_abrupt() { return abrupt_cut(whole_).has_value(); }

  double mean() {
    double sum = add_or_cut(whole_);
    for (std::size_t next = 0; next < waiting_.size();) sum += add_or_cut(waiting_[next++]);
    return sum;
  }

 private:
  struct Cut {
    int direction;
    double position;
  };

  /// Just inside the box, so that a jump on a mesh line belongs to neither cell.
  static constexpr double to_faces = 0.5 - 1e-9;
  /// The search for a thin feature ends at this share of the region's width.
  static constexpr double thinnest = 1.0 / 1024;
  /// These bound the work in a region: in all, and on what no single cut can remove, such as a curved edge.
  static constexpr std::size_t most_boxes = 20'000;
  static constexpr int most_refinements = 128;

  [[nodiscard]] double share_of(const Region& box) const {
    double share = 1;
    for (int d = 0; d < 3; ++d) share *= whole_[d].width() > 0 ? box[d].width() / whole_[d].width() : 1;
    return share;
  }

  [[nodiscard]] std::optional<Cut> halving(const Region& box, const Vector& need) const {
    const int d = main_direction(need);
    return box[d].width() > thinnest * whole_[d].width() ? std::optional(Cut{d, box[d].middle()}) : std::nullopt;
  }

  std::optional<Cut> refinement(const Region& box, const Vector& need) {
    return ++refinements_ <= most_refinements ? halving(box, need) : std::nullopt;
  }

  /// For a switch that depends on one coordinate: exactly where it changes sign, or else in half to look closer.
  [[nodiscard]] std::optional<Cut> plane_cut(const Formula& which, const Star& star, const Region& box) const {
    const int d = main_direction(star.change);
    const std::array<double, 3> values{star.sides[d][0], star.centre, star.sides[d][1]};
    for (const int half : {0, 1}) {
      if (values[half] * values[half + 1] >= 0) continue;
      const auto rising = [&](double position) {
        Vector point = centre_of(box);
        point[d] = position;
        return which.unchecked(point, time_) * values[half + 1];
      };
      const double start = box[d].middle() + (half - 1) * to_faces * box[d].width();
      return Cut{d, root_of(rising, {start, start + to_faces * box[d].width()})};
    }
    return halving(box, star.change);
  }

  std::optional<Cut> abrupt_cut(const Region& box) {
    slanted_.reset();
    for (const Formula& which : formula_.switches()) {
      const Star star(which, box, time_, to_faces);
      if (!(std::abs(star.centre) < star.whole_change())) continue;
      if (star.directions > 1) {
        slanted_ = star;
      } else if (const auto cut = plane_cut(which, star, box)) {
        return cut;
      }
    }
    if (slanted_) return refinement(box, slanted_->change);

    is_in_tail_ = false;
    for (const Formula& exponent : formula_.exponents()) {
      const Star star(exponent, box, time_, to_faces);
      if (star.centre + star.whole_change() < negligible_exponent) {
        is_in_tail_ = true;
      } else if (star.whole_change() > gentle_exponent_change) {
        return halving(box, star.change);
      }
    }
    return std::nullopt;
  }

  /// A small box that a slanted edge still crosses takes the values on its two sides, by their shares of it.
  [[nodiscard]] double mean_across_edge(const Star& edge, const Region& box) const {
    std::array<Vector, 2> corners{centre_of(box), centre_of(box)};
    Vector slope{};
    for (int d = 0; d < 3; ++d) {
      slope[d] = edge.sides[d][1] - edge.sides[d][0];
      for (const int end : {0, 1})
        corners[end][d] += (2 * end - 1) * std::copysign(to_faces, slope[d]) * box[d].width();
    }
    const double share = std::clamp(0.5 + (edge.centre + edge.whole_bend() / 6) / magnitude(slope), 0.0, 1.0);
    if (!(share > 0 && share < 1)) return formula_.unchecked(centre_of(box), time_);
    return std::lerp(formula_.unchecked(corners[0], time_), formula_.unchecked(corners[1], time_), share);
  }

  /// Returns the box's part of the mean, or 0 if its two pieces are left waiting.
  double add_or_cut(Region box) {
    std::optional<Cut> cut = abrupt_cut(box);
    // Gauss's three-point rule along each direction.
    const Star star(formula_, box, time_, std::sqrt(0.15));
    constexpr double weight = 5.0 / 18;
    constexpr double gentle_bend = 0.05;
    if (!cut && !is_in_tail_ && magnitude(star.bend) > gentle_bend * (std::abs(star.centre) + star.whole_change()))
      cut = refinement(box, star.bend);
    if (cut && waiting_.size() < most_boxes) {
      waiting_.emplace_back(box)[cut->direction].high = cut->position;
      waiting_.emplace_back(box)[cut->direction].low = cut->position;
      return 0;
    }
    const double mean = slanted_ ? mean_across_edge(*slanted_, box) : star.centre + weight * star.whole_bend();
    return share_of(box) * (std::isfinite(mean) ? mean : formula_.unchecked(centre_of(whole_), time_));
  }

  const Formula& formula_;
  const Region& whole_;
  double time_;
  std::vector<Region> waiting_;
  int refinements_ = 0;
  // Of the box that was last looked at.
  std::optional<Star> slanted_;
  bool is_in_tail_ = false;
};

}  // namespace

double mean_over(const Formula& formula, const Region& region, double time) {
  const double at_centre = formula(centre_of(region), time);
  return formula.varies_in_space() ? Quadrature(formula, region, time).mean() : at_centre;
}

double value_for(const Formula& formula, const Vector& point, const Region& region, double time) {
  const double at_point = formula(point, time);
  Quadrature quadrature(formula, region, time);
  return quadrature.is_abrupt() ? quadrature.mean() : at_point;
}

std::vector<Region> divided(const Region& region, const Formula& formula, int most) {
  std::vector<int> directions;
  for (int d = 0; d < 3; ++d) {
    if (region[d].width() > 0 && formula.uses("xyz"[d])) directions.push_back(d);
  }
  std::vector<Region> boxes{region};
  for (const int d : directions) {
    const int parts = static_cast<int>(std::pow(most + 0.5, 1.0 / static_cast<double>(directions.size())));
    const auto edge = [&](int n) { return std::lerp(region[d].low, region[d].high, static_cast<double>(n) / parts); };
    std::vector<Region> finer;
    for (const Region& box : boxes) {
      for (int n = 0; n < parts; ++n) finer.emplace_back(box)[d] = {edge(n), edge(n + 1)};
    }
    boxes = finer;
  }
  return boxes;
}

double unchecked_value_for(const Formula& formula, const Region& region, double time) {
  Quadrature quadrature(formula, region, time);
  return quadrature.is_abrupt() ? quadrature.mean() : formula.unchecked(centre_of(region), time);
}

}  // namespace radconv
