#include "analysis/moments.hpp"

#include "flow/sweep.hpp"

namespace radconv {

Moments::Moments(const Flow& flow) : flow_(flow), mesh_(flow.mesh()), heating_(mesh_.axis(0).count) {
  for (const int a : mesh_.axes()) {
    if (a > 0 && mesh_.axis(a).periodic) continue;
    strides_[a] = size_;
    origin_ += size_;
    size_ *= mesh_.axis(a).count + 2;
  }
  reference_.resize(fields * size_);
  deviations_.resize(fields * size_);
  products_.resize(product::count * size_);
}

/// Of a point in the mean along a periodic axis; 1 along any other.
double Moments::share(int axis, int index, int location) const {
  const Axis& along = mesh_.axis(axis);
  if (!along.periodic) return 1;
  return (location == axis ? along.gap[index] : along.width[index]) / mesh_.grid().extent(along.direction).width();
}

const double* Moments::heating_row(int j, int k) {
  std::fill(heating_.begin(), heating_.end(), 0.0);
  if (const Radiation* radiation = flow_.radiation()) {
    radiation->add_heating(j, k, flow_.state()[variable::temperature].row(j, k), 1, heating_.data());
  }
  return heating_.data();
}

void Moments::add_deviations(double weight) {
  Box with_ghosts = mesh_.cells();
  for (const int a : mesh_.axes()) {
    if (mesh_.axis(a).periodic) continue;
    --with_ghosts.begin[a];
    ++with_ghosts.end[a];
  }
  for (int field = 0; field < fields; ++field) {
    const bool is_heating = field == product::heating;
    if (is_heating ? flow_.radiation() == nullptr : flow_.state()[field].data() == nullptr) continue;
    const Box box = is_heating ? mesh_.cells() : with_ghosts;
    for_each_row(box, [&](int j, int k) {
      const double* values = is_heating ? heating_row(j, k) : flow_.state()[field].row(j, k);
      const double* reference = &reference_[field * size_ + entry({0, j, k})];
      double* sums = &deviations_[field * size_ + entry({0, j, k})];
      const double row_weight =
          weight * share(1, j, variable::location(field)) * share(2, k, variable::location(field));
      RADCONV_INDEPENDENT
      for (int i = box.begin[0]; i < box.end[0]; ++i) sums[i] += row_weight * (values[i] - reference[i]);
    });
  }
}

void Moments::add_products(double weight) {
  in_dimension_of(mesh_, [&]<int Dimension>() {
    for_each_row(mesh_.cells(), [&](int j, int k) {
      const Offset row = entry({0, j, k});
      const auto add_cell = [reference = &reference_[row], sums = &products_[row], heating = heating_row(j, k),
                             size = size_, strides = strides_,
                             row_weight = weight * share(1, j, at_centres) * share(2, k, at_centres)](const Stencil& s,
                                                                                                      const Point& at) {
        const int i = at.index[0];
        const product::Values q = product::of_cell<Dimension>(s, at.index, [&](int field, const Index& by) {
          const double value = field == product::heating
                                   ? heating[i]
                                   : s.field[field][at.offset + by[0] + by[1] * s.strides[1] + by[2] * s.strides[2]];
          return value - reference[field * size + i + by[0] + by[1] * strides[1] + by[2] * strides[2]];
        });
#pragma GCC unroll 16
        for (int n = 0; n < product::count; ++n) sums[n * size + i] += row_weight * q[n];
      };
      along_row(flow_.stencil(), mesh_.axis(0).count, j, k, add_cell);
    });
  });
}

Moments::Table Moments::average(Table table, double total_weight, bool holds_fields) const {
  for (const int a : {1, 2}) {
    if (mesh_.axis(a).periodic) mesh_.axis(a).ranks.sum_each(table);
  }
  for (double& value : table) value /= total_weight;
  const int length = mesh_.axis(0).count;
  for (Offset start = 0; mesh_.axis(0).periodic && start < std::ssize(table); start += length + 2) {
    const int location = holds_fields && start < size_ ? 0 : at_centres;
    double mean = 0;
    for (int i = 0; i < length; ++i) mean += share(0, i, location) * table[start + 1 + i];
    std::fill_n(table.begin() + start, length + 2, mean);
  }
  return table;
}

void Moments::add(double weight) {
  if (weight_ == 0) {
    add_deviations(1);
    reference_ = average(deviations_, 1, true);
    std::fill(deviations_.begin(), deviations_.end(), 0.0);
  }
  add_deviations(weight);
  add_products(weight);
  weight_ += weight;
}

void Moments::for_each_position(const Visit& visit) const {
  const Table deviations = average(deviations_, weight_, true);
  const Table products = average(products_, weight_, false);
  Box positions = mesh_.cells();
  for (const int a : mesh_.axes()) {
    if (mesh_.axis(a).periodic) positions.end[a] = mesh_.axis(a).holds_end(0) ? 1 : 0;
  }
  for_each(positions, [&](const Index& cell) {
    const auto position = [&](int field, const Index& by) {
      return field * size_ + entry({cell[0] + by[0], cell[1] + by[1], cell[2] + by[2]});
    };
    const auto deviation = [&](int field, const Index& by) { return deviations[position(field, by)]; };
    const auto mean = [&](int field, const Index& by) {
      return reference_[position(field, by)] + deviation(field, by);
    };
    const auto products_of = [&](const auto& value) {
      return in_dimension_of(
          mesh_, [&]<int Dimension>() { return product::of_cell<Dimension>(flow_.stencil(), cell, value); });
    };
    product::Values fluctuating = products_of(deviation);
    for (int n = 0; n < product::count; ++n) fluctuating[n] = products[position(n, {})] - fluctuating[n];

    double volume = mesh_.volume(cell) / mesh_.grid().volume();
    for (const int a : mesh_.axes()) volume /= share(a, cell[a], at_centres);
    visit(cell, volume, mean, products_of(mean), fluctuating);
  });
}

}  // namespace radconv
