#include "solvers/transient/heat_ledger.hpp"

#include <numeric>
#include <utility>

namespace radconv::inline RADCONV_PRECISION {

HeatLedger::HeatLedger(const Flow& flow, const ImplicitDiffusion& diffusion)
    : flow_(flow), diffusion_(diffusion), initial_content_(heat_content().value) {
  const Case& c = flow.description();
  const bool varies = flow.stencil().has_own_properties();
  for (const Boundary& boundary : c.boundaries) {
    const bool is_nonlinear = varies || (c.radiation.is_on() && boundary.emissivity > 0.0);
    passes_no_surplus_.push_back(is_nonlinear && !boundary.sets_temperature());
  }
  const bool facets_radiate = c.radiation.is_on() && flow.mesh().ranks().any(!flow.obstacles().facets.empty());
  may_have_undue_heat_ = varies || facets_radiate || std::ranges::count(passes_no_surplus_, true) > 0;
}

HeatContent HeatLedger::heat_content() const {
  const HeatContent of_parts = heat_flow_of_parts(flow_).stored;
  const HeatContent of_fluid = flow_.medium().heat_content();
  const Communicator& ranks = flow_.mesh().ranks();
  return {flow_.fluid().heat_capacity * (of_fluid.value + ranks.sum(of_parts.value)),
          flow_.fluid().heat_capacity * (of_fluid.size + ranks.sum(of_parts.size))};
}

template <class Heat>
HeatLedger::Parts HeatLedger::sum_over_sides(const Vector& axes, const Heat& heat) const {
  Parts sums;
  for (const Surface& surface : flow_.surfaces()) {
    const Side& side = surface.side;
    for_each(axes[side.axis] != 0 ? side.cells : Box{},
             [&](const Index& cell) { sum_for(surface.elements[side.line(cell)], sums) += heat(surface, cell); });
  }
  return sums;
}

HeatLedger::Parts HeatLedger::implicit_conduction() const {
  const Field& theta = flow_.state()[variable::temperature];
  return sum_over_sides(diffusion_.implicit_axes(variable::temperature), [&](const Surface& on, const Index& cell) {
    return diffusion_.conductance(on.number, cell) * (theta[on.side.ghost_of(cell)] - theta[cell]);
  });
}

void HeatLedger::add(const Parts& parts, double weight) {
  surplus_.due += weight * parts.due;
  surplus_.undue += weight * parts.undue;
}

void HeatLedger::begin(const Stage& stage, double time_step, double implicit_weight) {
  const HeatFlow flows = local_heat_flow(flow_);
  // What a unit of a varying medium holds, unlike a temperature, counts from the surroundings'.
  const double heat_flow = flows.entering + (flow_.stencil().has_own_properties() ? 0 : flows.riding_through);
  received_ += time_step * (stage.now * heat_flow + stage.before * std::exchange(earlier_heat_flow_, heat_flow));
  gross_ += time_step * stage.span() * flows.gross;
  duration_ += time_step * stage.span();

  const Parts conduction = implicit_conduction();
  add(conduction, implicit_weight - stage.now * time_step);
  add(std::exchange(earlier_conduction_, conduction), -stage.before * time_step);
}

void HeatLedger::add_implicit_diffusion(double duration) {
  const auto passed = [&](const Surface& on, const Index& cell) {
    return diffusion_.conductance(on.number, cell) * diffusion_.excess_of_ghost(on.number, cell);
  };
  add(sum_over_sides(diffusion_.implicit_axes(variable::temperature), passed), duration / 2);
}

void HeatLedger::freeze_radiation(double earlier_weight) {
  const Parts radiation = sum_over_sides({1, 1, 1}, [](const Surface& on, const Index& cell) {
    return on.side.area(cell) * on.elements[on.side.line(cell)].radiative_flux;
  });
  add(radiation, earlier_weight);
  add(std::exchange(earlier_radiation_, radiation), -earlier_weight);
}

double HeatLedger::withdraw_undue_heat() { return flow_.mesh().ranks().sum(std::exchange(surplus_.undue, 0)); }

void HeatLedger::keep(Archive& archive) {
  archive.number("heat/initial_content", initial_content_);
  archive.number("heat/duration", duration_);
  const auto keep_sum = [&](const char* name, double& sum) {
    std::vector<double> parts{sum};
    archive.by_rank(name, parts);
    sum = std::accumulate(parts.begin(), parts.end(), 0.0);
  };
  keep_sum("heat/received", received_);
  keep_sum("heat/gross", gross_);
  keep_sum("heat/surplus", surplus_.due);
}

double HeatLedger::imbalance() const {
  if (duration_ == 0) return 0;
  const Communicator& ranks = flow_.mesh().ranks();
  const HeatContent content = heat_content();
  const double stored = content.value - initial_content_;
  return relative_imbalance(
      ranks.sum(received_ + surplus_.due) - stored, ranks.sum(gross_) + std::abs(stored),
      std::max(negligible_heat_flow(flow_) * duration_, (is_double ? 1e-4 : 1e-2) * content.size));
}

}  // namespace radconv::inline RADCONV_PRECISION
