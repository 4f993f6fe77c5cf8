#include "solvers/transient/forcing.hpp"

#include "input/formula_mean.hpp"

namespace radconv {
namespace {

/// Where a step is sampled. They are uneven, so that no period can hide between them.
constexpr std::array samples{0.0, 0.113, 0.257, 0.382, 0.519, 0.618, 0.763, 0.871, 1.0};

double time_at(double share, const Interval& times) { return std::lerp(times.low, times.high, share); }

/// The first change of sign. It looks closer wherever the value is nearer to zero than it changes, which finds even
/// the brief pulse of abs(t - 5) < 0.001.
std::optional<double> first_crossing(const Formula& which, const Interval& times, int depth = 0) {
  const auto value = [&](double time) { return which.unchecked({}, time); };
  const std::array values{value(times.low), value(times.middle()), value(times.high)};
  const double change = std::max(std::abs(values[0] - values[1]), std::abs(values[2] - values[1]));
  if (!(std::abs(values[1]) <= 1.1 * change) || change == 0) return std::nullopt;
  constexpr int deepest = 30;
  if (depth == deepest) return values[0] * values[2] <= 0 ? std::optional(times.middle()) : std::nullopt;
  if (const auto found = first_crossing(which, {times.low, times.middle()}, depth + 1)) return found;
  return first_crossing(which, {times.middle(), times.high}, depth + 1);
}

/// Whether the samples could miss a peak of exp(exponent).
bool may_hide_peak(const Formula& exponent, const Vector& point, const Interval& times) {
  for (std::size_t n = 1; n < samples.size(); ++n) {
    const double before = exponent.unchecked(point, time_at(samples[n - 1], times));
    const double after = exponent.unchecked(point, time_at(samples[n], times));
    const double change = std::abs(after - before);
    if (change > gentle_exponent_change && std::max(before, after) + change > negligible_exponent) return true;
  }
  return false;
}

}  // namespace

Forcing::Forcing(const Case& c) {
  constexpr int most_boxes = 64;
  for (const auto& [formula, region, typical] : drivers_of(c)) {
    if (formula.uses('t')) signals_.push_back({formula, divided(region, formula, most_boxes), 1e-8 * typical});
  }
}

std::optional<double> Forcing::first_jump(const Interval& times) const {
  std::optional<double> first;
  for (const Signal& signal : signals_) {
    for (const Formula& which : signal.formula.switches()) {
      // A front that moves changes the means over the boxes smoothly.
      if (which.varies_in_space() || which.is_constant()) continue;
      for (std::size_t n = 1; n < samples.size(); ++n) {
        const auto found = first_crossing(which, {time_at(samples[n - 1], times), time_at(samples[n], times)});
        if (!found) continue;
        first = std::min(*found, first.value_or(infinity));
        break;
      }
    }
  }
  return first;
}

bool Forcing::is_nearly_linear(const Signal& signal, const Interval& times, double tolerance, Interval& seen) {
  double deviation = 0;
  bool hides_peak = false;
  for (const Region& box : signal.boxes) {
    for (const Formula& exponent : signal.formula.exponents()) {
      hides_peak = hides_peak || may_hide_peak(exponent, centre_of(box), times);
    }
    std::array<double, samples.size()> values{};
    for (std::size_t n = 0; n < samples.size(); ++n)
      values[n] = unchecked_value_for(signal.formula, box, time_at(samples[n], times));
    // A value that is not finite is refused when the run gets there, if it does.
    if (!std::ranges::all_of(values, [](double value) { return std::isfinite(value); })) continue;
    for (std::size_t n = 0; n < samples.size(); ++n) {
      seen.include(values[n]);
      deviation = std::max(deviation, std::abs(values[n] - std::lerp(values.front(), values.back(), samples[n])));
    }
  }
  return !hides_peak && deviation <= tolerance * seen.width() + signal.negligible + 1e-13 * seen.largest_magnitude();
}

double Forcing::smooth_step(double time, double longest) {
  constexpr double tolerance = 0.004;  // 25 steps to the period of a sine
  constexpr double shortening = 0.8;
  const double shortest = std::max(1e-6 * longest, 1e-10 * time);
  double step = longest;
  for (Signal& signal : signals_) {
    if (const Curve* table = signal.formula.table()) {
      // It ends on the next corner, and leaves no sliver before that.
      const auto corner = std::ranges::upper_bound(table->arguments, time + shortest);
      const double way = corner != table->arguments.end() ? *corner - time : infinity;
      if (way < 2 * step) step = way <= step ? way : way / 2;
      continue;
    }
    Interval seen = signal.seen;
    while (!is_nearly_linear(signal, {time, time + step}, tolerance, seen) && step > shortest) {
      step *= shortening;
      seen = signal.seen;
    }
    signal.seen = seen;
  }
  return step;
}

bool Forcing::follows(double time, double step) {
  constexpr double tolerance = 0.04;
  constexpr double steps_ahead = 20;
  for (Signal& signal : signals_) {
    if (is_nearly_linear(signal, {time, time + step}, tolerance, signal.seen)) continue;
    // A formula that has only begun to change is judged by the range that lies ahead of it.
    is_nearly_linear(signal, {time, time + steps_ahead * step}, tolerance, signal.seen);
    if (!is_nearly_linear(signal, {time, time + step}, tolerance, signal.seen)) return false;
  }
  return true;
}

void Forcing::keep(Archive& archive) {
  if (signals_.empty()) return;
  std::vector<double> ends;
  for (const Signal& signal : signals_) ends.insert(ends.end(), {signal.seen.low, signal.seen.high});
  archive.exactly("step_control/forcing_ranges", ends);
  for (std::size_t n = 0; n < signals_.size(); ++n) signals_[n].seen = {ends[2 * n], ends[2 * n + 1]};
}

}  // namespace radconv
