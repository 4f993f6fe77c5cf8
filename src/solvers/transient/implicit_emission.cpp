#include "solvers/transient/implicit_emission.hpp"

#include <utility>

#include "base/phase.hpp"
#include "mesh/reductions.hpp"
#include "radiation/slab_weights.hpp"

namespace radconv::inline RADCONV_PRECISION {

double emission_rate(const Flow& flow) {
  const Case& c = flow.description();
  if (flow.radiation() == nullptr || c.radiation.absorption == 0) return 0;
  const Real* theta = flow.state()[variable::temperature].data();
  const double hottest = maximum(flow.mesh(), [theta](const Index&, Offset at) { return theta[at]; });
  const double share = c.radiation.largest_share_at(flow.fluid().absolute_reference + hottest);
  return std::abs(4 * share * flow.stencil().volume(hottest) * volume_emission(spectrum_of(c)).slope(hottest) /
                  flow.fluid().heat_capacity);
}

ImplicitEmission::ImplicitEmission(const Flow& flow)
    : flow_(flow), mesh_(flow.mesh()), bands_(spectrum_of(flow.description())), iteration_(mesh_.ranks()) {}

void ImplicitEmission::plan(double time_step) {
  const InPhase phase(Phase::step_size);
  emission_number_ = emission_rate(flow_) * time_step;
  if (is_active() && operators_.empty()) set_up();
}

double ImplicitEmission::uptake(std::size_t band, const WallLink& link, Marshak marshak) const {
  const RadiationSettings& settings = flow_.description().radiation;
  if (!link.is_on_facet() && !settings.acts_along(mesh_.axis(link.axis).direction)) return 0;
  // Unless its cell is opaque, the slab takes the fluid's emission on the wall itself.
  if (settings.model == RadiationSettings::Model::slab)
    marshak.distance *= diffusive_share_at_wall(link.width * bands_[band].extinction());
  const SurfaceElement& element = link.element;
  const double transfer = marshak.transfer(element.radiating().emissivity * element.relative_emissivity(band));
  // What an insulated wall takes, it gives back by conduction.
  const double to_outside = 1 - element.resistance * element.conductance;
  return transfer * std::max(to_outside, 0.0) / (1 + element.resistance * transfer * flow_.fluid().emission.slope(0));
}

std::vector<double> ImplicitEmission::absorption_with_walls(std::size_t band) const {
  std::vector<double> absorption(mesh_.cells().size(), bands_[band].absorption);
  const auto rate_of = [](const Band& one) { return one.absorption * one.emission.slope(0); };
  if (&bands_[band] != &*std::ranges::max_element(bands_, {}, rate_of)) return absorption;
  const Emission& black = flow_.fluid().emission;
  for_each_element(flow_.surfaces(), [&](const Surface& surface, const Index& cell, const SurfaceElement& wall) {
    const double conductance =
        square(wall.conductance) * wall.resistance * (1 / wall.outer_damping(black) - 1 / wall.damping(black));
    const double slope = bands_[band].emission.slope(flow_.state()[variable::temperature][cell]);
    if (conductance > 0 && slope > 0)
      absorption[mesh_.cells().position_of(cell)] +=
          conductance * surface.side.area(cell) / (4 * slope * mesh_.volume(cell));
  });
  return absorption;
}

void ImplicitEmission::set_up() {
  earlier_heating_.resize(mesh_.cells().size());
  earlier_off_facets_.resize(flow_.obstacles().facets.size());
  operators_.resize(bands_.size());
  for (std::size_t b = 0; b < bands_.size(); ++b) {
    if (bands_[b].absorption == 0) continue;
    operators_[b] = std::make_unique<P1Operator>(
        flow_.description(), mesh_, flow_.surfaces(), flow_.obstacles(), bands_[b],
        [&](const WallLink& link, const Marshak& marshak) { return uptake(b, link, marshak); });
  }
}

void ImplicitEmission::apply(Field& increment, const Stage& stage, double time_step, HeatLedger& ledger) {
  const InPhase phase(Phase::radiation);
  freeze_heating(increment, stage.before * time_step);
  for (std::size_t b = 0; b < bands_.size(); ++b) {
    if (bands_[b].absorption > 0) damp(b, increment, stage.stiff_weight() * time_step, ledger);
  }
}

/// Takes the Runge-Kutta extrapolation out of the radiative heating, so that its value at the stage's start counts
/// alone.
void ImplicitEmission::freeze_heating(Field& increment, double earlier_weight) {
  std::vector<Real> heating(mesh_.axis(0).count);
  Real* earlier = earlier_heating_.data();
  for_each_row(mesh_.cells(), [&](int j, int k) {
    flow_.find_radiative_source(j, k, heating.data());
    for (int i = 0; i < mesh_.axis(0).count; ++i, ++earlier) {
      increment.row(j, k)[i] +=
          earlier_weight * (heating[i] - std::exchange(*earlier, heating[i])) / flow_.fluid().heat_capacity;
    }
  });
  const auto unfrozen = [&](Offset n) {
    const Facet& facet = flow_.obstacles().facets[n];
    const double radiated = facet.area * facet.element.radiative_flux;
    return earlier_weight * (std::exchange(earlier_off_facets_[n], radiated) - radiated);
  };
  give_to_facets(unfrozen, increment);
}

void ImplicitEmission::give_to_facets(const std::function<double(Offset)>& heat, Field& increment) const {
  if (flow_.immersion().is_empty()) return;
  Field given(mesh_);
  const std::vector<Facet>& facets = flow_.obstacles().facets;
  for (Offset n = 0; n < std::ssize(facets); ++n) {
    const double whole = heat(n) / flow_.fluid().heat_capacity;
    given[facets[n].cell] += facets[n].share_from_behind() * whole;
    given[facets[n].fluid_cell()] += (1 - facets[n].share_from_behind()) * whole;
  }
  Halo(mesh_).add_back(given);
  for_each(mesh_.cells(), [&](const Index& at) { increment[at] += given[at] / mesh_.volume(at); });
}

/// Without δ the equations read -D ∇²ψ + s ψ = s λ Δ, with s = κ/(1 + w λ). The direct solver takes one s, and one
/// uptake for each face; what the true ones add is iterated.
void ImplicitEmission::damp(std::size_t band, Field& increment, double weight, HeatLedger& ledger) {
  P1Operator& equation = *operators_[band];
  const double absorption = bands_[band].absorption;
  const Box all = mesh_.cells();
  std::vector<double> screening = absorption_with_walls(band);
  std::vector<double> supply(all.size());
  Interval range;
  for_each(all, [&, &theta = flow_.state()[variable::temperature]](const Index& at) {
    if (!flow_.immersion().is_fluid(at_centres, at)) return;
    const double rate =
        4 * absorption * std::max(bands_[band].emission.slope(theta[at]), 0.0) / flow_.fluid().heat_capacity;
    double& s = screening[all.position_of(at)];
    range.include(absorption / (1 + weight * rate));
    s /= 1 + weight * rate * s / absorption;
    supply[all.position_of(at)] = s * rate * increment[at];
  });
  const double shift = mesh_.ranks().hull(range).middle();
  equation.set_absorption(shift);

  const auto off_wall = [&](const WallLink& link, const FixedPoint::Values& psi) {
    if (link.is_on_facet()) return 0.0;
    return (equation.transfer(link) - uptake(band, link, equation.marshak(link))) * psi[all.position_of(link.cell)];
  };
  // The heat that passes into the fluid along each link.
  std::vector<std::pair<const SurfaceElement*, double>> off_walls;
  std::vector<double> off_facets(flow_.obstacles().facets.size());
  const auto note = [&](const WallLink& link, double flux) {
    const double heat = flow_.fluid().heat_capacity * weight / absorption * link.area * flux / 4;
    if (link.is_on_facet()) {
      off_facets[link.line] = heat;
    } else {
      off_walls.emplace_back(&link.element, heat);
    }
  };
  const auto solve = [&](const FixedPoint::Values& psi, FixedPoint::Values& anew) {
    const auto source = [&](const Box& cells, Field& r) {
      for_each(cells, [&](const Index& at) {
        const Offset n = all.position_of(at);
        r[at] = supply[n] + (shift - screening[n]) * psi[n];
      });
    };
    const auto of_walls = [&](const WallLink& link) { return off_wall(link, psi); };
    off_walls.clear();
    equation.solve(source, of_walls, [&](const Box& cells, const Field& found) {
      for_each(cells, [&](const Index& at) { anew[all.position_of(at)] = found[at]; });
      equation.for_each_link(cells, [&](const WallLink& link) {
        note(link, off_wall(link, psi) - equation.transfer(link) * found[link.cell]);
      });
    });
  };
  FixedPoint::Values psi(all.size());
  iteration_.solve(psi, solve, [](double error) { return error < 1e-4; });

  // As the divergence of a flux, δ conserves energy however early the iteration stops.
  const FixedPoint::Values& last = iteration_.mapped();
  for_each(all, [&](const Index& at) {
    const Offset n = all.position_of(at);
    if (flow_.immersion().is_fluid(at_centres, at))
      increment[at] -= weight / absorption * (supply[n] - screening[n] * psi[n] - shift * (last[n] - psi[n]));
  });
  for (const auto& [element, heat] : off_walls) ledger.add(*element, heat);
  give_to_facets([&](Offset n) { return -off_facets[n]; }, increment);
}

}  // namespace radconv::inline RADCONV_PRECISION
