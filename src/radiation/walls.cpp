#include "radiation/walls.hpp"

namespace radconv {

Walls::Walls(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces, std::span<Facet> facets,
             const std::vector<Band>& bands)
    : ranks_(mesh.ranks()), facets_(facets), bands_(bands), black_(Coefficients(c).emission) {
  for (const Surface& surface : surfaces) {
    const Side& side = surface.side;
    parts_.push_back({side.axis, side.end, size()});
    area_.resize(area_.size() + side.line.size());
    if (!c.radiation.acts_along(side.face().direction)) continue;
    for_each(side.cells, [&](const Index& cell) {
      if (!surface.elements[side.line(cell)].is_covered) area_[parts_.back().start + side.line(cell)] = side.area(cell);
    });
  }
  parts_.push_back({on_solids, 0, size()});
  for (const Facet& facet : facets) area_.push_back(facet.area);
  held_ = earlier_ = std::vector<double>(area_.size());
}

void Walls::reflect(std::span<const double> irradiation, std::vector<Surface>& surfaces, double* radiosity,
                    Offset stride) {
  const Offset count = std::ssize(bands_);
  for_each_radiating(surfaces, [&](SurfaceElement& element, Offset n, std::size_t /*side*/) {
    element.irradiation = held_[n] = sum_over_bands(irradiation, element, n);
    SurfaceElement wall = element.radiating();
    wall.settle(black_);
    element.radiative_flux = wall.radiative_flux;
    if (count == 1) {
      radiosity[n] = irradiation[n] + wall.radiative_flux;
      return;
    }
    for (Offset b = 0; b < count; ++b) {
      const double falling = irradiation[b * size() + n];
      radiosity[b * stride + n] = falling + wall.emissivity * wall.relative_emissivity(b) *
                                                (wall.continued(bands_[b].emission, black_) - falling);
    }
  });
}

std::vector<double> Walls::radiosities(const std::vector<Surface>& surfaces) const {
  std::vector<double> all(size());
  for_each_radiating(surfaces, [&](const SurfaceElement& element, Offset n, std::size_t /*side*/) {
    all[n] = element.irradiation + element.radiative_flux;
  });
  return all;
}

double Walls::change_of_flux(const std::vector<Surface>& surfaces) {
  constexpr int local = 2 * on_solids + 1;
  constexpr int whole = local + 1;
  std::array<double, whole + 1> sums{};
  for_each_radiating(surfaces, [&](const SurfaceElement& element, Offset n, std::size_t s) {
    const double change = area_[n] * (element.is_opening() ? 1 : element.emissivity) * (held_[n] - earlier_[n]);
    sums[2 * parts_[s].axis + parts_[s].end] += change;
    sums[local] += std::abs(change);
    sums[whole] += area_[n] * std::abs(element.radiative_flux);
  });
  forget_change();
  ranks_.sum_each(sums);
  constexpr double weight_of_local = 0.1;
  double change = weight_of_local * sums[local];
  for (int face = 0; face < local; ++face) change += std::abs(sums[face]);
  return sums[whole] > 0 ? change / sums[whole] : infinity;
}

Walls::Balance Walls::balance(std::span<const double> irradiation, std::vector<Surface>& surfaces, double heating,
                              double uptake) const {
  // What is lost on balance, what the boundary takes up for a unit shift, the same with the gas, and the whole flux.
  std::array<double, 4> sums{-heating, 0, uptake, 0};
  // A wall that finds its own temperature sends back a part of any further irradiation.
  const auto absorptivity = [&](const SurfaceElement& wall) {
    if (!wall.finds_temperature()) return wall.is_opening() ? 1 : wall.emissivity;
    return wall.emissivity * wall.outer_damping(black_) / wall.damping(black_);
  };
  for_each_radiating(surfaces, [&](SurfaceElement& element, Offset n, std::size_t /*side*/) {
    element.irradiation = sum_over_bands(irradiation, element, n);
    element.settle(black_);
    if (element.is_opening()) element.radiative_flux = element.emitted(black_) - element.irradiation;
    sums[0] += area_[n] * element.radiative_flux;
    sums[1] += area_[n] * absorptivity(element);
    sums[3] += area_[n] * std::abs(element.radiative_flux);
  });
  ranks_.sum_each(sums);
  const double shift = sums[1] + sums[2] > 0 ? sums[0] / (sums[1] + sums[2]) : 0;
  for_each_radiating(surfaces, [&](SurfaceElement& element, Offset /*n*/, std::size_t /*side*/) {
    element.radiative_flux -= absorptivity(element) * shift;
    element.irradiation += shift;
    if (element.resistance * element.emissivity == 0) return;
    // The irradiation is made to fit the linearised flux, so that the balance holds to rounding.
    SurfaceElement with_flux = element;
    with_flux.emissivity = 0;
    with_flux.free_temperature -= element.resistance * element.radiative_flux;
    with_flux.settle(black_);
    element.temperature = with_flux.temperature;
    element.irradiation = element.emitted(black_) - element.radiative_flux / element.emissivity;
  });
  return {shift, sums[3] > 0 ? std::abs(shift) * sums[1] / sums[3] : 0};
}

}  // namespace radconv
