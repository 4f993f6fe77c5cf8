#include "radiation/ordinates.hpp"

#include "mesh/halo.hpp"
#include "radiation/wall_link.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

void clear(const Mesh& mesh, Field& field) {
  const Box points = mesh.with_first_ghosts();
  for_each_row(points, [&](int j, int k) { std::fill_n(field.row(j, k), points.end[0], 0.0); });
}

}  // namespace

Ordinates::Ordinates(const Case& c, const Mesh& block, const std::vector<Surface>& surfaces, Obstacles& solids)
    : BandTransfer(c, block, surfaces, solids),
      surfaces_(surfaces),
      sweep_(c, block, surfaces, solids, static_cast<int>(c.radiation.directions)),
      scatters_(std::ranges::any_of(bands, [](const Band& band) { return band.scattering > 0; })),
      has_steps_(block.ranks().any(std::ranges::any_of(solids.facets, [](const Facet& on) { return on.cosine < 1; }))),
      own_lagged_count_(sweep_.lagged_count() + (scatters_ ? block.cells().size() : 0)),
      corrections_(bands.size()),
      source_(block),
      incident_(block) {
  Offset of_corrections = 0;
  for (std::size_t b = 0; b < bands.size() && corrects_rays(c); ++b) {
    // Where the absorption varies, this is its largest value, which errs towards too small a correction.
    const double extinction = bands[b].extinction();
    if (RayCorrection::share_for(c, mesh.grid(), extinction) == 0 && !has_steps_) continue;
    corrections_[b].emplace(c, mesh, surfaces, solids, walls, sweep_, extinction);
    of_corrections = std::max(of_corrections, corrections_[b]->lagged_count());
  }
  reserve_lagged_values(own_lagged_count_ + of_corrections);
  if (!c.radiation.varies_in_space() || absorption_share.data() == nullptr) return;
  extinction_ = Field(mesh);
  find_extinction();
}

void Ordinates::absorb_as(const Field& share) {
  BandTransfer::absorb_as(share);
  find_extinction();
}

void Ordinates::find_extinction() {
  for_each(mesh.with_first_ghosts(), [&, &band = bands.front()](const Index& at) {
    extinction_[at] = band.absorption * absorption_share[at] + band.scattering;
  });
}

void Ordinates::find_source(const Band& band, const Field& temperature, const double* scattered) {
  const int length = mesh.axis(0).count;
  for_each_row(mesh.cells(), [&](int j, int k) {
    Real* source = source_.row(j, k);
    std::fill_n(source, length, 0.0);
    std::fill_n(incident_.row(j, k), length, 0.0);
    if (band.absorption > 0) band.emission.add_row(temperature.row(j, k), band.absorption, source, length);
    if (absorption_share.data() != nullptr)
      std::transform(source, source + length, absorption_share.row(j, k), source, std::multiplies());
    for (int i = 0; scatters_ && i < length; ++i) source[i] += band.scattering * *scattered++;
  });
}

/// What view factors add to a wall's flux leaves the cell beside it at once, for the other walls.
void Ordinates::tally(const std::optional<RayCorrection>& correction) {
  for (const int axis : mesh.axes()) {
    for_each({{}, shifted(mesh.cells().end, axis, 1)},
             [&](const Index& at) { tallied->through_faces[axis][at] += flux_.through_faces[axis][at]; });
  }
  if (!correction) return;
  if (tallied->sideways.data() == nullptr) tallied->sideways = Field(mesh);
  for_each_link(mesh, surfaces_, obstacles.facets, mesh.cells(),
                [&, gains = correction->gains()](const WallLink& link) {
                  tallied->sideways[link.cell] += link.in(gains)*link.area / mesh.volume(link.cell);
                  if (!link.is_on_facet())
                    tallied->through_faces[link.axis][shifted(link.cell, link.axis, link.end)] -=
                        (1 - 2 * link.end) * link.in(gains);
                });
  Halo(mesh).add_back(tallied->sideways);
}

void Ordinates::carry(std::size_t band, const Field& temperature, const Exchange& exchange) {
  const Band& grey = bands[band];
  find_source(grey, temperature, exchange.lagged + sweep_.lagged_count());
  const Sweep::Gas gas{source_, extinction_.data() != nullptr ? &extinction_ : nullptr, grey.extinction()};
  std::optional<RayCorrection>& correction = corrections_[band];
  const Exchange of_correction{exchange.radiosity, exchange.irradiation, exchange.lagged + own_lagged_count_,
                               exchange.lagged_anew + own_lagged_count_};
  Exchange swept = exchange;
  if (correction) swept.radiosity = correction->swept_radiosity(exchange.radiosity, of_correction.lagged);
  if (has_opaque_cells(gas.extinction) || tallied != nullptr) {
    if (flux_.through_faces[0].data() == nullptr) flux_ = RadiativeFlux::zero(mesh);
    for (const int axis : mesh.axes()) clear(mesh, flux_.through_faces[axis]);
    sweep_.run(gas, swept, incident_, &flux_);
    diffuse_in_opaque_cells(gas, swept);
  } else {
    sweep_.run(gas, swept, incident_, nullptr);
  }

  if (has_steps_ && gas.extinction > 0) spare_gas_between_steps(gas, swept);
  if (correction) correction->apply(of_correction);
  if (tallied != nullptr) return tally(correction);
  const int length = mesh.axis(0).count;
  double* scattered = exchange.lagged_anew + sweep_.lagged_count();
  for_each_row(mesh.cells(), [&](int j, int k) {
    Real* incident = incident_.row(j, k);
    for (int i = 0; scatters_ && i < length; ++i) *scattered++ = grey.scattering > 0 ? incident[i] / 4 : 0;
    if (absorbed.data() == nullptr) return;
    if (absorption_share.data() != nullptr)
      std::transform(incident, incident + length, absorption_share.row(j, k), incident, std::multiplies());
    Real* sum = absorbed.row(j, k);
    RADCONV_INDEPENDENT
    for (int i = 0; i < length; ++i) sum[i] = (band == 0 ? 0 : sum[i]) + grey.absorption * incident[i];
  });
}

}  // namespace radconv::inline RADCONV_PRECISION
