#pragma once

#include "radiation/exchange.hpp"
#include "radiation/surface.hpp"
#include "radiation/view_factors/view_factors.hpp"

namespace radconv {

/// The view factors between all walls and solids, as one rank's elements see them.
class WallExchange {
 public:
  /// One of this rank's elements that radiate.
  struct Element {
    int axis;
    int end;
    Offset line;
    double area;
    Offset number = 0;  ///< among all

    template <class Value>
    [[nodiscard]] Value& in(const OnSides<Value>& table) const {
      return table[axis][end][line];
    }
  };

  WallExchange(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces, std::span<const Facet> facets,
               double extinction = 0);

  [[nodiscard]] const std::vector<Element>& elements() const { return elements_; }
  [[nodiscard]] double gas_view(const Element& element) const { return view_factors_.gas_view()[element.number]; }
  /// Sets their irradiation. Collective.
  void irradiate(const OnSides<const double>& radiosity, const OnSides<double>& irradiation);

 private:
  const Communicator& ranks_;
  ViewFactors view_factors_;
  std::vector<Element> elements_;
  std::vector<double> all_radiosities_;
  std::vector<double> all_irradiation_;
};

}  // namespace radconv
