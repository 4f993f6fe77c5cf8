#include "flow/flow.hpp"

#include "base/phase.hpp"
#include "flow/carried.hpp"
#include "flow/heat_flow.hpp"
#include "flow/initial_state.hpp"
#include "mesh/reductions.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

Stencil make_stencil(const Case& c, const Mesh& mesh, const State& state) {
  const Coefficients fluid(c);
  Stencil stencil{};
  for (int which = 0; which < variable::carried; ++which) stencil.field[which] = state[which].data();
  for (int a = 0; a < 3; ++a) {
    stencil.strides[a] = mesh.stride(a);
    stencil.cells[a] = mesh.axis(a).spacing<Real>(false);
    stencil.faces[a] = mesh.axis(a).spacing<Real>(true);
    stencil.buoyancy[a] = fluid.buoyancy[mesh.axis(a).direction];
    stencil.mass_flux[a] = stencil.field[a];
  }
  stencil.viscosity = fluid.viscosity;
  stencil.diffusivity = fluid.diffusivity;
  stencil.lightness = stencil.field[variable::temperature];
  stencil.neutral_temperature = fluid.neutral_temperature;
  stencil.negligible_temperature = negligible_within({0, 0});
  return stencil;
}

/// A checkpoint without this mark is from when curved surfaces radiated a little otherwise. Its irradiation would not
/// balance on them, and is found anew.
bool has_same_outline(Archive& archive, const Mesh& mesh, std::span<const Facet> facets) {
  const std::string mark = "transfer/outline";
  if (archive.is_restoring() && !archive.holds(mark))
    return !mesh.ranks().any(std::ranges::any_of(facets, [](const Facet& facet) { return facet.cosine < 1; }));
  double edition = 1;
  archive.number(mark, edition);
  return true;
}

}  // namespace

Flow::Flow(const Case& c, const Mesh& mesh, Use use)
    : case_(c),
      mesh_(mesh),
      use_(use),
      fluid_(c),
      variables_(c, mesh),
      state_(mesh, variables_.all()),
      halo_(mesh),
      stencil_(make_stencil(c, mesh, state_)),
      obstacles_{Immersion(c, mesh)},
      velocity_boundaries_(c, mesh, stencil_, immersion()),
      thermal_boundaries_(c, mesh),
      source_row_(mesh.stride(1)),
      boundaries_move_(c.has_timed_boundary()) {
  for (const int which : variables_.all()) basic_fields_.push_back(&state_[which]);
  for (int a = 0; a < 3; ++a) sources_.emplace_back(c.body_force[mesh.axis(a).direction], 1, mesh, a);
  sources_.emplace_back(c.heat_source, 1 / fluid_.heat_capacity, mesh, at_centres, &immersion());

  parts_ = make_parts(*this);
  medium_ = parts_in<Medium>().at(0);
  velocity_boundaries_.surround(*medium_);
  if (use == Use::solution || !c.radiation.is_iterated()) radiation_ = make_radiation(c, mesh, surfaces(), obstacles_);
  applied_radiation_ = radiation_.get();
  if (state_[variable::incident].data() != nullptr) coupled_p1_ = make_coupled_p1(c, mesh, state_[variable::incident]);

  mesh.ranks().together([&] {
    for (SourceTerm& source : sources_) source.evaluate(0);
    set_initial_state(*this, state_);
  });
  evaluate_boundaries();
  update_parts(Moment::time);
  start();
}

int Flow::declare(Variables::Row row) {
  const int which = variables_.declare(std::move(row));
  state_[which] = Field(mesh_);
  return which;
}

const std::vector<double>& Flow::reflections(int which, std::size_t side) const {
  if (which < variable::temperature) return velocity_boundaries_.reflections(side, which);
  return which == variable::temperature ? thermal_boundaries_.reflections(side) : variables_[which].reflections[side];
}

void Flow::update_parts(Moment moment, const Change& change) {
  for (const auto& part : parts_) part->update(moment, change);
}

void Flow::start(double pressure) {
  medium_->fill(pressure);
  update_parts(Moment::start);
  update();
  begin_step();
}

