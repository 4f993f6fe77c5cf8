#pragma once

#include "case/case.hpp"

namespace radconv {

/// The faces of which only a part is a mirror. The image of the domain in such a face is seen through that part alone.
class PartialMirrors {
 public:
  enum class Passing { none, some, all };

  explicit PartialMirrors(const Case& c);

  [[nodiscard]] bool exist() const { return !directions_.empty(); }
  /// How many of the lines from a region of the domain to one in an image meet a mirror wherever they cross a face.
  /// It may say `some` of none or all, but not for two points.
  [[nodiscard]] Passing lines_between(const Region& from, const Region& to) const;

 private:
  /// For the lines that cross a face, or an image of it, within this region.
  [[nodiscard]] Passing through(const Face& face, Region crossing) const;
  /// The part of the domain of which this is an image; all of it, if this lies in several images.
  [[nodiscard]] Interval in_domain(const Interval& seen, int direction) const;

  const Case& case_;
  std::vector<int> directions_;  // to which such faces are normal
};

}  // namespace radconv
