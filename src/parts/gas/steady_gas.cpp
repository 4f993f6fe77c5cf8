#include "parts/gas/steady_gas.hpp"

#include "flow/terms.hpp"

namespace radconv::inline RADCONV_PRECISION {

InNewton::Coupling SteadyGas::find_inertia(const Visit& scale) {
  for_each_axis<3>([&]<int Axis>() {
    for_each(mesh_.axis(Axis).exists ? mesh_.points(Axis) : Box{}, [&](const Index& at) {
      constexpr Form form{3, Scheme::central, Varies::properties};
      scale(Axis, at, 1 / stencil_.volume(lightness_around<form, Axis>(stencil_, {at, mesh_.offset(at)})));
    });
  });
  struct Cell {
    Offset number;
    double mass;
    double density;
    double temperature;  ///< absolute
  };
  std::vector<Cell> cells;
  double mass = 0;
  for_each(mesh_.cells(), [&](const Index& at) {
    if (flow().immersion().is_solid(at)) return;
    const double theta = stencil_.theta(mesh_.offset(at));
    const double density = 1 / stencil_.volume(theta);
    for (const int which : flow().variables().evolving()) {
      if (variable::location(which) == at_centres) scale(which, at, density);
    }
    cells.push_back({mesh_.cells().position_of(at), mesh_.volume(at) * density, density, gas_.temperature + theta});
    mass += cells.back().mass;
  });
  return
      [cells = std::move(cells), &ranks = mesh_.ranks(), work = gas_.work_share * gas_.temperature * pressure_,
       inverse_mass = case_.is_sealed_gas() ? 1 / mesh_.ranks().sum(mass) : 0](const auto& warming, const auto& add) {
        double expelled = 0;
        for (const Cell& cell : cells) expelled += cell.mass * warming(cell.number) / cell.temperature;
        const double compression = ranks.sum(expelled) * inverse_mass;  // (dΠ/dt)/Π
        for (const Cell& cell : cells)
          add(cell.number, cell.density * (compression - warming(cell.number) / cell.temperature), -work * compression);
      };
}

}  // namespace radconv::inline RADCONV_PRECISION
