#include "radiation/slab.hpp"

#include "base/matrix_product.hpp"
#include "radiation/slab_weights.hpp"

namespace radconv::inline RADCONV_PRECISION {

Slab::Slab(const Case& c, const Mesh& block, const std::vector<Surface>& surfaces, Obstacles& solids)
    : BandTransfer(c, block, surfaces, solids),
      axis_index_(mesh.layout().axis_along(c.radiation.direction)),
      stretches_(mesh, axis_index_, surfaces, solids.facets),
      data_(bands.size(), {{}, std::vector<double>(2 * stretches_.size())}) {
  for (const Stretches::Kind& kind : stretches_.kinds()) {
    table_of_kind_.push_back(std::ssize(emission_));
    emission_.resize(emission_.size() + Offset{kind.cells()} * kind.count);
    for (std::size_t b = 0; b < bands.size(); ++b) data_[b].layers.push_back(weigh(bands[b], kind));
  }
}

Slab::Layer Slab::weigh(const Band& band, const Stretches::Kind& kind) const {
  const Axis& axis = stretches_.axis();
  const int first = std::max(axis.start, kind.low);
  Layer layer{first - kind.low, std::max(std::min(axis.start + axis.count, kind.high) + 1 - first, 0)};
  layer.gas_flux.resize(Offset{layer.faces} * kind.count);
  const std::vector<double> nodes = stretches_.nodes(kind);
  if (band.scattering > 0 && layer.faces > 0) {
    const std::vector<double> all = scattering_slab_weights(nodes, band, kind.mirror);
    const Offset row = kind.cells() + 2;
    layer.weights.assign(all.begin() + layer.first_face * row, all.begin() + (layer.first_face + layer.faces) * row);
    return layer;
  }
  for (int face = layer.first_face; face < layer.first_face + layer.faces; ++face) {
    const auto row = slab_flux_weights(nodes, band.absorption, kind.mirror, nodes[face]);
    layer.weights.insert(layer.weights.end(), row.begin(), row.end());
  }
  return layer;
}

void Slab::prepare(const Field& temperature) {
  const std::vector<Stretches::Kind>& kinds = stretches_.kinds();
  std::vector<Real> row(mesh.axis(0).count);
  for (std::size_t b = 0; b < bands.size(); ++b) {
    if (bands[b].absorption == 0) continue;
    std::ranges::fill(emission_, 0.0);
    for_each_row(mesh.cells(), [&](int j, int k) {
      std::ranges::fill(row, 0.0);
      bands[b].emission.add_row(temperature.row(j, k), 1, row.data(), mesh.axis(0).count);
      for (const Stretches::Run& run : stretches_.runs(j, k)) {
        stretches_.for_each_in(run, [table = &emission_[table_of_kind_[run.kind]], kind = kinds[run.kind],
                                     emission = row.data()](int i, Offset stretch, Offset position) {
          table[position * kind.count + stretch - kind.first] = emission[i];
        });
      }
    });
    stretches_.axis().ranks.sum_each(emission_);
    for (std::size_t n = 0; n < kinds.size(); ++n) {
      Layer& layer = data_[b].layers[n];
      const int cells = kinds[n].cells();
      const int count = kinds[n].count;
      if (layer.faces == 0) continue;
      multiply({layer.weights.data(), layer.faces, cells, cells + 2},
               {&emission_[table_of_kind_[n]], cells, count, count},
               {layer.gas_flux.data(), layer.faces, count, count});
    }
  }
}

double Slab::flux(const BandData& band, int kind, Offset stretch, int face) const {
  const Stretches::Kind& alike = stretches_.kinds()[kind];
  const Layer& layer = band.layers[kind];
  const Offset row = face - layer.first_face;
  const double* of_walls = layer.weights.data() + (row + 1) * (alike.cells() + 2) - 2;
  return layer.gas_flux[row * alike.count + stretch - alike.first] + of_walls[0] * band.radiosities[2 * stretch] +
         of_walls[1] * band.radiosities[2 * stretch + 1];
}

void Slab::carry(std::size_t band, const Field& /*temperature*/, const Exchange& exchange) {
  BandData& data = data_[band];
  std::ranges::fill(data.radiosities, 0.0);
  for (const Stretches::End& end : stretches_.ends())
    data.radiosities[2 * end.stretch + end.of_stretch] = end.in(exchange.radiosity);
  stretches_.axis().ranks.sum_each(data.radiosities);

  for (const Stretches::End& end : stretches_.ends()) {
    const Stretches::Kind& kind = stretches_.kinds()[end.kind];
    if (kind.mirror == end.of_stretch) continue;
    const double along_axis = flux(data, end.kind, end.stretch, end.of_stretch * kind.cells());
    end.in(exchange.irradiation) = end.in(exchange.radiosity) + (2 * end.of_stretch - 1) * along_axis;
  }
}

void Slab::finish(const Field& temperature) {
  if (absorbed.data() == nullptr) return;
  const Axis& axis = stretches_.axis();
  for_each_row(mesh.cells(), [&, emission = volume_emission(bands)](int j, int k) {
    Real* gain = absorbed.row(j, k);
    std::fill_n(gain, mesh.axis(0).count, 0.0);
    for (const Stretches::Run& run : stretches_.runs(j, k)) {
      emission.add_row(temperature.row(j, k) + run.first, 4, gain + run.first, run.count);
      const int low = stretches_.kinds()[run.kind].low - axis.start;
      for (const BandData& band : data_) {
        stretches_.for_each_in(
            run, [&, inverse_width = axis.spacing(false).inverse_size](int i, Offset stretch, int cell) {
              gain[i] += (flux(band, run.kind, stretch, cell) - flux(band, run.kind, stretch, cell + 1)) *
                         inverse_width[low + cell];
            });
      }
    }
  });
}

}  // namespace radconv::inline RADCONV_PRECISION
