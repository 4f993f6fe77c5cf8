#pragma once

#include "radiation/exchange.hpp"
#include "radiation/radiation.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// One pass of all directions through the mesh, by finite volumes in space and angle. Intensities are times π, so that
/// they compare with emission. In a cell of widths h, with the extinction coefficient β and the source S:
///
///     Σ over the axes of (|s|/h) (I_out - I_in) = β (S - I),     I_out = I + e (I - I_upstream)
///
/// Extrapolating from upstream is second order, and unlike the diamond scheme it damps wiggles in long, thin or opaque
/// cells. Being linear, it keeps Newton's method quick.
///
/// In a body of revolution, the areas carry the radius. A straight beam there turns ever more outward, so each azimuth
/// hands radiation on to the next, as a cell does along an axis (Carlson & Lathrop 1968).
///
/// Four directions of an octant cross a rank's block together, and then go on to the ranks downstream while the next
/// four start. Where many ranks would wait in that line, they hand on a piece of their rows at a time (Koch, Baker &
/// Alcouffe 1992). What mirrors and periodic ends send back is lagged: it comes in with the next pass.
class Sweep {
 public:
  struct Gas {
    const Field& source;  ///< β S
    const Field* varying_extinction;
    double extinction;  ///< where that is null

    [[nodiscard]] double extinction_at(const Index& at) const {
      return varying_extinction != nullptr ? (*varying_extinction)[at] : extinction;
    }
  };

  Sweep(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces, const Obstacles& solids, int directions);

  /// How many lagged values the exchange must have.
  [[nodiscard]] Offset lagged_count() const { return lagged_count_; }
  /// Adds G to `incident`, and qR to any `flux`. Collective.
  void run(const Gas& gas, const Exchange& exchange, Field& incident, RadiativeFlux* flux);

  /// A value for each of four directions.
  using Lanes [[gnu::vector_size(32)]] = double;

 private:
  static constexpr int lanes = 4;

  struct Bundle {
    Lanes size;                  ///< ∫ dΩ/π
    std::array<Lanes, 3> along;  ///< ∫ |s| dΩ/π, by axis
  };
  /// A bundle in one octant.
  struct Course {
    int bundle;
    Index entry;  ///< the end at which it comes in, by axis
    Index slot;   ///< its number among those that come in at that end
    /// In a body of revolution: what a unit intensity carries on to the next azimuth, times r; and e.
    Lanes turning{};
    double reach = 0;
    bool is_first_azimuth = false;
  };
  /// In a cell: the intensity of the azimuth before, and what that has handed on.
  struct Turned {
    Lanes intensity;
    Lanes handed_on;
  };
  /// One axis's terms in a cell's balance, over ΔΩ: loss × I - near × I_upstream - far × the I before that.
  struct Weights {
    Lanes loss;
    Lanes near;
    Lanes far;
    double reach;         ///< e
    double reach_before;  ///< that of the cell upstream
  };
  /// How beams come in at one end of an axis.
  struct Entrance {
    bool is_returned = false;  ///< whether any of them have left the domain before
    bool is_seamless = false;  ///< whether they all go on as if the mesh did
    bool is_prompt = false;    ///< whether they have left earlier in the same pass, as on an axis of revolution
    Offset lagged_start = 0;
    std::vector<char> is_mirror;  ///< by line
    std::vector<Offset> element;  ///< Side::line, by line
    std::vector<double> reach;    ///< e, of each cell
  };
  struct Passage {
    bool is_crossed = false;  ///< false if the mesh lacks the axis, or repeats a single cell along it
    Offset lines = 0;
    std::array<Entrance, 2> ends;
    std::vector<Weights> weights;
    /// The beams on all lines: first the intensities on the face, and then those upstream of it.
    std::vector<Lanes> beams;

    [[nodiscard]] Lanes* on_face() { return beams.data(); }
    [[nodiscard]] Lanes* upstream() { return beams.data() + lines; }
    [[nodiscard]] Offset size() const { return 2 * lines * lanes; }
    [[nodiscard]] std::span<double> values() { return {reinterpret_cast<double*>(beams.data()), beams.size() * lanes}; }
  };
  /// Some consecutive cells of every row.
  struct Piece {
    int begin;
    int end;
  };
  /// A bundle on its way.
  struct Flight {
    const Gas& gas;
    const Exchange& exchange;
    Outbox& outbox;
    Field& incident;
    RadiativeFlux* flux;
    const Bundle& bundle;
    const Course& course;
  };

  void order_by_arrival();
  void order_by_azimuth(const std::vector<double>& azimuths);
  void describe_entrance(const Case& c, const std::vector<Surface>& surfaces, int axis, int end);
  void cut_rows();
  void set_weights(const Flight& flight, int axis);
  void enter(const Flight& flight, int axis);
  /// The beams from the rank upstream, and to that downstream. Along the rows, the piece is all of them.
  void receive(const Flight& flight, int axis, const Piece& piece);
  void send(const Flight& flight, int axis, const Piece& piece);
  template <class Visit>
  void for_each_stretch(int axis, const Piece& piece, Visit visit);
  /// It is plain if it meets no solid, does not turn, and adds up no flux.
  template <bool HasMiddleAxis, bool IsPlain>
  void cross(const Flight& flight, const Piece& piece);
  void leave(const Flight& flight, int axis);
  void wrap_around(const Exchange& exchange, int axis);
  [[nodiscard]] Offset entrance_size(int axis) const { return std::ssize(courses_) / 2 * passages_[axis].size(); }

  const Mesh& mesh_;
  std::vector<Bundle> bundles_;
  std::vector<Course> courses_;
  std::vector<Piece> pieces_;
  std::vector<Turned> turned_;  // by cell; only in a body of revolution
  std::array<Passage, 3> passages_;
  Offset lagged_count_ = 0;
  std::vector<int> solid_cells_;            // for each cell, -1 in the fluid, and else its entry in `facets_`
  std::vector<std::array<int, 6>> facets_;  // by axis and end; -1 where there is none
  bool meets_solids_ = false;               // on this rank
  std::vector<Real> extinction_row_;
  std::vector<double> spare_;
};

}  // namespace radconv::inline RADCONV_PRECISION
