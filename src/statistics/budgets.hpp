#pragma once

#include "analysis/entropy.hpp"
#include "statistics/moments.hpp"

namespace radconv::inline RADCONV_PRECISION {

class Recorder;

/// Collective.
Profiles profiles_of(const Flow& flow, const Moments& moments, const std::vector<std::unique_ptr<Recorder>>& recorders,
                     const std::optional<MeanTable>& entropy);

/// Shows the root all positions with their columns, x fastest, a few lines at a time so that it never holds a field.
/// Collective.
void for_each_position(const Mesh& mesh, const Profiles& profiles,
                       const std::function<void(const Budgets&, std::span<const double> columns)>& visit);

/// The mean velocity's gradient d u_a/d x_b at a cell's centre.
double mean_shear(const Stencil& s, const Index& cell, const Moments::Mean& mean, int a, int b);
/// The mean temperature's gradient on a cell's low or high face.
double mean_slope(const Stencil& s, const Index& cell, const Moments::Mean& mean, int a, int end);

NamedValues named_terms(const Budgets& b);

}  // namespace radconv::inline RADCONV_PRECISION
