#pragma once

#include "radiation/band_transfer.hpp"
#include "radiation/beam.hpp"

namespace radconv {

/// The transfer equation by finite volumes in angle. Each octant marches plane by plane along one axis, and passes
/// its beams on to the next rank as it goes. Within a plane, the sweep is repeated until what mirrors and periodic ends
/// send back has settled; what they send back along the marching axis settles together with the walls.
class Ordinates : public BandTransfer {
 public:
  Ordinates(const Case& c, const Mesh& block, const std::vector<Surface>& surfaces);

  RadiativeFlux find_flux(const Field& temperature, const std::vector<Surface>& surfaces) override;
  void keep(Archive& archive) override;

 private:
  /// Bit a is set for the directions that run backwards along axis a.
  using Octant = int;
  static constexpr int octants = 8;

  /// One axis's part in a sweep.
  struct Passage {
    bool returns = false;                        ///< whether it has a mirror or is periodic
    std::array<std::vector<char>, 2> is_mirror;  ///< by end and Side::line
    std::array<std::vector<double>, 2> reach;    ///< of each cell, forwards and backwards
    std::array<std::vector<double>, octants> beams;
    /// By band and octant, for the whole face: what came back in the last sweep, as the next one's first guess.
    std::vector<std::array<std::vector<double>, octants>> returned;
  };

  /// Where a sweep stands.
  struct Stage {
    std::size_t band;
    const Field& temperature;
    const Exchange& exchange;
    Octant octant;
    Box cells;      ///< the plane, or all cells for the marching axis
    bool is_final;  ///< or else a trial, to settle the plane's returning beams
  };

  void carry(std::size_t band, const Field& temperature, const Exchange& exchange) override;
  void finish(const Field& temperature) override;
  void march(Stage stage);
  double sweep_plane(const Stage& stage);
  template <std::size_t Axes>
  void cross_plane(const Stage& stage);
  void tally(const Stage& stage, int axis, const Index& cell, const Beam& beam, bool leaving);
  void enter(const Stage& stage, int axis);
  void pass_on(const Stage& stage, int axis);
  double send_back(const Stage& stage, int axis);

  [[nodiscard]] Offset beam_size() const { return Beam::size(angles_.count()); }
  [[nodiscard]] Offset whole_face_size(int axis) const { return mesh.cells().layer(axis, 0).size() * beam_size(); }
  /// A returning beam's place in a table for the whole face.
  [[nodiscard]] Offset face_slot(int axis, Index at) const;

  SolidAngles angles_;
  int marching_ = 2;
  std::vector<int> in_plane_;
  Octant mirrored_axes_ = 0;  // those in the plane; octants that differ only there march together
  std::array<Passage, 3> passages_;
  std::vector<double> trial_beams_;
  std::vector<double> wrapped_;
  bool gave_up_ = false;              // on settling some plane
  RadiativeFlux* tallied_ = nullptr;  // while there is one, a sweep finds this in place of the heating
};

}  // namespace radconv
