#pragma once

#include "base/petsc.hpp"
#include "case/estimates.hpp"
#include "mesh/numbering.hpp"
#include "solvers/steady/in_newton.hpp"

namespace radconv {

/// A flow's steady equations as F(x) = 0 for PETSc. The unknowns are all points of all variables, each divided by its
/// likely magnitude. An equation is integrated over its control volume, so that a coarse one is the sum of fine ones.
class Equations {
 public:
  Equations(Flow& flow, const Magnitudes& typical);

  [[nodiscard]] Flow& flow() const { return flow_; }
  [[nodiscard]] const Magnitudes& typical() const { return typical_; }
  [[nodiscard]] const std::vector<int>& variables() const { return variables_; }
  [[nodiscard]] bool has_stiff_variable() const {
    return std::ranges::any_of(variables_, [&](int which) { return flow_.variables()[which].is_stiff; });
  }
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
  /// The variables that evolve in a vector of unknowns, with their halo.
  [[nodiscard]] State fields_of(Vec x) const;
  /// Makes `x` the flow's state.
  void load(Vec x, const Change& change = {}) const;

  void residual(Vec x, Vec f) const;
  /// A stand-in with the narrowest stencil: a share of first-order upwinding, and radiation held local.
  void compact_residual(Vec x, Vec f, double upwinding = 1) const;

  /// In a thick medium the heating 4 κ (g - E) magnifies every error of g. So `residual` adds a share of the P1
  /// equation to that of temperature, which turns the heating into the diffusion of g. This adds it `times` over.
  void add_p1_to_heat(Vec f, double times) const;
  [[nodiscard]] bool adds_p1_to_heat() const { return p1_in_heat_ != 0; }

  /// The diagonal of M in the unsteady equations, M dx/dt + F(x) = 0.
  [[nodiscard]] Vec inertia() const { return inertia_; }
  /// Replaces x by M x.
  void apply_inertia(Vec x) const;
  /// Adds M (x - from)/τ to g.
  void add_inertia(Vec x, Vec from, double pseudo_step, Vec g) const;
  /// Makes M the true one at the present state, with each part's own capacity and density. The way to a steady state is
  /// quicker without those.
  void use_true_inertia();
  /// Makes them those of an implicit step in time, by adding rate × M (x - `earlier`) with the true M. Without
  /// `earlier` they serve a preconditioner.
  void add_storage(const InNewton::Storing& step, Vec earlier = nullptr);
  [[nodiscard]] double storage_rate() const { return storage_rate_; }
  /// Of an unknown: rate × M.
  [[nodiscard]] double storage(Offset n) const { return storage_.empty() ? 0 : storage_[n]; }
  /// Undoes the lightening and the hastening of the parts' own unknowns.
  void stop_hastening();
  [[nodiscard]] bool hastens() const { return hastens_; }
  /// A member of InNewton::Unknown for all unknowns, with 1 for the plain ones.
  [[nodiscard]] std::vector<double> table_of(double InNewton::Unknown::*factor) const;
  /// The positions of the unknowns that the boundary or a part gives.
  [[nodiscard]] const std::vector<Offset>& given() const { return given_; }
  /// The largest entry of `x` for a variable that evolves.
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
  void evaluate(Vec x, Vec f, const Change& change) const;
  void hold_mean_velocity(int axis, Vec f) const;
  /// Adds what M has off its diagonal, times these rates of change of the unknowns.
  void couple(const std::vector<InNewton::Coupling>& couplings, const std::function<double(Offset)>& rate,
              double* f) const;
  void tabulate_weights();
  void give(int which, const Index& at);

  Flow& flow_;
  Magnitudes typical_;
  std::vector<int> variables_;
  Numbering numbering_;
  std::vector<InNewton*> parts_;
  std::vector<InNewton::Unknown> own_unknowns_;
  bool hastens_ = true;
  double storage_rate_ = 0;
  std::vector<double> storage_;
  std::vector<InNewton::Coupling> storage_couplings_;
  Vec earlier_ = nullptr;
  std::array<Box, variable::count> points_{};
  std::array<Offset, variable::count> starts_{};
  std::vector<double> weights_;  // from a tendency or divergence to its equation
  double p1_in_heat_ = 0;
  std::vector<Offset> given_;
  std::vector<std::pair<const double*, double>> given_values_;  // and their magnitudes
  petsc::Vector inertia_;
  std::vector<InNewton::Coupling> couplings_;
};

/// A flow's case on another grid, over the same ranks.
struct CoarseFlow {
  CoarseFlow(const Flow& fine, Grid grid, const Magnitudes& typical, Flow::Use use = Flow::Use::solution)
      : mesh(std::move(grid), fine.mesh().layout(), fine.mesh().ranks()),
        flow(fine.description(), mesh, use),
        equations(flow, typical) {}

  Mesh mesh;
  Flow flow;
  Equations equations;
};

}  // namespace radconv
