#pragma once

#include "studies/validation/definition.hpp"

namespace radconv::validation {

/// One row of a group, with its run.
struct Trial {
  Scope scope;
  std::shared_ptr<const RunValues> coarser{};  ///< the same run on half the mesh, for an error bar
  std::string mesh{};
  std::string failure{};
  bool is_time_mean = false;
};

/// A computed value beside its reference.
struct Sample {
  std::string series;
  double against = not_a_number;
  double computed = not_a_number;
  double reference = not_a_number;
  double coarser = not_a_number;
  double standard_error = not_a_number;
  double pinned_gap = not_a_number;
  bool is_time_mean = false;
  bool can_decide = true;
  std::string mesh{};
  std::string failure{};
  std::string outside_range{};
  std::vector<std::string> warnings{};  ///< of its run

  /// The standard error of a time mean; otherwise the mesh's, were the method of second order.
  [[nodiscard]] double error_bar() const {
    return std::isnan(standard_error) ? std::abs(computed - coarser) / 3 : standard_error;
  }
};

/// From the best to the worst. The last two fail the suite.
enum class Verdict {
  in_band,
  undecided,     ///< as only a finding can be
  outside_band,  ///< which a verification may not be
  worse,         ///< than a validation's pinned gap
  failed,
};

struct Judgement {
  Check check;
  std::vector<Sample> plotted;
  std::vector<Sample> judged;  ///< the same, or what a fit has drawn from them
  std::string remark{};

  [[nodiscard]] double gap(const Sample& sample) const;
  /// How far a validation's gap may exceed the pinned one.
  [[nodiscard]] double allowance(const Sample& sample) const;
  [[nodiscard]] Verdict verdict(const Sample& sample) const;
  [[nodiscard]] Verdict verdict_on_law(const Sample& sample) const;
  /// The worst of its samples'.
  [[nodiscard]] Verdict verdict() const;
  [[nodiscard]] bool fails_the_suite() const { return verdict() >= Verdict::worse; }
  /// The sample with the largest gap.
  [[nodiscard]] const Sample& worst() const;
  /// Where a judged sample lies, in words.
  [[nodiscard]] std::string label(const Sample& sample) const;
};

Judgement examine(const Check& check, const std::vector<Trial>& trials, const Pins& pins);

struct JudgedCase {
  Definition definition;
  std::vector<Judgement> judgements{};
};

/// Fails each point of a control whose reference no counted check is held to, so that a miss cannot be set aside as
/// one.
void require_counted_twins(JudgedCase& judged);

}  // namespace radconv::validation
