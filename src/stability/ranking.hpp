#pragma once

#include <algorithm>
#include <complex>

namespace radconv {

/// The order in which a search wants modes, by their rates s. The highest rank comes first.
struct Ranking {
  double shift;
  /// A wave might grow faster on a finer mesh, by this times its angular frequency.
  double margin;

  /// First come the modes that grow even here. Then come those that the margin would let grow, by the share of it that
  /// they need, so that a fast wave does not hide a slow one that is hardly damped. The rest rank below 0.
  [[nodiscard]] double of_mode(const std::complex<double>& s) const {
    const double own = margin * std::abs(s.imag());
    const double largest = margin * fastest_wave();
    if (s.real() >= 0) return s.real() + largest;
    return s.real() + own > 0 ? largest * (1 + s.real() / own) : s.real() + own;
  }

  [[nodiscard]] double of_guess(const std::complex<double>& s) const { return of_mode(s) - doubt_about(s); }

  /// With the margin or without it, whichever is nearer.
  [[nodiscard]] double distance_from_threshold(const std::complex<double>& s) const {
    return std::min(std::abs(of_guess(s)), std::abs(s.real() - doubt_about(s)));
  }

 private:
  /// Waves that grow are rarely faster.
  [[nodiscard]] double fastest_wave() const { return 4 * shift; }

  /// An early guess near θ = 0 may stand for any large s, also a growing one, so large ones are marked down.
  [[nodiscard]] double doubt_about(const std::complex<double>& s) const {
    const double beyond = std::max(std::abs(s) - fastest_wave(), 0.0);
    return 0.02 * beyond * beyond / shift;
  }
};

}  // namespace radconv
