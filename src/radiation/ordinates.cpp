#include "radiation/ordinates.hpp"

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
  bool sweeps_twice = false;
  for (std::size_t b = 0; b < bands.size() && corrects_rays(c); ++b) {
    // Where the absorption varies, this is its largest value, which errs towards too small a correction.
    const double extinction = bands[b].extinction();
    if (RayCorrection::share_for(c, mesh.grid(), extinction) == 0) continue;
    corrections_[b].emplace(c, mesh, surfaces, solids, walls, sweep_, extinction);
    sweeps_twice = sweeps_twice || extinction > 0;
  }
  reserve_lagged_values(own_lagged_count_ + (sweeps_twice ? sweep_.lagged_count() : 0));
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

void Ordinates::carry(std::size_t band, const Field& temperature, const Exchange& exchange) {
  const Band& grey = bands[band];
  find_source(grey, temperature, exchange.lagged + sweep_.lagged_count());
  const Sweep::Gas gas{source_, extinction_.data() != nullptr ? &extinction_ : nullptr, grey.extinction()};
  if (has_opaque_cells(gas.extinction) || tallied != nullptr) {
    if (flux_.through_faces[0].data() == nullptr) flux_ = RadiativeFlux::zero(mesh);
    for (const int axis : mesh.axes()) clear(mesh, flux_.through_faces[axis]);
    sweep_.run(gas, exchange, incident_, &flux_);
    diffuse_in_opaque_cells(gas, exchange);
  } else {
    sweep_.run(gas, exchange, incident_, nullptr);
  }

  if (tallied != nullptr) {
    for (const int axis : mesh.axes()) {
      for_each({{}, shifted(mesh.cells().end, axis, 1)},
               [&](const Index& at) { tallied->through_faces[axis][at] += flux_.through_faces[axis][at]; });
    }
    return;
  }
  if (has_steps_ && gas.extinction > 0) spare_gas_between_steps(gas, exchange);
  if (auto& correction = corrections_[band]) {
    correction->apply({exchange.radiosity, exchange.irradiation, exchange.lagged + own_lagged_count_,
                       exchange.lagged_anew + own_lagged_count_});
  }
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
