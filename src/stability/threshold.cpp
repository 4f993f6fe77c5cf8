#include "stability/threshold.hpp"

#include <fmt/format.h>

#include "base/error.hpp"
#include "case/reader.hpp"
#include "solvers/steady/modes/modes.hpp"
#include "solvers/steady/steady_solver.hpp"

namespace radconv {
namespace {

struct Trial {
  double value;
  double growth_rate;
  double angular_frequency;
};

/// A case with another value of the key, solved.
struct Variant {
  Variant(Case changed, const Mesh& like)
      : c(std::move(changed)), mesh(c.grid, like.layout(), like.ranks()), flow(c, mesh) {}

  Case c;
  Mesh mesh;
  Flow flow;
};

/// Where the line through two trials crosses zero.
double crossing(const Trial& a, const Trial& b) {
  return b.value - b.growth_rate * (b.value - a.value) / (b.growth_rate - a.growth_rate);
}

class ThresholdSearch {
 public:
  ThresholdSearch(Flow& solved, const std::string& key, const ThresholdReport& report)
      : first_(solved), key_(key), report_(report) {}

  Threshold from(const Trial& start) {
    trials_ = {start};
    bracket();
    // On the stable side another mode may be in the lead, and its rate says nothing about how near the threshold is. So
    // the search closes in from the unstable side, by the secant method, and ends only on the evidence from there.
    while (true) {
      const Trial stable = latest(false, 0).value();
      const Trial unstable = latest(true, 0).value();
      const std::optional<Trial> farther = latest(true, 1);
      const double width = unstable.value - stable.value;
      const auto share_of = [&](const Trial& other) { return (crossing(other, unstable) - stable.value) / width; };
      const double share = farther ? share_of(*farther) : not_a_number;
      const bool is_inside = share > 0 && share <= 1;
      const double tolerance = 1e-3 * std::max(std::abs(unstable.value), 1e-3 * std::abs(start.value));
      if (is_inside ? (1 - share) * std::abs(width) < tolerance : std::abs(width) < tolerance / 5)
        return {key_, stable.value + (is_inside ? share : 0.5) * width, unstable.angular_frequency};
      const double next = is_inside ? share : std::clamp(share_of(stable), 0.1, 0.9);
      try_at(stable.value + std::lerp(next, 1, 0.02) * width, unstable.value);
    }
  }

 private:
  /// Of the trials on one side of the threshold, counted back from the last.
  [[nodiscard]] std::optional<Trial> latest(bool is_unstable, int skipped) const {
    for (std::size_t n = trials_.size(); n-- > 0;) {
      if ((trials_[n].growth_rate > 0) == is_unstable && skipped-- == 0) return trials_[n];
    }
    return std::nullopt;
  }

  /// Goes the way that brings the growth rate nearer to zero, by at most a factor of two at a time.
  void bracket() {
    const Trial start = trials_.front();
    const double size = start.value != 0 ? std::abs(start.value) : 1;
    try_at(start.value + (start.growth_rate > 0 ? -0.1 : 0.1) * size, start.value);
    while (!latest(true, 0) || !latest(false, 0)) {
      const Trial earlier = trials_[trials_.size() - 2];
      const Trial last = trials_.back();
      const bool tells_the_way = std::abs(last.growth_rate - earlier.growth_rate) > 1e-3 * std::abs(last.growth_rate);
      const double step =
          tells_the_way ? 1.2 * (crossing(earlier, last) - last.value) : 10 * (last.value - earlier.value);
      const double reach = start.value != 0 ? std::abs(last.value) : std::max(std::abs(last.value), size);
      const double outwards = last.value < 0 ? -1 : 1;
      try_at(last.value + outwards * std::clamp(outwards * step, -reach / 2, reach), last.value);
    }
  }

  /// If the case has no solution there, it tries values nearer to one that has.
  void try_at(double value, double known) {
    constexpr std::size_t most_trials = 40;
    constexpr int most_retreats = 4;
    for (int retreats = 0; trials_.size() < most_trials; ++retreats, value = (value + known) / 2) {
      try {
        return trials_.push_back(solve_at(value));
      } catch (const Error& error) {
        if (error.code() == ExitCode::done) throw;
        if (retreats == most_retreats) give_up(fmt::format("at {:.6g}, {}", value, error.what()));
      }
    }
    give_up(fmt::format("the growth rate is still {:.3g} at {:.6g}. Start nearer to it, or vary another key.",
                        trials_.back().growth_rate, trials_.back().value));
  }

  Trial solve_at(double value) {
    Case changed;
    first_.mesh().ranks().together([&] { changed = first_.description().with(fmt::format("{}={}", key_, value)); });
    auto variant = std::make_unique<Variant>(std::move(changed), first_.mesh());
    const SteadyReport quiet = [&](const SteadyProgress&, int) {
      report_(value, 0);
      return true;
    };
    const SteadyResult result = variant->c.stability.value().rest
                                    ? solve_at_rest(variant->flow, quiet)
                                    : solve_near(variant->flow, last_ ? last_->flow : first_, quiet);
    if (!result.failure.empty()) throw Error(ExitCode::not_solved, result.failure);
    const std::vector<Mode> modes =
        find_modes(equations_of(variant->flow), {}, [&](int solves) { report_(value, solves); });
    const Mode* leading = leading_of(modes);
    last_ = std::move(variant);
    return {value, leading->growth_rate, leading->angular_frequency};
  }

  [[noreturn]] void give_up(const std::string& reason) const {
    throw Error(ExitCode::not_solved, fmt::format("no threshold was found in {}: {}", key_, reason));
  }

  Flow& first_;
  const std::string& key_;
  const ThresholdReport& report_;
  std::unique_ptr<Variant> last_;
  std::vector<Trial> trials_;
};

}  // namespace

Threshold find_threshold(Flow& solved, const Stability& leading, const std::string& key,
                         const ThresholdReport& report) {
  const double value = resolved_number(solved.description(), key).value();
  return ThresholdSearch(solved, key, report).from({value, leading.growth_rate, leading.angular_frequency});
}

}  // namespace radconv
