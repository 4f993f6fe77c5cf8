#include "statistics/mean_fields.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

std::vector<MeanTable::Quantity> components_of(const std::vector<CellArray>& arrays) {
  std::vector<MeanTable::Quantity> quantities;
  for (const CellArray& array : arrays) {
    for (int d = 0; d < array.components; ++d)
      quantities.push_back({array.components == 1 ? array.name : array.name + "_" + direction_names[d]});
  }
  return quantities;
}

}  // namespace

MeanFields::MeanFields(const Flow& flow, const Picture& of_parts)
    : flow_(flow),
      shapes_(cell_arrays(flow, of_parts)),
      table_(flow.mesh(), components_of(shapes_), MeanTable::Over::time) {
  for (CellArray& shape : shapes_) shape.fill_row = nullptr;
}

void MeanFields::add(double weight, const Picture& of_parts) {
  const Box cells = flow_.mesh().cells();
  std::vector<double> row(cells.count(0));
  int quantity = 0;
  for (const CellArray& array : cell_arrays(flow_, of_parts)) {
    for (int component = 0; component < array.components; ++component, ++quantity) {
      for_each_row(cells, [&](int j, int k) {
        array.fill_row(component, j, k, row.data());
        table_.add_row(quantity, cells, j, k, row.data(), weight);
      });
    }
  }
  table_.end_sample(weight);
}

std::vector<CellArray> MeanFields::arrays() const {
  std::vector<CellArray> means = shapes_;
  int first = 0;
  for (CellArray& array : means) {
    array.fill_row = [this, first](int component, int j, int k, double* values) {
      for (int i = 0; i < flow_.mesh().axis(0).count; ++i) values[i] = table_(first + component, {i, j, k});
    };
    first += array.components;
  }
  return means;
}

}  // namespace radconv::inline RADCONV_PRECISION
