#include "parts/layers/wall_layers.hpp"

#include <utility>

#include "case/estimates.hpp"
#include "input/formula_mean.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

/// From the layers to the wall's inner surface.
double flux_of(const SurfaceElement& element) {
  return element.backing.conductance * (element.backing.temperature - element.temperature);
}

}  // namespace

template <class Visitor>
void WallLayers::for_each_place(const Visitor& visit) {
  for_each_element(flow().surfaces(), [&](const Surface& surface, const Index& cell, const SurfaceElement& element) {
    // A body that is held at its temperature takes no notice of the wall.
    const auto wall = walls_.find(element.boundary);
    if (wall == walls_.end() || element.conductance == 0) return;
    visit(wall->second, surface, cell, element, &values_[surface.number][slots_ * surface.side.line(cell)]);
  });
}

WallLayers::WallLayers(Flow& flow) : Part(flow), case_(flow.description()) {
  for (int b = 0; b < std::ssize(case_.boundaries); ++b) {
    const Boundary& boundary = case_.boundaries[b];
    if (boundary.layers.empty()) continue;
    const int lists = case_.solver.is_quasi_steady() ? 3 : 1;
    slots_ = std::max(slots_, cells + lists * walls_.try_emplace(b, boundary, case_).first->second.temperatures());
    // The steps must be short beside the time in which the wall warms or cools.
    double capacity = 0;
    double resistance = 0;
    for (const Layer& layer : boundary.layers) {
      capacity += layer.thickness * layer.heat_capacity.value_or(0) *
                  (case_.is_dimensionless() ? flow.fluid().heat_capacity : 1);
      resistance += layer.thickness / layer.conductivity();
    }
    const Magnitudes typical = estimate_magnitudes(case_);
    const double inner = 10 * flow.fluid().conductivity / typical.length;
    const double outer = boundary.convection ? boundary.convection->coefficient : 0;
    const double time = capacity * std::max(resistance / 4, 1 / (inner + outer));
    longest_step_ = std::min(longest_step_, time / 100);
  }
  for (const Surface& surface : flow.surfaces()) values_.emplace_back(slots_ * surface.elements.size());
  for_each_place([](const LayeredWall& wall, auto&, auto&, auto&, double* values) {
    values[conductance] = wall.surface_conductance();
  });
  back_the_walls();
}

double WallLayers::outside_of(const Surface& surface, const Index& cell, const SurfaceElement& element,
                              double time) const {
  const Boundary& boundary = case_.boundaries[element.boundary];
  if (!boundary.temperature && !boundary.convection) return 0;
  const Formula& outside = boundary.temperature ? *boundary.temperature : boundary.convection->temperature;
  return unchecked_value_for(outside, surface.side.region(cell), time) - flow().fluid().reference_temperature;
}

void WallLayers::back_the_walls() {
  for_each_place([&](const LayeredWall& wall, const Surface& surface, const Index& cell, auto&, const double* values) {
    flow().thermal_boundaries().back(
        surface.number, surface.side.line(cell),
        {values[conductance], values[temperature],
         values[case_.solver.is_steady() ? steady_outer : cells + wall.temperatures() - 1]});
  });
}

void WallLayers::update(Moment moment, const Change& change) {
  if (moment == Moment::start) start();
  if (moment == Moment::step && (case_.solver.is_steady() || storing_.rate > 0)) settle();
  if (moment == Moment::step && !case_.solver.uses_newton()) begin_step(change.duration);
  if (moment == Moment::time && step_.width() > 0)
    flow().time() > step_.high - step_.width() / 10 ? advance() : foresee();
  if (moment != Moment::interior || !case_.solver.is_steady()) return;
  for_each_place([](const LayeredWall& wall, auto&, auto&, const SurfaceElement& element, double* values) {
    values[steady_outer] = element.temperature + flux_of(element) * wall.resistance();
  });
  back_the_walls();
}

/// The layers start at the temperature of the fluid beside them. After another run, they start as if that were steady.
void WallLayers::start() {
  const Field& theta = flow().state()[variable::temperature];
  for_each_place([&](const LayeredWall& wall, const Surface& surface, const Index& cell, const SurfaceElement& element,
                     double* values) {
    std::fill_n(values + cells, wall.temperatures(), theta[cell]);
    if (!case_.solver.is_steady() && !case_.initial.from) return;
    const LayeredWall::Tie tie =
        wall.settle(outside_of(surface, cell, element, 0), {element.conductance, theta[cell]}, values + cells);
    values[conductance] = tie.conductance;
    values[temperature] = tie.temperature;
  });
  back_the_walls();
  if (case_.solver.is_steady()) return;
  // Only the flow knows what the inner surface radiates.
  for (int round = 0; round < (case_.initial.from ? 3 : 0); ++round) {
    flow().update();
    settle();
  }
  for_each_place([&](const LayeredWall& wall, auto&, auto&, auto&, double* values) {
    values[conductance] = wall.surface_conductance();
    values[temperature] = values[cells];
    if (case_.solver.is_quasi_steady())
      std::copy_n(values + cells, wall.temperatures(), values + cells + wall.temperatures());
  });
  back_the_walls();
}

