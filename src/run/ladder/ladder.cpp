#include "run/ladder/ladder.hpp"

#include <fmt/format.h>

#include "advice/model_error.hpp"
#include "case/estimates.hpp"
#include "input/text.hpp"
#include "run/ladder/time_mean.hpp"

namespace radconv {
namespace {

using Way = Rung::Way;

constexpr int most_repeats = 6;
constexpr int most_refinements = 4;
constexpr int most_extensions = 8;
constexpr double first_record = 30;  // in turnover times

/// With another way, and so with nothing known of its meshes.
Rung anew(const Rung& earlier, Way way, std::string closure, std::string reason) {
  return {.way = way,
          .reason = std::move(reason),
          .closure = std::move(closure),
          .fluid = earlier.fluid,
          .has_tried_laminar = earlier.has_tried_laminar || way == Way::laminar};
}

std::string because(const std::string& cause, const Regime& regime) {
  return regime.kind == Regime::Kind::rest ? cause : fmt::format("{} ({})", cause, regime.in_words());
}

Rung laminar(const Rung& earlier, const Regime& regime) {
  return anew(earlier, Way::laminar, "none",
              because("The flow is laminar", regime) + ", so radconv finds its steady state.");
}

bool is_unstable(const Outcome& outcome) {
  const std::optional<Stability> verdict = outcome.stability ? outcome.stability->verdict : std::nullopt;
  return verdict && (!verdict->is_stable() || verdict->is_damped_by_mesh);
}

}  // namespace

/// A mesh that is chosen for a body or for thin layers is often finer than the accuracy needs, and then costly. So the
/// first answer is on fewer cells, and a trial, if one is called for, on half as many along each axis again.
Rung Ladder::on_first_mesh(Rung rung, bool needs_trial) const {
  if (!asked_.open.cells) return rung;
  const Grid grid = case_on(rung, asked_).grid;
  const double cheap_cells = grid.dimension == 3 ? 1e5 : 1.2e4;
  const double excess = static_cast<double>(grid.cell_count()) / cheap_cells;
  Rung cheaper = rung;
  cheaper.fineness = rounded(std::clamp(std::pow(excess, -1.0 / grid.dimension), 0.5, 1.0));
  rung = if_possible(cheaper).value_or(rung);
  if (!needs_trial && excess < 0.4) return rung;
  cheaper.is_trial = true;
  cheaper.fineness /= 2;
  return if_possible(cheaper).value_or(rung);
}

std::optional<Rung> Ladder::if_possible(const Rung& rung) const {
  return can_run_(rung) ? std::optional(rung) : std::nullopt;
}

/// A run that the user has given an end follows the large eddies, if there is room for them.
Rung Ladder::turbulent(const Rung& rung, const Regime& regime) const {
  const std::string cause = because("The flow is turbulent", regime);
  if (asked_.solver.is_steady())
    return anew(rung, Way::averaged, "rans", cause + ", so radconv finds its mean with an averaged closure.");
  if (asked_.solver.is_quasi_steady())
    return anew(
        rung, Way::as_read, "rans",
        cause + " and far quicker than what stores the heat, so radconv takes its mean as settled at each step.");
  if (asked_.grid.dimension == 3)
    return anew(rung, Way::as_read, "les", cause + ", so radconv follows its large eddies.");
  return anew(rung, Way::as_read, "rans", cause + ", so an averaged closure stands for its eddies.");
}

Rung Ladder::first() const {
  Rung rung;
  if (asked_.is_chosen("solver.flow"))
    rung.reason =
        "What stores the heat is far slower than the flow, so radconv takes the flow as settled at each step.";
  const Temperatures expected = expected_temperatures(asked_);
  // A run with an end may never come near the temperatures of a steady state, and it starts at the reference.
  const bool has_end = !asked_.solver.is_steady() && !asked_.open.solver;
  const Interval span = has_end ? given_temperature_span(asked_) : span_of(expected, asked_);
  Case c = asked_;
  for (Rung other = rung; other.repeats < 2; rung = other) {
    c.open.reference_temperature = c.open.reference_temperature && !has_end;
    ++other.repeats;
    if (!suit_fluid(other.fluid, c, span) || !can_run_(other)) break;
    c = case_on(other, asked_);
  }

  const Regime regime = regime_of(c, expected);
  if (asked_.open.solver && !asked_.solver.is_steady())
    return on_first_mesh(in_time(rung, c, {regime, span}, "The case asks for large eddies").value_or(rung), true);
  if (asked_.open.closure && regime.is_turbulent() && can_run_(turbulent(rung, regime))) {
    rung = turbulent(rung, regime);
  } else if (asked_.is_averaged() && asked_.solver.is_steady()) {
    rung.way = Way::averaged;
  } else if (asked_.open.solver || (asked_.open.closure && asked_.solver.is_steady())) {
    rung = laminar(rung, regime);
  }

  return rung.way == Way::as_read && !asked_.solver.is_steady()
             ? rung
             : on_first_mesh(rung, rung.fluid.reference_temperature > 0);
}

std::optional<Rung> Ladder::after(const Rung& rung, const Case& solved, Outcome& outcome) const {
  std::optional<Rung> next = rung.is_last ? std::nullopt : next_after(rung, solved, outcome);
  if (!next && rung.way == Way::averaged) accept_mesh(outcome);
  return next;
}

bool Ladder::is_outweighed(double mesh_error, const Outcome& outcome) const {
  return !asked_.is_given("solver.accuracy") && mesh_error < outcome.model_error;
}

/// Where no finer mesh is to be had, an error that the closure's own outweighs is nothing that the user could act on.
void Ladder::accept_mesh(Outcome& outcome) const {
  const double error = outcome.mesh_errors.are_known() ? outcome.mesh_errors.largest() : infinity;
  if (!asked_.open.cells || error <= asked_.solver.accuracy || !is_outweighed(error, outcome)) return;
  outcome.mesh_doubts.clear();
  outcome.reason.pop_back();
  outcome.reason += fmt::format(
      "; the finest mesh that it could afford leaves an error of {:.1f} %, below the closure's own.", 100 * error);
}

std::optional<Rung> Ladder::next_after(const Rung& rung, const Case& solved, Outcome& outcome) const {
  if (!asked_.solver.is_steady() && !asked_.open.solver) return std::nullopt;
  const bool has_failed = !outcome.failure.empty();
  const Temperatures temperatures = has_failed ? expected_temperatures(solved) : temperatures_in(outcome.means, solved);
  const Found found{regime_of(solved, temperatures), span_of(temperatures, solved)};
  std::optional<Rung> next;
  if (has_failed) {
    next = after_failure(rung, solved, found);
  } else {
    next = rung.way == Way::in_time ? after_steps(rung, solved, found, outcome)
                                    : after_steady(rung, solved, found, outcome);
  }
  if (!next) return next;
  // Steps in time may start from any solution, but Newton's method only from one of the same model.
  next->starts_afresh = has_failed || (next->way != rung.way && next->way != Way::in_time);
  if (rung.way == Way::in_time && next->extensions > 0) next->starts_afresh = rung.starts_afresh;
  return next->way == rung.way ? next : on_first_mesh(*next, next->way == Way::in_time);
}

std::optional<Rung> Ladder::after_failure(const Rung& rung, const Case& solved, const Found& found) const {
  // A limit that the user has set is meant to end the run.
  if (asked_.is_given("solver.max_iterations") || !asked_.open.solver || rung.way == Way::in_time) return std::nullopt;
  if (rung.way == Way::averaged && rung.coarser_fineness > 0) {
    Rung back = rung;
    back.fineness = rung.coarser_fineness;
    back.is_last = true;
    back.refinements = 0;
    return back;
  }
  return rung.way == Way::laminar ? leave_laminar(rung, solved, found, "No laminar steady state was found")
                                  : in_time(rung, solved, found, "The mean flow does not settle");
}

/// In the open it is a plume that sways, far from the surfaces. A closure does that justice, and much sooner than
/// steps.
std::optional<Rung> Ladder::leave_laminar(const Rung& rung, const Case& solved, const Found& found,
                                          const std::string& why) const {
  const bool has_plume =
      asked_.has(Boundary::Type::open) && !asked_.has(Boundary::Type::inlet) && found.regime.kind != Regime::Kind::rest;
  const Rung averaged = anew(rung, Way::averaged, "rans",
                             because(why, found.regime) + ", so radconv finds the mean flow with an averaged closure.");
  if (asked_.open.closure && (has_plume || found.regime.is_turbulent()) && can_run_(averaged)) return averaged;
  return in_time(rung, solved, found, why);
}

std::optional<Rung> Ladder::in_time(Rung rung, const Case& solved, const Found& found, const std::string& why) const {
  std::string closure = "none";
  if (asked_.open.closure && found.regime.strength() > 30) closure = asked_.grid.dimension == 3 ? "les" : "rans";
  rung = anew(rung, Way::in_time, closure,
              because(why, found.regime) + ", so radconv follows the flow in time, and gives its mean.");
  rung.difference = found.temperatures.width() > 0 ? found.temperatures.width() : solved.temperature_scale;
  const Magnitudes typical = estimate_magnitudes(solved, rung.difference);
  rung.turnover_time = rounded(typical.length / typical.speed);
  rung.mean_from = rounded(first_record * rung.turnover_time);
  rung.end_time = 2 * rung.mean_from;
  return if_possible(rung);
}

std::optional<Rung> Ladder::after_steady(const Rung& rung, const Case& solved, const Found& found,
                                         Outcome& outcome) const {
  Rung next = rung;
  if (++next.repeats < most_repeats && suit_fluid(next.fluid, solved, found.temperatures) && can_run_(next))
    return next;
  next = rung;

  if (rung.way == Way::laminar) {
    // A layer in the open is never unstable in place, as it sweeps its waves away.
    if (asked_.open.closure && found.regime.is_turbulent() && can_run_(turbulent(rung, found.regime)))
      return turbulent(rung, found.regime);
    if (asked_.open.solver && is_unstable(outcome))
      return leave_laminar(rung, solved, found, "The laminar steady state is unstable");
    next.reason = outcome.reason = laminar(rung, found.regime).reason;
  }
  // The expected temperatures may have been far too high.
  constexpr double far_below_onset = 0.3;
  if (asked_.open.closure && !rung.has_tried_laminar && found.regime.strength() < far_below_onset)
    return laminar(rung, found.regime);

  if (rung.is_trial) {
    next.is_trial = false;
    next.coarser_fineness = std::exchange(next.fineness, 2 * rung.fineness);
    return next;
  }
  if (!outcome.mesh_errors.are_known())
    return outcome.mesh_doubts.empty() ? std::nullopt : refined(next, 2 * asked_.solver.accuracy);
  const double error = outcome.mesh_errors.largest();
  std::optional<Rung> finer = refined(next, error);
  if (!finer || !is_outweighed(error, outcome)) return finer;
  // So small a gain is not worth more than about a minute of one core, in cells times iterations.
  constexpr double worthwhile_work = 1.2e6;
  const double growth = std::pow(finer->fineness / rung.fineness, solved.grid.dimension);
  const double work =
      growth * static_cast<double>(solved.grid.cell_count() * std::max<std::int64_t>(outcome.steps, 10));
  return work <= worthwhile_work ? finer : std::nullopt;
}

std::optional<Rung> Ladder::after_steps(const Rung& rung, const Case& solved, const Found& found,
                                        Outcome& outcome) const {
  const double accuracy = asked_.solver.accuracy;
  // The mesh's error needs a share too. A trial's noise enters that only by less than half.
  const double for_sampling = accuracy * (rung.is_trial ? 1.4 : (asked_.open.cells ? 0.7 : 1));
  const TimeMean mean(solved, outcome.means);
  const double record = rung.end_time - rung.mean_from;
  Rung next = rung;
  if (++next.extensions < most_extensions && mean.drifts(accuracy / 4)) {
    next.mean_from = rung.end_time;
    next.end_time = rounded(rung.end_time + 2 * record);
    return next;
  }
  if (next.extensions < most_extensions && mean.sampling_error() > for_sampling) {
    next.end_time =
        rounded(rung.mean_from + record * std::clamp(1.2 * square(mean.sampling_error() / for_sampling), 1.5, 4.0));
    return next;
  }
  if (next.extensions < most_extensions) outcome.record_doubts.clear();

  // Another run starts from this one's state, and so has little to forget.
  next.extensions = 0;
  next.difference = found.temperatures.width();
  next.mean_from = rounded(std::max(first_record * rung.turnover_time, record / 8));
  next.end_time = rounded(next.mean_from + std::max(next.mean_from, record / 2));
  Rung other = next;
  if (++other.repeats < most_repeats && suit_fluid(other.fluid, solved, found.temperatures) && can_run_(other))
    return other;
  next.coarser_means = mean.values();
  if (rung.is_trial) {
    next.is_trial = false;
    next.coarser_fineness = std::exchange(next.fineness, 2 * rung.fineness);
    return if_possible(next);
  }
  if (rung.coarser_means.empty()) return std::nullopt;
  outcome.mesh_errors = mean.mesh_errors(rung.coarser_means, rung.fineness / rung.coarser_fineness);
  if (std::hypot(outcome.mesh_errors.largest(), mean.sampling_error()) > accuracy)
    return refined(next, outcome.mesh_errors.largest() / std::sqrt(1 - square(for_sampling / accuracy)));
  outcome.mesh_doubts.clear();
  return std::nullopt;
}

/// The error falls with about the square of the cells' width. It aims somewhat beyond, so as to get there at once.
std::optional<Rung> Ladder::refined(Rung rung, double error) const {
  const double excess = error / asked_.solver.accuracy;
  if (!asked_.open.cells || excess <= 1 || ++rung.refinements > most_refinements) return std::nullopt;
  rung.coarser_fineness = rung.fineness;
  rung.fineness = rounded(std::clamp(1.15 * std::sqrt(excess), 1.4, 2.0) * rung.coarser_fineness);
  if (can_run_(rung)) return rung;
  // A smaller step is worth its time only if it may do.
  constexpr double least_factor = 1.25;
  rung.fineness = rounded(least_factor * rung.coarser_fineness);
  return excess < square(least_factor) ? if_possible(rung) : std::nullopt;
}

}  // namespace radconv
