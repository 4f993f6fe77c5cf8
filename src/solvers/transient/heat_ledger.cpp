#include "solvers/transient/heat_ledger.hpp"

#include <numeric>
#include <utility>

#include "mesh/reductions.hpp"

namespace radconv {

HeatLedger::HeatLedger(const Flow& flow, const ImplicitDiffusion& diffusion)
    : flow_(flow), diffusion_(diffusion), initial_content_(heat_content()) {
  const Case& c = flow.description();
  for (const Boundary& boundary : c.boundaries) {
    const bool is_nonlinear = c.is_ideal_gas() || (c.radiation.is_on() && boundary.emissivity > 0.0);
    passes_no_surplus_.push_back(is_nonlinear && !boundary.sets_temperature());
  }
  may_have_undue_heat_ = std::ranges::count(passes_no_surplus_, true) > 0;
}

double HeatLedger::heat_content() const {
  const Field& theta = flow_.state()[variable::temperature];
  const HotGas* gas = flow_.gas();
  const double counted = gas != nullptr ? 0 : 1;  // the capacity of a solid's cell that the fluid's sum has
  double in_solids = 0;
  if (const Solids* solids = flow_.solids()) {
    for (const SolidHeat::Cell& cell : solids->heat.cells()) {
      if (cell.material != fluid_material) in_solids += (cell.capacity - counted) * cell.volume * theta[cell.at];
    }
  }
  const double in_fluid =
      gas != nullptr ? gas->energy() : flow_.mesh().grid().volume() * volume_mean(flow_.mesh(), theta);
  return flow_.fluid().heat_capacity * (in_fluid + flow_.mesh().ranks().sum(in_solids));
}

double HeatLedger::size_of_content() const {
  const Mesh& mesh = flow_.mesh();
  const Field& theta = flow_.state()[variable::temperature];
  double in_solids = 0;
  if (const Solids* solids = flow_.solids()) {
    for (const SolidHeat::Cell& cell : solids->heat.cells())
      in_solids += cell.capacity * cell.volume * std::abs(theta[cell.at]);
  }
  // A gas's density has the digits of its absolute temperature only.
  const double in_fluid =
      range_of(mesh, theta).largest_magnitude() + (flow_.gas() != nullptr ? flow_.fluid().absolute_reference : 0);
  return flow_.fluid().heat_capacity * (mesh.grid().volume() * in_fluid + mesh.ranks().sum(in_solids));
}

template <class Heat>
HeatLedger::Parts HeatLedger::sum_over_sides(const Vector& axes, const Heat& heat) const {
  Parts sums;
  const std::vector<Surface>& surfaces = flow_.thermal_boundaries().surfaces();
  for (std::size_t s = 0; s < surfaces.size(); ++s) {
    const Side& side = surfaces[s].side;
    for_each(axes[side.axis] != 0 ? side.cells : Box{}, [&](const Index& cell) {
      const SurfaceElement& element = surfaces[s].elements[side.line(cell)];
      sum_for(element, sums) += heat(s, side, cell, element);
    });
  }
  return sums;
}

HeatLedger::Parts HeatLedger::implicit_conduction() const {
  const Field& theta = flow_.state()[variable::temperature];
  return sum_over_sides(diffusion_.implicit_axes(variable::temperature),
                        [&](std::size_t s, const Side& side, const Index& cell, const SurfaceElement&) {
                          return diffusion_.conductance(s, cell) * (theta[side.ghost_of(cell)] - theta[cell]);
                        });
}

void HeatLedger::add(const Parts& parts, double weight) {
  surplus_.due += weight * parts.due;
  surplus_.undue += weight * parts.undue;
}

void HeatLedger::begin(const Stage& stage, double time_step, double implicit_weight) {
  const HeatFlow flows = local_heat_flow(flow_);
  // Held solids have weights of their own. A gas's content, unlike a temperature, counts from the surroundings'.
  const double heat_flow = flows.entering + (flow_.gas() != nullptr ? 0 : flows.riding_through);
  received_ += time_step * (stage.now * heat_flow + stage.before * std::exchange(earlier_heat_flow_, heat_flow));
  gross_ += time_step * stage.span() * flows.gross;
  duration_ += time_step * stage.span();

  const Parts conduction = implicit_conduction();
  add(conduction, implicit_weight - stage.now * time_step);
  add(std::exchange(earlier_conduction_, conduction), -stage.before * time_step);
}

void HeatLedger::add_implicit_diffusion(double duration) {
  add(sum_over_sides(diffusion_.implicit_axes(variable::temperature),
                     [&](std::size_t s, const Side&, const Index& cell, const SurfaceElement&) {
                       return diffusion_.conductance(s, cell) * diffusion_.excess_of_ghost(s, cell);
                     }),
      duration / 2);
}

void HeatLedger::freeze_radiation(double earlier_weight) {
  const Parts radiation =
      sum_over_sides({1, 1, 1}, [](std::size_t, const Side& side, const Index& cell, const SurfaceElement& element) {
        return side.area(cell) * element.radiative_flux;
      });
  add(radiation, earlier_weight);
  add(std::exchange(earlier_radiation_, radiation), -earlier_weight);
}

double HeatLedger::withdraw_undue_heat() { return flow_.mesh().ranks().sum(std::exchange(surplus_.undue, 0)); }

void HeatLedger::keep(Archive& archive) {
  archive.number("heat/initial_content", initial_content_);
  archive.number("heat/duration", duration_);
  // A checkpoint without the surplus has an account that was not exact, and so is taken to have balanced.
  const bool is_exact = archive.holds("heat/surplus/counts");
  const auto keep_sum = [&](const char* name, double& sum) {
    std::vector<double> parts{sum};
    archive.by_rank(name, parts);
    sum = std::accumulate(parts.begin(), parts.end(), 0.0);
  };
  keep_sum("heat/received", received_);
  keep_sum("heat/gross", gross_);
  if (is_exact) return keep_sum("heat/surplus", surplus_.due);
  initial_content_ = heat_content() - flow_.mesh().ranks().sum(received_);
}

double HeatLedger::imbalance() const {
  if (duration_ == 0) return 0;
  const Communicator& ranks = flow_.mesh().ranks();
  const double stored = heat_content() - initial_content_;
  return relative_imbalance(ranks.sum(received_ + surplus_.due) - stored, ranks.sum(gross_) + std::abs(stored),
                            std::max(negligible_heat_flow(flow_) * duration_, 1e-4 * size_of_content()));
}

}  // namespace radconv
