#include "solvers/steady/equations.hpp"

#include <numeric>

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
      variables_(flow.variables()),
      numbering_(flow.mesh(), locations_of(variables_)),
      insulators_(flow) {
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
    double main_term = typical_.pressure / typical_.length;
    if (which == variable::temperature) main_term = typical_.temperature / typical_time();
    if (which == variable::pressure) main_term = 1 / typical_time();
    if (which == variable::incident)
      main_term = magnitude_of(which) * flow_.coupled_p1()->typical_rate(typical_.length);
    weights_.push_back(mesh.volume(at, variable::location(which)) / (mesh.grid().volume() * main_term));
    inertia[n] = which > variable::temperature ? 0 : weights_[n] * magnitude_of(which);
  });
  for (const Side& side : sides_of(mesh)) {
    for_each(side.cells, [&](const Index& cell) {
      if (!side.is_open_at(cell, c)) give(side.axis, side.face_of(cell));
    });
  }
  if (const Solids* solids = flow_.solids()) {
    for (const int axis : mesh.axes()) {
      for (const Index& face : solids->drag.blocked(axis)) give(axis, face);
    }
    for (const Index& cell : solids->drag.shut_cells()) give(variable::pressure, cell);
    for (const SolidHeat::Cell& cell : solids->heat.cells()) {
      if (cell.capacity == 0) give(variable::temperature, cell.at);
    }
  }
  for (const Insulators::Cell& cell : insulators_.cells())
    inertia[position(variable::temperature, cell.at)] *= cell.conductivity * hastening_of(cell);
  for (const Offset n : given_) inertia[n] = 0;
}

void Equations::stop_hastening() {
  hastens_ = false;
  const Entries<double> inertia(inertia_);
  for (const Insulators::Cell& cell : insulators_.cells()) {
    const Offset n = position(variable::temperature, cell.at);
    inertia[n] = weights_[n] * typical_.temperature;
  }
}

std::vector<double> Equations::hastening() const {
  std::vector<double> factors(local_size(), 1.0);
  for (const Insulators::Cell& cell : insulators_.cells())
    factors[position(variable::temperature, cell.at)] = hastening_of(cell);
  return factors;
}

void Equations::give(int which, const Index& at) {
  given_.push_back(position(which, at));
  given_values_.emplace_back(&flow_.state()[which][at], magnitude_of(which));
}

void Equations::use_true_inertia() {
  stop_hastening();
  const Entries<double> inertia(inertia_);
  const Solids* solids = flow_.solids();
  if (solids != nullptr) {
    for (const SolidHeat::Cell& cell : solids->heat.cells())
      inertia[position(variable::temperature, cell.at)] *= cell.capacity;
  }
  if (flow_.gas() == nullptr) return;
  gas_inertia_.emplace(flow_);
  flow_.gas()->freeze();
  for_each_unknown([&](int which, const Index& at, Offset n) {
    if (which < variable::temperature) inertia[n] /= flow_.gas()->frozen_volume(which)[at];
    if (which == variable::temperature && (solids == nullptr || !solids->obstacles.immersion.is_solid(at)))
      inertia[n] /= flow_.stencil().gas.volume(flow_.state()[which][at]);
  });
}

void Equations::apply_inertia(Vec x) const {
  if (!gas_inertia_) return check(VecPointwiseMult(x, x, inertia_));
  const petsc::Vector rates = petsc::copy_of(x);
  check(VecPointwiseMult(x, x, inertia_));
  const Entries<const double> rate(rates);
  const Entries<double> product(x);
  const Offset heat = starts_[variable::temperature];
  const Offset mass = starts_[variable::pressure];
  gas_inertia_->apply([&](Offset cell) { return typical_.temperature * rate[heat + cell]; },
                      [&](Offset cell, double to_continuity, double to_heat) {
                        product[mass + cell] += weights_[mass + cell] * to_continuity;
                        product[heat + cell] += weights_[heat + cell] * to_heat;
                      });
  for (const Offset n : given_) product[n] = 0;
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
  State fields(flow_.mesh(), variable::evolving(flow_.mesh()));
  for (const int which : variable::evolving(flow_.mesh())) {
    copy(Entries<const double>(x).data(), which, fields[which]);
    Halo(flow_.mesh()).exchange(std::array{&fields[which]});
  }
  return fields;
}

