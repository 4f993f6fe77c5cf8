#pragma once

#include "case/case.hpp"
#include "radiation/view_factors/panel.hpp"

namespace radconv {

/// A copy of the domain, as it is seen in mirrors and beyond periodic ends: a point x lies at sign × x + offset.
struct Image {
  Vector sign{1, 1, 1};
  Vector offset{};
  double weight = 1;  ///< how many copies it stands for

  [[nodiscard]] Panel of(Panel panel) const;
};

/// The domain itself, and all its copies. Of an endless row, the nearest are there one by one, and the rest as the
/// points of a quadrature rule. A face that is a mirror only in part has its image too.
std::vector<Image> images_of(const Case& c, const Grid& grid);

}  // namespace radconv
