#include "solvers/transient/stepper.hpp"

#include "base/denormals.hpp"
#include "base/phase.hpp"
#include "mesh/reductions.hpp"

namespace radconv {

bool is_layer(const Flow& flow) {
  const Mesh& mesh = flow.mesh();
  const Case& c = flow.description();
  return mesh.axis(1).exists && c.solver.advection == Advection::central && !(c.is_ideal_gas() && c.models_eddies()) &&
         flow.eddies() == nullptr && mesh.grid().is_uniform(mesh.axis(0).direction) &&
         flow.stencil().buoyancy[0] == 0 && flow.stencil().buoyancy[1] == 0;
}

Stepper::Stepper(Flow& flow, Unstarted)
    : flow_(flow),
      evolving_(variable::evolving(flow.mesh())),
      halo_(flow.mesh()),
      is_layer_(is_layer(flow)),
      diffusion_(flow),
      emission_(flow),
      drift_(flow),
      projection_(flow) {
  if (flow.solids() != nullptr) solids_.emplace(flow);
  if (flow.gas() != nullptr) gas_.emplace(flow);
  if (flow.fire() != nullptr) fire_.emplace(flow);
}

Stepper::Stepper(Flow& flow) : Stepper(flow, Unstarted{}) {
  flow.mark_start();
  flow.scale_limiter();
  make_consistent();
  start();
}

Stepper::Stepper(Flow& flow, Archive& saved) : Stepper(flow, Unstarted{}) {
  start();
  keep(saved);
}

void Stepper::keep(Archive& archive) {
  ledger_->keep(archive);
  if (gas_) gas_->keep(archive);
}

/// Comes after `make_consistent`, whose work space is then free again.
void Stepper::start() {
  earlier_terms_ = std::make_unique<EarlierTerms>(flow_.mesh());
  ledger_.emplace(flow_, diffusion_);
}

/// The projection's counterpart for a pressure that rises evenly along a periodic axis.
void Stepper::hold_mean_velocity(double to_force) {
  for (const int axis : flow_.mesh().axes()) {
    const double shortfall = flow_.velocity_shortfall(axis);
    if (shortfall == 0) continue;
    for_each(flow_.mesh().with_first_ghosts(),
             [&u = flow_.state()[axis], shortfall](const Index& at) { u[at] += shortfall; });
    flow_.drive(axis, to_force * shortfall);
  }
}

/// With any other first pressure, implicit diffusion would stir a fluid that is in balance.
void Stepper::make_consistent() {
  // A projection knows no solids, so it takes turns with them.
  constexpr int turns = 40;
  const auto project_around_solids = [&](State& vectors, double to_pressure, const Field* expansion) {
    for (int turn = 0; turn < (solids_ ? turns : 1); ++turn) {
      if (solids_) flow_.solids()->drag.hold(vectors);
      projection_.apply(vectors, to_pressure, expansion);
    }
  };
  if (gas_) flow_.refresh_expansion(nullptr);
  project_around_solids(flow_.state(), 0, gas_ ? &flow_.gas()->expansion() : nullptr);
  hold_mean_velocity(0);
  flow_.refresh();

  const Box points = flow_.mesh().all_points();
  State rates(flow_.mesh(), flow_.mesh().axes());
  // Nor does it know a varying density, so there the pressure is approached step by step.
  if (gas_) flow_.gas()->freeze();
  const Interval volumes = gas_ ? flow_.gas()->volume_range() : Interval{1, 1};
  const int approaches = 1 + static_cast<int>(std::min(std::ceil(10 * (volumes.high / volumes.low - 1)), 1.0 * turns));
  for (int approach = 0; approach < approaches; ++approach) {
    if (approach > 0) flow_.refresh_pressure();
    find_accelerations(flow_, rates);
    flow_.velocity_boundaries().hold(rates, points);
    project_around_solids(rates, 1 / volumes.high, nullptr);
  }
  for (const int axis : flow_.mesh().axes()) {
    if (!flow_.description().mean_velocity[flow_.mesh().axis(axis).direction]) continue;
    flow_.drive(axis, -volume_mean(flow_.mesh(), axis,
                                   [rate = rates[axis].data()](const Index&, Offset at) { return rate[at]; }));
  }
  flow_.refresh();
}

void Stepper::advance(double time, double time_step) {
  const FlushDenormals fast_arithmetic;
  if (gas_) gas_->begin(time_step);
  diffusion_.plan(time_step);
  if (solids_) solids_->begin(diffusion_);
  emission_.plan(time_step);
  flow_.count_wall_emission(!emission_.is_active());
  choose_tile();
  flow_.scale_limiter();
  for (const Stage& stage : runge_kutta_stages) {
    time += stage.span() * time_step;
    take_stage(stage, time, time_step);
  }
}

void Stepper::choose_tile() {
  const Mesh& mesh = flow_.mesh();
  const Index whole = mesh.all_points().end;
  tile_ = flow_.boundaries_move_in_time() || emission_.is_active() || solids_ ? whole : diffusion_.smallest_tile();
  // Enough points to be worth the calls, and few enough to stay in the nearest caches.
  constexpr int points_in_tile = 256;
  const int across = mesh.axis(1).exists ? 1 : 2;
  tile_[across] = std::clamp(points_in_tile / whole[0], tile_[across], whole[across]);
  if (tile_[2] <= planes_held_) return;
  planes_held_ = tile_[2];
  increments_ = State(mesh, evolving_, planes_held_);
}

template <class Visit>
void Stepper::for_each_tile(const Visit& visit) {
  const Box whole = flow_.mesh().all_points();
  for (int k = 0; k < whole.end[2]; k += tile_[2]) {
    for (int j = 0; j < whole.end[1]; j += tile_[1]) {
      for (const int which : evolving_) increments_[which].move_to({0, j, k});
      visit(whole.within({{0, j, k}, {tile_[0], j + tile_[1], k + tile_[2]}}));
    }
  }
}

void Stepper::take_stage(const Stage& stage, double end_time, double time_step) {
  const InPhase phase(Phase::terms);
  const double duration = stage.span() * time_step;
  const bool moving = flow_.boundaries_move_in_time();
  Field& heat = increments_[variable::temperature];

  begin_stage(stage, time_step);
  for_each_tile([&](const Box& tile) {
    find_increments(tile, stage, time_step);
    drift_.add(increments_, tile);
    if (moving) move_boundaries(end_time, duration);
    if (emission_.is_active()) emission_.apply(heat, stage, time_step, *ledger_);
    if (gas_) gas_->linearise(heat, tile);
    if (gas_ && solids_) gas_->offset_projections(increments_, duration);
    if (solids_) solids_->constrain(increments_, stage, time_step, diffusion_, *ledger_);
    flow_.velocity_boundaries().hold(increments_, tile);
    diffusion_.solve(increments_, tile);
    if (gas_) gas_->conserve(heat, tile);
    diffusion_.eliminate(increments_, tile);
  });
  if (!moving) flow_.set_time(end_time);
  diffusion_.join();
  ledger_->add_implicit_diffusion(duration);
  project(stage, time_step);
}

/// All that needs the state of the stage's start, besides the terms.
void Stepper::begin_stage(const Stage& stage, double time_step) {
  const double duration = stage.span() * time_step;
  diffusion_.factorise(duration);
  ledger_->begin(stage, time_step, implicit_weight(duration));
  if (emission_.is_active()) ledger_->freeze_radiation(stage.before * time_step);
  drift_.measure(stage, time_step, diffusion_, !emission_.is_active());
  drift_.book(*ledger_);
  drift_.remember();
  if (solids_) solids_->measure();
  if (gas_) gas_->begin(stage, time_step);
  if (fire_) fire_->advance(stage, time_step);
}

void Stepper::finish_heat(bool takes_heat_back) {
  const double undue = takes_heat_back ? ledger_->withdraw_undue_heat() : 0;
  if (gas_) {
    gas_->finish(-undue);
  } else if (undue != 0) {
    const Mesh& mesh = flow_.mesh();
    const double cooling = undue / (flow_.fluid().heat_capacity * mesh.grid().volume());
    for_each(mesh.cells(),
             [&theta = flow_.state()[variable::temperature], cooling](const Index& at) { theta[at] -= cooling; });
  }
  if (solids_) solids_->finish(*ledger_);
  if (fire_) fire_->finish();
}

void Stepper::project(const Stage& stage, double time_step) {
  // The last stage has three quarters of a step's weight.
  const StageEnd end{.is_main = &stage == &runge_kutta_stages[1],
                     .duration = stage.span() * time_step,
                     .emission_number = emission_.emission_number()};
  const bool takes_heat_back = &stage == &runge_kutta_stages.back() && (gas_ || ledger_->may_have_undue_heat());
  // What changes the heat further must wait until all planes are done, as each is substituted from the one above.
  const bool waits = solids_ || gas_ || takes_heat_back;
  const auto finish_diffusion = [&](const Box& cells) {
    diffusion_.substitute(cells);
    if (waits) finish_heat(takes_heat_back);
    flow_.velocity_boundaries().impose(flow_.state(), cells);
    halo_.wrap(std::array{&flow_.state()[variable::temperature]}, cells);
  };
  if (waits) finish_diffusion(flow_.mesh().cells());
  if (gas_) {
    flow_.refresh_expansion(&end);
    projection_.apply(flow_.state(), gas_->to_pressure(time_step), &flow_.gas()->expansion());
    return flow_.refresh_mass_fluxes();
  }
  waits ? projection_.apply(flow_.state(), 1 / end.duration, nullptr)
        : projection_.apply_while(finish_diffusion, flow_.state(), 1 / end.duration);
  hold_mean_velocity(1 / end.duration);
  flow_.complete_refresh(Flow::Irradiation::updated, &end);
}

void Stepper::find_increments(const Box& tile, const Stage& stage, double time_step) {
  const double duration = stage.span() * time_step;
  StageSums sums{.now = stage.now * time_step,
                 .before = stage.before * time_step,
                 .duration = duration,
                 .implicit_weight = implicit_weight(duration),
                 .is_last = &stage == &runge_kutta_stages.back(),
                 .diffusion = diffusion_,
                 .earlier = *earlier_terms_,
                 .increments = increments_};
  is_layer_ && !diffusion_.is_implicit_in_plane() ? sum_terms_in_layer(flow_, tile, sums)
                                                  : sum_terms(flow_, tile, sums);
}

/// The tile is then the whole mesh.
void Stepper::move_boundaries(double end_time, double duration) {
  flow_.set_time(end_time);
  flow_.refresh(Flow::Irradiation::held);
  drift_.remember();
  add_implicit_diffusion(flow_, diffusion_, duration / 2, increments_);
  ledger_->add_conduction(duration / 2);
}

}  // namespace radconv
