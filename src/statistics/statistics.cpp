#include "statistics/statistics.hpp"

#include <numbers>
#include <utility>

#include "analysis/bulk.hpp"
#include "base/phase.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

constexpr int steps_between_profiles = 8;
constexpr int steps_between_spectra = 24;

/// One step in each `stride`. Its place moves on by the golden ratio, so that it meets all phases of any cycle.
bool is_sampled(std::int64_t step, int stride) {
  const std::int64_t round = step / stride;
  return step % stride == static_cast<int>(std::fmod(static_cast<double>(round + 1) * std::numbers::phi, 1.0) * stride);
}

constexpr std::array<std::pair<const char*, double BoundaryMeans::*>, 9> boundary_members{
    {{"area", &BoundaryMeans::area},
     {"temperature", &BoundaryMeans::temperature},
     {"conductive", &BoundaryMeans::conductive},
     {"radiative", &BoundaryMeans::radiative},
     {"advected", &BoundaryMeans::advected},
     {"inflow", &BoundaryMeans::inflow},
     {"mass_inflow", &BoundaryMeans::mass_inflow},
     {"outer_convective", &BoundaryMeans::outer_convective},
     {"outer_radiative", &BoundaryMeans::outer_radiative}}};

/// Calls `visit(name, that member of each)`.
template <class Visit, class... Samples>
void for_each_sampled(const Visit& visit, Samples&... samples) {
  visit("temperature", samples.temperature...);
  visit("pressure", samples.pressure...);
  for (int d = 0; d < 3; ++d) visit(std::string("velocity_") + direction_names[d], samples.velocity[d]...);
}

}  // namespace

Statistics::Statistics(const Flow& flow)
    : flow_(flow), moments_(flow), readings_(flow), is_forced_(flow.description().timed_formula().has_value()) {
  const Case& c = flow.description();
  const Mesh& mesh = flow.mesh();
  const Field* weights = moments_.fluid_shares().weights();
  for (const Recorded* part : flow.parts_in<Recorded>()) recorders_.push_back(part->recorder(weights));
  recorders_.push_back(make_carried_moments(flow, weights));
  const Picture picture = picture_of(flow);
  for (int b = 0; b < std::ssize(c.boundaries); ++b) walls_.emplace_back(flow, b, picture);
  sums_.source_power = source_power(flow);
  sums_.boundaries.resize(c.boundaries.size());
  sums_.total_fluxes.resize(c.boundaries.size());
  sums_.temperatures.resize(c.boundaries.size());
  sums_.probes.resize(c.output.probes.size());
  if (c.statistics.fields) fields_.emplace(flow, picture);
  for (int d = 0; d < c.grid.dimension; ++d) {
    if (c.grid.has_spectrum(d)) spectra_.emplace_back(flow, mesh.layout().axis_along(d));
  }
  if (!c.has_entropy()) return;
  std::vector<MeanTable::Quantity> parts(entropy::parts);
  for (int part = 0; part < entropy::parts; ++part) parts[part].name = entropy::names[part];
  entropy_.emplace(mesh, parts);
}

void Statistics::add(double duration) {
  const InPhase phase(Phase::statistics);
  sums_.duration += duration;
  const auto blend = [share = duration / sums_.duration](double& mean, double value) {
    mean += share * (value - mean);
  };
  blend(sums_.kinetic_energy, kinetic_energy(flow_));
  blend(sums_.temperature, mean_temperature(flow_));
  if (is_forced_) blend(sums_.source_power, source_power(flow_));
  const std::vector<BoundaryMeans> now = boundary_means(flow_);
  for (std::size_t b = 0; b < now.size(); ++b) {
    for (const auto& [name, member] : boundary_members) blend(sums_.boundaries[b].*member, now[b].*member);
    sums_.total_fluxes[b].add(now[b].total(), duration);
    sums_.temperatures[b].add(now[b].temperature, duration);
  }
  readings_.add(duration, duration / sums_.duration);
  for (const auto& recorder : recorders_) recorder->add(duration);
  probes_duration_ += duration;
  const std::vector<Sample> samples = sample_probes(flow_);
  for (std::size_t p = 0; p < samples.size(); ++p) {
    for_each_sampled(
        [&](const std::string&, double& mean, double value) { mean += duration / probes_duration_ * (value - mean); },
        sums_.probes[p], samples[p]);
  }

  ++steps_;
  since_profiles_ += duration;
  since_spectra_ += duration;
  // Formulas in t may change the flow wholly within a few steps.
  // A short record would have too few samples, so all steps count for as long as that costs next to nothing.
  constexpr std::int64_t cheap_cell_steps = 1'000'000;
  const bool takes_all = is_forced_ || steps_ * flow_.mesh().grid().cell_count() < cheap_cell_steps;
  if (takes_all || is_sampled(steps_, steps_between_profiles)) sample_profiles();
  if (takes_all || is_sampled(steps_, steps_between_spectra)) sample_spectra_and_entropy();
}

