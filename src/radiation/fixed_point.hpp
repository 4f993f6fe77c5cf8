#pragma once

#include <functional>
#include <vector>

#include "case/coefficients.hpp"
#include "mesh/field.hpp"

namespace radconv {

/// Solves x = map(x) for the radiative fluxes on the boundary, by Anderson's acceleration. On a linear map that is
/// GMRES, and it also takes the mild nonlinearity of walls that find their own temperature.
class FixedPoint {
 public:
  using Values = std::vector<double>;
  using Map = std::function<void(const Values& x, Values& mapped)>;

  FixedPoint(const Case& c, const Mesh& mesh);

  /// Starts from `x`, this rank's part. The last call of `map` is at the solution. The error is judged against the
  /// fluxes found, and against what the gas emits at this temperature. Collective.
  void solve(Values& x, const Field& temperature, const Map& map);

  /// The calls of `map` in the last solve.
  [[nodiscard]] int iterations() const { return iterations_; }
  /// The error that the solve under way accepts in a flux.
  [[nodiscard]] double accuracy() const { return tolerance_ * typical_flux_; }

 private:
  [[nodiscard]] Values projections(const Values& vector) const;
  void learn_from_last_step();

  const Mesh& mesh_;
  const Communicator& ranks_;
  Emission emission_;
  double tolerance_;
  double typical_flux_ = 0;
  int iterations_ = 0;
  Values mapped_;
  Values residual_;
  Values earlier_mapped_;
  Values earlier_residual_;
  // Orthonormal changes of the residual, and the changes of map(x) that go with them. The first `known_` are in use.
  std::vector<Values> residual_changes_;
  std::vector<Values> mapped_changes_;
  std::size_t known_ = 0;
};

}  // namespace radconv
