#include "analysis/cell_arrays.hpp"

#include "analysis/entropy.hpp"
#include "analysis/samples.hpp"

namespace radconv {

std::vector<CellArray> cell_arrays(const Flow& flow) {
  const int length = flow.mesh().axis(0).count;
  const auto converted = [length](const Field& field, double factor, double offset) {
    return [=, &field](int /*component*/, int j, int k, double* values) {
      const double* row = field.row(j, k);
      std::transform(row, row + length, values, [&](double value) { return factor * (value + offset); });
    };
  };
  const auto velocity = [&flow, length](int direction, int j, int k, double* values) {
    const int axis = flow.mesh().layout().axis_along(direction);
    if (!flow.mesh().axis(axis).exists) return static_cast<void>(std::fill_n(values, length, 0.0));
    const double* u = flow.state()[axis].row(j, k);
    std::transform(u, u + length, u + flow.mesh().stride(axis), values, [](double a, double b) { return (a + b) / 2; });
  };
  std::vector<CellArray> arrays{
      {"temperature", 1, converted(flow.observed(variable::temperature), 1, flow.fluid().reference_temperature)},
      {"velocity", 3, velocity},
      {"pressure", 1, converted(flow.observed(variable::pressure), flow.fluid().density, -pressure_datum(flow))},
      {"radiative_source", 1,
       [&flow](int, int j, int k, double* values) { flow.find_radiative_source(j, k, values); }}};
  if (const auto& flame = flow.fluid().flame)
    arrays.push_back({"scalar", 1, converted(flow.state()[variable::temperature], 1 / flame->on_fuel, 0)});
  if (!flow.description().output.entropy || !flow.description().has_entropy()) return arrays;

  const auto production = std::make_shared<EntropyProduction>(flow);
  for (int part = 0; part < entropy::parts; ++part) {
    arrays.push_back({std::string("entropy_") + entropy::names[part], 1,
                      [=](int, int j, int k, double* values) { production->find_row(part, j, k, values); }});
  }
  return arrays;
}

}  // namespace radconv
