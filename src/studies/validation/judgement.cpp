#include "studies/validation/judgement.hpp"

#include <fmt/format.h>

#include <set>

#include "input/text.hpp"
#include "theory/fit.hpp"

namespace radconv::validation {
namespace {

using Series = std::vector<Sample*>;

Sample sample_of(const Check& check, const Trial& trial, Scope scope) {
  std::vector<std::string> names;
  for (const std::string& name : check.series) {
    const std::string value = scope.fill_in({.text = "$(" + name + ")", .place = check.place}).text;
    names.push_back(fmt::format("{} {}", name, value));
  }
  Sample sample{.series = join(names), .is_time_mean = trial.is_time_mean, .mesh = trial.mesh};
  if (scope.run) sample.warnings = scope.run->warnings();
  if (check.against.is_given()) sample.against = check.against(scope);
  sample.computed = check.computed(scope);
  if (check.uncertainty.is_given()) sample.standard_error = std::abs(check.uncertainty(scope));
  sample.can_decide = check.decides(scope) != 0;
  scope.outside_range = std::make_shared<std::string>();
  sample.reference = check.reference(scope);
  sample.outside_range = *scope.outside_range;
  scope.run = trial.coarser;
  if (trial.coarser) sample.coarser = check.computed(scope);
  if (check.extrapolates) sample.computed += (sample.computed - sample.coarser) / 3;
  return sample;
}

std::vector<Series> by_series(std::vector<Sample>& samples) {
  std::vector<Series> all;
  for (Sample& sample : samples) {
    const auto found = std::ranges::find_if(all, [&](const Series& s) { return s.front()->series == sample.series; });
    (found == all.end() ? all.emplace_back() : *found).push_back(&sample);
  }
  return all;
}

/// The exponent or the root of a series. Its samples' references become the curve that it should follow.
Sample drawn_from(const Series& series, Check::Fit fit) {
  const bool is_power = fit == Check::Fit::exponent;
  const auto line_through = [&](double Sample::*value) {
    std::vector<double> x;
    std::vector<double> y;
    for (const Sample* sample : series) {
      x.push_back(is_power ? std::log(sample->against) : sample->against / series.front()->against);
      y.push_back(is_power ? std::log(sample->*value) : sample->*value);
    }
    return theory::straight_line(x, y);
  };
  const auto result = [&](const theory::Fit& line) {
    return is_power ? line.values[1] : -line.values[0] / line.values[1] * series.front()->against;
  };
  const theory::Fit line = line_through(&Sample::computed);
  Sample drawn = *series.back();
  drawn.against = not_a_number;
  drawn.computed = result(line);
  drawn.coarser = result(line_through(&Sample::coarser));
  drawn.standard_error = is_power ? line.margins[1] : not_a_number;

  const Sample middle = *series[series.size() / 2];
  for (Sample* sample : series) {
    if (!sample->failure.empty()) drawn.failure = sample->failure;
    drawn.can_decide = drawn.can_decide && sample->can_decide;
    sample->reference = is_power ? middle.computed * std::pow(sample->against / middle.against, drawn.reference)
                                 : line.values[1] * (sample->against - drawn.reference) / series.front()->against;
  }
  return drawn;
}

/// Scales the references by the one factor that fits best, and returns it.
double fit_factor(std::vector<Sample>& samples) {
  double logarithm = 0;
  double count = 0;
  for (const Sample& sample : samples) {
    const double term = std::log(sample.computed / sample.reference);
    if (std::isfinite(term)) logarithm += (term - logarithm) / ++count;
  }
  for (Sample& sample : samples) sample.reference *= std::exp(logarithm);
  return std::exp(logarithm);
}

theory::Fit fit_constants(const Check& check, const std::vector<Trial>& trials) {
  if (check.constants.empty()) return {};
  std::vector<Scope> rows;
  for (const Trial& trial : trials) {
    if (!trial.failure.empty()) continue;
    for (const Scope& scope : check.rows.within(trial.scope)) {
      if (check.fitted_where(scope) != 0) rows.push_back(scope);
    }
  }
  return fit_law(check.reference, check.constants, check.computed, rows);
}

std::string remark_on(const Check& check, const theory::Fit& fit) {
  if (!fit.failure.empty()) return "The constants could not be fitted: " + fit.failure;
  std::vector<std::string> parts;
  for (std::size_t n = 0; n < fit.values.size(); ++n)
    parts.push_back(fmt::format("{} = {:.4g} ± {:.2g}", check.constants[n].first, fit.values[n], fit.margins[n]));
  return parts.empty()
             ? ""
             : fmt::format("Fitted: {} (95 %), with an rms residual of {:.2g} %.", join(parts), 100 * fit.rms_residual);
}

void pin(Judgement& judgement, const Pins& pins) {
  const auto found = pins.find(judgement.check.quantity);
  const std::size_t count = found == pins.end() ? 0 : found->second.size();
  for (std::size_t n = 0; n < judgement.judged.size(); ++n) {
    Sample& sample = judgement.judged[n];
    if (count == 1 || count == judgement.judged.size()) {
      sample.pinned_gap = found->second[count == 1 ? 0 : n];
    } else if (sample.failure.empty()) {
      sample.failure =
          fmt::format("its gaps are not pinned. Copy {} from the results' pinned/ into the case's folder.", pins_file);
    }
  }
}

}  // namespace

Judgement examine(const Check& check, const std::vector<Trial>& trials, const Pins& pins) {
  const theory::Fit constants = fit_constants(check, trials);
  Judgement judgement{check, {}, {}, remark_on(check, constants)};
  for (const Trial& trial : trials) {
    if (!trial.failure.empty()) {
      judgement.plotted.push_back({.series = "", .mesh = trial.mesh, .failure = trial.failure});
      continue;
    }
    for (Scope& scope : check.rows.within(trial.scope)) {
      scope.assign(check.constants,
                   constants.failure.empty() ? constants.values : std::vector(check.constants.size(), 0.0));
      Sample& sample = judgement.plotted.emplace_back(sample_of(check, trial, scope));
      if (!constants.failure.empty()) sample.reference = not_a_number;
    }
  }
  if (judgement.plotted.empty()) check.place.refuse("no row is left to check. Correct 'where' or 'if'.");
  const std::size_t fitted = check.constants.size() + (check.fit == Check::Fit::factor ? 1 : 0);
  if (judgement.plotted.size() <= fitted && std::ranges::all_of(trials, &std::string::empty, &Trial::failure))
    check.place.refuse("fits as many numbers as it has points, and so cannot fail. Add points.");
  if (check.fit == Check::Fit::factor)
    judgement.remark = fmt::format("The fitted factor is {:.4g}.", fit_factor(judgement.plotted));
  if (check.fit == Check::Fit::none || check.fit == Check::Fit::factor) {
    judgement.judged = judgement.plotted;
  } else {
    for (const Series& series : by_series(judgement.plotted)) judgement.judged.push_back(drawn_from(series, check.fit));
  }
  if (check.kind() == Kind::validation) pin(judgement, pins);
  return judgement;
}

void require_counted_twins(JudgedCase& judged) {
  std::set<std::pair<std::string, double>> counted;
  for (const Judgement& judgement : judged.judgements) {
    for (const Sample& sample : judgement.judged) {
      if (judgement.check.kind() != Kind::control && std::isfinite(sample.reference))
        counted.emplace(judgement.check.source, sample.reference);
    }
  }
  for (Judgement& judgement : judged.judgements) {
    for (Sample& sample : judgement.judged) {
      if (std::isfinite(sample.reference) && !counted.contains({judgement.check.source, sample.reference}))
        sample.failure = "this is no control, as no counted check has its source and its reference value.";
    }
  }
}

double Judgement::gap(const Sample& sample) const {
  return check.measure == Check::Measure::relative ? sample.computed / sample.reference - 1
                                                   : sample.computed - sample.reference;
}

double Judgement::allowance(const Sample& sample) const {
  if (!sample.is_time_mean) return check.tolerance / 50;
  if (std::isnan(sample.standard_error)) return check.tolerance / 4;
  // The pinned mean has an error too, so this is about three standard errors of their difference.
  const double scatter =
      4 * sample.standard_error / (check.measure == Check::Measure::relative ? std::abs(sample.reference) : 1);
  return std::clamp(scatter, check.tolerance / 50, check.tolerance);
}

Verdict Judgement::verdict(const Sample& sample) const {
  const double size = std::abs(gap(sample));
  if (!sample.failure.empty() || !std::isfinite(size) || !std::isfinite(sample.reference)) return Verdict::failed;
  if (check.kind() == Kind::finding) return verdict_on_law(sample);
  if (check.kind() == Kind::validation && size > std::abs(sample.pinned_gap) + allowance(sample)) return Verdict::worse;
  if (check.measure == Check::Measure::above ? gap(sample) > 0 : size <= check.tolerance) return Verdict::in_band;
  return check.kind() == Kind::verification ? Verdict::failed : Verdict::outside_band;
}

/// A law is judged only where the verdict lies beyond the run's own doubt. An exponent is claimed exactly, so its
/// tolerance only says how narrow its interval must be to tell it from a rival.
Verdict Judgement::verdict_on_law(const Sample& sample) const {
  if (!sample.can_decide) return Verdict::undecided;
  const bool is_exponent = check.fit == Check::Fit::exponent;
  const double bars = sample.is_time_mean && !is_exponent ? 2 : 1;
  const double unit = check.measure == Check::Measure::relative ? std::abs(sample.reference) : 1;
  const double doubt = std::isfinite(sample.error_bar()) ? bars * sample.error_bar() / unit : 0;
  const double size = std::abs(gap(sample));
  if (is_exponent && size > doubt) return Verdict::outside_band;
  if (is_exponent) return doubt <= check.tolerance ? Verdict::in_band : Verdict::undecided;
  const double room = check.measure == Check::Measure::above ? gap(sample) : check.tolerance - size;
  if (std::abs(room) < doubt) return Verdict::undecided;
  return room > 0 ? Verdict::in_band : Verdict::outside_band;
}

Verdict Judgement::verdict() const {
  Verdict all = Verdict::in_band;
  for (const Sample& sample : judged) all = std::max(all, verdict(sample));
  return all;
}

const Sample& Judgement::worst() const {
  const auto badness = [&](const Sample& sample) {
    if (std::isnan(gap(sample))) return infinity;
    return check.measure == Check::Measure::above ? -gap(sample) : std::abs(gap(sample));
  };
  return *std::ranges::max_element(judged, {}, badness);
}

std::string Judgement::label(const Sample& sample) const {
  if (std::isnan(sample.against)) return sample.series;
  return fmt::format("{}{}{} {:.6g}", sample.series, sample.series.empty() ? "" : ", ", check.against.text(),
                     sample.against);
}

}  // namespace radconv::validation