void WallLayers::settle() {
  for_each_place([&](const LayeredWall& wall, const Surface& surface, const Index& cell, const SurfaceElement& element,
                     double* values) {
    const int count = wall.temperatures();
    double* theta = values + cells;
    std::vector<double> earlier(count);
    for (int n = 0; n < count && storing_.rate > 0; ++n)
      earlier[n] = theta[count + n] + storing_.share * theta[2 * count + n];
    const LayeredWall::Tie tie = wall.settle(outside_of(surface, cell, element, flow().time()),
                                             {infinity, element.temperature}, 1 / storing_.rate, earlier.data(), theta);
    values[conductance] = tie.conductance;
    values[temperature] = tie.temperature;
  });
  back_the_walls();
}

void WallLayers::begin_storing(const Storing& step) {
  storing_ = step;
  settle();
}

void WallLayers::finish_storing() {
  settle();
  storing_ = {};
  for_each_place([](const LayeredWall& wall, auto&, auto&, auto&, double* values) {
    const int count = wall.temperatures();
    double* theta = values + cells;
    for (int n = 0; n < count; ++n) theta[2 * count + n] = theta[n] - std::exchange(theta[count + n], theta[n]);
  });
}

void WallLayers::begin_step(double duration) {
  step_ = {flow().time(), flow().time() + duration};
  for_each_place([&](auto&, auto&, auto&, const SurfaceElement& element, double* values) {
    values[flux_at_start] = flux_of(element);
  });
}

void WallLayers::foresee() {
  for_each_place([&](auto&, auto&, auto&, auto&, double* values) {
    values[temperature] = values[cells] + values[warming] * (flow().time() - step_.low);
  });
  back_the_walls();
}

/// The flow's state is still that of two thirds of the step, so the fluxes have the weights that the fluid gave them.
void WallLayers::advance() {
  const Interval step = std::exchange(step_, {});
  const Emission& black = flow().fluid().emission;
  for_each_place([&](const LayeredWall& wall, const Surface& surface, const Index& cell, const SurfaceElement& element,
                     double* values) {
    const double inward = element.conductance + element.emissivity * black.slope(element.temperature);
    const double before = values[cells];
    wall.advance(step.width(),
                 {outside_of(surface, cell, element, step.middle()), outside_of(surface, cell, element, step.high)},
                 (values[flux_at_start] + 3 * flux_of(element)) / 4, 1 / (1 / inward + 1 / values[conductance]),
                 values + cells);
    values[temperature] = values[cells];
    values[warming] = (values[cells] - before) / step.width();
  });
  back_the_walls();
}

void WallLayers::keep(Archive& archive) {
  const Mesh& mesh = flow().mesh();
  for (int index = 0; index < 2 * mesh.grid().dimension; ++index) {
    const Face face{index / 2, index % 2};
    if (std::ranges::none_of(walls_, [&](const auto& wall) { return case_.boundaries[wall.first].lies_on(face); }))
      continue;
    // The slots lie along the face's normal.
    const int normal = mesh.layout().axis_along(face.direction);
    const auto surface =
        std::ranges::find_if(flow().surfaces(), [&](const Surface& one) { return one.side.face() == face; });
    Window window{};
    for (int a = 0; a < 3; ++a) {
      window.strides[a] = a == normal ? 1 : slots_ * LineTable(mesh, normal).stride(a);
      window.first[a] = a == normal ? 0 : mesh.axis(a).start;
      window.whole[a] = a == normal ? slots_ : mesh.axis(a).cells;
      if (surface != flow().surfaces().end()) window.owned.end[a] = a == normal ? slots_ : mesh.axis(a).count;
    }
    window.held = window.owned;
    if (surface != flow().surfaces().end()) window.origin = values_[surface->number].data();
    archive.spread("layers/" + face.name(), window);
  }
  back_the_walls();
}

}  // namespace radconv::inline RADCONV_PRECISION
