#pragma once

#include <functional>

#include "case/scheme.hpp"
#include "flow/state.hpp"
#include "radiation/surface.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// A diffusivity on the faces normal to each axis, times the density over ρ₀. It is 0 where nothing may pass.
using Links = std::array<Field, 3>;

/// The table of a flow's variables. Halos, both solvers, statistics, output and checkpoints loop over it.
class Variables {
 public:
  /// The diffusion in which a time step is implicit. It stays as it is during the step, and the rest is explicit.
  struct StandIn {
    /// One that varies exceeds the true diffusivity by this factor. A stiff step is then stable while that rises by 15
    /// % or falls by 27 %, and it damps the finest patterns. It stays of second order.
    static constexpr double margin = 1.15;

    double largest = 0;                  ///< of its diffusivities; with 0 it is never implicit
    const Field* coefficient = nullptr;  ///< in the cells, unless it is `largest` everywhere
    const Field* response = nullptr;     ///< with that, dθ/dh of the heat h in a unit of volume
    const Links* links = nullptr;        ///< in their place, for a carried variable
  };
  /// On an element of the boundary, a carried variable lies `share` of the way from its cell's value to `outside`, and
  /// `flux` enters besides.
  struct Condition {
    double share = 0;
    double outside = 0;
    double flux = 0;
  };
  struct Held {
    Index cell;
    double value;
  };

  struct Row {
    std::string name;
    double diffusivity = 0;  ///< at the reference state
    StandIn stand_in{};
    Interval range = endless;         ///< which it cannot leave
    const Field* observed = nullptr;  ///< what one would measure, if that is another field
    bool has_free_level = false;      ///< whether nothing ties it to any value
    bool has_sources = false;         ///< whether some part adds to them

    // Only a carried variable has these.
    Scheme scheme = Scheme::bounded;
    const Links* links = nullptr;
    std::function<Condition(const Surface&, const Index& cell)> condition{};
    std::vector<Held> held{};
    /// Whether it is positive, with sources so far from linear that Newton's changes must be cut back.
    bool is_stiff = false;
    double magnitude = 1;        ///< of its differences
    double negligible = 1;       ///< a difference too small for the limiter to resolve
    Interval allowed = endless;  ///< to which the scheme `relaxed` keeps it in this step
    Vector buoyancy{};           ///< the acceleration along the axes that a unit of it gives, as some part's source
    std::string shown_as{};      ///< its name in fields and profiles, if it is to be in them
    /// By side and Side::line: how much a ghost changes for a unit change of the inner cell.
    std::vector<std::vector<double>> reflections{};

    [[nodiscard]] bool is_bounded() const { return range.width() < endless.width(); }
    [[nodiscard]] bool is_buoyant() const { return buoyancy != Vector{}; }
  };

  Variables(const Case& c, const Mesh& mesh);

  /// Adds a carried variable, and returns its number.
  int declare(Row row);

  Row& operator[](int which) { return rows_[which]; }
  const Row& operator[](int which) const { return rows_[which]; }

  /// Those that evolve come first, and pressure last.
  [[nodiscard]] const std::vector<int>& all() const { return all_; }
  [[nodiscard]] const std::vector<int>& evolving() const { return evolving_; }
  [[nodiscard]] const std::vector<int>& carried() const { return carried_; }
  /// The extremes of the diffusivities of those that evolve.
  [[nodiscard]] Interval diffusivities() const;

 private:
  const Mesh& mesh_;
  std::array<Row, variable::count> rows_;
  std::vector<int> evolving_;
  std::vector<int> all_;
  std::vector<int> carried_;
};

}  // namespace radconv::inline RADCONV_PRECISION
