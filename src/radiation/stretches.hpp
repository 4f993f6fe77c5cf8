#pragma once

#include <span>

#include "radiation/wall_link.hpp"

namespace radconv {

/// The gas as a model sees it that acts along one axis. Solids cut the mesh lines into stretches, each of which is
/// treated as if it crossed an endless plane layer. All ranks along a line number its stretches alike.
class Stretches {
 public:
  /// Stretches that lie between the same two planes, and have their mirror at the same end. Their numbers are
  /// consecutive.
  struct Kind {
    int low;     ///< the first cell, counted along the whole axis
    int high;    ///< the one after the last
    int mirror;  ///< the end that is one, or -1
    int layer;   ///< numbers the pairs of planes, over all ranks
    Offset first;
    int count;

    [[nodiscard]] int cells() const { return high - low; }
  };
  /// Cells side by side in a row of the mesh. Along the axis they belong to one stretch, and else to consecutive ones.
  struct Run {
    int first;  ///< in the row
    int count;
    int kind;
    Offset stretch;  ///< of the first cell
    int position;    ///< of the first cell, from the low end of its stretch
  };

  /// Collective.
  Stretches(const Mesh& mesh, int axis, const std::vector<Surface>& surfaces, std::span<const Facet> facets);

  [[nodiscard]] const Axis& axis() const { return mesh_.axis(axis_); }
  [[nodiscard]] Offset size() const { return std::ssize(areas_); }
  [[nodiscard]] int layers() const { return layers_; }
  [[nodiscard]] const std::vector<Kind>& kinds() const { return kinds_; }
  [[nodiscard]] double area(Offset stretch) const { return areas_[stretch]; }
  /// The positions of a kind's faces.
  [[nodiscard]] std::vector<double> nodes(const Kind& kind) const;

  /// This rank's part of an end of a stretch, which has the same place in an OnSides as a WallLink.
  struct End {
    int axis;
    int end;
    Offset line;
    int kind;
    Offset stretch;
    int of_stretch;  ///< 0 at its low end

    template <class Table>
    [[nodiscard]] auto& in(Table& table) const {
      return table[axis][end][line];
    }
  };
  [[nodiscard]] const std::vector<End>& ends() const { return ends_; }

  [[nodiscard]] std::span<const Run> runs(int j, int k) const {
    const Offset row = j + Offset{k} * mesh_.axis(1).count;
    return {runs_.begin() + first_run_[row], runs_.begin() + first_run_[row + 1]};
  }
  /// Calls `visit(i, stretch, position)`, with whichever is constant in the run known to the compiler.
  template <class Visit>
  void for_each_in(const Run run, const Visit& visit) const {
    if (axis_ == 0) {
      for (int n = 0; n < run.count; ++n) visit(run.first + n, run.stretch, run.position + n);
    } else {
      RADCONV_INDEPENDENT
      for (int n = 0; n < run.count; ++n) visit(run.first + n, run.stretch + n, run.position);
    }
  }

 private:
  struct Piece;
  [[nodiscard]] std::vector<Piece> find_pieces(const std::vector<Surface>& surfaces,
                                               std::span<const Facet> facets) const;
  void sort_into_kinds(std::vector<Piece>& pieces);
  void number_layers();

  const Mesh& mesh_;
  int axis_;
  LineTable line_;
  int layers_ = 0;
  std::vector<Kind> kinds_;
  std::vector<double> areas_;
  std::vector<End> ends_;
  std::vector<Run> runs_;
  std::vector<Offset> first_run_{0};  // of each row, and then their number
};

}  // namespace radconv