void Flow::evaluate_boundaries() {
  mesh_.ranks().together([&] { thermal_boundaries_.set_time(time_); });
  velocity_boundaries_.set_time(time_);
}

void Flow::add_diffusion(const Field& viscosity, const Field& diffusivity) {
  added_diffusion_.viscosity = &viscosity;
  added_diffusion_.diffusivity = &diffusivity;
  stencil_.varies = Varies::added_diffusion;
  stencil_.varying_viscosity = viscosity.data();
  stencil_.varying_diffusivity = diffusivity.data();
}

void Flow::set_time(double time) {
  time_ = time;
  if (boundaries_move_) evaluate_boundaries();
  for (SourceTerm& source : sources_) {
    if (source.depends_on_time()) mesh_.ranks().together([&] { source.evaluate(time); });
  }
  update_parts(Moment::time);
}

void Flow::begin_step(double duration) {
  if (case_.solver.advection == Advection::bounded)
    stencil_.negligible_temperature = negligible_within(temperature_span());
  update_parts(Moment::step, {.duration = duration});
}

void Flow::hold(const Box& cells) {
  velocity_boundaries_.impose(state_, cells);
  for (const auto& part : parts_) part->hold(cells);
  for (const int which : variables_.carried()) {
    for (const auto& [cell, value] : variables_[which].held) state_[which][cell] = value;
  }
}

void Flow::update(const Change& change) {
  const InPhase phase(Phase::boundaries);
  fill_ghosts_of_velocity(change);
  if (change.what != Change::Of::pressure) {
    fill_ghosts_of_heat(change);
    // Pressure, which comes last, is not carried.
    if (scheme_of(case_) != Scheme::central && change.what != Change::Of::heat)
      halo_.exchange(std::span(basic_fields_).first(basic_fields_.size() - 1), 2);
    update_parts(Moment::interior, change);
    if (change.what == Change::Of::heat) return;
    fill_ghosts_of_carried(*this, halo_);
  }
  velocity_boundaries_.weigh_inner_fluid(state_[variable::pressure]);
}

/// A change of heat alone comes before a projection, so the velocity's halo is worth having only if some part reads it.
void Flow::fill_ghosts_of_velocity(const Change& change) {
  if (change.what == Change::Of::heat && parts_.size() == 1)
    return halo_.complete(std::array{&state_[variable::temperature]});
  if (change.what == Change::Of::pressure) {
    halo_.exchange(std::array{&state_[variable::pressure]});
  } else {
    if (change.stage == nullptr) hold(mesh_.cells());
    if (change.stage == nullptr || change.what == Change::Of::heat)
      halo_.wrap(basic_fields_, mesh_.with_first_ghosts());
    // After a projection, the temperature has its halo along the last axis already.
    std::vector<Field*> along_last = basic_fields_;
    if (change.stage != nullptr && change.what != Change::Of::heat && mesh_.axis(2).ranks.size() > 1)
      std::erase(along_last, &state_[variable::temperature]);
    for (const int axis : mesh_.axes()) {
      for (const int end : {0, 1}) halo_.fill(axis == 2 ? along_last : basic_fields_, axis, end);
    }
  }
  velocity_boundaries_.fill_ghosts(state_);
}

void Flow::fill_ghosts_of_heat(const Change& change) {
  update_parts(Moment::boundary, change);
  // Only an opening's temperature follows the flow through it.
  if (change.what == Change::Of::velocity && !case_.has(Boundary::Type::open)) return;
  Radiation* model = change.holds_irradiation ? nullptr : radiation_.get();
  thermal_boundaries_.apply(state_, *medium_, [&, &theta = state_[variable::temperature]](std::vector<Surface>& on) {
    if (!coupled_p1_ && model == nullptr) return;
    const InPhase radiating(Phase::radiation);
    if (coupled_p1_) coupled_p1_->update(theta, on);
    if (model != nullptr) change.stage != nullptr ? model->follow(theta, on, *change.stage) : model->update(theta, on);
  });
  applied_radiation_ = coupled_p1_ && model == nullptr ? coupled_p1_.get() : radiation_.get();
}

