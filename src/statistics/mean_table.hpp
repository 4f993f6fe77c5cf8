#pragma once

#include "mesh/field.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Weighted means of some quantities, on the cells and one layer around them. All members are collective, but for
/// `add_row` and those that read.
class MeanTable {
 public:
  enum class Over { time, time_and_periodic_axes };
  struct Quantity {
    std::string name;
    int location = at_centres;
  };

  MeanTable(const Mesh& mesh, std::vector<Quantity> quantities, Over over = Over::time_and_periodic_axes);
  /// Over time and the periodic axes, with any weights for the cells. They must outlive it.
  MeanTable(const Mesh& mesh, std::vector<Quantity> quantities, const Field* weights)
      : MeanTable(mesh, std::move(quantities)) {
    weights_ = weights;
    weighted_row_.resize(mesh.stride(1));
  }

  /// The cells, and the layer around them along the axes that are not averaged.
  [[nodiscard]] Box with_margin() const;
  /// Adds the values of one row of `box`, which is the cells or `with_margin`. `values` points at index 0.
  template <class Number>
  void add_row(int quantity, const Box& box, int j, int k, const Number* values, double weight);
  /// Call when every row of a sample has been added with this weight.
  void end_sample(double weight);

  [[nodiscard]] double weight() const { return weight_; }
  [[nodiscard]] bool is_empty() const { return weight_ == 0; }
  double operator()(int quantity, const Index& at) const { return *sums(quantity, at) / weight_; }
  /// For loops that cannot afford the division. Along an averaged axis the stride is 0.
  [[nodiscard]] const double* sums(int quantity, const Index& at) const { return &sums_[entry(quantity, at)]; }
  [[nodiscard]] const std::array<Offset, 3>& strides() const { return strides_; }
  [[nodiscard]] Offset quantity_stride() const { return size_; }

  /// This rank's part of the positions; each is on one rank only.
  [[nodiscard]] Box positions() const;
  /// The part of the domain that a position stands for.
  [[nodiscard]] double share_of_domain(const Index& position) const;

  void keep(Archive& archive, const std::string& folder);

 private:
  template <class Number>
  void add_unweighted(int quantity, const Box& box, int j, int k, const Number* values, double weight);
  [[nodiscard]] Offset entry(int quantity, const Index& at) const {
    return quantity * size_ + origin_ + at[0] * strides_[0] + at[1] * strides_[1] + at[2] * strides_[2];
  }
  /// Of a point in the mean along an axis.
  [[nodiscard]] double share(int axis, int index, int location) const;

  const Mesh& mesh_;
  std::vector<Quantity> quantities_;
  std::array<Offset, 3> strides_{};
  Offset origin_ = 0;
  Offset size_ = 1;
  std::vector<double> sums_;    // alike on all ranks along an averaged axis, which makes them easy to save
  std::vector<double> sample_;  // this rank's part of the present sample, if any axis is averaged
  double weight_ = 0;
  const Field* weights_ = nullptr;
  std::vector<double> weighted_row_;
};

}  // namespace radconv::inline RADCONV_PRECISION
