#pragma once

#include <complex>
#include <functional>

#include "solvers/steady/equations.hpp"

/// Small disturbances q of a steady state grow as exp(s t), with s M q = -(dF/dx) q.
namespace radconv {

struct Mode {
  double growth_rate;        ///< Re s
  double angular_frequency;  ///< Im s, which stands for the conjugate mode too
  double uncertainty;        ///< of s, from the errors of the linear solves
  /// Whether it only shifts the pattern along a periodic axis, or adds a uniform velocity or temperature that nothing
  /// resists. Then s = 0 but for the error of the mesh, and it is no instability.
  bool is_neutral;
  /// The real and the imaginary part of q, as unknowns of the equations, with a largest entry of 1. Only those with
  /// inertia are found.
  std::array<petsc::Vector, 2> shape;
};

struct ModeSearch {
  /// The accuracy that will do where only the sign of a growth rate matters.
  static constexpr double rough = 0.1;

  int wanted = 1;          ///< neutral ones come on top of these
  double accuracy = 1e-4;  ///< of s, relative to the growth rate
  /// If given, the modes nearest to this s are wanted, and not those that grow fastest.
  std::optional<std::complex<double>> near{};
  /// If given, only the few modes are looked at whose s is about this small. That tells the slowest ones apart.
  std::optional<double> slow{};
  Vec start = nullptr;  ///< a disturbance whose modes are then the first to show; noise by default
};

/// Called after every linear solve, with their number so far. It may throw, on all ranks.
using ModeReport = std::function<void(int solves)>;

/// The modes of the flow's state, with the most wanted first. There may be more or fewer than asked for, but one at
/// least is not neutral: otherwise it throws an Error, as not solved. Collective.
std::vector<Mode> find_modes(const Equations& equations, const ModeSearch& search, const ModeReport& report);
/// The same, but a search that fails finds none.
std::vector<Mode> try_to_find_modes(const Equations& equations, const ModeSearch& search, const ModeReport& report);

/// The first that is not neutral, or null.
const Mode* leading_of(const std::vector<Mode>& modes);

/// The equations of a converged flow, scaled by its own state.
Equations equations_of(Flow& solved);

/// A disturbance that grows without oscillating, scaled to a largest entry of 1.
struct GrowingMode {
  petsc::Vector shape;
  double rate;
};

/// Newton's method is as happy with an unstable solution as with a stable one. If the flow is all but at rest and would
/// overturn, this is the mode by which: that of the case's initial pattern, or else the fastest. A coarse mesh
/// that would choose badly leaves that to a finer one. Collective.
std::optional<GrowingMode> find_overturning(const Equations& equations);

}  // namespace radconv
