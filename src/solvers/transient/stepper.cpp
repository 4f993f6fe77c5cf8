#include "solvers/transient/stepper.hpp"

#include "base/denormals.hpp"
#include "flow/means.hpp"
#include "flow/sweep.hpp"

namespace radconv::inline RADCONV_PRECISION {

Stepper::Stepper(Flow& flow, Archive* saved)
    : flow_(flow),
      basic_(variable::basic(flow.mesh())),
      parts_(flow.parts_in<Constraint>()),
      is_blocked_(std::ranges::any_of(parts_, &Constraint::blocks)),
      is_layer_(is_layer(flow)),
      halo_(flow.mesh()),
      heat_halo_(flow.mesh(), flow.state()[variable::temperature]),
      increments_(flow.mesh(), flow.variables().carried()),
      diffusion_(flow),
      emission_(flow),
      drift_(flow),
      projection_(flow) {
  if (saved == nullptr) {
    flow.mark_start();
    flow.begin_step();
    make_consistent();
  }
  // These come after `make_consistent`, whose work space is then free again.
  earlier_terms_ = std::make_unique<EarlierTerms>(flow);
  ledger_.emplace(flow, diffusion_);
  if (saved != nullptr) keep(*saved);
}

void Stepper::advance(double time, double time_step) {
  const FlushDenormals fast_arithmetic;
  flow_.begin_step(time_step);
  diffusion_.plan(time_step);
  emission_.plan(time_step);
  // Where emission is implicit, so is a wall's exchange with the radiation, and diffusion must not count it again.
  if (flow_.thermal_boundaries().count_emission(!emission_.is_active())) flow_.update({.holds_irradiation = true});
  choose_tile();
  for (const Stage& stage : runge_kutta_stages) {
    time += stage.span() * time_step;
    take_stage({stage, time_step, diffusion_, *ledger_, increments_}, time);
  }
}

void Stepper::take_stage(const StageAtWork& now, double end_time) {
  const InPhase phase(Phase::terms);
  const bool moving = flow_.boundaries_move_in_time();
  begin_stage(now);
  for_each_tile([&](const Box& tile) {
    sum_terms(now, tile);
    drift_.add(increments_, tile);
    if (moving) move_boundaries(end_time, now.duration());
    if (emission_.is_active())
      emission_.apply(increments_[variable::temperature], now.stage, now.time_step, now.ledger);
    for (Constraint* part : parts_) part->constrain(now, tile);
    flow_.velocity_boundaries().hold(increments_, tile);
    diffusion_.solve(increments_, tile);
    for (Constraint* part : parts_) part->conserve(now, tile);
    diffusion_.eliminate(increments_, tile);
  });
  if (!moving) flow_.set_time(end_time);
  diffusion_.join();
  now.ledger.add_implicit_diffusion(now.duration());
  project(now);
}

/// All that needs the state of the stage's start, besides the terms.
void Stepper::begin_stage(const StageAtWork& now) {
  for (Constraint* part : parts_) part->begin(now);
  diffusion_.factorise(now.duration());
  now.ledger.begin(now.stage, now.time_step, implicit_weight(now.duration()));
  if (emission_.is_active()) now.ledger.freeze_radiation(now.stage.before * now.time_step);
  drift_.measure(now.stage, now.time_step, diffusion_, !emission_.is_active());
  drift_.book(now.ledger);
  drift_.remember();
}

void Stepper::project(const StageAtWork& now) {
  // The last stage has three quarters of a step's weight.
  const StageEnd end{.is_main = &now.stage == &runge_kutta_stages[1],
                     .duration = now.duration(),
                     .emission_number = emission_.emission_number()};
  const bool takes_heat_back = &now.stage == &runge_kutta_stages.back() && now.ledger.may_have_undue_heat();
  // What changes the state further must wait until all planes are done, as each is substituted from the one above.
  const bool waits = takes_heat_back || !parts_.empty() || !flow_.variables().carried().empty();
  const auto finish = [&](const Box& cells) {
    diffusion_.substitute(cells);
    if (waits) {
      flow_.medium().settle(takes_heat_back ? -now.ledger.withdraw_undue_heat() : 0);
      for (Constraint* part : parts_) part->finish(now);
      diffusion_.add_to_carried(increments_);
    }
    flow_.hold(cells);
    halo_.wrap(std::array{&flow_.state()[variable::temperature]}, cells);
  };
  if (waits) finish(flow_.mesh().cells());
  const Field* expansion = flow_.medium().find_expansion(&end);
  const double to_pressure = flow_.medium().to_pressure(end.duration, now.time_step);
  const auto finish_and_send = [&](const Box& cells) {
    finish(cells);
    if (cells.begin[2] == 0) heat_halo_.send();
  };
  if (waits) {
    heat_halo_.send();
    projection_.apply(flow_.state(), to_pressure, expansion);
  } else {
    projection_.apply_while(finish_and_send, flow_.state(), to_pressure);
  }
  heat_halo_.receive();
  hold_mean_velocity(to_pressure);
  // To find its expansion, the medium has had the heat updated already.
  flow_.update(expansion != nullptr ? Change{.what = Change::Of::velocity, .holds_irradiation = true, .stage = &end}
                                    : Change{.stage = &end});
}

void Stepper::sum_terms(const StageAtWork& now, const Box& tile) {
  const StageSums sums{.now = now.stage.now * now.time_step,
                       .before = now.stage.before * now.time_step,
                       .duration = now.duration(),
                       .implicit_weight = implicit_weight(now.duration()),
                       .is_last = &now.stage == &runge_kutta_stages.back(),
                       .diffusion = diffusion_,
                       .earlier = *earlier_terms_,
                       .increments = increments_};
  is_layer_ && !diffusion_.is_implicit_in_plane() ? sums.add_up_in_layer(flow_, tile) : sums.add_up(flow_, tile);
}

/// The tile is then the whole mesh.
void Stepper::move_boundaries(double end_time, double duration) {
  flow_.set_time(end_time);
  flow_.update({.holds_irradiation = true});
  drift_.remember();
  add_implicit_diffusion(flow_, diffusion_, duration / 2, increments_);
  ledger_->add_conduction(duration / 2);
}

void Stepper::choose_tile() {
  const Mesh& mesh = flow_.mesh();
  const Index whole = mesh.all_points().end;
  tile_ = flow_.boundaries_move_in_time() || emission_.is_active() || is_blocked_ ? whole : diffusion_.smallest_tile();
  // Enough points to be worth the calls, and few enough to stay in the nearest caches.
  constexpr int points_in_tile = 256;
  const int across = mesh.axis(1).exists ? 1 : 2;
  tile_[across] = std::clamp(points_in_tile / whole[0], tile_[across], whole[across]);
  if (tile_[2] <= planes_held_) return;
  planes_held_ = tile_[2];
  for (const int which : basic_) increments_[which] = Field(mesh, planes_held_);
}

template <class Visit>
void Stepper::for_each_tile(const Visit& visit) {
  const Box whole = flow_.mesh().all_points();
  for (int k = 0; k < whole.end[2]; k += tile_[2]) {
    for (int j = 0; j < whole.end[1]; j += tile_[1]) {
      for (const int which : basic_) increments_[which].move_to({0, j, k});
      visit(whole.within({{0, j, k}, {tile_[0], j + tile_[1], k + tile_[2]}}));
    }
  }
}

/// The projection's counterpart for a pressure that rises evenly along a periodic axis.
void Stepper::hold_mean_velocity(double to_force) {
  for (const int axis : flow_.mesh().axes()) {
    const double shortfall = velocity_shortfall(flow_, axis);
    if (shortfall == 0) continue;
    for_each(flow_.mesh().with_first_ghosts(),
             [&u = flow_.state()[axis], shortfall](const Index& at) { u[at] += shortfall; });
    flow_.stencil().driving[axis] += to_force * shortfall;
  }
}

/// With any other first pressure, implicit diffusion would stir a fluid that is in balance.
void Stepper::make_consistent() {
  // A projection knows of nothing in the fluid's way, so it takes turns with what is.
  constexpr int turns = 40;
  const auto project_around = [&](State& vectors, double to_pressure, const Field* expansion) {
    for (int turn = 0; turn < (is_blocked_ ? turns : 1); ++turn) {
      for (const Constraint* part : parts_) part->block(vectors);
      projection_.apply(vectors, to_pressure, expansion);
    }
  };
  project_around(flow_.state(), 0, flow_.medium().find_expansion(nullptr));
  hold_mean_velocity(0);
  flow_.update();

  // Nor does it know a varying density, so there the pressure is approached step by step.
  State rates(flow_.mesh(), flow_.mesh().axes());
  const Interval volumes = flow_.medium().volumes();
  const int approaches = 1 + static_cast<int>(std::min(std::ceil(10 * (volumes.high / volumes.low - 1)), 1.0 * turns));
  for (int approach = 0; approach < approaches; ++approach) {
    if (approach > 0) flow_.update({.what = Change::Of::pressure});
    find_accelerations(flow_, rates);
    flow_.velocity_boundaries().hold(rates, flow_.mesh().all_points());
    project_around(rates, 1 / volumes.high, nullptr);
  }
  for (const int axis : flow_.mesh().axes()) {
    if (!flow_.description().mean_velocity[flow_.mesh().axis(axis).direction]) continue;
    flow_.stencil().driving[axis] -=
        volume_mean(flow_.mesh(), axis, [rate = rates[axis].data()](const Index&, Offset at) { return rate[at]; });
  }
  flow_.update();
}

}  // namespace radconv::inline RADCONV_PRECISION
