#pragma once

#include "elliptic/cell_network.hpp"
#include "elliptic/poisson.hpp"
#include "materials/spectrum.hpp"
#include "radiation/marshak.hpp"
#include "radiation/radiation.hpp"
#include "radiation/wall_link.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// D = 1/(3 β) along each axis, and 0 along those that the case's model leaves out.
Vector p1_diffusivities(const Case& c, const Mesh& mesh, double extinction);

/// Adds qR = -4 D grad g. It needs the ghosts of g.
void add_diffusive_flux(const Mesh& mesh, const Field& g, const Vector& diffusivity, RadiativeFlux& flux);

/// One band's P1 equation in the fluid, for g = G/4, a quarter of the incident radiation:
///
///     -div(D grad g) + κ g = source,     qR = supply - transfer × g     off a wall, with the g of its cell
///
/// Without solids it is solved directly. That takes the mean transfer of each face, and the caller iterates the rest.
class P1Operator {
 public:
  using Transfer = std::function<double(const WallLink&, const Marshak&)>;

  /// Collective.
  P1Operator(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces, const Obstacles& solids,
             const Band& band, const Transfer& transfer);

  [[nodiscard]] const Vector& diffusivities() const { return diffusivities_; }
  [[nodiscard]] Marshak marshak(const WallLink& link) const { return {link.distance, diffusivity_, link.cosine}; }
  /// The one that `solve` takes.
  [[nodiscard]] double transfer(const WallLink& link) const {
    return direct_ ? mean_transfers_[link.axis][link.end] : link.in(transfers_);
  }
  template <class Visit>
  void for_each_link(const Box& cells, const Visit& visit) const {
    radconv::for_each_link(mesh_, surfaces_, solids_.facets, cells, visit);
  }

  /// Replaces κ. Collective.
  void set_absorption(double absorption);

  /// The sink gets g in some cells at a time, and in those of their links. Collective.
  template <class Supply>
  void solve(const Poisson::Source& source, const Supply& supply, const Poisson::Sink& sink) {
    const auto with_walls = [&](const Box& cells, Field& r) {
      source(cells, r);
      for_each_link(cells, [&](const WallLink& link) {
        r[link.cell] += supply(link) * link.area / (4 * mesh_.volume(link.cell));
      });
    };
    direct_ ? direct_->solve(with_walls, sink) : solve_around_solids(with_walls, sink);
  }

 private:
  [[nodiscard]] std::vector<double> in_fluid_cells(double absorption) const;
  void set_up_direct(double absorption, const Transfer& transfer);
  void set_up_around_solids(double absorption, const Transfer& transfer);
  void solve_around_solids(const Poisson::Source& source, const Poisson::Sink& sink);

  const Mesh& mesh_;
  const std::vector<Surface>& surfaces_;
  const Obstacles& solids_;
  double diffusivity_ = 0;
  Vector diffusivities_{};

  std::unique_ptr<SeparablePoisson> direct_;
  std::array<std::array<double, 2>, 3> mean_transfers_{};

  std::unique_ptr<CellNetwork> network_;
  std::array<std::array<std::vector<double>, 2>, on_solids + 1> transfers_;
};

}  // namespace radconv::inline RADCONV_PRECISION
