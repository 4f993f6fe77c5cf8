#include "radiation/band_transfer.hpp"

#include "case/estimates.hpp"
#include "input/formula_mean.hpp"
#include "mesh/halo.hpp"
#include "mesh/reductions.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// To which an iteration over rounded fields can settle.
constexpr double least_error = 30 * rounding_of_fields;

// Newton's method takes differences of the result, so a steady run needs all the digits.
BandTransfer::BandTransfer(const Case& c, const Mesh& block, const std::vector<Surface>& surfaces, Obstacles& solids)
    : mesh(block),
      bands(spectrum_of(c)),
      obstacles(solids),
      walls(c, block, surfaces, solids.facets, bands),
      absorbed(c.radiation.absorption > 0 ? Field(block) : Field()),
      black_(Coefficients(c).emission),
      volume_emission_(volume_emission(bands)),
      absorbing_volume_(block.ranks().is_root() ? block.grid().volume() : 0),
      thickness_(c.radiation.absorption * estimate_magnitudes(c).length),
      serves_newton_(c.solver.uses_newton()),
      tolerance_(c.solver.uses_newton() ? 1e-12 : 1e-10),
      lag_(c),
      iteration_(block.ranks()),
      irradiation_(bands.size() * walls.size()) {
  lag_.start_afresh(irradiation_);
  const std::optional<Formula>& absorption = c.radiation.varying_absorption;
  if ((!c.radiation.varies_in_space() && solids.immersion.is_empty()) || absorbed.data() == nullptr) return;
  absorption_share = Field(mesh);
  absorbing_volume_ = 0;
  mesh.ranks().together([&] {
    for_each(mesh.cells(), [&](const Index& at) {
      if (solids.immersion.is_solid(at)) return;
      absorption_share[at] = absorption ? mean_over(*absorption, mesh.region(at)) / c.radiation.absorption : 1;
      if (absorption_share[at] < 0)
        c.place("radiation.absorption").refuse("is negative in some cells. Keep it from 0 up.");
      absorbing_volume_ += absorption_share[at] * mesh.volume(at);
    });
  });
  Halo(mesh).exchange(std::array{&absorption_share});
}

void BandTransfer::absorb_as(const Field& share) {
  absorbing_volume_ = 0;
  for_each_row(mesh.cells(), [&, &along = mesh.axis(0)](int j, int k) {
    const Real* row = share.row(j, k);
    std::copy_n(row, along.count, absorption_share.row(j, k));
    absorbing_volume_ += mesh.section(j, k) * std::transform_reduce(row, row + along.count, along.width.data(), 0.0);
  });
  Halo(mesh).exchange(std::array{&absorption_share});
}

void BandTransfer::transfer(const Field& temperature, const FixedPoint::Values& unknowns,
                            std::vector<double>& irradiation, FixedPoint::Values& anew) {
  irradiation.assign(irradiation_.size(), 0.0);
  for (Offset b = 0; b < std::ssize(bands); ++b) {
    const Offset first = b * band_size();
    carry(b, temperature,
          {walls.on_sides(unknowns.data() + first), walls.on_sides(irradiation.data() + b * walls.size()),
           unknowns.data() + first + walls.size(), anew.data() + first + walls.size()});
  }
}

RadiativeFlux BandTransfer::find_flux(const Field& temperature, const std::vector<Surface>& /*surfaces*/) {
  RadiativeFlux flux = RadiativeFlux::zero(mesh);
  std::vector<double> irradiation;
  FixedPoint::Values anew = unknowns_;
  tallied = &flux;
  transfer(temperature, unknowns_, irradiation, anew);
  tallied = nullptr;
  return flux;
}

std::vector<double> BandTransfer::radiosity() const {
  std::vector<double> sums(walls.size());
  for (Offset b = 0; b < std::ssize(bands); ++b)
    std::transform(sums.begin(), sums.end(), unknowns_.begin() + b * band_size(), sums.begin(), std::plus());
  return sums;
}

FixedPoint::Map BandTransfer::iteration_at(const Field& temperature, std::vector<Surface>& surfaces) {
  return [this, &temperature, &surfaces](const FixedPoint::Values& unknowns, FixedPoint::Values& anew) {
    transfer(temperature, unknowns, irradiation_, anew);
    walls.reflect(irradiation_, surfaces, anew.data(), band_size());
  };
}

void BandTransfer::solve(const Field& temperature, std::vector<Surface>& surfaces,
                         const FixedPoint::IsSettled& is_settled) {
  unknowns_.resize(bands.size() * band_size());
  prepare(temperature);
  walls.reflect(irradiation_, surfaces, unknowns_.data(), band_size());
  walls.forget_change();
  for (Offset b = 0; b < std::ssize(bands); ++b)
    start_from(std::span(irradiation_).subspan(b * walls.size(), walls.size()),
               unknowns_.data() + b * band_size() + walls.size());

  // The error is judged against the fluxes found, and against what the gas emits.
  double typical = 0;
  for (const double flux : unknowns_) typical = std::max(typical, std::abs(flux));
  typical = maximum(mesh, [typical, black = black_, theta = temperature.data()](const Index&, Offset at) {
    return std::max(typical, std::abs(black(theta[at])));
  });
  iteration_.solve(unknowns_, iteration_at(temperature, surfaces), is_settled, typical);
  finish(temperature);
  uniform_heating_ = 0;
}

