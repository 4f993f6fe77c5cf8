#pragma once

#include <functional>
#include <vector>

#include "base/communicator.hpp"

namespace radconv {

/// Solves x = map(x), as for the radiative fluxes on the boundary, by Anderson's acceleration. On a linear map that is
/// GMRES, and it also takes the mild nonlinearity of walls that find their own temperature.
class FixedPoint {
 public:
  using Values = std::vector<double>;
  using Map = std::function<void(const Values& x, Values& mapped)>;

  /// Is asked after each call of the map, with the rms of map(x) - x over that of map(x).
  using IsSettled = std::function<bool(double error)>;

  explicit FixedPoint(const Communicator& ranks) : ranks_(ranks) {}

  /// Starts from `x`, this rank's part. The last call of `map` is at the `x` that it returns. Values count as no
  /// smaller than `typical` in the error. Collective.
  void solve(Values& x, const Map& map, const IsSettled& is_settled, double typical = 0);
  /// The result of that last call.
  [[nodiscard]] Values& mapped() { return mapped_; }

  /// The calls of `map` in the last solve.
  [[nodiscard]] int iterations() const { return iterations_; }

 private:
  [[nodiscard]] Values projections(const Values& vector) const;
  void learn_from_last_step();

  const Communicator& ranks_;
  int iterations_ = 0;
  Values mapped_;
  Values residual_;
  Values earlier_mapped_;
  Values earlier_residual_;
  // Orthonormal changes of the residual, and the changes of map(x) that go with them. The first `known_` are in use.
  std::vector<Values> residual_changes_;
  std::vector<Values> mapped_changes_;
  std::size_t known_ = 0;
  std::size_t memory_ = 0;
};

}  // namespace radconv
