#pragma once

#include <span>

#include "radiation/exchange.hpp"
#include "radiation/surface.hpp"

namespace radconv {

/// The boundary's part in the transfer: diffuse walls absorb their irradiation H, and send back the radiosity
/// J = ε E_w + (1 - ε) H in each band. Its tables have an entry for each element of this rank's surfaces in turn, and
/// then of any solids.
class Walls {
 public:
  Walls(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces, std::span<Facet> facets,
        const std::vector<Band>& bands);

  [[nodiscard]] Offset size() const { return std::ssize(area_); }
  template <class Value>
  [[nodiscard]] OnSides<Value> on_sides(Value* table) const {
    OnSides<Value> sides{};
    for (const Part& part : parts_) sides[part.axis][part.end] = table + part.start;
    return sides;
  }

  /// Gives the elements their irradiation and flux, and finds their radiosities. Each band's lie `stride` after those
  /// of the band before.
  void reflect(std::span<const double> irradiation, std::vector<Surface>& surfaces, double* radiosity, Offset stride);

  /// What the elements send out now, over all bands.
  [[nodiscard]] std::vector<double> radiosities(const std::vector<Surface>& surfaces) const;

  /// How far the irradiation has moved the flux since the last call, as a share of the whole. Local changes that cancel
  /// over a face of the domain count for less. Collective.
  double change_of_flux(const std::vector<Surface>& surfaces);

  struct Balance {
    double shift;
    double share;  ///< of the whole flux, by which the shift has moved it
  };
  /// Brings the elements in line with the irradiation, plus the one uniform shift that makes them lose what the gas
  /// gains. That is `heating` plus `uptake` times the shift, over this rank. Collective.
  Balance balance(std::span<const double> irradiation, std::vector<Surface>& surfaces, double heating,
                  double uptake) const;

  void forget_change() { earlier_ = held_; }

 private:
  struct Part {
    int axis;
    int end;
    Offset start;
  };

  /// Calls `visit(element, its entry in the tables, its part's number)` for those that radiation reaches.
  template <class Surfaces, class Visit>
  void for_each_radiating(Surfaces& surfaces, const Visit& visit) const {
    for (Offset n = 0; n < std::ssize(facets_); ++n)
      visit(facets_[n].element, parts_.back().start + n, surfaces.size());
    for (std::size_t s = 0; s < surfaces.size(); ++s) {
      for (Offset line = 0; line < surfaces[s].side.line.size(); ++line) {
        if (area_[parts_[s].start + line] > 0) visit(surfaces[s].elements[line], parts_[s].start + line, s);
      }
    }
  }

  [[nodiscard]] double sum_over_bands(std::span<const double> irradiation, const SurfaceElement& element,
                                      Offset n) const {
    double sum = 0;
    for (Offset b = 0; b < std::ssize(bands_); ++b) sum += element.relative_emissivity(b) * irradiation[b * size() + n];
    return sum;
  }

  const Communicator& ranks_;
  std::span<Facet> facets_;
  const std::vector<Band>& bands_;
  Emission black_;
  std::vector<Part> parts_;
  std::vector<double> area_;  // 0 where there is no element, or the model does not act
  std::vector<double> held_;  // the elements' irradiation at the last `reflect`
  std::vector<double> earlier_;
};

}  // namespace radconv
