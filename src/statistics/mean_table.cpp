#include "statistics/mean_table.hpp"

#include <utility>

namespace radconv::inline RADCONV_PRECISION {

MeanTable::MeanTable(const Mesh& mesh, std::vector<Quantity> quantities, Over over)
    : mesh_(mesh), quantities_(std::move(quantities)) {
  const bool averages = over == Over::time_and_periodic_axes && mesh.grid().has_periodic_axis();
  for (const int a : mesh.axes()) {
    if (averages && mesh.axis(a).periodic) continue;
    strides_[a] = size_;
    origin_ += size_;
    size_ *= mesh.axis(a).count + 2;
  }
  sums_.resize(quantities_.size() * size_);
  if (averages) sample_ = sums_;
}

Box MeanTable::with_margin() const {
  Box box = mesh_.cells();
  for (int a = 0; a < 3; ++a) {
    if (strides_[a] == 0) continue;
    --box.begin[a];
    ++box.end[a];
  }
  return box;
}

double MeanTable::share(int axis, int index, int location) const {
  if (strides_[axis] != 0) return 1;
  const Axis& along = mesh_.axis(axis);
  return (location == axis ? along.gap[index] : along.width[index]) / mesh_.grid().extent(along.direction).width();
}

template <class Number>
void MeanTable::add_row(int quantity, const Box& box, int j, int k, const Number* values, double weight) {
  if (weights_ == nullptr) return add_unweighted(quantity, box, j, k, values, weight);
  const int begin = box.begin[0];
  std::transform(values + begin, values + box.end[0], weights_->row(j, k) + begin, weighted_row_.data(),
                 std::multiplies<double>());
  add_unweighted(quantity, box, j, k, weighted_row_.data() - begin, weight);
}
template void MeanTable::add_row(int, const Box&, int, int, const double*, double);
template void MeanTable::add_row(int, const Box&, int, int, const float*, double);

template <class Number>
void MeanTable::add_unweighted(int quantity, const Box& box, int j, int k, const Number* values, double weight) {
  const int location = quantities_[quantity].location;
  double* sums = &(sample_.empty() ? sums_ : sample_)[entry(quantity, {0, j, k})];
  weight *= share(1, j, location) * share(2, k, location);
  const int end = box.end[0];
  if (strides_[0] != 0) {
    RADCONV_INDEPENDENT
    for (int i = box.begin[0]; i < end; ++i) sums[i] += weight * values[i];
    return;
  }
  const Axis& along = mesh_.axis(0);
  const double* size = (location == 0 ? along.gap : along.width).data();
  double integral = 0;
#pragma omp simd reduction(+ : integral)
  for (int i = 0; i < end; ++i) integral += size[i] * values[i];
  *sums += weight * integral / mesh_.grid().extent(along.direction).width();
}

void MeanTable::end_sample(double weight) {
  weight_ += weight;
  if (sample_.empty()) return;
  for (int a = 0; a < 3; ++a) {
    if (strides_[a] == 0) mesh_.axis(a).ranks.sum_each(sample_);
  }
  for (std::size_t n = 0; n < sums_.size(); ++n) sums_[n] += std::exchange(sample_[n], 0);
}

Box MeanTable::positions() const {
  Box box = mesh_.cells();
  for (int a = 0; a < 3; ++a) {
    if (strides_[a] == 0) box.end[a] = mesh_.axis(a).holds_end(0) ? 1 : 0;
  }
  return box;
}

double MeanTable::share_of_domain(const Index& position) const {
  double part = mesh_.volume(position) / mesh_.grid().volume();
  for (int a = 0; a < 3; ++a) part /= share(a, position[a], at_centres);
  return part;
}

void MeanTable::keep(Archive& archive, const std::string& folder) {
  Window window{{}, strides_, positions(), with_margin(), {}, {1, 1, 1}};
  for (int a = 0; a < 3; ++a) {
    const Axis& axis = mesh_.axis(a);
    if (strides_[a] == 0) {
      window.held.end[a] = 1;
      continue;
    }
    window.first[a] = axis.start + 1;
    window.whole[a] = axis.cells + 2;
    if (axis.holds_end(0)) --window.owned.begin[a];
    if (axis.holds_end(1)) ++window.owned.end[a];
  }
  archive.number(folder + "/weight", weight_);
  for (int quantity = 0; quantity < std::ssize(quantities_); ++quantity) {
    window.origin = &sums_[entry(quantity, {})];
    archive.spread(folder + "/" + quantities_[quantity].name, window);
  }
}

}  // namespace radconv::inline RADCONV_PRECISION
