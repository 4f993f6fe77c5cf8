#pragma once

#include "solvers/steady/equations.hpp"

namespace radconv {

/// Interpolates every variable linearly from one mesh's unknowns to another's, one axis after the other. The two meshes
/// have the same layout, but the ranks' parts of them need not cover the same space.
class Interpolation {
 public:
  /// `linear` carries the slope on from the outermost centres to the boundary, where `constant` keeps their value.
  /// `transposed` is the transpose of `constant` from the second mesh to the first: it sums equations.
  enum class Kind { constant, linear, transposed };

  Interpolation(const Equations& from, const Equations& to, Kind kind);

  using Workspace = std::array<std::vector<double>, 2>;

  /// Between this rank's parts of two vectors. Collective.
  void apply(const double* from, double* to, Workspace& between) const;
  [[nodiscard]] petsc::Vector apply(Vec from) const;

 private:
  struct Weight {
    int target;
    int source;
    double value;
  };

  /// A matrix along one axis. Each rank multiplies its own sources, and sends the sums to the ranks of their targets.
  class AlongAxis {
   public:
    AlongAxis(std::vector<Weight> weights, const Axis& from, const Axis& to, int sources, int targets);
    /// Of an array whose index along the axis lies between an `inner` and an `outer` one.
    void apply(const double* from, Offset inner, Offset outer, double* to) const;

   private:
    void multiply(const std::vector<Weight>& weights, int rows, const double* from, Offset inner, Offset outer,
                  double* to) const;

    Communicator ranks_;
    int sources_;
    int targets_;
    std::vector<std::vector<Weight>> weights_;  // by the rank that they go to, with targets counted within the message
    std::vector<int> sent_;                     // the number of those
    std::vector<std::vector<int>> received_;    // the targets that each rank sends sums for
  };

  static std::vector<Weight> weights_between(const Axis& from, const Axis& to, bool on_faces, Kind kind);

  const Equations& from_;
  const Equations& to_;
  std::vector<AlongAxis> along_;  // by axis, for centres and then for faces
};

}  // namespace radconv
