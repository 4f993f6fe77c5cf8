#pragma once

#include "elliptic/diffusion_lines.hpp"
#include "mesh/row_loop.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Solves (1 - w L) x = r on the mesh lines along one axis, with L a second difference whose coefficients differ from
/// point to point. Unlike in DiffusionLines, each line has factors of its own.
class VaryingLines {
 public:
  /// The coefficient on the face between two cells, for `solve_conserving`.
  static Real between(Real one, Real other) { return one * other > 0 ? (one + other) / 2 : 0; }

  /// Work space that all axes and locations can share.
  struct Factors {
    Field from_before;
    Field from_next;
  };

  VaryingLines(const Mesh& mesh, int axis, int location, const DiffusionLines::Reflections& reflections);

  /// Each replaces r by x in a box of whole lines, and is collective along the axis. The coefficients are given in the
  /// cells. In the first, L x = c ∇²x.
  void solve(double weight, const Field& c, Factors& factors, Field& values, const Box& points);
  /// L x = b div(k grad x), which keeps the sum of x/b. A cell with k = 0 passes nothing.
  void solve_conserving(double weight, const Field& b, const Field& k, Factors& factors, Field& values,
                        const Box& points);
  /// The same with k given on the faces.
  void solve_on_links(double weight, const Field& b, const Field& k, Factors& factors, Field& values,
                      const Box& points);

 private:
  /// Some lines whose points lie side by side in memory.
  struct Bundle {
    Real* values;
    Real* from_before;
    Real* from_next;
    Offset stride;  ///< along the lines
    int lines;
    Offset first_line;
    RowsAhead<2> coefficients;  ///< what its links are made of, to be fetched in time
  };

  /// `links(offset)` gives a point's coefficients towards the point before it and the one after. For a bundle, the
  /// offset is from its first point.
  template <class Links>
  void solve_with(const Links& links, const RowsAhead<2>& read, double weight, Factors& factors, Field& values,
                  const Box& points);
  template <class Links>
  void solve_bundle(const Links& links, const Bundle& bundle, double weight, int length) const;
  /// For axis 0, whose lines are the rows. They are transposed, a few at a time.
  template <class Links>
  void solve_rows(const Links& links, double weight, Factors& factors, Field& values, const Box& points);
  /// Each takes point m of the lines.
  template <class Links>
  void eliminate(const Links& links, const Bundle& bundle, double weight, int m, int length) const;
  void substitute(const Bundle& bundle, int m) const;
  void join(Factors& factors, Field& values, const Box& points);

  const Mesh& mesh_;
  int axis_index_;
  const Axis& axis_;
  Offset to_other_cell_;  // of the two that a point lies between; 0 at the centres
  bool is_along_itself_;  // whether it is a velocity along its own axis
  Spacing spacing_;
  DiffusionLines::Reflections reflections_;
  LineTable line_;
  LineCoupling coupling_;
  AlignedArray transposed_;
};

}  // namespace radconv::inline RADCONV_PRECISION
