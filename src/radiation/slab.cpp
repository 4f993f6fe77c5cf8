#include "radiation/slab.hpp"

#include "base/matrix_product.hpp"
#include "radiation/slab_weights.hpp"

namespace radconv {

Slab::Slab(const Case& c, const Mesh& block, const std::vector<Surface>& surfaces, Obstacles& solids)
    : BandTransfer(c, block, surfaces, solids),
      axis_index_(mesh.layout().axis_along(c.radiation.direction)),
      axis_(mesh.axis(axis_index_)),
      line_(mesh, axis_index_),
      mirrors_(line_.size(), -1),
      data_(bands.size()),
      emission_along_lines_(axis_.cells * line_.size()),
      product_((axis_.count + 1) * line_.size()) {
  for (const int end : {0, 1}) {
    const Side side(mesh, axis_index_, end);
    for_each(side.cells, [&](const Index& cell) {
      if (c.boundaries[side.boundary_at(cell, c)].type == Boundary::Type::symmetry) mirrors_[line_(cell)] = end;
    });
  }
  for (std::size_t b = 0; b < bands.size(); ++b) {
    data_[b].gas_flux = product_;
    data_[b].radiosities.resize(2 * line_.size());
    for (const int mirror : mirrors_) {
      std::vector<double>& weights = data_[b].weights[mirror];
      if (!weights.empty()) continue;
      const std::vector<double>& nodes = mesh.grid().nodes[axis_.direction];
      if (bands[b].scattering > 0) {
        const std::vector<double> all = scattering_slab_weights(nodes, bands[b], mirror);
        const Offset row = axis_.cells + 2;
        weights.assign(all.begin() + axis_.start * row, all.begin() + (axis_.start + axis_.count + 1) * row);
        continue;
      }
      for (int face = 0; face <= axis_.count; ++face) {
        const auto row = slab_flux_weights(nodes, bands[b].absorption, mirror, axis_.node[face]);
        weights.insert(weights.end(), row.begin(), row.end());
      }
    }
  }
}

void Slab::prepare(const Field& temperature) {
  const int lines = static_cast<int>(line_.size());
  for (std::size_t b = 0; b < bands.size(); ++b) {
    if (bands[b].absorption == 0) continue;
    std::ranges::fill(emission_along_lines_, 0.0);
    std::vector<double> row(mesh.axis(0).count);
    for_each_row(mesh.cells(), [&](int j, int k) {
      double* first = &emission_along_lines_[axis_.start * line_.size() + table_position({0, j, k})];
      if (axis_index_ != 0) return bands[b].emission.add_row(temperature.row(j, k), 1, first, mesh.axis(0).count);
      std::ranges::fill(row, 0.0);
      bands[b].emission.add_row(temperature.row(j, k), 1, row.data(), mesh.axis(0).count);
      for (Offset i = 0; i < std::ssize(row); ++i) first[i * line_.size()] = row[i];
    });
    axis_.ranks.sum_each(emission_along_lines_);

    BandData& band = data_[b];
    for (auto& [mirror, weights] : band.weights) {
      // The first kind of line is computed for all lines, and any other kind replaces its own.
      const bool first = mirror == band.weights.begin()->first;
      multiply({weights.data(), axis_.count + 1, axis_.cells, axis_.cells + 2},
               {emission_along_lines_.data(), axis_.cells, lines, lines},
               {(first ? band.gas_flux : product_).data(), axis_.count + 1, lines, lines});
      for (std::size_t n = 0; !first && n < product_.size(); ++n) {
        if (mirrors_[n % lines] == mirror) band.gas_flux[n] = product_[n];
      }
    }
  }
}

double Slab::flux(const BandData& band, const double* weights, int face, Offset line) const {
  const double* of_walls = weights + (face + Offset{1}) * (axis_.cells + 2) - 2;
  return band.gas_flux[face * line_.size() + line] + of_walls[0] * band.radiosities[line] +
         of_walls[1] * band.radiosities[line_.size() + line];
}

void Slab::carry(std::size_t band, const Field& /*temperature*/, const Exchange& exchange) {
  BandData& data = data_[band];
  for (const int end : {0, 1}) {
    const double* known = exchange.radiosity[axis_index_][end];
    for (Offset line = 0; line < line_.size(); ++line)
      data.radiosities[end * line_.size() + line] = known != nullptr ? known[line] : 0;
  }
  axis_.ranks.sum_each(data.radiosities);

  for (const int end : {0, 1}) {
    double* irradiation = exchange.irradiation[axis_index_][end];
    for (Offset line = 0; irradiation != nullptr && line < line_.size(); ++line) {
      if (mirrors_[line] == end) continue;
      const double along_axis = flux(data, data.weights.at(mirrors_[line]).data(), end * axis_.count, line);
      irradiation[line] = data.radiosities[end * line_.size() + line] + (2 * end - 1) * along_axis;
    }
  }
}

void Slab::finish(const Field& temperature) {
  if (absorbed.data() == nullptr) return;
  for_each_row(mesh.cells(), [&, emission = volume_emission(bands)](int j, int k) {
    std::fill_n(absorbed.row(j, k), mesh.axis(0).count, 0.0);
    emission.add_row(temperature.row(j, k), 4, absorbed.row(j, k), mesh.axis(0).count);
  });
  const double* inverse_width = axis_.spacing(false).inverse_size;
  for (const BandData& band : data_) {
    for (const auto& kind : band.weights) {
      for_each(mesh.cells(), [&, mirror = kind.first, weights = kind.second.data()](const Index& at) {
        const Offset line = line_(at);
        const int cell = at[axis_index_];
        if (mirrors_[line] == mirror)
          absorbed[at] += (flux(band, weights, cell, line) - flux(band, weights, cell + 1, line)) * inverse_width[cell];
      });
    }
  }
}

}  // namespace radconv
