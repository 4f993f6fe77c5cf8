#include "solvers/transient/solid_step.hpp"

#include <utility>

#include "base/phase.hpp"

namespace radconv {
namespace {

/// A stiff step is stable while the true conductances lie between 0.64 and 1 times the stand-in's.
constexpr double margin = 1.1;

std::vector<Offset> conducting_cells(const Mesh& mesh, const SolidHeat& heat) {
  std::vector<Offset> cells;
  for (const SolidHeat::Cell& cell : heat.cells()) {
    if (cell.capacity > 0) cells.push_back(mesh.offset(cell.at));
  }
  return cells;
}

}  // namespace

template <class Visit>
void SolidStep::for_each_contact(const Visit& visit) const {
  for (const Surface& wall : flow_.thermal_boundaries().surfaces()) {
    for_each(wall.side.cells, [&](const Index& cell) {
      const SurfaceElement& element = wall.elements[wall.side.line(cell)];
      if (element.is_covered && element.conductance > 0) visit(cell, wall.side.area(cell), element);
    });
  }
}

SolidStep::SolidStep(Flow& flow)
    : flow_(flow),
      solids_(*flow.solids()),
      network_(flow.mesh(), conducting_cells(flow.mesh(), solids_.heat), capacities(false)),
      work_(flow.mesh()),
      at_start_{std::vector<double>(solids_.heat.cells().size())},
      old_temperature_(at_start_.warming) {
  for (const SolidHeat::Link& link : solids_.heat.links()) network_.join(link.cell, link.other, link.conductance_at(1));
  for_each_contact([&](const Index& cell, double area, const SurfaceElement& element) {
    network_.tie(flow.mesh().offset(cell), area * leak_of(element));
  });
  network_.assemble();
}

double SolidStep::density_in(const SolidHeat::Cell& cell) const {
  if (flow_.gas() == nullptr || cell.material != fluid_material) return 1;
  return 1 / flow_.stencil().gas.volume(flow_.state()[variable::temperature][cell.at]);
}

std::vector<double> SolidStep::capacities(bool as_they_are) const {
  std::vector<double> all;
  for (const SolidHeat::Cell& cell : solids_.heat.cells()) {
    const double density = as_they_are ? density_in(cell) : 1;
    if (cell.capacity > 0) all.push_back(flow_.fluid().heat_capacity * cell.capacity * cell.volume * density);
  }
  return all;
}

void SolidStep::begin(const ImplicitDiffusion& diffusion) {
  const InPhase phase(Phase::diffusion);
  // A gas's own stand-in stops at the solids.
  const Vector through_solids = flow_.gas() != nullptr ? Vector{} : diffusion.implicit_axes(variable::temperature);
  conductances_.clear();
  for (const SolidHeat::Link& link : solids_.heat.links())
    conductances_.push_back(margin * link.conductance - through_solids[link.axis] * link.uniform);
  if (flow_.gas() == nullptr) return;
  network_.vary([&] {
    for (const SolidHeat::Link& link : solids_.heat.links()) {
      if (link.fluid_resistance > 0) network_.join(link.cell, link.other, link.conductance - link.conductance_at(1));
    }
  });
}

SolidStep::Conduction SolidStep::conduction() {
  const Field& theta = flow_.state()[variable::temperature];
  solids_.heat.find_conduction(theta, conductances_, flow_.thermal_boundaries().surfaces(), margin, work_);
  Conduction found;
  for (const SolidHeat::Cell& cell : solids_.heat.cells()) found.warming.push_back(work_[cell.at]);
  for_each_contact([&](const Index& cell, double area, const SurfaceElement& element) {
    found.from_walls += margin * area * element.conductance * (element.temperature - theta[cell]);
  });
  return found;
}

void SolidStep::measure() {
  const InPhase phase(Phase::diffusion);
  if (flow_.gas() != nullptr) network_.set_capacities(capacities(true));
  earlier_ = std::exchange(at_start_, conduction());
}

void SolidStep::constrain(State& increments, const Stage& stage, double time_step, const ImplicitDiffusion& diffusion,
                          HeatLedger& ledger) {
  const InPhase phase(Phase::diffusion);
  damp_velocities(increments, stage.span() * time_step, magnitude(diffusion.implicit_axes(0)) > 0);
  solids_.drag.hold(increments);
  conduct(increments[variable::temperature], stage, time_step, ledger);
}

/// du/dt = the other terms - r u is integrated exactly. Implicit diffusion does not know that the solid stands still,
/// so with it r also holds the link to that.
void SolidStep::damp_velocities(State& increments, double duration, bool diffuses_implicitly) const {
  for (const int axis : flow_.mesh().axes()) {
    const std::vector<SolidDrag::Link>& links = solids_.drag.links(axis);
    for (auto link = links.begin(); link != links.end();) {
      const Index at = link->at;
      double drag = 0;
      double damping = 0;
      for (; link != links.end() && link->at == at; ++link) {
        drag += duration * link->kinematic_ratio * link->added_rate;
        damping +=
            duration * link->kinematic_ratio * (link->added_rate + (diffuses_implicitly ? link->uniform_rate : 0));
      }
      double& increment = increments[axis][at];
      if (damping > 0) increment = (increment - drag * flow_.state()[axis][at]) * -std::expm1(-damping) / damping;
    }
  }
}

void SolidStep::conduct(Field& increment, const Stage& stage, double time_step, HeatLedger& ledger) {
  const double weight = stage.span() * time_step / 2;
  const Conduction moved = flow_.boundaries_move_in_time() ? conduction() : at_start_;
  // Crank-Nicolson less Runge-Kutta, but for the implicit part.
  const auto surplus = [&](double earlier, double at_start, double with_new_boundaries) {
    return stage.before * time_step * (at_start - earlier) + weight * (with_new_boundaries - at_start);
  };
  ledger.add(surplus(earlier_.from_walls, at_start_.from_walls, moved.from_walls));

  const std::vector<SolidHeat::Cell>& cells = solids_.heat.cells();
  std::vector<double> explicit_change(cells.size());
  for (std::size_t n = 0; n < cells.size(); ++n) {
    explicit_change[n] = increment[cells[n].at];
    const double heat = flow_.fluid().heat_capacity * cells[n].volume *
                        (density_in(cells[n]) * explicit_change[n] +
                         surplus(earlier_.warming[n], at_start_.warming[n], moved.warming[n]));
    work_[cells[n].at] = cells[n].capacity > 0 ? heat : 0;
    if (cells[n].capacity == 0) ledger.add(-heat);
  }
  network_.prepare(std::exp2(2 * std::round(std::log2(time_step / 6) / 2)));
  ledger.add(-network_.solve(margin * weight, 1e-9, work_));

  for (std::size_t n = 0; n < cells.size(); ++n) {
    const Index& at = cells[n].at;
    old_temperature_[n] = flow_.state()[variable::temperature][at];
    increment[at] = cells[n].material == fluid_material ? work_[at] : 0;
    if (flow_.gas() == nullptr || cells[n].material != fluid_material) continue;
    // A gas that warms passes some of the heat on, with what it expels.
    const double passed_on = density_in(cells[n]) - 1 / flow_.gas()->frozen_warming()[at];
    ledger.add_undue(-flow_.fluid().heat_capacity * cells[n].volume * passed_on * (work_[at] - explicit_change[n]));
  }
}

void SolidStep::finish(HeatLedger& ledger) {
  const InPhase phase(Phase::diffusion);
  Field& theta = flow_.state()[variable::temperature];
  const std::vector<SolidHeat::Cell>& cells = solids_.heat.cells();
  for (std::size_t n = 0; n < cells.size(); ++n) {
    const SolidHeat::Cell& cell = cells[n];
    if (cell.material == fluid_material) continue;
    // The fluid's implicit diffusion has spread some heat into the solid, as if that were fluid.
    const double spread = theta[cell.at] - old_temperature_[n];
    if (cell.capacity == 0) ledger.add(-flow_.fluid().heat_capacity * cell.volume * spread);
    theta[cell.at] = cell.capacity == 0 ? cell.given : old_temperature_[n] + work_[cell.at] + spread / cell.capacity;
  }
  solids_.drag.hold(flow_.state());
}

}  // namespace radconv
