#include "statistics/dominant_frequency.hpp"

#include <complex>
#include <numbers>

namespace radconv {
namespace {

constexpr double half_width = 0.05;
constexpr double spacing = 0.02;

}  // namespace

double DominantFrequency::frequency(double number) const {
  return typical_ * std::exp(spacing * (number - (resonators - 1) / 2.0));
}

void DominantFrequency::add(double value, double duration) {
  // Fed with the changes, the resonators never see the mean.
  const double change = duration_ > 0 ? value - last_value_ : 0;
  for (std::size_t n = 0; n < resonators; ++n) {
    const double turn = 2 * std::numbers::pi * frequency(static_cast<double>(n)) * duration;
    const std::complex amplitude = (std::complex(sums_[3 * n], sums_[3 * n + 1]) + 2 * half_width * change) *
                                   std::exp(std::complex(-half_width * turn, turn));
    sums_[3 * n] = amplitude.real();
    sums_[3 * n + 1] = amplitude.imag();
    sums_[3 * n + 2] += std::norm(amplitude) * duration;
  }
  last_value_ = value;
  duration_ += duration;
  size_ += square(value) * duration;
}

std::optional<double> DominantFrequency::find() const {
  const auto plain_power = [&](std::size_t n) { return sums_[3 * n + 2]; };
  // Puffs often alternate in strength. Weighted by frequency, they outweigh the slower swing that this makes.
  const auto power = [&](std::size_t n) { return plain_power(n) * frequency(static_cast<double>(n)); };
  std::size_t best = 0;
  for (std::size_t n = 1; n < resonators; ++n) best = power(n) > power(best) ? n : best;
  if (best == 0 || best + 1 == resonators || !(plain_power(best) > square(0.01) * size_)) return std::nullopt;
  const double offset =
      (power(best + 1) - power(best - 1)) / (2 * (2 * power(best) - power(best - 1) - power(best + 1)));
  const double found = frequency(static_cast<double>(best) + offset);
  return found * duration_ >= 3 ? std::optional(found) : std::nullopt;
}

void DominantFrequency::keep(Archive& archive, const std::string& folder) {
  archive.number(folder + "/duration", duration_);
  archive.number(folder + "/last_value", last_value_);
  archive.number(folder + "/size", size_);
  archive.exactly(folder + "/resonators", sums_);
}

}  // namespace radconv
