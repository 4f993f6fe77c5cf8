#include "analysis/samples.hpp"
#include "case/estimates.hpp"
#include "parts/flames/measures.hpp"
#include "statistics/dominant_frequency.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

/// The mean upward velocity over the largest fuel, up to half of its diameter. It swings with each puff.
double updraught(const Flow& flow) {
  const Case& c = flow.description();
  const Mesh& mesh = flow.mesh();
  const int vertical = main_direction(c.gravity);
  const Boundary& fuel = *std::ranges::max_element(c.boundaries, {}, [&](const Boundary& boundary) {
    return boundary.type == Boundary::Type::fuel ? area_of(boundary, c) : -1;
  });
  Region above = fuel.region(fuel.faces.front(), c.grid);
  Interval& normal = above[fuel.faces.front().direction];
  normal = {normal.low - fuel_diameter(c) / 2, normal.high + fuel_diameter(c) / 2};
  Box cells = mesh.cells();
  for (const int a : mesh.axes()) {
    const Axis& axis = mesh.axis(a);
    while (cells.count(a) > 0 && axis.centre(cells.begin[a]) < above[axis.direction].low) ++cells.begin[a];
    while (cells.count(a) > 0 && axis.centre(cells.end[a] - 1) > above[axis.direction].high) --cells.end[a];
  }
  std::array<double, 2> flow_and_volume{};
  for_each(cells, [&](const Index& at) {
    flow_and_volume[0] += mesh.volume(at) * cell_velocity(flow, at)[vertical];
    flow_and_volume[1] += mesh.volume(at);
  });
  mesh.ranks().sum_each(flow_and_volume);
  return flow_and_volume[1] > 0 ? (c.gravity[vertical] < 0 ? 1 : -1) * flow_and_volume[0] / flow_and_volume[1] : 0;
}

class FlameMeans : public Recorder {
 public:
  explicit FlameMeans(const Flow& flow)
      : flow_(flow),
        case_(flow.description()),
        puffing_(std::sqrt((case_.is_dimensionless() ? 1 : magnitude(case_.gravity)) / fuel_diameter(case_))) {}

  void add(double duration) override { puffing_.add(updraught(flow_), duration); }

  void conclude(Means& means) const override {
    const Flame& flame = case_.flame.value();
    const auto set = [&](const char* key, double value) { means.results.set({"flame", key}, value); };
    double evaporated = 0;
    double radiated = 0;
    for (std::size_t b = 0; b < case_.boundaries.size(); ++b) {
      const BoundaryMeans& through = means.boundaries[b];
      radiated -= through.radiative * through.area;
      if (case_.boundaries[b].type != Boundary::Type::fuel) continue;
      evaporated += case_.fluid.density * through.mass_inflow * through.area;
      means.results.set({"boundaries", case_.boundaries[b].name, "mass_flux"},
                        case_.fluid.density * through.mass_inflow);
      means.results.set({"boundaries", case_.boundaries[b].name, "flame_standoff"},
                        means.walls[b].mean_of("flame_standoff"));
    }
    for (const Solid& solid : case_.solids)
      radiated -= means.results.at({"solids", solid.name, "heat_flow", "radiative"});
    set("stoichiometric_ratio", flame.stoichiometric_ratio);
    set("temperature", flame.flame_temperature);
    set("fuel_evaporated", evaporated);
    means.results.set({"flame", "scalar", "on_sheet"}, flame.scalar_on_sheet());
    if (const auto frequency = puffing_.find()) set("puffing_frequency", *frequency);
    if (flame.is_fire) {
      // With a radiation model, it is what the boundaries and the solids get.
      const double released = means.results.at({"flame", "heat_release"});
      if (evaporated > 0)
        set("unburnt_share", std::max(1 - released / (evaporated * flame.heat_of_combustion.value()), 0.0));
      set("rate_is_measured", flame.pool_rate == Flame::PoolRate::measured ? 1 : 0);
      set("radiative_fraction",
          case_.radiation.is_on() && released != 0 ? radiated / released : flame.radiative_fraction.value_or(0));
    } else {
      set("transfer_number", flame.transfer_number);
      if (const auto heat = flame.heat_of_combustion) set("heat_release", *heat * evaporated);
    }
  }

  void keep(Archive& archive) override { puffing_.keep(archive, "statistics/flame/puffing"); }

 private:
  const Flow& flow_;
  const Case& case_;
  DominantFrequency puffing_;
};

}  // namespace

std::unique_ptr<Recorder> FlameMeasures::recorder() const { return std::make_unique<FlameMeans>(flow_); }

}  // namespace radconv::inline RADCONV_PRECISION
