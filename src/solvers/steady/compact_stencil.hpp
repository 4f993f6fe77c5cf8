#pragma once

#include "flow/state.hpp"

/// Which unknowns each of the compact equations depends on. It is known at compile time, so that loops over it unroll.
namespace radconv {

struct Dependency {
  int variable;
  Index apart;  ///< from the equation's own point
};

struct CompactStencil {
  std::array<Dependency, 19> entries{};
  int size = 0;

  /// The equation's own unknown comes first. That of pressure is the continuity equation.
  constexpr CompactStencil(int dimension, int which) {
    const auto add = [&](int variable, const Index& apart) { entries[size++] = {variable, apart}; };
    const bool is_velocity = which < variable::temperature;
    add(which, {});
    if (is_velocity) {
      for (const int cell : {0, -1}) {
        add(variable::pressure, shifted({}, which, cell));
        add(variable::temperature, shifted({}, which, cell));
      }
    } else if (which < variable::carried) {
      // Continuity depends on temperature only beside a boundary that blows as heat reaches it.
      add(which == variable::temperature ? variable::incident : variable::temperature, {});
    }
    for (int axis = 0; axis < 3; axis += dimension == 2 ? 2 : 1) {
      for (const int end : {0, 1}) {
        if (which != variable::pressure) add(which, shifted({}, axis, 2 * end - 1));
        if (which != variable::incident && which != axis) add(axis, shifted({}, axis, end));
        if (is_velocity && which != axis) add(axis, shifted(shifted({}, axis, end), which, -1));
      }
    }
  }

  /// What a velocity's equation has besides, from a carried variable with buoyancy.
  static constexpr CompactStencil of_buoyancy(int axis, int carried) {
    CompactStencil stencil(2, axis);
    stencil.entries = {{{carried, {}}, {carried, shifted({}, axis, -1)}}};
    stencil.size = 2;
    return stencil;
  }

  /// The position of a dependency, or -1.
  [[nodiscard]] constexpr int find(int variable, const Index& apart) const {
    for (int n = 0; n < size; ++n) {
      if (entries[n].variable == variable && entries[n].apart == apart) return n;
    }
    return -1;
  }
};

}  // namespace radconv
