#pragma once

#include "flow/flow.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The faint motion of real surroundings, without which the layer on a tall wall would stay laminar. It is a body force
/// of a few standing waves, whose lengths and frequencies span those that such a layer amplifies most.
class Draughts : public Part {
 public:
  explicit Draughts(Flow& flow);

  /// Whether a case has a layer that is long enough to turn turbulent, in surroundings that are otherwise still.
  [[nodiscard]] static bool are_in(const Case& c);

  void update(Moment moment, const Change& change) override;
  void add_sources(int which, int j, int k, Real* row) const override;

 private:
  struct Wave {
    std::array<std::vector<double>, 3> shape;  ///< along each axis
    double frequency;
    double phase;
    double amplitude;
    double now = 0;
  };

  std::array<std::vector<Wave>, 3> waves_;  // by the axis of their force
};

}  // namespace radconv::inline RADCONV_PRECISION
