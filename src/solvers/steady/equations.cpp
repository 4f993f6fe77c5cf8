#include "solvers/steady/equations.hpp"

#include <numeric>
#include <utility>

#include "flow/means.hpp"
#include "flow/sweep.hpp"

namespace radconv {
namespace {

using petsc::check;
using petsc::Entries;

std::vector<int> locations_of(std::vector<int> variables) {
  for (int& which : variables) which = variable::location(which);
  return variables;
}

}  // namespace

Equations::Equations(Flow& flow, const Magnitudes& typical)
    : flow_(flow),
      typical_(typical),
      variables_(flow.variables().all()),
      numbering_(flow.mesh(), locations_of(variables_)),
      parts_(flow.parts_in<InNewton>()) {
  Offset start = 0;
  for (const int which : variables_) {
    points_[which] = flow.mesh().points(variable::location(which));
    starts_[which] = start;
    start += points_[which].size();
  }
  check(VecCreateMPI(flow.mesh().ranks().handle(), local_size(), PETSC_DETERMINE, inertia_.out()));
  tabulate_weights();
  if (flow.description().radiation.is_grey_p1() && flow.coupled_p1() != nullptr) {
    p1_in_heat_ = flow.coupled_p1()->opacity(typical.length) * weights_[starts_[variable::temperature]] /
                  (flow.fluid().heat_capacity * weights_[starts_[variable::incident]]);
    p1_in_heat_ = flow.mesh().ranks().max(p1_in_heat_);
  }
}

double Equations::magnitude_of(int which) const {
  if (which >= variable::carried) return flow_.variables()[which].magnitude;
  if (which == variable::pressure) return typical_.pressure;
  if (which == variable::incident) return flow_.fluid().emission(typical_.temperature);
  return which == variable::temperature ? typical_.temperature : typical_.speed;
}

PetscInt Equations::number(int which, const Index& at) const {
  const auto field = std::find(variables_.begin(), variables_.end(), which) - variables_.begin();
  return static_cast<PetscInt>(numbering_(static_cast<int>(field), at));
}

void Equations::tabulate_weights() {
  const Mesh& mesh = flow_.mesh();
  const Case& c = flow_.description();
  const Entries<double> inertia(inertia_);
  weights_.reserve(local_size());
  for_each_unknown([&](int which, const Index& at, Offset n) {
    // Each equation is divided by the size of its main term.
    double main_term = magnitude_of(which) / typical_time();
    if (which < variable::temperature) main_term = typical_.pressure / typical_.length;
    if (which == variable::pressure) main_term = 1 / typical_time();
    if (which == variable::incident)
      main_term = magnitude_of(which) * flow_.coupled_p1()->typical_rate(typical_.length);
    weights_.push_back(mesh.volume(at, variable::location(which)) / (mesh.grid().volume() * main_term));
    inertia[n] = variable::evolves(which) ? weights_[n] * magnitude_of(which) : 0;
  });
  for (const Side& side : sides_of(mesh)) {
    for_each(side.cells, [&](const Index& cell) {
      if (!side.is_open_at(cell, c)) give(side.axis, side.face_of(cell));
    });
  }
  for (const int which : flow_.variables().carried()) {
    for (const Variables::Held& held : flow_.variables()[which].held) give(which, held.cell);
  }
  for (const InNewton* part : parts_) {
    for (const InNewton::Unknown& unknown : part->own_unknowns()) {
      const Offset n = position(unknown.variable, unknown.at);
      if (unknown.is_given) give(unknown.variable, unknown.at);
      if (unknown.weight != 1 || unknown.lightening != 1 || unknown.hastening != 1) own_unknowns_.push_back(unknown);
      inertia[n] *= unknown.lightening;
      weights_[n] *= unknown.hastening;
    }
  }
  for (const Offset n : given_) inertia[n] = 0;
}

void Equations::stop_hastening() {
  hastens_ = false;
  const Entries<double> inertia(inertia_);
  for (InNewton::Unknown& unknown : own_unknowns_) {
    const Offset n = position(unknown.variable, unknown.at);
    inertia[n] /= std::exchange(unknown.lightening, 1);
    weights_[n] /= std::exchange(unknown.hastening, 1);
  }
}

std::vector<double> Equations::table_of(double InNewton::Unknown::*factor) const {
  std::vector<double> factors(local_size(), 1.0);
  for (const InNewton::Unknown& unknown : own_unknowns_)
    factors[position(unknown.variable, unknown.at)] = unknown.*factor;
  return factors;
}

void Equations::give(int which, const Index& at) {
  given_.push_back(position(which, at));
  given_values_.emplace_back(&flow_.state()[which][at], magnitude_of(which));
}

void Equations::use_true_inertia() {
  stop_hastening();
  const Entries<double> inertia(inertia_);
  for (InNewton* part : parts_) {
    InNewton::Coupling coupling =
        part->find_inertia([&](int which, const Index& at, double factor) { inertia[position(which, at)] *= factor; });
    if (coupling) couplings_.push_back(std::move(coupling));
  }
}

/// A stiff variable is quick, and could be extrapolated below zero.
void Equations::add_storage(const InNewton::Storing& step, Vec earlier) {
  storage_rate_ = step.rate;
  earlier_ = earlier;
  storage_.clear();
  const Entries<const double> inertia(inertia_);
  for_each_unknown([&](int which, const Index&, Offset n) {
    const bool stores = inertia[n] != 0 && !flow_.variables()[which].is_stiff;
    storage_.push_back(stores ? step.rate * weights_[n] * magnitude_of(which) : 0);
  });
  for (InNewton* part : parts_) {
    part->begin_storing(step);
    InNewton::Coupling coupling =
        part->find_inertia([&](int which, const Index& at, double factor) { storage_[position(which, at)] *= factor; });
    if (coupling) storage_couplings_.push_back(std::move(coupling));
  }
}

void Equations::couple(const std::vector<InNewton::Coupling>& couplings, const std::function<double(Offset)>& rate,
                       double* f) const {
  const Offset heat = starts_[variable::temperature];
  const Offset mass = starts_[variable::pressure];
  for (const InNewton::Coupling& coupling : couplings) {
    coupling([&](Offset cell) { return typical_.temperature * rate(heat + cell); },
             [&](Offset cell, double to_continuity, double to_heat) {
               f[mass + cell] += weights_[mass + cell] * to_continuity;
               f[heat + cell] += weights_[heat + cell] * to_heat;
             });
  }
}

void Equations::apply_inertia(Vec x) const {
  if (couplings_.empty()) return check(VecPointwiseMult(x, x, inertia_));
  const petsc::Vector rates = petsc::copy_of(x);
  check(VecPointwiseMult(x, x, inertia_));
  const Entries<const double> rate(rates);
  const Entries<double> product(x);
  couple(
      couplings_, [&](Offset n) { return rate[n]; }, product.data());
  for (const Offset n : given_) product[n] = 0;
}

void Equations::add_inertia(Vec x, Vec from, double pseudo_step, Vec g) const {
  const Entries<const double> now(x);
  const Entries<const double> before(from);
  const Entries<const double> inertia(inertia_);
  const Entries<double> sum(g);
  const auto rate = [&](Offset n) { return (now[n] - before[n]) / pseudo_step; };
  for (Offset n = 0; n < local_size(); ++n) sum[n] += inertia[n] * rate(n);
  if (couplings_.empty()) return;
  std::vector<double> coupled(local_size());
  couple(couplings_, rate, coupled.data());
  for (const Offset n : given_) coupled[n] = 0;
  std::transform(coupled.begin(), coupled.end(), sum.data(), sum.data(), std::plus());
}

petsc::Vector Equations::state() const {
  petsc::Vector x = petsc::duplicate(inertia_);
  const Entries<double> entries(x);
  for_each_unknown(
      [&](int which, const Index& at, Offset n) { entries[n] = flow_.state()[which][at] / magnitude_of(which); });
  return x;
}

void Equations::copy(const double* unknowns, int which, Field& field) const {
  for_each_row(points_[which], [&, scale = magnitude_of(which)](int j, int k) {
    const double* row = unknowns + row_start(which, j, k);
    std::transform(row, row + points_[which].end[0], field.row(j, k), [=](double value) { return scale * value; });
  });
}

State Equations::fields_of(Vec x) const {
  State fields(flow_.mesh(), flow_.variables().evolving());
  for (const int which : flow_.variables().evolving()) {
    copy(Entries<const double>(x).data(), which, fields[which]);
    Halo(flow_.mesh()).exchange(std::array{&fields[which]});
  }
  return fields;
}

void Equations::load(Vec x, const Change& change) const {
  const Entries<const double> entries(x);
  for (const int which : variables_) copy(entries.data(), which, flow_.state()[which]);
  flow_.update(change);
}

template <Scheme Kind>
void Equations::evaluate(Vec x, Vec f, const Change& change) const {
  load(x, change);
  const Entries<double> residual(f);
  const InPhase phase(Phase::terms);
  sweep_tendencies<Kind>(flow_, flow_.mesh().all_points(), [&](int which, int j, int k) {
    const Offset start = row_start(which, j, k);
    return [row = residual.data() + start, weight = weights_.data() + start](int i, const Tendency& t) {
      row[i] = -weight[i] * t.total() / t.volume;
    };
  });
  for (InNewton* part : parts_) {
    part->find_tendencies(Kind, [&](int which, const Index& at, double rate) {
      residual[position(which, at)] = -weights_[position(which, at)] * rate;
    });
  }
  sweep_divergence(flow_, flow_.stencil().mass_flux, flow_.mesh().cells(), [&](int j, int k) {
    const Offset start = row_start(variable::pressure, j, k);
    return [row = residual.data() + start, weight = weights_.data() + start](int i, double divergence) {
      row[i] = weight[i] * divergence;
    };
  });
  if (flow_.coupled_p1() != nullptr && flow_.radiation() != flow_.coupled_p1()) {
    // A stand-in serves the preconditioner alone. What it fails to balance must not reach the temperature.
    std::fill_n(&residual[starts_[variable::incident]], flow_.mesh().cells().size(), 0.0);
  } else if (const P1Equation* p1 = flow_.coupled_p1()) {
    for_each_row(flow_.mesh().cells(), [&](int j, int k) {
      const Offset start = row_start(variable::incident, j, k);
      p1->imbalance(j, k, flow_.state()[variable::temperature].row(j, k), &residual[start]);
      flow_.add_sources_of_parts(variable::incident, j, k, &residual[start]);
      for (int i = 0; i < flow_.mesh().axis(0).count; ++i) residual[start + i] *= -weights_[start + i];
    });
  }
  const Entries<const double> unknowns(x);
  const double weight = 1 / static_cast<double>(flow_.mesh().grid().cell_count());
  for (std::size_t n = 0; n < given_.size(); ++n)
    residual[given_[n]] = weight * (unknowns[given_[n]] - *given_values_[n].first / given_values_[n].second);
}

void Equations::residual(Vec x, Vec f) const {
  if (flow_.description().solver.advection == Advection::central) {
    evaluate<Scheme::central>(x, f, {});
  } else {
    evaluate<Scheme::bounded>(x, f, {});
  }
  for (const int axis : flow_.mesh().axes()) {
    if (flow_.description().mean_velocity[flow_.mesh().axis(axis).direction]) hold_mean_velocity(axis, f);
  }
  if (earlier_ != nullptr) {
    const Entries<const double> now(x);
    const Entries<const double> earlier(earlier_);
    const Entries<double> entries(f);
    for (Offset n = 0; n < local_size(); ++n) entries[n] += storage_[n] * (now[n] - earlier[n]);
    couple(
        storage_couplings_, [&](Offset n) { return storage_rate_ * (now[n] - earlier[n]); }, entries.data());
  }
  if (adds_p1_to_heat()) add_p1_to_heat(f, 1);
}

void Equations::add_p1_to_heat(Vec f, double times) const {
  const Entries<double> residual(f);
  for (Offset n = 0; n < points_[variable::temperature].size(); ++n)
    residual[starts_[variable::temperature] + n] += times * p1_in_heat_ * residual[starts_[variable::incident] + n];
}

/// Adds the uniform force that cancels the mean acceleration, and makes up any shortfall in a typical time.
void Equations::hold_mean_velocity(int axis, Vec f) const {
  const Entries<double> residual(f);
  const Offset begin = starts_[axis];
  const Offset end = begin + points_[axis].size();
  const Entries<const double> inertia(inertia_);
  std::array<double, 2> sums{};
  for (Offset n = begin; n < end; ++n) {
    if (inertia[n] != 0) sums = {sums[0] + residual[n], sums[1] + weights_[n]};
  }
  flow_.mesh().ranks().sum_each(sums);
  const double force = sums[0] / sums[1] + velocity_shortfall(flow_, axis) / typical_time();
  for (Offset n = begin; n < end; ++n) residual[n] -= inertia[n] != 0 ? weights_[n] * force : 0;
}

void Equations::compact_residual(Vec x, Vec f, double upwinding) const {
  flow_.stencil().upwinding = upwinding;
  evaluate<Scheme::upwind>(x, f, {.holds_irradiation = true, .holds_properties = true});
}

double Equations::largest_evolving(Vec x) const {
  const Entries<const double> entries(x);
  double largest = 0;
  for (const double value : entries.first(starts_[flow_.variables().evolving().back()] + flow_.mesh().cells().size())) {
    largest = std::max(largest, std::isnan(value) ? infinity : std::abs(value));
  }
  return flow_.mesh().ranks().max(largest);
}

}  // namespace radconv
