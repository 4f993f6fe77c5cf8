#include "statistics/spectrum.hpp"

#include <fftw3.h>

#include <numbers>

#include "elliptic/transposition.hpp"

namespace radconv::inline RADCONV_PRECISION {

MeanSpectrum::MeanSpectrum(const Flow& flow, int axis)
    : flow_(flow),
      axis_index_(axis),
      axis_(flow.mesh().axis(axis)),
      line_(axis_.cells),
      waves_(axis_.cells + 2),
      plan_(fftw_plan_dft_r2c_1d(axis_.cells, line_.data(), reinterpret_cast<fftw_complex*>(waves_.data()),
                                 FFTW_ESTIMATE | FFTW_UNALIGNED),
            fftw_destroy_plan) {
  if (!plan_) throw std::runtime_error("FFTW could not plan a transform");
  sums_.fill(std::vector<double>(axis_.cells / 2 + 1));
}

double MeanSpectrum::line_weight(int location, const Index& at) const {
  double weight = 1;
  for (const int a : across(axis_index_)) {
    const Axis& axis = flow_.mesh().axis(a);
    const int i = at[a];
    Interval cell{axis.node[i], axis.node[i + 1]};
    if (a == location) cell = {axis.centre(i - 1), axis.centre(i)};
    const Interval extent = flow_.mesh().grid().extent(axis.direction);
    const Interval wanted = flow_.description().statistics.spectra_within[axis.direction].value_or(extent);
    const auto overlap = [&](double shift) {
      return Interval{std::max({cell.low + shift, wanted.low, extent.low}),
                      std::min({cell.high + shift, wanted.high, extent.high})}
          .width();
    };
    weight *= overlap(0) + (axis.periodic ? overlap(extent.width()) : 0);
  }
  return weight;
}

void MeanSpectrum::add_layer(int which, const Box& layer, std::vector<double>& sums) {
  std::vector<double> weights;
  std::vector<Real> parts;
  for_each(layer.layer(axis_index_, 0), [&](const Index& at) {
    const double weight = line_weight(variable::location(which), at);
    if (weight == 0) return;
    weights.push_back(weight);
    const Real* first = flow_.observed(which).data() + flow_.mesh().offset(at);
    for (int i = 0; i < axis_.count; ++i) {
      const bool is_fluid = flow_.immersion().is_fluid(variable::location(which), shifted(at, axis_index_, i));
      parts.push_back(is_fluid ? first[i * flow_.mesh().stride(axis_index_)] : not_a_number);
    }
  });

  // The ranks along the axis deal the lines out among themselves.
  const Partition lines{std::ssize(weights), axis_.ranks.size()};
  const int mine = lines.count(axis_.ranks.rank());
  Transposition trade(axis_.ranks, lines, {axis_.cells, mine, axis_.cells}, 1, false);
  trade.set_column_stride(axis_.count);
  trade.put_columns(0, parts.data());
  trade.columns_to_rows();
  std::vector<Real> whole(Offset{mine} * axis_.cells);
  trade.get_rows(0, whole.data());

  for (Offset n = 0; n < mine; ++n) {
    std::copy_n(&whole[n * axis_.cells], axis_.cells, line_.begin());
    fftw_execute(plan_.get());
    const bool leaves_fluid = std::isnan(waves_[0]);
    if (leaves_fluid) continue;
    const double weight = weights[lines.start(axis_.ranks.rank()) + n];
    sums[0] += weight;
    for (std::size_t wave = 1; wave < sums.size(); ++wave)
      sums[wave] += weight * (square(waves_[2 * wave]) + square(waves_[2 * wave + 1]));
  }
}

void MeanSpectrum::add(double weight) {
  const Mesh& mesh = flow_.mesh();
  const int outer = axis_index_ == 1 ? 2 : 1;
  for (const int which : variable::basic(mesh)) {
    std::vector<double> sample(sums_[which].size());
    const Box points = mesh.points(variable::location(which));
    for (int index = 0; index < points.end[outer]; ++index) add_layer(which, points.layer(outer, index), sample);
    mesh.ranks().sum_each(sample);
    for (std::size_t n = 0; n < sample.size(); ++n) sums_[which][n] += weight * sample[n];
  }
}

Spectrum MeanSpectrum::mean() const {
  const double spacing = 2 * std::numbers::pi / flow_.mesh().grid().extent(axis_.direction).width();
  Spectrum spectrum{axis_.direction, {}, {}, {}};
  for (int wave = 1; 2 * wave <= axis_.cells; ++wave) {
    spectrum.wavenumbers.push_back(wave * spacing);
    // Every wave but the shortest has a twin of negative wavenumber.
    const double scale = (2 * wave == axis_.cells ? 1 : 2) / (square(axis_.cells) * spacing);
    for (const int which : variable::basic(flow_.mesh())) {
      (which == variable::temperature ? spectrum.temperature : spectrum.velocity[flow_.mesh().axis(which).direction])
          .push_back(scale * sums_[which][wave] / sums_[which][0]);
    }
  }
  return spectrum;
}

void MeanSpectrum::keep(Archive& archive, const std::string& folder) {
  for (const int which : variable::basic(flow_.mesh())) {
    archive.exactly(folder + "/" + direction_names[axis_.direction] + "/" + flow_.variables()[which].name,
                    sums_[which]);
  }
}

}  // namespace radconv::inline RADCONV_PRECISION
