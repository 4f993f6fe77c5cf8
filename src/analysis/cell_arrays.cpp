#include "analysis/cell_arrays.hpp"

#include "analysis/entropy.hpp"
#include "analysis/samples.hpp"

namespace radconv::inline RADCONV_PRECISION {

CellArray velocity_array(std::string name, const Mesh& mesh, const State& state) {
  return {
      std::move(name), 3, [&mesh, &state, length = mesh.axis(0).count](int direction, int j, int k, double* values) {
        const int axis = mesh.layout().axis_along(direction);
        if (!mesh.axis(axis).exists) return static_cast<void>(std::fill_n(values, length, 0.0));
        const Real* u = state[axis].row(j, k);
        std::transform(u, u + length, u + mesh.stride(axis), values, [](double a, double b) { return (a + b) / 2; });
      }};
}

std::vector<CellArray> cell_arrays(const Flow& flow, const Picture& of_parts) {
  const Mesh& mesh = flow.mesh();
  std::vector<CellArray> arrays{
      scalar_array("temperature", mesh, flow.observed(variable::temperature), 1, flow.fluid().reference_temperature),
      velocity_array("velocity", mesh, flow.state()),
      scalar_array("pressure", mesh, flow.observed(variable::pressure), flow.fluid().density, -pressure_datum(flow)),
      {"radiative_source", 1,
       [&flow, row = std::vector<Real>(flow.mesh().axis(0).count)](int, int j, int k, double* values) mutable {
         flow.find_radiative_source(j, k, row.data());
         std::ranges::copy(row, values);
       }}};
  // Outside the fluid, the solver's velocity and pressure mean nothing.
  for (CellArray& array : std::span(arrays).subspan(1, 2)) {
    array.fill_row = [fill = array.fill_row, &flow](int component, int j, int k, double* values) {
      fill(component, j, k, values);
      for (int i = 0; i < flow.mesh().axis(0).count; ++i)
        values[i] = flow.immersion().is_fluid(at_centres, {i, j, k}) ? values[i] : 0;
    };
  }
  arrays.insert(arrays.end(), of_parts.arrays.begin(), of_parts.arrays.end());
  for (const int which : flow.variables().carried()) {
    if (const std::string& name = flow.variables()[which].shown_as; !name.empty())
      arrays.push_back(scalar_array(name, mesh, flow.state()[which], 1, 0));
  }
  if (!flow.description().output.entropy || !flow.description().has_entropy()) return arrays;

  const auto production = std::make_shared<EntropyProduction>(flow);
  for (int part = 0; part < entropy::parts; ++part) {
    arrays.push_back({std::string("entropy_") + entropy::names[part], 1,
                      [=](int, int j, int k, double* values) { production->find_row(part, j, k, values); }});
  }
  return arrays;
}

}  // namespace radconv::inline RADCONV_PRECISION
