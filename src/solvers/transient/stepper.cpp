#include "solvers/transient/stepper.hpp"

#include "base/denormals.hpp"
#include "flow/sweep.hpp"
#include "mesh/reductions.hpp"

namespace radconv {

Stepper::Stepper(Flow& flow, Unstarted)
    : flow_(flow),
      evolving_(variable::evolving(flow.mesh())),
      increments_(flow.mesh(), evolving_),
      earlier_terms_(flow.mesh(), evolving_),
      diffusion_(flow),
      drift_(flow, increments_),
      projection_(flow) {}

Stepper::Stepper(Flow& flow) : Stepper(flow, Unstarted{}) {
  flow.mark_start();
  flow.scale_limiter();
  make_consistent();
  ledger_.emplace(flow);
}

Stepper::Stepper(Flow& flow, Archive& saved) : Stepper(flow, Unstarted{}) { ledger_.emplace(flow).keep(saved); }

/// The projection's counterpart for a pressure that rises evenly along a periodic axis.
void Stepper::hold_mean_velocity(double to_force) {
  for (const int axis : flow_.mesh().axes()) {
    const double shortfall = flow_.velocity_shortfall(axis);
    if (shortfall == 0) continue;
    for_each(flow_.mesh().points(axis), [&u = flow_.state()[axis], shortfall](const Index& at) { u[at] += shortfall; });
    flow_.drive(axis, to_force * shortfall);
  }
}

/// With any other first pressure, implicit diffusion would stir a fluid that is in balance.
void Stepper::make_consistent() {
  Field& work = earlier_terms_[variable::temperature];
  projection_.apply(flow_.state(), work, 0);
  hold_mean_velocity(0);
  flow_.refresh();

  sweep_tendencies(flow_, flow_.description().solver.advection, [&](int which, int j, int k) {
    return [rate = increments_[which].row(j, k)](int i, const Tendency& t) { rate[i] = t.total(); };
  });
  flow_.velocity_boundaries().hold(increments_);
  projection_.apply(increments_, work, 1);
  for (const int axis : flow_.mesh().axes()) {
    if (!flow_.description().mean_velocity[flow_.mesh().axis(axis).direction]) continue;
    flow_.drive(axis, -volume_mean(flow_.mesh(), axis,
                                   [rate = increments_[axis].data()](const Index&, Offset at) { return rate[at]; }));
  }
  flow_.refresh();
}

void Stepper::advance(double time, double time_step) {
  const FlushDenormals fast_arithmetic;
  diffusion_.plan(time_step);
  flow_.scale_limiter();
  for (const Stage& stage : runge_kutta_stages) {
    time += stage.span() * time_step;
    take_stage(stage, time, time_step);
    ledger_->record(stage, time_step, diffusion_.implicit_axes(variable::temperature));
  }
}

void Stepper::take_stage(const Stage& stage, double end_time, double time_step) {
  const double duration = stage.span() * time_step;
  const bool moving = flow_.boundaries_move_in_time();

  find_increments(stage, time_step, moving ? duration / 2 : duration);
  drift_.add(stage, time_step, diffusion_);
  flow_.set_time(end_time);
  if (moving) {
    // Crank-Nicolson takes half of its diffusion with the boundary values at the stage's end.
    flow_.refresh(Flow::Irradiation::held);
    add_implicit_terms(duration / 2);
  }
  drift_.remember();
  flow_.velocity_boundaries().hold(increments_);
  for (const int which : evolving_) diffusion_.advance(which, increments_[which], duration);
  flow_.velocity_boundaries().impose(flow_.state());
  projection_.apply(flow_.state(), increments_[variable::temperature], 1 / duration);
  hold_mean_velocity(1 / duration);
  flow_.refresh();
}

void Stepper::find_increments(const Stage& stage, double time_step, double implicit_weight) {
  const double now = stage.now * time_step;
  const double before = stage.before * time_step;
  const double duration = stage.span() * time_step;
  sweep_tendencies(flow_, flow_.description().solver.advection, [&](int which, int j, int k) {
    return [=, increment = increments_[which].row(j, k), earlier = earlier_terms_[which].row(j, k),
            implicit_axes = diffusion_.implicit_axes(which)](int i, const Tendency& t) {
      const double implicit_terms = dot(implicit_axes, t.diffusion);
      const double explicit_terms = t.advection_and_sources + (t.all_diffusion() - implicit_terms);
      increment[i] =
          now * explicit_terms + before * earlier[i] + implicit_weight * implicit_terms + duration * t.pressure_force;
      earlier[i] = explicit_terms;
    };
  });
}

void Stepper::add_implicit_terms(double weight) {
  sweep_tendencies<Scheme::central>(flow_, [&](int which, int j, int k) {
    return [=, increment = increments_[which].row(j, k), implicit_axes = diffusion_.implicit_axes(which)](
               int i, const Tendency& t) { increment[i] += weight * dot(implicit_axes, t.diffusion); };
  });
}

}  // namespace radconv