void Statistics::begin_step(double time_step, double counted) {
  const double at_start = square(counted) / (2 * time_step);
  add(std::exchange(owed_, counted - at_start) + at_start);
}

void Statistics::sample_profiles() {
  const double weight = std::exchange(since_profiles_, 0);
  moments_.add(weight);
  for (const auto& recorder : recorders_) recorder->sample(weight, weight / sums_.duration);
  const Picture picture = picture_of(flow_);
  for (WallProfile& wall : walls_) wall.add(weight, picture);
  if (fields_) fields_->add(weight, picture);
}

void Statistics::sample_spectra_and_entropy() {
  const double weight = std::exchange(since_spectra_, 0);
  for (MeanSpectrum& spectrum : spectra_) spectrum.add(weight);
  if (!entropy_) return;
  const EntropyProduction production(flow_);
  const Box cells = flow_.mesh().cells();
  std::vector<double> row(cells.count(0));
  for_each_row(cells, [&](int j, int k) {
    for (int part = 0; part < entropy::parts; ++part) {
      production.find_row(part, j, k, row.data());
      entropy_->add_row(part, cells, j, k, row.data(), weight);
    }
  });
  entropy_->end_sample(weight);
  sums_.entropy_carried_off += weight / entropy_->weight() * (entropy_carried_off(flow_) - sums_.entropy_carried_off);
}

Means Statistics::means() {
  const InPhase phase(Phase::statistics);
  if (owed_ > 0) add(std::exchange(owed_, 0));
  const double duration = sums_.duration;
  if (duration == 0) add(1);
  if (since_profiles_ > 0) sample_profiles();
  if (since_spectra_ > 0) sample_spectra_and_entropy();
  Means means = sums_;
  means.duration = duration;
  for (const WallProfile& wall : walls_) means.walls.push_back(wall.table());
  for (const MeanSpectrum& spectrum : spectra_) means.spectra.push_back(spectrum.mean());
  means.profiles = profiles_of(flow_, moments_, recorders_, entropy_);
  means.results = readings_.results(duration > 0);
  for (const auto& recorder : recorders_) recorder->conclude(means);
  return means;
}

std::vector<CellArray> Statistics::mean_fields() const {
  return fields_ ? fields_->arrays() : std::vector<CellArray>();
}

void Statistics::keep(Archive& archive) {
  archive.number("statistics/duration", sums_.duration);
  archive.number("statistics/steps", steps_);
  archive.number("statistics/owed", owed_);
  archive.number("statistics/source_power", sums_.source_power);
  archive.number("statistics/since_profiles", since_profiles_);
  archive.number("statistics/since_spectra", since_spectra_);
  archive.number("statistics/kinetic_energy", sums_.kinetic_energy);
  archive.number("statistics/temperature", sums_.temperature);
  archive.number("statistics/entropy_carried_off", sums_.entropy_carried_off);
  for (std::size_t b = 0; b < walls_.size(); ++b) {
    const std::string folder = "statistics/boundaries/" + flow_.description().boundaries[b].name + "/";
    for (const auto& [name, member] : boundary_members) archive.number(folder + name, sums_.boundaries[b].*member);
    sums_.total_fluxes[b].keep(archive, folder + "flux_series");
    sums_.temperatures[b].keep(archive, folder + "temperature_series");
    walls_[b].keep(archive, folder + "profile");
  }
  readings_.keep(archive);
  for (const auto& recorder : recorders_) recorder->keep(archive);
  archive.number("statistics/probes_duration", probes_duration_);
  for (std::size_t p = 0; p < sums_.probes.size(); ++p) {
    const std::string folder = "statistics/probes/" + flow_.description().output.probes[p].name + "/";
    for_each_sampled([&](const std::string& name, double& mean) { archive.number(folder + name, mean); },
                     sums_.probes[p]);
  }
  moments_.keep(archive, "statistics");
  if (fields_) fields_->keep(archive, "statistics/fields");
  if (entropy_) entropy_->keep(archive, "statistics/entropy");
  for (MeanSpectrum& spectrum : spectra_) spectrum.keep(archive, "statistics/spectra");
}

}  // namespace radconv::inline RADCONV_PRECISION
