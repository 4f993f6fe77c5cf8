#include "statistics/moments.hpp"

#include "flow/sweep.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

using Quantities = std::vector<MeanTable::Quantity>;

Quantities fields_of(const Variables& variables) {
  Quantities fields;
  for (int field = 0; field < product::heating; ++field)
    fields.push_back({variables[field].name, variable::location(field)});
  fields.push_back({"radiative_source"});
  return fields;
}

Quantities products_of(const Mesh& mesh) {
  Quantities products{{"temperature_squared"},
                      {"velocity_gradient_squared"},
                      {"temperature_gradient_squared"},
                      {"temperature_times_source"}};
  products.resize(product::count);
  for (int a = 0; a < 3; ++a) {
    const char along = direction_names[mesh.axis(a).direction];
    products[product::heat_carried(a, 0)].name = std::string("heat_through_low_") + along;
    products[product::heat_carried(a, 1)].name = std::string("heat_through_high_") + along;
    for (int b = 0; b < 3; ++b) {
      const char other = direction_names[mesh.axis(b).direction];
      if (along <= other) products[product::velocities(a, b)].name = std::string("velocities_") + along + other;
    }
  }
  return products;
}

}  // namespace

Moments::Moments(const Flow& flow)
    : flow_(flow),
      mesh_(flow.mesh()),
      fluid_(flow),
      reference_(mesh_, fields_of(flow.variables())),
      deviations_(mesh_, fields_of(flow.variables()), fluid_.weights()),
      products_(mesh_, products_of(mesh_), fluid_.weights()),
      heating_(mesh_.stride(1)),
      rows_(product::count * mesh_.stride(1)) {}

void Moments::add_deviations(MeanTable& table, double weight) {
  double* deviation = rows_.data() + numbers_per_line;
  for (int field = 0; field <= product::heating; ++field) {
    const bool is_heating = field == product::heating;
    if (is_heating ? flow_.radiation() == nullptr : flow_.state()[field].data() == nullptr) continue;
    const Box box = is_heating ? mesh_.cells() : table.with_margin();
    for_each_row(box, [&](int j, int k) {
      if (is_heating) flow_.find_radiative_source(j, k, heating_.data());
      const Real* values = is_heating ? heating_.data() : flow_.observed(field).row(j, k);
      const double* reference = reference_.sums(field, {0, j, k});
      const Real* first = values + box.begin[0];
      if (reference_.strides()[0] == 0) {
        std::transform(first, values + box.end[0], deviation, [mean = *reference](double v) { return v - mean; });
      } else {
        std::transform(first, values + box.end[0], reference + box.begin[0], deviation + box.begin[0], std::minus());
      }
      table.add_row(field, box, j, k, deviation, weight);
    });
  }
  table.end_sample(weight);
}

template <int Dimension, int ReferenceStep>
void Moments::add_products(double weight) {
  const Box cells = mesh_.cells();
  const Offset apart = mesh_.stride(1);
  Stencil observed = flow_.stencil();
  observed.field[variable::temperature] = flow_.observed(variable::temperature).data();
  for_each_row(cells, [&](int j, int k) {
    flow_.find_radiative_source(j, k, heating_.data());
    const auto find = [reference = reference_.sums(0, {0, j, k}), size = reference_.quantity_stride(),
                       strides = reference_.strides(), heating = heating_.data(), rows = rows_.data(),
                       apart](const Stencil& s, const Point& at) {
      const int i = at.index[0];
      const product::Values q = product::of_cell<Dimension>(s, at.index, [&](int field, const Index& by) {
        const double value = field == product::heating
                                 ? heating[i]
                                 : s.field[field][at.offset + by[0] + by[1] * s.strides[1] + by[2] * s.strides[2]];
        return value -
               reference[field * size + Offset{ReferenceStep} * (i + by[0]) + by[1] * strides[1] + by[2] * strides[2]];
      });
#pragma GCC unroll 16
      for (int n = 0; n < product::count; ++n) rows[n * apart + i] = q[n];
    };
    along_row(observed, cells.end[0], j, k, find);
    for (int n = 0; n < product::count; ++n) products_.add_row(n, cells, j, k, rows_.data() + n * apart, weight);
  });
  products_.end_sample(weight);
}

void Moments::add(double weight) {
  // Where the weights change from cell to cell, the mean of a gradient is not the gradient of the mean. Whole products
  // then come out right only about zero.
  if (reference_.is_empty()) fluid_.weights() != nullptr ? reference_.end_sample(1) : add_deviations(reference_, 1);
  add_deviations(deviations_, weight);
  in_dimension_of(mesh_, [&]<int Dimension>() {
    mesh_.axis(0).periodic ? add_products<Dimension, 0>(weight) : add_products<Dimension, 1>(weight);
  });
}

void Moments::for_each_position(const Visit& visit) const {
  for_each(products_.positions(), [&](const Index& cell) {
    const auto moved = [&](const Index& by) { return Index{cell[0] + by[0], cell[1] + by[1], cell[2] + by[2]}; };
    const auto deviation = [&](int field, const Index& by) { return deviations_(field, moved(by)); };
    const auto mean = [&](int field, const Index& by) { return reference_(field, moved(by)) + deviation(field, by); };
    const auto products = [&](const auto& value) {
      return in_dimension_of(
          mesh_, [&]<int Dimension>() { return product::of_cell<Dimension>(flow_.stencil(), cell, value); });
    };
    product::Values fluctuating = products(deviation);
    for (int n = 0; n < product::count; ++n) fluctuating[n] = products_(n, cell) - fluctuating[n];
    visit(cell, products_.share_of_domain(cell), mean, products(mean), fluctuating);
  });
}

void Moments::keep(Archive& archive, const std::string& folder) {
  reference_.keep(archive, folder + "/reference");
  deviations_.keep(archive, folder + "/deviations");
  products_.keep(archive, folder + "/products");
}

}  // namespace radconv::inline RADCONV_PRECISION
