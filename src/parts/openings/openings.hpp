#pragma once

#include "flow/flow.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Tells what goes in and what goes out through each opening, inlet and fan. Their conditions are the flow's own.
class Openings : public Part {
 public:
  using Part::Part;

  /// The pressure of a grille or a fan follows the speed explicitly.
  [[nodiscard]] StepLimit longest_step() const override;
  void report(Report& report) const override;
};

}  // namespace radconv::inline RADCONV_PRECISION
