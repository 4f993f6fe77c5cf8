#pragma once

#include "analysis/entropy.hpp"
#include "parts/solids/solid_drag.hpp"
#include "parts/solids/solid_heat.hpp"
#include "statistics/recorder.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The solids of a flow. They act through the sources of the terms, so a case without them pays nothing.
class Solids : public Part, public Recorded, public Dissipative {
 public:
  /// Below this share of the fluid's conductivity, a solid is an insulator.
  static constexpr double insulating = 0.01;

  explicit Solids(Flow& flow);

  void update(Moment moment, const Change& change) override;
  void add_sources(int which, int j, int k, Real* row) const override;
  void hold(const Box& cells) override;
  void account(HeatFlow& heat) const override;
  void report(Report& report) const override;
  void show(Picture& picture) const override;
  [[nodiscard]] std::unique_ptr<Recorder> recorder(const Field* weights) const override;
  void add_entropy(const RadiativeFlux& radiative, std::array<Field, entropy::parts>& produced) const override;
  [[nodiscard]] double entropy_brought_in() const override;

 protected:
  /// Gives them a source in a variable's equation.
  void act_on(int which);
  [[nodiscard]] bool links_vary() const {
    return flow().stencil().has_own_properties() || flow().added_diffusion().on_wall_heat != nullptr;
  }
  /// Whether a surface cuts a solid's cell so that fluid has a way into it and a way out.
  [[nodiscard]] bool lets_fluid_pass(const Index& cell) const;
  /// Advection counts on conduction to keep the temperature of such a cell in bounds, and an insulator has none. So its
  /// facets mix as upwinding would. This adds the rate at which that would warm the cells on both sides, if they were
  /// fluid. Collective.
  void add_mixing(Field& warming) const;

  const Case& case_;
  const Mesh& mesh_;
  std::vector<Facet>& facets_;
  SolidDrag drag_;
  SolidHeat heat_;
  State sources_;

 private:
  /// The heat that a unit area of a facet gives to the fluid by that mixing.
  [[nodiscard]] double mixed_through(const Facet& facet) const;
  /// The heat that passes from a solid into the fluid through a facet. Where the surface is curved, some fluid passes
  /// through the solid's cells, and what it picks up there counts as conducted.
  [[nodiscard]] double conducted_through(const Facet& facet) const;
  /// 1/T.
  [[nodiscard]] double coldness(Offset cell) const {
    return 1 / (flow().fluid().absolute_reference + flow().stencil().theta(cell));
  }
  /// On each solid, of the fluid's pressure and shear, over ρ₀ and on this rank. Collective.
  [[nodiscard]] std::vector<Vector> forces() const;
};

}  // namespace radconv::inline RADCONV_PRECISION
