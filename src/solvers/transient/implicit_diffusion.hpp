#pragma once

#include "elliptic/line_solver.hpp"
#include "flow/flow.hpp"

namespace radconv {

/// The largest eigenvalue of minus the second difference along a direction.
double diffusion_stiffness(const Grid& grid, int direction);

/// Crank-Nicolson diffusion along the axes where an explicit treatment would limit the step, factored axis by axis:
///
///     (1 - w L_x) (1 - w L_y) (1 - w L_z) Δ = the explicit increment,     w = diffusivity × duration/2
class ImplicitDiffusion {
 public:
  explicit ImplicitDiffusion(Flow& flow);

  /// Chooses the implicit axes for a time step of this length.
  void plan(double time_step);
  /// 1 for each axis along which the variable diffuses implicitly, else 0.
  [[nodiscard]] const Vector& implicit_axes(int which) const {
    return implicit_[which == variable::temperature ? 1 : 0];
  }

  /// Solves for Δ of one variable over a stage, and adds it to the state. Spoils the increment.
  void advance(int which, Field& increment, double duration);

 private:
  [[nodiscard]] double diffusivity(int which) const;
  void solve_along(int axis, int which, Field& increment, double weight, double* sum);

  Flow& flow_;
  Vector stiffness_{};  // by direction
  std::array<int, 3> mildest_first_{0, 1, 2};
  std::array<Vector, 2> implicit_{};  // of velocity and of temperature, by axis
  std::vector<LineSolver> solvers_;
};

}  // namespace radconv
