#pragma once

#include <functional>

#include "statistics/fluid_shares.hpp"
#include "statistics/products.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The first and second moments of a flow over time and its periodic axes, accumulated in place. They are taken about
/// the first sample's mean, so small fluctuations on a large mean lose no digits.
class Moments {
 public:
  /// The mean of a field, at a cell's index plus a shift of at most one.
  using Mean = std::function<double(int field, const Index& shift)>;
  /// `share` is the cell's part of the domain, together with all that it stands for along periodic axes.
  using Visit = std::function<void(const Index& cell, double share, const Mean& mean, const product::Values& of_means,
                                   const product::Values& of_fluctuations)>;

  explicit Moments(const Flow& flow);

  /// Samples the flow as it is now. Collective.
  void add(double weight);
  /// Visits each position along the other axes on one rank.
  void for_each_position(const Visit& visit) const;

  [[nodiscard]] const FluidShares& fluid_shares() const { return fluid_; }

  void keep(Archive& archive, const std::string& folder);

 private:
  void add_deviations(MeanTable& table, double weight);
  template <int Dimension, int ReferenceStep>
  void add_products(double weight);

  const Flow& flow_;
  const Mesh& mesh_;
  FluidShares fluid_;
  MeanTable reference_;  // one sample of unit weight, so that its sums are its means
  MeanTable deviations_;
  MeanTable products_;
  AlignedArray heating_;
  std::vector<double> rows_;
};

}  // namespace radconv::inline RADCONV_PRECISION
