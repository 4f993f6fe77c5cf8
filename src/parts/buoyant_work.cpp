#include "parts/buoyant_work.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

std::vector<MeanTable::Quantity> quantities_on(const Mesh& mesh) {
  std::vector<MeanTable::Quantity> all{{"work"}};
  for (int a = 0; a < 3; ++a) {
    for (const std::string face : {"low_", "high_"}) all.push_back({face + direction_names[mesh.axis(a).direction]});
  }
  return all;
}

}  // namespace

BuoyantWork::BuoyantWork(const Flow& flow, const Field& field, const Vector& buoyancy, double neutral,
                         const Field* weights)
    : flow_(flow),
      field_(field),
      buoyancy_(buoyancy),
      neutral_(neutral),
      table_(flow.mesh(), quantities_on(flow.mesh()), weights) {}

void BuoyantWork::add(double weight) {
  const Mesh& mesh = flow_.mesh();
  const Box cells = mesh.cells();
  std::vector<double> excess(cells.count(0));
  std::vector<double> work(cells.count(0));
  for_each_row(cells, [&](int j, int k) {
    std::ranges::fill(work, 0);
    for (const int axis : mesh.axes()) {
      for (int end = 0; end < 2 && buoyancy_[axis] != 0; ++end) {
        const Real* u = flow_.state()[axis].row(j, k) + end * mesh.stride(axis);
        const Real* after = field_.row(j, k) + end * mesh.stride(axis);
        for (int i = 0; i < cells.count(0); ++i) {
          excess[i] = (after[i] + after[i - mesh.stride(axis)]) / 2 - neutral_;
          work[i] += buoyancy_[axis] * u[i] * excess[i] / 2;
        }
        table_.add_row(on_face(axis, end), cells, j, k, excess.data(), weight);
      }
    }
    table_.add_row(0, cells, j, k, work.data(), weight);
  });
  table_.end_sample(weight);
}

double BuoyantWork::of_fluctuations(const Index& cell, const Moments::Mean& mean) const {
  double work = total(cell);
  for (const int axis : flow_.mesh().axes()) {
    for (const int end : {0, 1})
      work -= buoyancy_[axis] * mean(axis, shifted({}, axis, end)) * table_(on_face(axis, end), cell) / 2;
  }
  return work;
}

}  // namespace radconv::inline RADCONV_PRECISION
