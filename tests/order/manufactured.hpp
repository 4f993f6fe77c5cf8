#pragma once

#include <fmt/format.h>

#include <numbers>

#include "support/model.hpp"

namespace radconv {

/// A product of sines in x, y, z and t, whose derivatives are again such products.
struct Wave {
  double amplitude;
  std::array<double, 4> wavenumber;
  std::array<double, 4> phase;

  [[nodiscard]] Wave derivative(int along) const {
    Wave wave = *this;
    wave.amplitude *= wavenumber[along];
    wave.phase[along] += std::numbers::pi / 2;
    return wave;
  }
  [[nodiscard]] std::string text() const {
    std::string product = fmt::format("({})", amplitude);
    for (int d = 0; d < 4; ++d) {
      product += wavenumber[d] == 0 ? fmt::format("*({})", std::sin(phase[d]))
                                    : fmt::format("*sin({}*{} + {})", wavenumber[d], "xyzt"[d], phase[d]);
    }
    return product;
  }
};

/// A smooth flow in the unit box, and the case whose body force and heat source make it the exact solution. Fluid
/// passes through the x faces; the y faces are moving walls, one at a given temperature and one at a given flux; z is
/// periodic.
class Manufactured {
 public:
  static constexpr int quantities = variable::pressure + 1;

  Manufactured(int dimension, bool steady, double viscosity)
      : dimension_(dimension), steady_(steady), viscosity_(viscosity) {
    constexpr double pi = std::numbers::pi;
    const double along_z = dimension == 3 ? 2 * pi : 0;
    const double in_time = steady ? 0 : 3;
    // A sum of derivatives of one potential, with weights that cancel the divergence.
    const Wave potential{0.3, {2, pi, along_z, in_time}, {0.4, pi / 2, 1, 1}};
    for (int d = 0; d < 3; ++d) fields_[d] = potential.derivative(d);
    fields_[0].amplitude *= -(square(pi) - square(along_z) / 8) / square(2);
    fields_[2].amplitude *= -1.0 / 8;
    fields_[variable::temperature] = {1, {1.5, 2.5, along_z, in_time}, {0.3, 0.2, 2, 0.7}};
    fields_[variable::pressure] = {0.5, {2.2, 1.3, along_z, in_time}, {1, 2, 0.5, 0.9}};
  }

  [[nodiscard]] std::string yaml(int cells) const {
    const std::string theta = fields_[variable::temperature].text();
    const std::string velocity = vector([&](int d) { return fields_[d].text(); });
    const std::string sliding = vector([&](int d) { return d == 1 ? "0" : fields_[d].text(); });
    const std::string force = vector([&](int d) {
      return fmt::format("{} + {} - {}*{}", transport(d, viscosity_), fields_[variable::pressure].derivative(d).text(),
                         buoyancy[d], theta);
    });
    return fmt::format(
        R"yaml(
mesh:
  x: {{from: 0, to: 1, cells: {0}, cluster: start, ratio: 3}}
  y: {{from: 0, to: 1, cells: {0}, cluster: both, ratio: 3}}
  {1}
fluid: {{density: 1, specific_heat: 1, conductivity: {2}, kinematic_viscosity: {3}, expansion: 1, reference_temperature: 300}}
scales: {{length: 1, temperature: 1}}
gravity: [-{4}, -{5}, 0]
body_force: {6}
heat_source: {7}
boundaries:
  ends: {{face: [x-, x+], type: inlet, porous: true, temperature: 300 + {8}, velocity: {9}}}
  floor: {{face: y-, type: wall, temperature: 300 + {8}, velocity: {10}}}
  lid: {{face: y+, type: wall, heat_flux: {2}*{11}, velocity: {10}}}
initial: {12}
solver: {{mode: {13}, end_time: 1}}
)yaml",
        cells, dimension_ == 3 ? fmt::format("z: {{from: 0, to: 1, cells: {}, ratio: 2}}\n  periodic: [z]", cells) : "",
        diffusivity(), viscosity_, buoyancy[0], buoyancy[1], force, transport(variable::temperature, diffusivity()),
        theta, velocity, sliding, fields_[variable::temperature].derivative(1).text(),
        steady_ ? "{}" : fmt::format("{{temperature: 300 + {}, velocity: {}}}", theta, velocity),
        steady_ ? "steady" : "transient");
  }

  /// The root-mean-square error of the variable along `direction`, or of temperature or pressure.
  [[nodiscard]] double error(const Model& model, int quantity, double time) const {
    const int which = quantity < 3 ? model.mesh.layout().axis_along(quantity) : quantity;
    const int location = variable::location(which);
    const Formula exact(fields_[quantity].text(), {});
    Field errors(model.mesh);
    for_each(model.mesh.points(location), [&](const Index& at) {
      errors[at] = model.flow.state()[which][at] - exact(model.mesh.position(at, location), time);
    });
    const double level = which == variable::pressure ? volume_mean(model.mesh, errors) : 0;
    return std::sqrt(
        volume_mean(model.mesh, location, [&](const Index& at, Offset) { return square(errors[at] - level); }));
  }

 private:
  static constexpr Vector buoyancy{0.3, 0.8, 0};

  [[nodiscard]] double diffusivity() const { return 1.3 * viscosity_; }

  /// dq/dt + u·grad q - diffusivity ∇²q
  [[nodiscard]] std::string transport(int which, double diffusivity) const {
    const Wave& q = fields_[which];
    std::string sum = q.derivative(3).text();
    for (int d = 0; d < dimension_; ++d) {
      sum += fmt::format(" + {}*{} - {}*{}", fields_[d].text(), q.derivative(d).text(), diffusivity,
                         q.derivative(d).derivative(d).text());
    }
    return sum;
  }

  template <class Component>
  [[nodiscard]] std::string vector(const Component& component) const {
    return fmt::format("[{}, {}, {}]", component(0), component(1), dimension_ == 3 ? component(2) : "0");
  }

  int dimension_;
  bool steady_;
  double viscosity_;
  std::array<Wave, quantities> fields_{};
};

}  // namespace radconv
