#pragma once

#include "base/petsc.hpp"
#include "case/estimates.hpp"
#include "flow/flow.hpp"
#include "mesh/numbering.hpp"
#include "solvers/steady/gas_inertia.hpp"
#include "solvers/steady/insulators.hpp"

namespace radconv {

/// A flow's steady equations as F(x) = 0 for PETSc. The unknowns are all points of all variables, each divided by its
/// likely magnitude. An equation is integrated over its control volume, so that a coarse one is the sum of fine ones.
class Equations {
 public:
  Equations(Flow& flow, const Magnitudes& typical);

  [[nodiscard]] Flow& flow() const { return flow_; }
  [[nodiscard]] const Magnitudes& typical() const { return typical_; }
  [[nodiscard]] const std::vector<int>& variables() const { return variables_; }
  /// The global number of a variable's point, or -1 beyond the domain.
  [[nodiscard]] PetscInt number(int which, const Index& at) const;
  [[nodiscard]] PetscInt local_size() const { return static_cast<PetscInt>(numbering_.local_size()); }
  /// This rank's part of a vector holds the variables in turn, each with its points in storage order.
  [[nodiscard]] const Box& points(int which) const { return points_[which]; }
  [[nodiscard]] Offset position(int which, const Index& at) const { return row_start(which, at[1], at[2]) + at[0]; }
  /// The flow's time scale, from its likely length and speed.
  [[nodiscard]] double typical_time() const { return typical_.length / typical_.speed; }
  [[nodiscard]] double magnitude_of(int which) const;

  /// The flow's present state as a new vector.
  [[nodiscard]] petsc::Vector state() const;
  /// The velocity and temperature in a vector of unknowns, with their halo.
  [[nodiscard]] State fields_of(Vec x) const;
  /// Makes `x` the flow's state.
  void load(Vec x, Flow::Irradiation irradiation = Flow::Irradiation::updated) const;

  void residual(Vec x, Vec f) const;
  /// A stand-in with the narrowest stencil: a share of first-order upwinding, and radiation held local.
  void compact_residual(Vec x, Vec f, double upwinding = 1) const;

  /// In a thick gas the heating 4 κ (g - E) magnifies every error of g. So `residual` adds a share of the P1 equation
  /// to that of temperature, which turns the heating into the diffusion of g. This adds it `times` over.
  void add_p1_to_heat(Vec f, double times) const;
  [[nodiscard]] bool adds_p1_to_heat() const { return p1_in_heat_ != 0; }

  /// The diagonal of M in the unsteady equations, M dx/dt + F(x) = 0.
  [[nodiscard]] Vec inertia() const { return inertia_; }
  /// Replaces x by M x.
  void apply_inertia(Vec x) const;
  /// Makes M the true one at the present state: solids get their own heat capacity, and an ideal gas its density. The
  /// way to a steady state is quicker without either.
  void use_true_inertia();
  /// An insulator would take ages to settle, and its equations would count for nothing. So it is hastened: its inertia
  /// is lessened as its conductivity is, and its equations are scaled up to the fluid's. This undoes both.
  void stop_hastening();
  [[nodiscard]] bool hastens() const { return hastens_; }
  /// The factor by which that has scaled each equation.
  [[nodiscard]] std::vector<double> hastening() const;
  /// The positions of the unknowns that the boundary or a solid gives.
  [[nodiscard]] const std::vector<Offset>& given() const { return given_; }
  /// The largest entry of `x` for velocity or temperature.
  [[nodiscard]] double largest_evolving(Vec x) const;

  /// Calls `visit(variable, index, position in this rank's part of a vector)`.
  template <class Visit>
  void for_each_unknown(const Visit& visit) const {
    Offset position = 0;
    for (const int which : variables_) {
      for_each(points_[which], [&](const Index& at) { visit(which, at, position++); });
    }
  }

 private:
  [[nodiscard]] Offset row_start(int which, int j, int k) const {
    return starts_[which] + points_[which].end[0] * (j + Offset{points_[which].end[1]} * k);
  }
  void copy(const double* unknowns, int which, Field& field) const;
  template <Scheme Kind>
  void evaluate(Vec x, Vec f, Flow::Irradiation irradiation) const;
  void hold_mean_velocity(int axis, Vec f) const;
  void tabulate_weights();
  [[nodiscard]] double hastening_of(const Insulators::Cell& cell) const {
    return hastens_ && cell.is_shut ? 1 / cell.conductivity : 1;
  }
  void give(int which, const Index& at);

  Flow& flow_;
  Magnitudes typical_;
  std::vector<int> variables_;
  Numbering numbering_;
  Insulators insulators_;
  bool hastens_ = true;
  std::array<Box, variable::count> points_{};
  std::array<Offset, variable::count> starts_{};
  std::vector<double> weights_;  // from a tendency or divergence to its equation
  double p1_in_heat_ = 0;
  std::vector<Offset> given_;
  std::vector<std::pair<const double*, double>> given_values_;  // and their magnitudes
  petsc::Vector inertia_;
  std::optional<GasInertia> gas_inertia_;
};

}  // namespace radconv
