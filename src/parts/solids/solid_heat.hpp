#pragma once

#include "flow/flow.hpp"
#include "mesh/halo.hpp"
#include "parts/solids/resistances.hpp"
#include "radiation/surface.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Heat in the solids and across their surfaces. The terms conduct as if all were fluid, and this adds what each link
/// that touches a solid conducts besides. Its conductance is that of its pieces in series.
///
/// A solid's cells fill only about its volume, so their heat source and capacity are scaled to give its true ones.
class SolidHeat {
 public:
  /// A solid's cell, or one of the fluid beside it.
  struct Cell {
    Index at;
    int material;
    double volume;
    double capacity;    ///< ρ c over the fluid's; 0 in a held solid
    double filled = 0;  ///< the solid's volume that it stands for
    double given = 0;   ///< the temperature of a held solid, or else the heat that the cell releases
  };
  /// Each is on the rank of its first cell.
  struct Link {
    Offset cell;
    Offset other;
    double conductance;
    double uniform;  ///< what the terms take it to be
    int axis;
    /// The resistances of its parts in the solids and in the fluid, and `uniform`, all at the fluid's own conductivity.
    double solid_resistance;
    double fluid_resistance;
    double uniform_at_reference;
    Index at;              ///< of the cell on whose rank it is
    double by_eddies = 0;  ///< what the terms conduct besides `uniform`

    /// If the fluid's conductivity were so many times its own.
    [[nodiscard]] double conductance_at(double ratio) const {
      return 1 / (solid_resistance + fluid_resistance / ratio);
    }
  };

  SolidHeat(const Case& c, const Mesh& mesh, Obstacles& obstacles, Resistances resistances);

  [[nodiscard]] const std::vector<Cell>& cells() const { return cells_; }
  [[nodiscard]] const std::vector<Link>& links() const { return links_; }
  /// Those of them between a held solid and a conducting one, turned so that the held cell comes first.
  [[nodiscard]] const std::vector<Link>& links_to_held() const { return links_to_held_; }
  /// Of a material, along the direction in which it is best; infinite if it is held.
  [[nodiscard]] double conductivity(int material) const;
  /// ρ c of a solid, over the fluid's.
  [[nodiscard]] double capacity(int solid) const;
  [[nodiscard]] bool depends_on_time() const { return depends_on_time_; }

  /// Evaluates the formulas; may fail on some ranks only.
  void set_time(double time);
  void hold(Field& temperature) const;
  /// Gives the links and facets the conductivity of the medium at their temperatures, and any wall law's. It needs the
  /// halo.
  void follow(const Medium& medium, const Field& temperature, const Flow::AddedDiffusion& added);
  /// Takes note of a diffusivity that the terms add in the fluid, and so to the links out of it.
  void count_eddies(const Field& diffusivity);
  /// Gives the facets what their temperatures would be without radiation. It needs the halo.
  void update_facets(const Field& temperature);

  /// Writes the rate at which each of `cells` would warm if it were fluid, by conduction along links of the given
  /// `conductances`, and by a multiple of that from the walls. Collective.
  void find_conduction(const Field& temperature, std::span<const double> conductances,
                       const std::vector<Surface>& walls, double of_walls, Field& warming);
  /// The same for the true links, with the solids' sources and the radiation off them, less `uniform_share` along each
  /// axis of what the terms conduct. By default that is all which the terms lack. Collective.
  void find_warming(const Field& temperature, const std::vector<Surface>& walls, Field& warming,
                    const Vector& uniform_share = {1, 1, 1});

 private:
  void add_links(const Index& cell, Resistances& resistances);
  /// Returns the resistances on both sides of it.
  Resistances::Series add_facet(const Index& cell, int axis, int side, Resistances& resistances);
  void set_emissivity(Facet& facet, double length);
  template <class Conductance>
  void gather(const Field& temperature, const Conductance& conductance, const std::vector<Surface>& walls,
              double of_walls, Field& heat) const;
  void finish(Field& heat);

  const Case& case_;
  const Mesh& mesh_;
  Coefficients fluid_;
  Obstacles& obstacles_;
  std::map<std::pair<int, double>, WallSpectrum> spectra_;  // by solid, and by the share of its outline
  Halo halo_;
  std::vector<Cell> cells_;
  std::vector<Link> links_;
  std::vector<Link> links_to_held_;
  bool depends_on_time_;
};

}  // namespace radconv::inline RADCONV_PRECISION
