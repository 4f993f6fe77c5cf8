#pragma once

#include <memory>

#include "mesh/archive.hpp"
#include "mesh/field.hpp"
#include "radiation/lag.hpp"
#include "radiation/surface.hpp"

namespace radconv::inline RADCONV_PRECISION {

class Flow;
struct ElementFlux;
struct HeatFlow;
struct Picture;
struct Report;

/// What a solver has changed, and what is to stay as it is although it would follow from that.
struct Change {
  enum class Of { all, heat, velocity, pressure };

  Of what = Of::all;
  /// This makes radiation local: the coupled P1 equation stands in for the model, or else irradiation stays as it was.
  bool holds_irradiation = false;
  bool holds_properties = false;
  bool holds_mixing = false;
  /// If it is a stage of a time step. That has itself called Flow::hold, and wrapped the fields with Halo::wrap.
  const StageEnd* stage = nullptr;
  double duration = 0;  ///< of a step that begins

  [[nodiscard]] bool renews_properties() const { return what != Of::velocity && !holds_properties; }
  /// Whether what is costly and follows the velocity is due, as it is once in a time step.
  [[nodiscard]] bool renews_mixing() const {
    return renews_properties() && !holds_mixing && (stage != nullptr ? stage->is_main : !holds_irradiation);
  }
};

/// When a part is updated.
enum class Moment {
  start,     ///< the run has its first temperature and velocity
  time,      ///< the flow's time has changed
  step,      ///< a time step, or an iteration of Newton's method, begins
  boundary,  ///< the state has changed and has its halo; the boundary's temperatures are found next
  interior   ///< all ghosts of velocity and temperature are filled
};

/// The longest time step, and its cause in words.
using StepLimit = std::pair<double, const char*>;

/// One piece of physics. Its constructor declares what it carries, in the flow's table of variables. A part that must
/// reach further into a solver or the statistics also takes a role that these declare: Constraint, InNewton or
/// Recorded. All members but `add_sources` and `observe` are collective, or else are called on all ranks.
class Part {
 public:
  explicit Part(Flow& flow) : flow_(flow) {}
  Part(const Part&) = delete;
  Part& operator=(const Part&) = delete;
  virtual ~Part() = default;

  /// Finds what follows from the state.
  virtual void update(Moment /*moment*/, const Change& /*change*/) {}
  /// Adds its terms along the row (j, k), for a variable whose row of the table `has_sources`.
  virtual void add_sources(int /*which*/, int /*j*/, int /*k*/, Real* /*row*/) const {}
  /// Gives the state the values that it sets among some planes of cells.
  virtual void hold(const Box& /*cells*/) {}
  /// Adds the heat that it gives the fluid on this rank.
  virtual void account(HeatFlow& /*heat*/) const {}
  [[nodiscard]] virtual StepLimit longest_step() const { return {infinity, ""}; }

  /// Its numbers, for the history, the means over time and the summary.
  virtual void report(Report& /*report*/) const {}
  /// Its fields, for ParaView and the tables of the walls.
  virtual void show(Picture& /*picture*/) const {}
  /// Turns the terms' fluxes through an element of the boundary into those that one would measure.
  virtual void observe(const Surface& /*surface*/, const Index& /*cell*/, ElementFlux& /*flux*/) const {}

  /// Saves or restores what does not follow from the variables. What lags behind them is restored twice.
  virtual void keep(Archive& /*archive*/) {}

 protected:
  [[nodiscard]] Flow& flow() const { return flow_; }

 private:
  Flow& flow_;
};

/// The parts that the flow's case asks for, in the order in which they are updated. One of them is a Medium.
std::vector<std::unique_ptr<Part>> make_parts(Flow& flow);

}  // namespace radconv::inline RADCONV_PRECISION
