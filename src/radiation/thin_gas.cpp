#include "radiation/thin_gas.hpp"

#include "radiation/wall_pair.hpp"

namespace radconv {

ThinGas::ThinGas(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces)
    : mesh_(mesh),
      axis_(mesh.layout().axis_along(c.radiation.direction)),
      line_(mesh, axis_),
      one_cell_per_line_(mesh.cells().layer(axis_, 0)),
      depth_(mesh.grid().extent(c.radiation.direction).width()),
      absorption_(c.radiation.absorption),
      emission_(Coefficients(c).emission),
      kernel_(c.radiation),
      transmitted_{kernel_.transmitted(depth_), kernel_.transmitted(2 * depth_)},
      seen_through_depth_(kernel_.seen_from_wall(0, depth_)),
      background_(line_.size()) {
  share_ends(surfaces);
  bool any_mirrored = false;
  for_each(one_cell_per_line_, [&](const Index& at) {
    const Offset line = line_(at);
    any_open_ = any_open_ || is_open(line);
    any_mirrored = any_mirrored || (!is_open(line) && ends_[0][line].is_wall() != ends_[1][line].is_wall());
  });
  emitters_.resize(any_mirrored ? 4 : 2, {{}, background_});
  sums_.resize((any_open_ ? sum_count : seen_from_0) * line_.size());
  tabulate_kernels();
}

void ThinGas::share_ends(const std::vector<Surface>& surfaces) {
  for (const int end : {0, 1}) {
    std::vector<double> known(4 * line_.size());
    for (const Surface& surface : surfaces) {
      if (surface.side.axis != axis_ || surface.side.end != end) continue;
      auto next = known.begin();
      for (const SurfaceElement& element : surface.elements) {
        for (const double value :
             {static_cast<double>(element.type), element.emissivity, element.outer_emissivity, element.resistance})
          *next++ = value;
      }
    }
    mesh_.axis(axis_).ranks.sum_each(known);
    for (std::size_t i = 0; i < known.size(); i += 4) {
      ends_[end].push_back({.type = static_cast<Boundary::Type>(known[i]),
                            .emissivity = known[i + 1],
                            .outer_emissivity = known[i + 2],
                            .resistance = known[i + 3]});
    }
  }
}

void ThinGas::tabulate_kernels() {
  const Axis& axis = mesh_.axis(axis_);
  const Interval extent = mesh_.grid().extent(axis.direction);
  for (int i = 0; i < axis.count; ++i) {
    const std::array<Interval, 2> from_wall{{{axis.node[i] - extent.low, axis.node[i + 1] - extent.low},
                                             {extent.high - axis.node[i + 1], extent.high - axis.node[i]}}};
    for (const int end : {0, 1}) {
      // Means of the kernel over each cell, so that the gas gains exactly what the walls lose.
      const Interval& direct = from_wall[end];
      const Interval& beyond_mirror = from_wall[1 - end];
      seen_from_wall_[end].push_back(kernel_.seen_from_wall(direct.low, direct.high));
      emitters_[end].heating.push_back(kernel_.absorbed(direct.low, direct.high) / axis.width[i]);
      if (emitters_.size() > 2) {
        emitters_[2 + end].heating.push_back(kernel_.absorbed(depth_ + beyond_mirror.low, depth_ + beyond_mirror.high) /
                                             axis.width[i]);
      }
    }
  }
}

/// Calls `visit(i, line, position along the line)`, with whichever is constant in the row known to the compiler.
template <class Visit>
void ThinGas::for_each_in_row(int j, int k, const Visit& visit) const {
  const int length = mesh_.axis(0).count;
  const Offset first_line = line_({0, j, k});
  if (axis_ == 0) {
    for (int i = 0; i < length; ++i) visit(i, first_line, i);
  } else {
    const int position = axis_ == 1 ? j : k;
    RADCONV_INDEPENDENT
    for (int i = 0; i < length; ++i) visit(i, first_line + i, position);
  }
}

void ThinGas::sum_along_lines(const Field& temperature, const std::vector<Surface>& surfaces) {
  std::fill(sums_.begin(), sums_.end(), 0.0);
  for_each_row(mesh_.cells(), [&](int j, int k) {
    const auto integrate = [&, theta = temperature.row(j, k)](const double* weight, double* total) {
      for_each_in_row(j, k, [=, emission = emission_](int i, Offset line, int position) {
        total[line] += weight[position] * emission(theta[i]);
      });
    };
    integrate(mesh_.axis(axis_).width.data(), sum(emitted));
    if (!any_open_) return;
    for (const int end : {0, 1}) integrate(seen_from_wall_[end].data(), sum(seen_from_0 + end));
  });
  for (const Surface& surface : surfaces) {
    if (surface.side.axis != axis_) continue;
    double* next = sum(free_temperature_0 + surface.side.end);
    for (const SurfaceElement& element : surface.elements) *next++ = element.free_temperature;
  }
  mesh_.axis(axis_).ranks.sum_each(sums_);
}

double ThinGas::mean_emission_of_closed_lines() {
  std::array<double, 2> emission_and_volume{};
  if (mesh_.axis(axis_).holds_end(0)) {
    const Side base(mesh_, axis_, 0);
    for_each(base.cells, [&](const Index& at) {
      const double area = is_open(line_(at)) ? 0 : base.area(at);
      emission_and_volume[0] += area * sum(emitted)[line_(at)];
      emission_and_volume[1] += area * depth_;
    });
  }
  mesh_.ranks().sum_each(emission_and_volume);
  return emission_and_volume[1] > 0 ? emission_and_volume[0] / emission_and_volume[1] : 0;
}

void ThinGas::solve_open_line(Offset line) {
  double outside = 0;
  int openings = 0;
  for (const int end : {0, 1}) {
    if (!ends_[end][line].is_opening()) continue;
    outside += emission_(ends_[end][line].free_temperature);
    ++openings;
  }
  outside /= openings;
  background_[line] = outside;

  double lost_by_gas_and_wall = 4 * absorption_ * (sum(emitted)[line] - outside * depth_);
  for (const int end : {0, 1}) {
    SurfaceElement& wall = ends_[end][line];
    if (!wall.is_wall()) continue;
    // Equation 9 of the paper: q = ε [ (E_w - E_∞) - 2 ∫ (E - E_∞) E₂ dτ ].
    wall.irradiation = outside + sum(seen_from_0 + end)[line] - outside * seen_through_depth_;
    wall.settle(emission_);
    const double radiosity = wall.emissivity * (emission_(wall.temperature) - outside);
    emitters_[end].radiosity[line] = radiosity;
    lost_by_gas_and_wall += wall.radiative_flux - radiosity * (1 - transmitted_[0]);
  }
  for (const int end : {0, 1}) {
    if (ends_[end][line].is_opening()) ends_[end][line].radiative_flux = -lost_by_gas_and_wall / openings;
  }
}

void ThinGas::solve_closed_line(Offset line, double gas_emission) {
  background_[line] = gas_emission;
  const std::array<bool, 2> is_wall{ends_[0][line].is_wall(), ends_[1][line].is_wall()};
  const bool mirrored = is_wall[0] != is_wall[1];
  const double t = transmitted_[mirrored ? 1 : 0];
  const auto radiosity =
      radiosities({ends_[is_wall[0] ? 0 : 1][line], ends_[is_wall[1] ? 1 : 0][line]}, gas_emission, t, emission_);
  for (const int end : {0, 1}) {
    if (!is_wall[end]) continue;
    ends_[end][line].irradiation = gas_emission + t * radiosity[1 - end];
    emitters_[end].radiosity[line] = radiosity[end];
    if (mirrored) emitters_[2 + end].radiosity[line] = radiosity[end];
  }
}

void ThinGas::update(const Field& temperature, std::vector<Surface>& surfaces) {
  sum_along_lines(temperature, surfaces);
  const double gas_emission = mean_emission_of_closed_lines();
  for_each(one_cell_per_line_, [&](const Index& at) {
    const Offset line = line_(at);
    for (const int end : {0, 1}) ends_[end][line].free_temperature = sum(free_temperature_0 + end)[line];
    if (is_open(line)) {
      solve_open_line(line);
    } else {
      solve_closed_line(line, gas_emission);
    }
  });
  for (Surface& surface : surfaces) {
    if (surface.side.axis != axis_) continue;
    for (Offset line = 0; line < line_.size(); ++line) {
      surface.elements[line].irradiation = ends_[surface.side.end][line].irradiation;
      surface.elements[line].radiative_flux = ends_[surface.side.end][line].radiative_flux;
    }
  }
}

void ThinGas::add_heating(int j, int k, const double* temperature, double factor, double* heating) const {
  for_each_in_row(j, k,
                  [=, emission = emission_, rate = 4 * absorption_ * factor, background = background_.data()](
                      int i, Offset line, int /*position*/) {
                    heating[i] -= rate * (emission(temperature[i]) - background[line]);
                  });
  for (const Emitter& emitter : emitters_) {
    for_each_in_row(
        j, k,
        [=, radiosity = emitter.radiosity.data(), kernel = emitter.heating.data()](int i, Offset line, int position) {
          heating[i] += factor * kernel[position] * radiosity[line];
        });
  }
}

}  // namespace radconv
