#include "parts/solids/stepped_solids.hpp"

#include <utility>

#include "base/phase.hpp"
#include "solvers/transient/implicit_emission.hpp"

namespace radconv::inline RADCONV_PRECISION {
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
void SteppedSolids::for_each_contact(const Visit& visit) const {
  for_each_element(flow().surfaces(), [&](const Surface& wall, const Index& cell, const SurfaceElement& element) {
    if (element.is_covered && element.conductance > 0) visit(cell, wall.side.area(cell), element);
  });
}

SteppedSolids::SteppedSolids(Flow& flow)
    : Solids(flow),
      network_(mesh_, conducting_cells(mesh_, heat_), capacities(false)),
      work_(mesh_),
      at_start_{std::vector<double>(heat_.cells().size())},
      old_temperature_(at_start_.warming) {
  for (const SolidHeat::Link& link : heat_.links()) network_.join(link.cell, link.other, link.conductance_at(1));
  for_each_contact([&](const Index& cell, double area, const SurfaceElement& element) {
    network_.tie(mesh_.offset(cell), area * leak_of(element));
  });
  network_.assemble();
}

double SteppedSolids::density_in(const SolidHeat::Cell& cell) const {
  if (cell.material != fluid_material) return 1;
  return 1 / flow().stencil().volume(flow().state()[variable::temperature][cell.at]);
}

std::vector<double> SteppedSolids::capacities(bool as_they_are) const {
  std::vector<double> all;
  for (const SolidHeat::Cell& cell : heat_.cells()) {
    const double density = as_they_are ? density_in(cell) : 1;
    if (cell.capacity > 0) all.push_back(flow().fluid().heat_capacity * cell.capacity * cell.volume * density);
  }
  return all;
}

bool SteppedSolids::find_stiff_emission(double time_step) {
  const std::vector<SolidHeat::Cell>& cells = heat_.cells();
  emitting_.assign(cells.size(), 0);
  if (!case_.radiation.is_on()) return false;
  for (const SolidHeat::Cell& cell : cells) work_[cell.at] = 0;
  for (const Facet& facet : facets_) work_[facet.fluid_cell()] = 0;
  for (const Facet& facet : facets_) {
    const SurfaceElement& element = facet.element;
    if (element.resistance == 0) continue;
    const double conductance = facet.area * (1 - 1 / element.damping(flow().fluid().emission)) / element.resistance;
    work_[facet.cell] += facet.share_from_behind() * conductance;
    work_[facet.fluid_cell()] += (1 - facet.share_from_behind()) * conductance;
  }
  Halo(mesh_).add_back(work_);
  for (std::size_t n = 0; n < cells.size(); ++n) {
    const double capacity = flow().fluid().heat_capacity * cells[n].capacity * cells[n].volume * density_in(cells[n]);
    if (capacity > 0 && work_[cells[n].at] * time_step > ImplicitEmission::explicit_limit * capacity)
      emitting_[n] = work_[cells[n].at];
  }
  return mesh_.ranks().any(std::ranges::any_of(emitting_, [](double conductance) { return conductance > 0; }));
}

void SteppedSolids::choose_stand_in(const ImplicitDiffusion& diffusion, double time_step) {
  // The stand-in of a medium with its own properties stops at the solids.
  const bool varies = flow().stencil().has_own_properties();
  const Vector through_solids = varies ? Vector{} : diffusion.implicit_axes(variable::temperature);
  conductances_.clear();
  for (const SolidHeat::Link& link : heat_.links())
    conductances_.push_back(margin * link.conductance - through_solids[link.axis] * link.uniform);
  const bool must_vary = find_stiff_emission(time_step) || links_vary();
  if (!std::exchange(is_varied_, must_vary) && !must_vary) return;
  network_.vary([&] {
    for (std::size_t n = 0; n < emitting_.size(); ++n) network_.tie(mesh_.offset(heat_.cells()[n].at), emitting_[n]);
    for (const SolidHeat::Link& link : heat_.links()) {
      if (link.fluid_resistance > 0) network_.join(link.cell, link.other, link.conductance - link.conductance_at(1));
    }
  });
}

SteppedSolids::Conduction SteppedSolids::conduction() {
  const Field& theta = flow().state()[variable::temperature];
  heat_.find_conduction(theta, conductances_, flow().surfaces(), margin, work_);
  Conduction found;
  for (std::size_t n = 0; n < emitting_.size(); ++n) {
    const SolidHeat::Cell& cell = heat_.cells()[n];
    const double emitted = margin * emitting_[n] * theta[cell.at];
    found.emitted += emitted;
    found.warming.push_back(work_[cell.at] - emitted / (flow().fluid().heat_capacity * cell.volume));
  }
  for_each_contact([&](const Index& cell, double area, const SurfaceElement& element) {
    found.from_walls += margin * area * element.conductance * (element.temperature - theta[cell]);
  });
  return found;
}

void SteppedSolids::begin(const StageAtWork& now) {
  const InPhase phase(Phase::diffusion);
  if (now.stage.is_first()) choose_stand_in(now.diffusion, now.time_step);
  if (flow().stencil().expands()) network_.set_capacities(capacities(true));
  earlier_ = std::exchange(at_start_, conduction());
}

void SteppedSolids::constrain(const StageAtWork& now, const Box& /*tile*/) {
  const InPhase phase(Phase::diffusion);
  damp_velocities(now.increments, now.duration(), magnitude(now.diffusion.implicit_axes(0)) > 0);
  drag_.hold(now.increments);
  conduct(now.increments[variable::temperature], now.stage, now.time_step, now.ledger);
}

/// du/dt = the other terms - r u is integrated exactly. Implicit diffusion does not know that the solid stands still,
/// so with it r also holds the link to that.
void SteppedSolids::damp_velocities(State& increments, double duration, bool diffuses_implicitly) const {
  for (const int axis : mesh_.axes()) {
    const std::vector<SolidDrag::Link>& links = drag_.links(axis);
    for (auto link = links.begin(); link != links.end();) {
      const Index at = link->at;
      double drag = 0;
      double damping = 0;
      for (; link != links.end() && link->at == at; ++link) {
        drag += duration * link->kinematic_ratio * link->added_rate;
        damping +=
            duration * link->kinematic_ratio * (link->added_rate + (diffuses_implicitly ? link->uniform_rate : 0));
      }
      Real& increment = increments[axis][at];
      if (damping != 0) increment = (increment - drag * flow().state()[axis][at]) * -std::expm1(-damping) / damping;
    }
  }
}

void SteppedSolids::conduct(Field& increment, const Stage& stage, double time_step, HeatLedger& ledger) {
  const double weight = stage.span() * time_step / 2;
  const Conduction moved = flow().boundaries_move_in_time() ? conduction() : at_start_;
  // Crank-Nicolson less Runge-Kutta, but for the implicit part.
  const auto surplus = [&](double earlier, double at_start, double with_new_boundaries) {
    return stage.before * time_step * (at_start - earlier) + weight * (with_new_boundaries - at_start);
  };
  ledger.add(surplus(earlier_.from_walls, at_start_.from_walls, moved.from_walls));
  ledger.add_undue(-surplus(earlier_.emitted, at_start_.emitted, moved.emitted));

  const std::vector<SolidHeat::Cell>& cells = heat_.cells();
  std::vector<double> explicit_change(cells.size());
  for (std::size_t n = 0; n < cells.size(); ++n) {
    explicit_change[n] = increment[cells[n].at];
    const double heat = flow().fluid().heat_capacity * cells[n].volume *
                        (density_in(cells[n]) * explicit_change[n] +
                         surplus(earlier_.warming[n], at_start_.warming[n], moved.warming[n]));
    work_[cells[n].at] = cells[n].capacity > 0 ? heat : 0;
    if (cells[n].capacity == 0) ledger.add(-heat);
  }
  network_.prepare(std::exp2(2 * std::round(std::log2(time_step / 6) / 2)));
  ledger.add(-network_.solve(margin * weight, 1e-9, work_));

  for (std::size_t n = 0; n < cells.size(); ++n) {
    const Index& at = cells[n].at;
    // What the stand-in emits, nothing absorbs.
    const double emitted = margin * weight * emitting_[n] * work_[at];
    ledger.add(emitted);
    ledger.add_undue(-emitted);
    old_temperature_[n] = flow().state()[variable::temperature][at];
    increment[at] = cells[n].material == fluid_material ? work_[at] : 0;
    if (!flow().stencil().expands() || cells[n].material != fluid_material) continue;
    // A gas that warms passes some of the heat on, with what it expels.
    const double passed_on =
        density_in(cells[n]) - 1 / (*flow().variables()[variable::temperature].stand_in.response)[at];
    ledger.add_undue(-flow().fluid().heat_capacity * cells[n].volume * passed_on * (work_[at] - explicit_change[n]));
  }
}

void SteppedSolids::finish(const StageAtWork& now) {
  const InPhase phase(Phase::diffusion);
  Field& theta = flow().state()[variable::temperature];
  const std::vector<SolidHeat::Cell>& cells = heat_.cells();
  for (std::size_t n = 0; n < cells.size(); ++n) {
    const SolidHeat::Cell& cell = cells[n];
    if (cell.material == fluid_material) continue;
    // The fluid's implicit diffusion has spread some heat into the solid, as if that were fluid.
    const double spread = theta[cell.at] - old_temperature_[n];
    if (cell.capacity == 0) now.ledger.add(-flow().fluid().heat_capacity * cell.volume * spread);
    theta[cell.at] = cell.capacity == 0 ? cell.given : old_temperature_[n] + work_[cell.at] + spread / cell.capacity;
  }
  drag_.hold(flow().state());
}

}  // namespace radconv::inline RADCONV_PRECISION
