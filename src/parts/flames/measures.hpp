#pragma once

#include "statistics/recorder.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The measures that a flame sheet and a fire share. All members are collective.
class FlameMeasures {
 public:
  /// The variable that stands for Z, and its values on the fuel and where fuel and air are in proportion.
  struct Scalar {
    int variable;
    double on_fuel;
    double on_sheet;
  };

  /// `burning` is a fire's.
  FlameMeasures(const Flow& flow, const Scalar& scalar, const Field* burning)
      : flow_(flow), scalar_(scalar), z_(flow.state()[scalar.variable]), burning_(burning) {}

  void report(Report& report) const;
  void show(Picture& picture) const;
  [[nodiscard]] std::unique_ptr<Recorder> recorder() const;

 private:
  /// From the fuel's lowest point to the sheet's highest, or in a fire to the level below which 99 % of the heat is
  /// released; 0 without gravity.
  [[nodiscard]] double height() const;
  /// The distance from a face of the domain to the sheet along each of this rank's lines, by LineTable. It is the
  /// length of the line if that lies wholly on the fuel's side.
  [[nodiscard]] std::vector<double> standoffs(const Face& face) const;
  /// How far beyond a cell's centre, towards its neighbour, the scalar falls to that of the sheet; infinity if it does
  /// not.
  [[nodiscard]] double distance_to_sheet(const Index& cell, int axis, int towards) const;

  const Flow& flow_;
  Scalar scalar_;
  const Field& z_;
  const Field* burning_;
};

}  // namespace radconv::inline RADCONV_PRECISION
