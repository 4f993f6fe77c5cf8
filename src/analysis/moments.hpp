#pragma once

#include <functional>

#include "analysis/products.hpp"
#include "flow/flow.hpp"

namespace radconv {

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
  /// Visits each position along the other axes on one rank. Collective.
  void for_each_position(const Visit& visit) const;

 private:
  /// Several quantities on the cells and one layer around them. Along a periodic axis 1 or 2 all cells share one entry.
  /// Along axis 0 they never do, so that loops vectorise; `average` evens them out.
  using Table = std::vector<double>;
  static constexpr int fields = product::heating + 1;

  [[nodiscard]] Offset entry(const Index& at) const {
    return origin_ + at[0] + at[1] * strides_[1] + at[2] * strides_[2];
  }
  [[nodiscard]] double share(int axis, int index, int location) const;
  void add_deviations(double weight);
  void add_products(double weight);
  const double* heating_row(int j, int k);
  [[nodiscard]] Table average(Table table, double total_weight, bool holds_fields) const;

  const Flow& flow_;
  const Mesh& mesh_;
  std::array<Offset, 3> strides_{};
  Offset origin_ = 0;
  Offset size_ = 1;
  Table reference_;
  Table deviations_;
  Table products_;
  std::vector<double> heating_;
  double weight_ = 0;
};

}  // namespace radconv