void Flow::add_sources_of_parts(int which, int j, int k, Real* row) const {
  if (!variables_[which].has_sources) return;
  for (const auto& part : parts_) part->add_sources(which, j, k, row);
}

const Real* Flow::source_row(int which, int j, int k) const {
  const bool is_basic = which <= variable::temperature;
  const bool radiates = which == variable::temperature && applied_radiation_ != nullptr;
  if (is_basic && !radiates && !variables_[which].has_sources) return sources_[which].row(j, k);
  Real* row = source_row_.data();
  const int length = mesh_.points(variable::location(which)).end[0];
  is_basic ? std::copy_n(sources_[which].row(j, k), length, row) : std::fill_n(row, length, 0.0);
  if (radiates) applied_radiation_->add_heating(j, k, state_[which].row(j, k), 1 / fluid_.heat_capacity, row);
  add_sources_of_parts(which, j, k, row);
  return row;
}

void Flow::find_radiative_source(int j, int k, Real* values) const {
  std::fill_n(values, mesh_.axis(0).count, 0.0);
  if (applied_radiation_ != nullptr)
    applied_radiation_->add_heating(j, k, state_[variable::temperature].row(j, k), 1, values);
}

RadiativeFlux Flow::radiative_flux() const {
  if (applied_radiation_ == nullptr) return {};
  return applied_radiation_->find_flux(state_[variable::temperature], surfaces());
}

Interval Flow::temperature_span() const {
  Interval span = range_of(mesh_, state_[variable::temperature]);
  for_each_element(surfaces(), [&](const Surface&, const Index&, const SurfaceElement& element) {
    span.include(element.is_opening() ? element.free_temperature : element.temperature);
  });
  return mesh_.ranks().hull(span);
}

Interval Flow::allowed_temperatures() const {
  Interval allowed = heat_flow_of_parts(*this).reach;
  allowed.include(allowed_earlier_);
  allowed.include(thermal_boundaries_.reach());
  if (heat_source().range().high > 0) allowed.include(infinity);
  if (heat_source().range().low < 0) allowed.include(-infinity);
  return mesh_.ranks().hull(allowed);
}

void Flow::mark_start() { allowed_earlier_ = range_of(mesh_, state_[variable::temperature]); }

void Flow::keep(Archive& archive) {
  archive.number("state/time", time_);
  for (const int which : variables_.all()) {
    const std::string& name = variables_[which].name;
    archive.spread("state/" + name, window_on(state_[which], mesh_, variable::location(which)));
    if (which < variable::temperature) archive.number("state/force_on_" + name, stencil_.driving[which]);
  }
  double pressure = 1 / stencil_.volume.at_zero;  // for another run that starts from this one
  archive.number("state/thermodynamic_pressure", pressure);
  for (const auto& part : parts_) part->keep(archive);
  if (archive.is_restoring()) {
    set_time(time_);
    update({.holds_mixing = true});
    mark_start();
  }
  allowed_earlier_ = case_.solver.uses_newton() ? Interval{} : allowed_temperatures();
  archive.number("state/coldest_allowed", allowed_earlier_.low);
  archive.number("state/hottest_allowed", allowed_earlier_.high);
  if (case_.solver.uses_newton()) return;
  if (radiation_ && archive.keeps_layout() && has_same_outline(archive, mesh_, obstacles_.facets))
    keep_irradiation(archive);
  if (!archive.is_restoring()) return;
  // What comes from a stage before the last, the update has not found as it was.
  for (const auto& part : parts_) part->keep(archive);
  update({.holds_irradiation = true});
}

/// Radiation follows from the state only to its tolerance. A time step needs the last digit to repeat itself.
void Flow::keep_irradiation(Archive& archive) {
  radiation_->keep(archive);
  thermal_boundaries_.keep(archive);
  std::vector<double> on_facets;
  for (const Facet& facet : obstacles_.facets) on_facets.push_back(facet.element.irradiation);
  archive.exactly_by_rank("transfer/on_facets", on_facets);
  for (std::size_t n = 0; n < on_facets.size(); ++n) obstacles_.facets[n].element.irradiation = on_facets[n];
}

}  // namespace radconv::inline RADCONV_PRECISION
