#pragma once

#include "flow/flow.hpp"
#include "flow/terms.hpp"
#include "mesh/row_loop.hpp"

/// The variables that parts declare, and that the fluid carries and diffuses.
namespace radconv::inline RADCONV_PRECISION {

/// The differences that the limiter of bounded advection leaves unresolved, in a variable that spans these values. It
/// divides by their square, which must not vanish.
inline double negligible_within(const Interval& span) {
  return std::max(1e-3 * span.width(), is_double ? 1e-60 : 1e-18);
}

/// Gives each face the mean of `diffusivity(offset)` in its two cells, which needs the first ghosts, times
/// `openness(axis, face)`. Collective.
template <class Diffusivity, class Openness>
void find_links(const Mesh& mesh, const Diffusivity& diffusivity, const Openness& openness, Links& links) {
  std::vector<Field*> fields;
  for (const int axis : mesh.axes()) {
    if (links[axis].data() == nullptr) links[axis] = Field(mesh);
    for_each_row(mesh.points(axis), [&, before = mesh.stride(axis)](int j, int k) {
      row_loop(
          mesh.points(axis).end[0], RowsAhead<0>{},
          [=, row = links[axis].row(j, k), first = mesh.offset({0, j, k})](int i) {
            row[i] = openness(axis, Index{i, j, k}) * (diffusivity(first + i) + diffusivity(first + i - before)) / 2;
          });
    });
    fields.push_back(&links[axis]);
  }
  for (const int layer : {1, 2}) Halo(mesh).exchange(fields, layer);
}

/// Collective.
void fill_ghosts_of_carried(Flow& flow, Halo& halo);

/// What enters through a unit of the boundary's area, over the reference density.
double carried_through(const Flow& flow, int which, const Side& side, const Index& cell);

/// The tendencies of a carried variable along a row. Its loops are compiled once, for all callers.
class CarriedTendencies {
 public:
  /// `upwind` replaces the variable's own scheme.
  CarriedTendencies(const Flow& flow, int which, Scheme scheme, bool is_in_time);

  void find(int j, int k);
  [[nodiscard]] Tendency operator[](int i) const {
    const Real* at = values_.data() + i;
    return {at[0], {at[length_], at[2 * length_], at[3 * length_]}, Tendency::none, at[4 * length_]};
  }

 private:
  template <Form Known>
  void find_in(int j, int k);

  const Flow& flow_;
  int which_;
  Stencil stencil_;
  Offset length_;
  std::vector<Real> values_;
  void (CarriedTendencies::*find_)(int, int) = nullptr;
};

}  // namespace radconv::inline RADCONV_PRECISION
