#pragma once

#include "flow/flow.hpp"
#include "radiation/fixed_point.hpp"
#include "radiation/p1_operator.hpp"
#include "solvers/transient/heat_ledger.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The rate λ = 4 κ (dE/dT)/(ρ c) at which the hottest fluid loses an excess of temperature by emission. Collective.
double emission_rate(const Flow& flow);

/// Makes radiation implicit where the fluid emits too quickly for an explicit step. Emission alone will not do: a thick
/// one takes back nearly all that it emits, and would seem to hold more heat. So in each band the P1 equation says how
/// the absorption ψ follows a change δ of temperature, and a stage's explicit increment Δ is replaced by the δ of
///
///     δ = Δ - w (λ δ - ψ),     -D ∇²ψ + κ ψ = κ λ δ,     w = about half the stage's duration
///
/// A wall that finds its own temperature passes heat between its cell and the radiation, and so counts as more κ there.
/// This only changes the way to a state, and a steady one stays as it is.
class ImplicitEmission {
 public:
  /// Up to this product of λ and the time step, an explicit step is accurate.
  static constexpr double explicit_limit = 0.3;
  static bool can_serve(const Flow& flow) {
    return !flow.description().radiation.varying_absorption && !flow.stencil().has_own_properties();
  }

  explicit ImplicitEmission(const Flow& flow);

  /// Starts a step. Collective.
  void plan(double time_step);
  [[nodiscard]] double emission_number() const { return emission_number_; }
  [[nodiscard]] bool is_active() const { return emission_number_ > explicit_limit && can_serve(flow_); }

  /// Takes the increments of temperature in all cells, while the state is that of the stage's start. Books the heat
  /// that this passes through the boundary. Collective.
  void apply(Field& increment, const Stage& stage, double time_step, HeatLedger& ledger);

 private:
  /// How much more heat an element takes out of the domain for a unit rise of G/4 beside it.
  [[nodiscard]] double uptake(std::size_t band, const WallLink& link, Marshak marshak) const;
  /// κ in each cell.
  [[nodiscard]] std::vector<double> absorption_with_walls(std::size_t band) const;
  void set_up();
  void freeze_heating(Field& increment, double earlier_weight);
  /// Adds the heat that each facet takes, `heat(its number)`, to the increments on both sides of it. Collective.
  void give_to_facets(const std::function<double(Offset)>& heat, Field& increment) const;
  void damp(std::size_t band, Field& increment, double weight, HeatLedger& ledger);

  const Flow& flow_;
  const Mesh& mesh_;
  std::vector<Band> bands_;
  double emission_number_ = 0;
  std::vector<std::unique_ptr<P1Operator>> operators_;  // by band; none for a clear one
  std::vector<Real> earlier_heating_;
  std::vector<double> earlier_off_facets_;
  FixedPoint iteration_;
};

}  // namespace radconv::inline RADCONV_PRECISION
