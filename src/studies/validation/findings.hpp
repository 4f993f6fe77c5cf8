#pragma once

#include "studies/validation/definition.hpp"

namespace radconv::validation {

/// One row of a group, with its run.
struct Trial {
  Scope scope;
  std::shared_ptr<const RunValues> coarser{};  ///< the same run on half the mesh, for an error bar
  std::string mesh{};
  std::string failure{};
};

/// A computed value beside its reference.
struct Sample {
  std::string series;
  double against = not_a_number;
  double computed = not_a_number;
  double reference = not_a_number;
  double coarser = not_a_number;
  double standard_error = not_a_number;
  std::string mesh{};
  std::string failure{};
  std::string outside_range{};

  /// The standard error of a time mean; otherwise the mesh's, were the method of second order.
  [[nodiscard]] double error_bar() const {
    return std::isnan(standard_error) ? std::abs(computed - coarser) / 3 : standard_error;
  }
};

struct Finding {
  Check check;
  std::vector<Sample> plotted;
  std::vector<Sample> judged;  ///< the same, or what a fit has drawn from them
  std::string remark{};

  [[nodiscard]] double gap(const Sample& sample) const;
  [[nodiscard]] bool passes(const Sample& sample) const;
  [[nodiscard]] bool passes() const;
  /// A comparison does so only if it could not be made.
  [[nodiscard]] bool fails_the_suite() const;
  [[nodiscard]] const Sample& worst() const;
  /// Where a judged sample lies, in words.
  [[nodiscard]] std::string label(const Sample& sample) const;
};

Finding examine(const Check& check, const std::vector<Trial>& trials);

struct CaseFindings {
  Definition definition;
  std::vector<Finding> findings{};
};

}  // namespace radconv::validation
