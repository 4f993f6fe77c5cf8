#pragma once

#include "flow/flow.hpp"
#include "parts/layers/layered_wall.hpp"
#include "solvers/steady/in_newton.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The layers of all walls that have them. The fluid sees them as a conductance to a temperature, which is renewed
/// before each iteration of Newton's method, and at the end of each time step with the heat that this took.
class WallLayers : public Part, public InNewton {
 public:
  explicit WallLayers(Flow& flow);

  void update(Moment moment, const Change& change) override;
  [[nodiscard]] StepLimit longest_step() const override { return {longest_step_, "the layers of a wall"}; }
  void keep(Archive& archive) override;
  void begin_storing(const Storing& step) override;
  void finish_storing() override;

 private:
  /// What is kept for each element, before its temperatures. In a quasi-steady run, those at the step's start and their
  /// changes in the step before follow them.
  enum Slot { conductance, temperature, flux_at_start, warming, steady_outer, cells };

  /// Calls `visit(wall, surface, cell, element, its values)` for each element that has layers.
  template <class Visitor>
  void for_each_place(const Visitor& visit);
  [[nodiscard]] double outside_of(const Surface& surface, const Index& cell, const SurfaceElement& element,
                                  double time) const;
  void start();
  void settle();
  void begin_step(double duration);
  /// Within a step, the first cell goes on warming as it did in the last.
  void foresee();
  void advance();
  void back_the_walls();

  const Case& case_;
  std::map<int, LayeredWall> walls_;         // by boundary
  int slots_ = 0;                            // for each element
  std::vector<std::vector<double>> values_;  // by surface, Side::line and slot
  Storing storing_{};
  Interval step_{};  // the times of the step that the layers have yet to take
  double longest_step_ = infinity;
};

}  // namespace radconv::inline RADCONV_PRECISION
