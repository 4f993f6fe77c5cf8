#include "flow/flow.hpp"

#include "base/phase.hpp"
#include "flow/initial_state.hpp"
#include "flow/solids/insulation.hpp"
#include "mesh/reductions.hpp"

namespace radconv {
namespace {

/// The limiter divides by its fourth power, which must not vanish in a fluid of one temperature.
constexpr double least_negligible = 1e-60;

Stencil make_stencil(const Mesh& mesh, const Coefficients& fluid, Scheme scheme, const State& state) {
  Stencil stencil{};
  for (int which = 0; which < variable::count; ++which) stencil.field[which] = state[which].data();
  for (int a = 0; a < 3; ++a) {
    stencil.strides[a] = mesh.stride(a);
    stencil.cells[a] = mesh.axis(a).spacing(false);
    stencil.faces[a] = mesh.axis(a).spacing(true);
    stencil.buoyancy[a] = fluid.buoyancy[mesh.axis(a).direction];
  }
  stencil.viscosity = fluid.viscosity;
  stencil.diffusivity = fluid.diffusivity;
  stencil.neutral_temperature = fluid.neutral_temperature;
  // Above Pr = 1, temperature has patterns that are √Pr times finer than the velocity's (Batchelor 1959).
  stencil.heat_relaxation = scheme == Scheme::relaxed ? std::sqrt(std::max(fluid.prandtl(), 1.0)) : 1;
  stencil.negligible_temperature = least_negligible;
  return stencil;
}

}  // namespace

Flow::Flow(const Case& c, const Mesh& mesh, Use use)
    : case_(c),
      mesh_(mesh),
      fluid_(c),
      variables_(variable::all(c, mesh)),
      state_(mesh, variables_),
      flame_temperature_(c.has_flame_sheet() ? Field(mesh) : Field()),
      halo_(mesh),
      solids_(c.solids.empty() ? nullptr : std::make_unique<Solids>(c, mesh, variables_)),
      eddies_(has_eddy_viscosity(c)
                  ? std::make_unique<Eddies>(c, mesh, solids_ ? &solids_->obstacles.immersion : nullptr)
                  : nullptr),
      velocity_boundaries_(c, mesh),
      thermal_boundaries_(c, mesh, solids_.get()),
      radiation_(
          use == Use::preconditioner && c.radiation.is_iterated()
              ? nullptr
              : make_radiation(c, mesh, thermal_boundaries_.surfaces(), solids_ ? &solids_->obstacles : nullptr)),
      source_row_(mesh.stride(1)),
      stencil_(make_stencil(mesh, fluid_, scheme_of(c), state_)) {
  stencil_.temperature = observed(variable::temperature).data();
  if (eddies_) {
    stencil_.varying_viscosity = eddies_->viscosity().data();
    stencil_.varying_diffusivity = eddies_->diffusivity().data();
  }
  if (c.is_ideal_gas()) gas_ = std::make_unique<HotGas>(c, mesh, solids_.get(), stencil_);
  if (c.has_fire()) fire_ = std::make_unique<Fire>(c, mesh, stencil_);
  for (const int which : variables_) fields_.push_back(&state_[which]);
  if (state_[variable::incident].data() != nullptr) coupled_p1_ = make_coupled_p1(c, mesh, state_[variable::incident]);
  for (int a = 0; a < 3; ++a) sources_.emplace_back(c.body_force[mesh.axis(a).direction], 1, mesh, a);
  sources_.emplace_back(c.heat_source, 1 / fluid_.heat_capacity, mesh, at_centres,
                        solids_ ? &solids_->obstacles.immersion : nullptr);
  for (const Boundary& boundary : c.boundaries) {
    for (const Formula& formula : boundary.formulas()) timed_boundaries_ = timed_boundaries_ || formula.uses('t');
  }
  for (const Solid& solid : c.solids) {
    timed_solids_ = timed_solids_ || solid.temperature.value_or(solid.heat_source).uses('t');
    timed_held_solids_ = timed_held_solids_ || solid.temperature.value_or(Formula()).uses('t');
  }

  mesh.ranks().together([&] {
    for (SourceTerm& source : sources_) source.evaluate(0);
    if (solids_) solids_->heat.set_time(0);
    set_initial_state(c, mesh, state_);
  });
  if (gas_ && !c.solver.is_steady() && !c.is_dimensionless()) gas_->fill(1);
  if (fire_) fire_->store_heat_of_air();
  evaluate_boundaries(0);
  refresh();
  scale_limiter();
}

Interval Flow::temperature_span() const {
  Interval span = range_of(mesh_, state_[variable::temperature]);
  for (const Surface& surface : thermal_boundaries_.surfaces()) {
    for_each(surface.side.cells, [&](const Index& cell) {
      const SurfaceElement& element = surface.elements[surface.side.line(cell)];
      span.include(element.is_opening() ? element.free_temperature : element.temperature);
    });
  }
  return mesh_.ranks().hull(span);
}

void Flow::scale_limiter() {
  if (case_.solver.advection != Advection::bounded) return;
  stencil_.negligible_temperature = std::max(1e-3 * temperature_span().width(), least_negligible);
}

Interval Flow::allowed_temperatures() const {
  Interval allowed = allowed_earlier_;
  allowed.include(thermal_boundaries_.reach());
  // A closed box's rising or falling pressure is a source too.
  if (case_.is_sealed_gas()) allowed = {-infinity, infinity};
  if (heat_source().range().high > 0 || fire_) allowed.include(infinity);
  if (fire_) allowed.include(case_.flame.value().surface_temperature - fluid_.reference_temperature);
  if (heat_source().range().low < 0) allowed.include(-infinity);
  for (const SolidHeat::Cell& cell : solids_ ? std::span(solids_->heat.cells()) : std::span<const SolidHeat::Cell>()) {
    if (timed_solids_) allowed = {-infinity, infinity};
    if (cell.capacity == 0 || cell.given != 0) allowed.include(cell.capacity == 0 ? cell.given : cell.given * infinity);
  }
  return mesh_.ranks().hull(allowed);
}

void Flow::mark_start() { allowed_earlier_ = range_of(mesh_, state_[variable::temperature]); }

void Flow::evaluate_boundaries(double time) {
  mesh_.ranks().together([&] { thermal_boundaries_.set_time(time); });
  velocity_boundaries_.set_time(time);
  if (fire_) fire_->fuels().give_inflow(velocity_boundaries_);
}

void Flow::set_time(double time) {
  time_ = time;
  if (timed_boundaries_) evaluate_boundaries(time);
  if (timed_solids_) mesh_.ranks().together([&] { solids_->heat.set_time(time); });
  for (SourceTerm& source : sources_) {
    if (source.depends_on_time()) mesh_.ranks().together([&] { source.evaluate(time); });
  }
}

void Flow::refresh(Irradiation irradiation) {
  const InPhase phase(Phase::boundaries);
  velocity_boundaries_.impose(state_, mesh_.cells());
  if (solids_) impose_solids();
  halo_.wrap(fields_, mesh_.with_first_ghosts());
  complete_refresh(irradiation);
}

void Flow::impose_solids() {
  solids_->heat.hold(state_[variable::temperature]);
  // A time step's projection has the last word on the velocity.
  if (!case_.solver.is_steady()) return;
  solids_->drag.hold(state_);
  for (const Index& cell : solids_->drag.shut_cells()) state_[variable::pressure][cell] = 0;
}

/// The stand-in for radiation passes through solids, and their facets exchange with it in their own cells.
void Flow::find_sources_of_solids(bool has_stand_in) {
  State& sources = solids_->sources;
  const std::span facets = has_stand_in ? std::span(solids_->obstacles.facets) : std::span<Facet>();
  for (Facet& facet : facets) {
    facet.element.irradiation = state_[variable::incident][facet.cell];
    sources[variable::incident][facet.cell] = 0;
  }
  solids_->heat.find_warming(state_[variable::temperature], thermal_boundaries_.surfaces(),
                             sources[variable::temperature]);
  add_mixing(*this, sources[variable::temperature]);
  for (const Facet& facet : facets)
    sources[variable::incident][facet.cell] += facet.area * facet.element.radiative_flux / mesh_.volume(facet.cell);
  if (case_.solver.is_steady()) solids_->drag.find_drag(state_, sources);
}

void Flow::complete_refresh(Irradiation irradiation, const StageEnd* stage) {
  const InPhase phase(Phase::boundaries);
  halo_.complete(fields_);
  velocity_boundaries_.fill_ghosts(state_);
  fill_ghosts_of_heat(irradiation, stage, gas_ && !holds_gas_);
  fill_remaining_ghosts();
  if (!holds_gas_) find_properties(stage != nullptr ? stage->is_main : irradiation == Irradiation::updated);
  if (gas_) find_mass_fluxes();
}

void Flow::refresh_expansion(const StageEnd* stage) {
  const InPhase phase(Phase::boundaries);
  if (stage != nullptr) {
    if (((eddies_ || fire_) && stage->is_main) || solids_) {
      halo_.exchange(fields_);
      velocity_boundaries_.fill_ghosts(state_);
    } else {
      halo_.complete(std::array{&state_[variable::temperature]});
    }
    fill_ghosts_of_heat(Irradiation::updated, stage, true);
    find_properties(stage->is_main);
  }
  const InPhase in_terms(Phase::terms);
  gas_->find_expansion([&](int j, int k) { return source_row(variable::temperature, j, k); });
}

void Flow::refresh_mass_fluxes() {
  const InPhase phase(Phase::boundaries);
  halo_.complete(fields_);
  velocity_boundaries_.fill_ghosts(state_);
  // An opening's temperature follows the flow through it, and so does the mixing in an insulator's cells.
  if (!case_.is_sealed_gas() || solids_) fill_ghosts_of_heat(Irradiation::held, nullptr, false);
  fill_remaining_ghosts();
  find_mass_fluxes();
}

void Flow::refresh_pressure() {
  halo_.exchange(std::array{&state_[variable::pressure]});
  velocity_boundaries_.fill_ghosts(state_);
  velocity_boundaries_.weigh_inner_fluid(observed(variable::temperature), state_[variable::pressure]);
}

void Flow::follow_gas(const IdealGas& law) {
  const Field& theta = state_[variable::temperature];
  gas_->find_pressure();
  thermal_boundaries_.follow(law, theta);
  if (solids_) solids_->heat.follow(law, theta);
  if (solids_) solids_->drag.follow(law, gas_->pressure(), theta);
  if (fire_) fire_->fuels().shield(thermal_boundaries_);
  if (case_.radiation.follows_fire) radiation_->absorb_as(fire_->find_absorption());
}

void Flow::find_properties(bool with_velocity) {
  const InPhase phase(Phase::terms);
  if (eddies_ && with_velocity) eddies_->update(stencil_);
  if (gas_) gas_->find_properties(thermal_boundaries_.surfaces(), eddies_.get());
  if (fire_ && with_velocity) fire_->find_mixing_rate();
  if (fire_) fire_->find_burning();
}

void Flow::find_mass_fluxes() {
  const InPhase phase(Phase::terms);
  gas_->find_mass_fluxes(holds_gas_);
  if (fire_) fire_->fill_ghosts(thermal_boundaries_.surfaces());
}

void Flow::fill_ghosts_of_heat(Irradiation irradiation, const StageEnd* stage, bool follows_gas) {
  if (follows_gas) follow_gas(fluid_.gas.value());
  if (solids_) solids_->heat.update_facets(state_[variable::temperature]);
  Radiation* model = irradiation == Irradiation::updated ? radiation_.get() : nullptr;
  thermal_boundaries_.apply(state_, [&, &theta = state_[variable::temperature]](std::vector<Surface>& surfaces) {
    if (!coupled_p1_ && model == nullptr) return;
    const InPhase radiating(Phase::radiation);
    if (coupled_p1_) coupled_p1_->update(theta, surfaces);
    if (model != nullptr) stage != nullptr ? model->follow(theta, surfaces, *stage) : model->update(theta, surfaces);
  });
  applied_radiation_ = coupled_p1_ && model == nullptr ? coupled_p1_.get() : radiation_.get();
  if (solids_) find_sources_of_solids(coupled_p1_ && model == nullptr);
}

void Flow::fill_remaining_ghosts() {
  // Pressure, which comes last, is not carried.
  if (scheme_of(case_) != Scheme::central) halo_.exchange(std::span(fields_).first(fields_.size() - 1), 2);
  if (fluid_.flame) find_flame_temperature(*fluid_.flame);
  velocity_boundaries_.weigh_inner_fluid(observed(variable::temperature), state_[variable::pressure]);
}

void Flow::find_flame_temperature(const FlameSheet& flame) {
  const Box box = mesh_.with_first_ghosts();
  for_each_row(box, [&](int j, int k) {
    const double* scalar = state_[variable::temperature].row(j, k);
    std::transform(scalar + box.begin[0], scalar + box.end[0], flame_temperature_.row(j, k) + box.begin[0],
                   [flame](double value) { return flame.temperature(value); });
  });
}

void Flow::find_radiative_source(int j, int k, double* values) const {
  std::fill_n(values, mesh_.axis(0).count, 0.0);
  if (applied_radiation_ != nullptr)
    applied_radiation_->add_heating(j, k, state_[variable::temperature].row(j, k), 1, values);
}

RadiativeFlux Flow::radiative_flux() const {
  if (applied_radiation_ == nullptr) return {};
  return applied_radiation_->find_flux(state_[variable::temperature], thermal_boundaries_.surfaces());
}

double Flow::velocity_shortfall(int axis) const {
  const std::optional<double>& wanted = case_.mean_velocity[mesh_.axis(axis).direction];
  if (!wanted) return 0;
  return *wanted - volume_mean(mesh_, axis, [u = state_[axis].data()](const Index&, Offset at) { return u[at]; });
}

void Flow::keep(Archive& archive) {
  archive.number("state/time", time_);
  for (const int which : variables_) {
    const std::string name = variable::name(which, mesh_);
    archive.spread("state/" + name, window_on(state_[which], mesh_, variable::location(which)));
    if (which < variable::temperature) archive.number("state/force_on_" + name, stencil_.driving[which]);
  }
  if (gas_) gas_->keep(archive);
  if (fire_) fire_->keep(archive);
  if (archive.is_restoring()) {
    if (fire_) fire_->fuels().give_inflow(velocity_boundaries_);
    set_time(time_);
    refresh();
    mark_start();
  }
  // These come from a stage before the last, so the refresh has not found them as they were.
  if (eddies_) eddies_->keep(archive);
  if (fire_ && archive.is_restoring()) fire_->keep(archive);
  if (archive.is_restoring()) find_properties(false);
  Interval allowed = case_.solver.is_steady() ? Interval{} : allowed_temperatures();
  archive.number_if_held("state/coldest_allowed", allowed.low);
  archive.number_if_held("state/hottest_allowed", allowed.high);
  allowed_earlier_ = allowed;
  // Radiation follows from the state only to its tolerance. A time step needs the last digit to repeat itself.
  // The first release saved its radiation under other names, which are passed over.
  if (!radiation_ || case_.solver.is_steady() || !archive.keeps_layout() ||
      !archive.holds("transfer/on_boundary/counts"))
    return;
  radiation_->keep(archive);
  thermal_boundaries_.keep(archive);
  if (solids_) solids_->heat.keep(archive);
  if (archive.is_restoring()) refresh(Irradiation::held);
}

const double* Flow::source_row(int which, int j, int k) const {
  const double* given = sources_[which].row(j, k);
  const bool radiates = which == variable::temperature && applied_radiation_ != nullptr;
  const bool of_solids = solids_ && solids_->sources[which].data() != nullptr;
  const bool burns = which == variable::temperature && fire_;
  if (!radiates && !of_solids && !burns) return given;
  double* row = source_row_.data();
  const int length = mesh_.points(variable::location(which)).end[0];
  if (of_solids) {
    std::transform(given, given + length, solids_->sources[which].row(j, k), row, std::plus());
  } else {
    std::copy_n(given, length, row);
  }
  if (radiates) applied_radiation_->add_heating(j, k, state_[which].row(j, k), 1 / fluid_.heat_capacity, row);
  if (burns) std::transform(row, row + length, fire_->heating().row(j, k), row, std::plus());
  return row;
}

}  // namespace radconv
