#include "parts/liquid/liquid.hpp"

#include "base/phase.hpp"
#include "case/estimates.hpp"
#include "flow/report.hpp"
#include "mesh/reductions.hpp"
#include "parts/buoyant_work.hpp"
#include "statistics/diffusive_moments.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

/// Of the budgets, only that of all kinetic energy is kept.
class LiquidMoments : public Recorder {
 public:
  LiquidMoments(const Flow& flow, const Field& lightness, const Field* weights)
      : diffusive_(flow, DiffusiveMoments::Of::whole, weights),
        work_(flow, lightness, widened(flow.stencil().buoyancy), flow.fluid().neutral_temperature, weights) {}

  void sample(double weight, double /*share*/) override {
    diffusive_.add(weight);
    work_.add(weight);
  }
  [[nodiscard]] bool replaces_budgets() const override { return true; }
  void amend(const Index& cell, const Moments::Mean& /*mean*/, Budgets& budgets, double* /*columns*/) const override {
    diffusive_.replace(cell, budgets);
    budgets.buoyant_production = work_.total(cell);
  }
  void keep(Archive& archive) override {
    diffusive_.keep(archive, "statistics/liquid/diffusive");
    work_.keep(archive, "statistics/liquid/buoyant");
  }

 private:
  DiffusiveMoments diffusive_;
  BuoyantWork work_;
};

}  // namespace

Liquid::Liquid(Flow& flow)
    : VaryingMedium(flow),
      table_(case_.fluid, estimate_magnitudes(case_).temperature),
      neutral_(table_(fluid_.neutral_temperature).lightness),
      per_lightness_(case_.fluid.mean_expansion != 0 ? 1 / case_.fluid.mean_expansion : 0),
      lightness_(mesh_) {
  stencil_.lightness = lightness_.data();
  // Bounded advection counts on some diffusion, which must be no more than the liquid has anywhere.
  const Interval given = given_temperature_span(case_);
  const LiquidState cold = table_(given.low - fluid_.reference_temperature);
  const LiquidState hot = table_(given.high - fluid_.reference_temperature);
  stencil_.viscosity *= std::min({cold.viscosity, hot.viscosity, 1.0});
  stencil_.diffusivity *= std::min({cold.conductivity, hot.conductivity, 1.0});
  if (case_.solver.uses_newton()) return;

  for (Field* field : {&frozen_viscosity_, &frozen_conductivity_, &response_, &volume_}) *field = Field(mesh_);
  for_each(mesh_.with_first_ghosts(), [&](const Index& at) { volume_[at] = response_[at] = 1; });
  for (const Index& at : flow.immersion().occupied()) response_[at] = 0;
  for (const int axis : mesh_.axes()) {
    stencil_.frozen_volume[axis] = volume_.data();
    flow.variables()[axis].stand_in.coefficient = &frozen_viscosity_;
  }
  stencil_.frozen_viscosity = frozen_viscosity_.data();
  stencil_.frozen_conductivity = frozen_conductivity_.data();
  flow.variables()[variable::temperature].stand_in = {0, &frozen_conductivity_, &response_};
}

void Liquid::update(Moment moment, const Change& change) {
  if (moment == Moment::boundary && change.renews_properties())
    flow().thermal_boundaries().follow(*this, flow().state()[variable::temperature]);
  if (moment == Moment::interior) find_properties(change.renews_properties());
  if (moment == Moment::step && !case_.solver.uses_newton()) freeze();
}

void Liquid::find_properties(bool all) {
  const InPhase phase(Phase::terms);
  const Box box = mesh_.with_first_ghosts();
  for_each_row(box, [&](int j, int k) {
    const Real* theta = flow().state()[variable::temperature].row(j, k);
    Real* light = lightness_.row(j, k);
    Real* viscosity = viscosity_.row(j, k);
    Real* diffusivity = diffusivity_.row(j, k);
    const int cells = all && mesh_.cells().holds({0, j, k}) ? mesh_.axis(0).count : 0;
    for (int i = box.begin[0]; i < box.end[0]; ++i) {
      const LiquidState state = table_(theta[i]);
      light[i] = fluid_.neutral_temperature + in_degrees(state);
      if (i < 0 || i >= cells) continue;
      viscosity[i] = fluid_.viscosity * state.viscosity;
      diffusivity[i] = fluid_.diffusivity * state.conductivity;
    }
  });
  if (all) complete_properties();
}

void Liquid::freeze() {
  const InPhase phase(Phase::terms);
  const auto freeze = [&](const Field& whole, const Field* added, Field& frozen) {
    for_each_row(mesh_.cells(), [&](int j, int k) {
      for (int i = 0; i < mesh_.axis(0).count; ++i)
        frozen.row(j, k)[i] =
            Variables::StandIn::margin * (whole.row(j, k)[i] - (added != nullptr ? added->row(j, k)[i] : 0));
    });
    return maximum(mesh_, [values = frozen.data()](const Index&, Offset at) { return values[at]; });
  };
  const double most_viscous = freeze(viscosity_, flow().added_diffusion().viscosity, frozen_viscosity_);
  for (const int axis : mesh_.axes()) flow().variables()[axis].stand_in.largest = most_viscous;
  flow().variables()[variable::temperature].stand_in.largest =
      freeze(diffusivity_, flow().added_diffusion().diffusivity, frozen_conductivity_);
  for (const Index& at : flow().immersion().occupied()) frozen_conductivity_[at] = 0;
  halo_.exchange_and_mirror(std::array{&frozen_viscosity_, &frozen_conductivity_}, 1);
}

/// The stress beyond its stand-in carries momentum at about the speed |grad ν|, and is explicit. The implicit diffusion
/// keeps that stable for a step of up to about 4 ν/|grad ν|².
StepLimit Liquid::longest_step() const {
  const double rate = maximum(mesh_, [&, nu = viscosity_.data()](const Index& cell, Offset at) {
    double sum = 0;
    for (const int a : mesh_.axes()) {
      const auto towards = [&](int end) {
        const double other = nu[at + (2 * end - 1) * mesh_.stride(a)];
        return square((other - nu[at]) / mesh_.axis(a).gap[cell[a] + end]) * 2 / (other + nu[at]);
      };
      sum += std::max(towards(0), towards(1));
    }
    return sum;
  });
  return {2 / rate, "the gradient of the viscosity"};
}

void Liquid::show(Picture& picture) const {
  const auto add = [&](const char* name, auto property) {
    picture.arrays.push_back({name, 1, [this, property](int, int j, int k, double* values) {
                                const Real* theta = flow().state()[variable::temperature].row(j, k);
                                for (int i = 0; i < mesh_.axis(0).count; ++i) values[i] = property(table_(theta[i]));
                              }});
  };
  add("density", [this](const LiquidState& state) { return fluid_.density * (1 - state.lightness); });
  add("viscosity", [this](const LiquidState& state) { return fluid_.density * fluid_.viscosity * state.viscosity; });
}

std::unique_ptr<Recorder> Liquid::recorder(const Field* weights) const {
  return std::make_unique<LiquidMoments>(flow(), lightness_, weights);
}

}  // namespace radconv::inline RADCONV_PRECISION
