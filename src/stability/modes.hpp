#pragma once

#include <functional>

#include "solvers/steady/equations.hpp"
#include "stability/allowance.hpp"

/// Small disturbances q of a steady state grow as exp(s t), with s M q = -(dF/dx) q.
namespace radconv {

struct Mode {
  double growth_rate;        ///< Re s
  double angular_frequency;  ///< Im s, which stands for the conjugate mode too
  /// Whether it only shifts the pattern along a periodic axis, or adds a uniform velocity or temperature that nothing
  /// resists. Then s = 0 but for the error of the mesh, and it is no instability.
  bool is_neutral;
  /// The real and the imaginary part of q, as unknowns of the equations, with a largest entry of 1. Only velocity and
  /// temperature are found.
  std::array<petsc::Vector, 2> shape;
};

struct ModeSearch {
  int wanted = 1;  ///< neutral ones come on top of these
  /// Whether the sign of the growth rates is all that matters, and the search gives up early.
  bool is_rough = false;
  /// A wave might grow faster on a finer mesh, by this times its angular frequency. That raises its rank.
  double margin = 0;
  Allowance* allowance = nullptr;  ///< if given, it pays for the search
};

/// Called after every linear solve, with their number so far. It may throw, on all ranks.
using ModeReport = std::function<void(int solves)>;

/// The leading modes of the flow's state, by falling rank; fewer than wanted if the search did not settle. Collective.
std::vector<Mode> find_modes(const Equations& equations, const ModeSearch& search, const ModeReport& report);

/// The first that is not neutral, or null.
const Mode* leading_of(const std::vector<Mode>& modes);

/// The equations of a converged flow, scaled by its own state.
Equations equations_of(Flow& solved);

}  // namespace radconv