double BandTransfer::measure_contraction(const FixedPoint::Map& map) const {
  const double nudge = std::max(1e-5, std::sqrt(rounding_of_fields)) * black_.slope(0) * black_.base;
  FixedPoint::Values base(unknowns_.size());
  map(unknowns_, base);
  FixedPoint::Values trial = unknowns_;
  for (double& value : trial) value += nudge;
  FixedPoint::Values mapped = base;
  std::array<double, 2> responses{};
  for (double& response : responses) {
    map(trial, mapped);
    for (std::size_t n = 0; n < trial.size(); ++n) {
      response += std::abs(mapped[n] - base[n]);
      trial[n] = unknowns_[n] + mapped[n] - base[n];
    }
  }
  map(unknowns_, base);
  mesh.ranks().sum_each(responses);
  constexpr double slowest = 0.999;
  return responses[0] > 0 ? std::min(responses[1] / responses[0], slowest) : 0;
}

void BandTransfer::update(const Field& temperature, std::vector<Surface>& surfaces) {
  // A run that lets radiation lag has no use for the last digits.
  converge(temperature, surfaces, std::max(tolerance_, 1e-4 * lag_.tolerance()));
}

void BandTransfer::converge(const Field& temperature, std::vector<Surface>& surfaces, double tolerance) {
  solve(temperature, surfaces, [&](double error) { return error <= std::max(tolerance, least_error); });
  // A solver's trial state may overflow, and must not spoil the start of the next solve.
  for (std::vector<double>* values : {&unknowns_, &irradiation_})
    std::replace_if(
        values->begin(), values->end(), [](double value) { return !std::isfinite(value); }, 0.0);
  if (serves_newton_) return;
  if (!contraction_ && lag_.tolerance() > 0) contraction_ = measure_contraction(iteration_at(temperature, surfaces));
  lag_.start_afresh(irradiation_);
  balance(temperature, surfaces);
}

void BandTransfer::follow(const Field& temperature, std::vector<Surface>& surfaces, const StageEnd& stage) {
  if (lag_.tolerance() == 0) return update(temperature, surfaces);
  // The error is judged against the emission, and a thick gas passes only that over its optical thickness.
  if (Lag::is_stiff(stage)) return converge(temperature, surfaces, 0.1 * lag_.tolerance() / (10 + thickness_));
  lag_.extrapolate(irradiation_, stage);
  // Before an update too, as the imbalance shows how far the gas has moved on, which the walls' trend may hide.
  balance(temperature, surfaces);
  if (!lag_.is_due(stage)) return;
  const double contraction = contraction_.value_or(0);
  double total_change = unbalanced_;
  solve(temperature, surfaces, [&](double error) {
    const double change = walls.change_of_flux(surfaces);
    total_change += change;
    // The changes that are still to come form a geometric series.
    return change * contraction / (1 - contraction) <= lag_.tolerance() ||
           error <= std::max(1e-4 * lag_.tolerance(), least_error);
  });
  unknowns_.swap(iteration_.mapped());
  lag_.note(irradiation_, total_change, contraction, stage);
  balance(temperature, surfaces);
}

void BandTransfer::balance(const Field& temperature, std::vector<Surface>& surfaces) {
  const int length = mesh.axis(0).count;
  std::vector<double> columns(length);
  std::vector<Real> row(length);
  uniform_heating_ = 0;
  for_each_row(absorbed.data() != nullptr ? mesh.cells() : Box{}, [&](int j, int k) {
    std::ranges::fill(row, 0);
    add_heating(j, k, temperature.row(j, k), mesh.section(j, k), row.data());
    std::ranges::transform(columns, row, columns.begin(), std::plus());
  });
  const double heating = std::inner_product(columns.begin(), columns.end(), mesh.axis(0).width.data(), 0.0);
  const double uptake = 4 * volume_emission_.slope(0) / black_.slope(0);
  const Walls::Balance found = walls.balance(irradiation_, surfaces, heating, uptake * absorbing_volume_);
  uniform_heating_ = uptake * found.shift;
  unbalanced_ = found.share;
}

void BandTransfer::add_heating(int j, int k, const Real* temperature, double factor, Real* heating) const {
  if (absorbed.data() == nullptr) return;
  const Real* gain = absorbed.row(j, k);
  const int length = mesh.axis(0).count;
  const Real uniform = uniform_heating_;
  if (absorption_share.data() == nullptr) {
    RADCONV_INDEPENDENT
    for (int i = 0; i < length; ++i) heating[i] += as_real(factor) * (gain[i] + uniform);
    return volume_emission_.add_row(temperature, -4 * factor, heating, length);
  }
  const Real* share = absorption_share.row(j, k);
  for (int i = 0; i < length; ++i)
    heating[i] += factor * (gain[i] + share[i] * (uniform - 4 * volume_emission_(temperature[i])));
}

void BandTransfer::keep(Archive& archive) {
  if (absorbed.data() != nullptr) archive.spread("transfer/absorbed", window_on(absorbed, mesh, at_centres));
  archive.number("transfer/uniform_heating", uniform_heating_);
  // A stored run of `surfaces` may hold the beams of a partial mirror too. The next solve drops them.
  mesh.ranks().any(lagged_count_ > 0) ? archive.exactly_by_rank("transfer/unknowns", unknowns_)
                                      : archive.by_rank("transfer/unknowns", unknowns_);
  archive.exactly_by_rank("transfer/irradiation", irradiation_);
  archive.number("transfer/unbalanced", unbalanced_);
  lag_.keep(archive);
}

}  // namespace radconv::inline RADCONV_PRECISION
