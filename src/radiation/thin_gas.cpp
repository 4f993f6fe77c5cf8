#include "radiation/thin_gas.hpp"

namespace radconv::inline RADCONV_PRECISION {

ThinGas::ThinGas(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces, Obstacles& solids)
    : mesh_(mesh),
      axis_(mesh.layout().axis_along(c.radiation.direction)),
      facets_(solids.facets),
      stretches_(mesh, axis_, surfaces, facets_),
      black_(Coefficients(c).emission),
      volume_emission_(volume_emission(spectrum_of(c))),
      spectra_(wall_spectra(c)) {
  for (const Solid& solid : c.solids) spectra_.push_back(spectrum_of(solid, c));
  share_ends(c, surfaces);
  for (Offset line = 0; line < stretches_.size(); ++line) any_open_ = any_open_ || is_open(line);
  const std::vector<double> on_each(stretches_.size());
  for (const Band& band : spectrum_of(c)) {
    GreyGas& gas = gases_.emplace_back(GreyGas{band, {}, on_each, {on_each, on_each}});
    for (const Stretches::Kind& kind : stretches_.kinds()) gas.layers.push_back(tabulate({c.radiation, band}, kind));
  }
  pairs_.resize(gases_.size());
  sums_.resize((4 + gases_.size() * (any_open_ ? 3 : 1)) * stretches_.size());
}

template <class Surfaces>
auto& ThinGas::element_at(const Stretches::End& end, Surfaces& surfaces) const {
  const auto has_it = [&](const Surface& surface) { return surface.side.axis == axis_ && surface.side.end == end.end; };
  return end.axis == on_solids ? facets_[end.line].element : std::ranges::find_if(surfaces, has_it)->elements[end.line];
}

void ThinGas::share_ends(const Case& c, const std::vector<Surface>& surfaces) {
  std::vector<double> known(8 * stretches_.size());
  for (const Stretches::End& end : stretches_.ends()) {
    const SurfaceElement& element = element_at(end, surfaces);
    const Offset owner = end.axis == on_solids ? std::ssize(c.boundaries) + facets_[end.line].solid : element.boundary;
    std::ranges::copy(std::array{static_cast<double>(element.type), element.emissivity, element.outer_emissivity,
                                 static_cast<double>(owner)},
                      &known[4 * (2 * end.stretch + end.of_stretch)]);
  }
  stretches_.axis().ranks.sum_each(known);
  for (std::size_t i = 0; i < known.size(); i += 4) {
    ends_[i / 4 % 2].push_back({.type = static_cast<Boundary::Type>(known[i]),
                                .emissivity = known[i + 1],
                                .spectrum = spectra_[static_cast<std::size_t>(known[i + 3])].if_any(),
                                .outer_emissivity = known[i + 2]});
  }
}

/// It takes means of the kernel over each cell, so that the gas gains exactly what the walls lose.
ThinGas::Layer ThinGas::tabulate(const WallKernel& kernel, const Stretches::Kind& kind) const {
  const std::vector<double> nodes = stretches_.nodes(kind);
  const double depth = nodes.back() - nodes.front();
  Layer layer{depth, {kernel.transmitted(depth), kernel.transmitted(2 * depth)}, kernel.seen_from_wall(0, depth)};
  for (int i = 0; i < kind.cells(); ++i) {
    const std::array<Interval, 2> from_wall{{{nodes[i] - nodes.front(), nodes[i + 1] - nodes.front()},
                                             {nodes.back() - nodes[i + 1], nodes.back() - nodes[i]}}};
    for (const int end : {0, 1}) {
      const Interval& direct = from_wall[end];
      const Interval& beyond = from_wall[1 - end];
      const double of_image = kind.mirror == 1 - end ? kernel.absorbed(depth + beyond.low, depth + beyond.high) : 0;
      layer.seen_from_wall[end].push_back(kernel.seen_from_wall(direct.low, direct.high));
      layer.heating[end].push_back((kernel.absorbed(direct.low, direct.high) + of_image) / (nodes[i + 1] - nodes[i]));
    }
  }
  return layer;
}

void ThinGas::sum_along_lines(const Field& temperature, const std::vector<Surface>& surfaces) {
  std::fill(sums_.begin(), sums_.end(), 0.0);
  std::vector<Real> row(mesh_.axis(0).count);
  const Axis& axis = stretches_.axis();
  for_each_row(mesh_.cells(), [&](int j, int k) {
    for (std::size_t b = 0; b < gases_.size(); ++b) {
      std::ranges::fill(row, 0.0);
      gases_[b].band.emission.add_row(temperature.row(j, k), 1, row.data(), mesh_.axis(0).count);
      for (const Stretches::Run& run : stretches_.runs(j, k)) {
        const auto integrate = [&, emission = row.data()](const double* weight, int shift, double* total) {
          stretches_.for_each_in(
              run, [=](int i, Offset line, int position) { total[line] += weight[shift + position] * emission[i]; });
        };
        integrate(axis.width.data(), stretches_.kinds()[run.kind].low - axis.start, sum(b, emitted));
        for (int end = 0; any_open_ && end < 2; ++end)
          integrate(gases_[b].layers[run.kind].seen_from_wall[end].data(), 0, sum(b, seen_from_0 + end));
      }
    }
  });
  for (const Stretches::End& end : stretches_.ends()) {
    const SurfaceElement& element = element_at(end, surfaces);
    free_temperatures(end.of_stretch)[end.stretch] = element.free_temperature;
    resistances(end.of_stretch)[end.stretch] = element.resistance;
  }
  axis.ranks.sum_each(sums_);
}

/// Each layer has its own mean, so that no heat passes sideways through a solid's thickness.
void ThinGas::average_over_closed_lines(std::size_t band) {
  GreyGas& gas = gases_[band];
  const std::vector<Stretches::Kind>& kinds = stretches_.kinds();
  std::vector<double> emission_and_volume(std::size_t{2} * stretches_.layers());
  const auto for_each_closed = [&](const auto& visit) {
    for (std::size_t n = 0; n < kinds.size(); ++n) {
      for (Offset line = kinds[n].first; line < kinds[n].first + kinds[n].count; ++line) {
        if (!is_open(line)) visit(line, gas.layers[n].depth, &emission_and_volume[std::size_t{2} * kinds[n].layer]);
      }
    }
  };
  if (stretches_.axis().holds_end(0)) {
    for_each_closed([&](Offset line, double depth, double* sums) {
      sums[0] += stretches_.area(line) * sum(band, emitted)[line];
      sums[1] += stretches_.area(line) * depth;
    });
  }
  mesh_.ranks().sum_each(emission_and_volume);
  for_each_closed([&](Offset line, double /*depth*/, const double* sums) { gas.background[line] = sums[0] / sums[1]; });
}

void ThinGas::solve_open_line(Offset line, std::size_t kind) {
  const std::array ends{&ends_[0][line], &ends_[1][line]};
  const auto openings = static_cast<double>(std::ranges::count_if(ends, &SurfaceElement::is_opening));
  double lost_by_gas_and_wall = 0;
  for (std::size_t b = 0; b < gases_.size(); ++b) {
    double& outside = gases_[b].background[line] = 0;
    for (const SurfaceElement* end : ends)
      outside += end->is_opening() ? gases_[b].band.emission(end->free_temperature) / openings : 0;
    lost_by_gas_and_wall +=
        4 * gases_[b].band.absorption * (sum(b, emitted)[line] - outside * gases_[b].layers[kind].depth);
  }
  for (const int end : {0, 1}) {
    SurfaceElement& wall = *ends[end];
    if (!wall.is_wall()) continue;
    // Equation 9 of the paper: q = ε [ (E_w - E_∞) - 2 ∫ (E - E_∞) E₂ dτ ].
    wall.irradiation = 0;
    for (std::size_t b = 0; b < gases_.size(); ++b) {
      wall.irradiation +=
          wall.relative_emissivity(b) * (sum(b, seen_from_0 + end)[line] +
                                         gases_[b].background[line] * (1 - gases_[b].layers[kind].seen_through_depth));
    }
    wall.settle(black_);
    lost_by_gas_and_wall += wall.radiative_flux;
    for (std::size_t b = 0; b < gases_.size(); ++b) {
      GreyGas& gas = gases_[b];
      const double radiosity = gas.radiosity[end][line] =
          wall.emissivity * wall.relative_emissivity(b) * (gas.band.emission(wall.temperature) - gas.background[line]);
      lost_by_gas_and_wall -= radiosity * (1 - gas.layers[kind].transmitted[0]);
    }
  }
  for (SurfaceElement* end : ends) {
    if (end->is_opening()) end->radiative_flux = -lost_by_gas_and_wall / openings;
  }
}

void ThinGas::solve_closed_line(Offset line, std::size_t kind) {
  const std::array<bool, 2> is_wall{ends_[0][line].is_wall(), ends_[1][line].is_wall()};
  const bool mirrored = is_wall[0] != is_wall[1];
  std::array walls{ends_[is_wall[0] ? 0 : 1][line], ends_[is_wall[1] ? 1 : 0][line]};
  for (std::size_t b = 0; b < gases_.size(); ++b) {
    const auto emissivity = [&](int w) { return walls[w].emissivity * walls[w].relative_emissivity(b); };
    pairs_[b] = {&gases_[b].band.emission,
                 {emissivity(0), emissivity(1)},
                 gases_[b].layers[kind].transmitted[mirrored ? 1 : 0],
                 gases_[b].background[line]};
  }
  settle(walls, pairs_, black_);
  for (const int end : {0, 1}) ends_[end][line].irradiation = 0;
  for (std::size_t b = 0; b < gases_.size(); ++b) {
    const WallPair& pair = pairs_[b];
    const WallPair::Both radiosity = pair.radiosities(pair.excess_emission(walls));
    for (const int end : {0, 1}) {
      if (!is_wall[end]) continue;
      ends_[end][line].irradiation +=
          walls[end].relative_emissivity(b) * (pair.gas_emission + pair.t * radiosity[1 - end]);
      gases_[b].radiosity[end][line] = radiosity[end];
    }
  }
}

void ThinGas::update(const Field& temperature, std::vector<Surface>& surfaces) {
  sum_along_lines(temperature, surfaces);
  for (std::size_t b = 0; b < gases_.size(); ++b) average_over_closed_lines(b);
  for (std::size_t n = 0; n < stretches_.kinds().size(); ++n) {
    const Stretches::Kind& kind = stretches_.kinds()[n];
    for (Offset line = kind.first; line < kind.first + kind.count; ++line) {
      for (const int end : {0, 1}) {
        ends_[end][line].free_temperature = free_temperatures(end)[line];
        ends_[end][line].resistance = resistances(end)[line];
      }
      is_open(line) ? solve_open_line(line, n) : solve_closed_line(line, n);
    }
  }
  for (const Stretches::End& end : stretches_.ends()) {
    SurfaceElement& element = element_at(end, surfaces);
    element.irradiation = ends_[end.of_stretch][end.stretch].irradiation;
    element.radiative_flux = ends_[end.of_stretch][end.stretch].radiative_flux;
  }
}

void ThinGas::add_heating(int j, int k, const Real* temperature, double factor, Real* heating) const {
  for (const Stretches::Run& run : stretches_.runs(j, k)) {
    volume_emission_.add_row(temperature + run.first, -4 * factor, heating + run.first, run.count);
    for (const GreyGas& gas : gases_) {
      const Layer& layer = gas.layers[run.kind];
      stretches_.for_each_in(run, [=, rate = 4 * gas.band.absorption, background = gas.background.data(),
                                   kernel = std::array{layer.heating[0].data(), layer.heating[1].data()},
                                   radiosity = std::array{gas.radiosity[0].data(), gas.radiosity[1].data()}](
                                      int i, Offset line, int position) {
        const double from_walls = kernel[0][position] * radiosity[0][line] + kernel[1][position] * radiosity[1][line];
        heating[i] += factor * (rate * background[line] + from_walls);
      });
    }
  }
}

}  // namespace radconv::inline RADCONV_PRECISION