void Equations::load(Vec x, Flow::Irradiation irradiation) const {
  const Entries<const double> entries(x);
  for (const int which : variables_) copy(entries.data(), which, flow_.state()[which]);
  flow_.refresh(irradiation);
}

template <Scheme Kind>
void Equations::evaluate(Vec x, Vec f, Flow::Irradiation irradiation) const {
  load(x, irradiation);
  const Entries<double> residual(f);
  const InPhase phase(Phase::terms);
  sweep_tendencies<Kind>(flow_, flow_.mesh().all_points(), [&](int which, int j, int k) {
    const Offset start = row_start(which, j, k);
    return [row = residual.data() + start, weight = weights_.data() + start](int i, const Tendency& t) {
      row[i] = -weight[i] * t.total() / t.volume;
    };
  });
  const std::vector<double> warming = insulators_.warming<Kind>();
  for (std::size_t i = 0; i < warming.size(); ++i) {
    const Insulators::Cell& cell = insulators_.cells()[i];
    const Offset n = position(variable::temperature, cell.at);
    residual[n] = -weights_[n] * hastening_of(cell) * warming[i];
  }
  const auto continuity = [&](int j, int k) {
    const Offset start = row_start(variable::pressure, j, k);
    return [row = residual.data() + start, weight = weights_.data() + start](int i, double divergence) {
      row[i] = weight[i] * divergence;
    };
  };
  const Mesh& mesh = flow_.mesh();
  flow_.gas() != nullptr ? sweep_divergence<Medium::ideal_gas>(mesh, flow_.stencil(), mesh.cells(), continuity)
                         : sweep_divergence(mesh, flow_.stencil(), mesh.cells(), continuity);
  if (flow_.coupled_p1() != nullptr && flow_.radiation() != flow_.coupled_p1()) {
    // A stand-in serves the preconditioner alone. What it fails to balance must not reach the temperature.
    std::fill_n(&residual[starts_[variable::incident]], flow_.mesh().cells().size(), 0.0);
  } else if (const P1Equation* p1 = flow_.coupled_p1()) {
    for_each_row(flow_.mesh().cells(), [&](int j, int k) {
      const Offset start = row_start(variable::incident, j, k);
      p1->imbalance(j, k, flow_.state()[variable::temperature].row(j, k), &residual[start]);
      const double* of_solids =
          flow_.solids() != nullptr ? flow_.solids()->sources[variable::incident].row(j, k) : nullptr;
      for (int i = 0; i < flow_.mesh().axis(0).count; ++i)
        residual[start + i] = -weights_[start + i] * (residual[start + i] + (of_solids != nullptr ? of_solids[i] : 0));
    });
  }
  const Entries<const double> unknowns(x);
  const double weight = 1 / static_cast<double>(flow_.mesh().grid().cell_count());
  for (std::size_t n = 0; n < given_.size(); ++n)
    residual[given_[n]] = weight * (unknowns[given_[n]] - *given_values_[n].first / given_values_[n].second);
}

void Equations::residual(Vec x, Vec f) const {
  if (flow_.description().solver.advection == Advection::central) {
    evaluate<Scheme::central>(x, f, Flow::Irradiation::updated);
  } else {
    evaluate<Scheme::bounded>(x, f, Flow::Irradiation::updated);
  }
  for (const int axis : flow_.mesh().axes()) {
    if (flow_.description().mean_velocity[flow_.mesh().axis(axis).direction]) hold_mean_velocity(axis, f);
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
  std::array<double, 2> sums{std::reduce(residual.begin() + begin, residual.begin() + end),
                             std::reduce(weights_.begin() + begin, weights_.begin() + end)};
  flow_.mesh().ranks().sum_each(sums);
  const double force = sums[0] / sums[1] + flow_.velocity_shortfall(axis) / typical_time();
  for (Offset n = begin; n < end; ++n) residual[n] -= weights_[n] * force;
}

void Equations::compact_residual(Vec x, Vec f, double upwinding) const {
  flow_.set_upwinding(upwinding);
  flow_.hold_gas(true);
  evaluate<Scheme::upwind>(x, f, Flow::Irradiation::held);
  flow_.hold_gas(false);
}

double Equations::largest_evolving(Vec x) const {
  const Entries<const double> entries(x);
  double largest = 0;
  for (const double value : entries.first(starts_[variable::temperature] + flow_.mesh().cells().size())) {
    largest = std::max(largest, std::isnan(value) ? infinity : std::abs(value));
  }
  return flow_.mesh().ranks().max(largest);
}

}  // namespace radconv
