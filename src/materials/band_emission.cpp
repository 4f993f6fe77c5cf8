#include "materials/band_emission.hpp"

#include <numbers>

#include "base/numbers.hpp"

namespace radconv {
namespace {

constexpr double second_radiation_constant = 1.438776877e-2;  // h c/k, in m K

/// F(x) = 15/π⁴ ∫ t³/(eᵗ - 1) dt from x on, the share of a black body's emission below the wavelength h c/(k T x).
/// Cubic pieces give it to 1e-10, at a tenth of the cost of its series.
class PlanckShare {
 public:
  PlanckShare() : pieces_(count) {
    double high = 0;
    for (int n = count - 1; n >= 0; --n) {
      const double x = n * step;
      const double low = high + step / 6 * (density(x) + 4 * density(x + step / 2) + density(x + step));
      const double first = -step * density(x);
      const double last = -step * density(x + step);
      pieces_[n] = {low, first, 3 * (high - low) - 2 * first - last, first + last - 2 * (high - low)};
      high = low;
    }
  }

  /// T⁴ F, and its derivative with respect to T.
  [[nodiscard]] std::array<double, 2> emission(double edge_temperature, double temperature) const {
    const double position = edge_temperature / step / temperature;
    if (!(position >= 0 && position < count)) return {};
    const int n = static_cast<int>(position);
    const double s = position - n;
    const std::array<double, 4>& p = pieces_[n];
    const double share = p[0] + s * (p[1] + s * (p[2] + s * p[3]));
    const double cube = temperature * square(temperature);
    return {share * cube * temperature, cube * (4 * share - position * (p[1] + s * (2 * p[2] + 3 * s * p[3])))};
  }

 private:
  static double density(double x) {
    return x > 0 ? 15 / square(square(std::numbers::pi)) * x * square(x) / std::expm1(x) : 0;
  }

  static constexpr int count = 3200;
  static constexpr double step = 1.0 / 64;
  std::vector<std::array<double, 4>> pieces_;
};

const PlanckShare& planck_share() {
  static const PlanckShare table;
  return table;
}

}  // namespace

BandEmission BandEmission::weighted(const std::array<double, 5>& weight, double sigma, double base) {
  BandEmission sum;
  Powers power{sigma};  // σ Tⁿ, expanded about T₀
  for (int exponent = 1; exponent <= degree; ++exponent) {
    for (int n = exponent; n >= 0; --n) power[n] = base * power[n] + (n > 0 ? power[n - 1] : 0);
    for (int n = 0; exponent >= 4 && n <= degree; ++n)
      sum.powers_[n] += weight[exponent - 4] / std::pow(1200, exponent - 4) * power[n];
  }
  return sum;
}

BandEmission BandEmission::below(double wavelength, double sigma, double base) {
  BandEmission part;
  const double temperature = second_radiation_constant / wavelength;
  part.edges_ = {{temperature, sigma, planck_share().emission(temperature, base)[0]}};
  part.base_ = base;
  return part;
}

void BandEmission::add(double factor, const BandEmission& other) {
  for (int n = 0; n <= degree; ++n) powers_[n] += factor * other.powers_[n];
  for (const Edge& edge : other.edges_) {
    auto same = std::ranges::find(edges_, edge.temperature, &Edge::temperature);
    if (same == edges_.end()) same = edges_.insert(same, {edge.temperature, 0, edge.at_reference});
    same->weight += factor * edge.weight;
    base_ = other.base_;
  }
  std::erase_if(edges_, [](const Edge& edge) { return edge.weight == 0; });
}

double BandEmission::of_edges(double theta) const {
  double sum = 0;
  for (const Edge& edge : edges_)
    sum += edge.weight * (planck_share().emission(edge.temperature, base_ + theta)[0] - edge.at_reference);
  return sum;
}

double BandEmission::slope(double theta) const {
  double sum = 0;
  for (int n = degree; n > 0; --n) sum = sum * theta + n * powers_[n];
  for (const Edge& edge : edges_) sum += edge.weight * planck_share().emission(edge.temperature, base_ + theta)[1];
  return sum;
}

double BandEmission::at_reference() const {
  double sum = powers_[0];
  for (const Edge& edge : edges_) sum += edge.weight * edge.at_reference;
  return sum;
}

template <class Number>
void BandEmission::add_row(const Number* theta, double factor, Number* sums, int length) const {
  const auto add_polynomial = [&, powers = powers_]<int Degree>() {
#pragma omp simd
    for (int i = 0; i < length; ++i) sums[i] += factor * polynomial<Degree>(powers, theta[i]);
  };
  const bool is_quartic = std::all_of(powers_.begin() + 5, powers_.end(), [](double power) { return power == 0; });
  is_quartic ? add_polynomial.template operator()<4>() : add_polynomial.template operator()<degree>();
  for (int i = 0; !edges_.empty() && i < length; ++i) sums[i] += factor * of_edges(theta[i]);
}
template void BandEmission::add_row(const double*, double, double*, int) const;
template void BandEmission::add_row(const float*, double, float*, int) const;

}  // namespace radconv
