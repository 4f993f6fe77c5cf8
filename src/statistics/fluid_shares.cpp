#include "statistics/fluid_shares.hpp"

namespace radconv::inline RADCONV_PRECISION {

FluidShares::FluidShares(const Flow& flow) {
  if (flow.immersion().is_empty()) return;
  const Mesh& mesh = flow.mesh();
  MeanTable& shares = shares_.emplace(mesh, std::vector<MeanTable::Quantity>(1));
  const Box box = shares.with_margin();
  Field weights(mesh);
  for_each(box, [&](const Index& at) { weights[at] = flow.immersion().is_fluid(at_centres, at) ? 1 : 0; });
  for_each_row(box, [&](int j, int k) { shares.add_row(0, box, j, k, weights.row(j, k), 1); });
  shares.end_sample(1);

  bool is_mixed = false;
  for_each(box, [&](const Index& cell) {
    const double share = at(cell);
    weights[cell] = share > 0 ? weights[cell] / share : 1;
    is_mixed = is_mixed || weights[cell] == 0;
  });
  if (mesh.ranks().any(is_mixed)) weights_ = std::move(weights);
}

double FluidShares::at(const Index& position) const { return shares_ ? (*shares_)(0, position) : 1; }

}  // namespace radconv::inline RADCONV_PRECISION
