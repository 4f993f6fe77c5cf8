#pragma once

#include "analysis/boundary_means.hpp"
#include "analysis/readings.hpp"
#include "results/mesh_errors.hpp"
#include "solvers/steady/steady_solver.hpp"

namespace radconv {

/// Richardson's estimate from the solutions on meshes of a half and a quarter as many cells each way. Mostly the solver
/// has passed through those already. All members are collective.
class MeshErrorEstimator {
 public:
  explicit MeshErrorEstimator(Flow& flow) : flow_(flow) {}

  void remember(const Flow& coarse, bool converged);
  /// For when the flow has gone over to another of its steady states.
  void forget() { known_.clear(); }
  /// Once the flow has converged.
  MeshErrors estimate();

 private:
  using Nodes = std::array<std::vector<double>, 3>;
  /// For each boundary, the mean total flux and then the mean temperature; likewise for each Body; and last, 0 and the
  /// fluid's mean temperature. Empty without a solution.
  using Results = std::vector<double>;

  [[nodiscard]] static std::vector<Body> bodies_of(const Flow& flow) {
    return report_of(flow, Report::For::history).bodies;
  }
  const Results& results_on(const Grid& grid);
  /// What the error in each of the results is judged by.
  [[nodiscard]] Results scales() const;
  /// The share by which results are off because the edges of patches have moved.
  [[nodiscard]] double share_of_moved_edges() const;
  std::vector<int> coarse_directions(const Results& scale, std::size_t worst);

  Flow& flow_;
  std::map<Nodes, Results> known_;
};

}  // namespace radconv
