#include "statistics/diffusive_moments.hpp"

#include "flow/sweep.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

constexpr int viscosity = 0;
constexpr int dissipation = 1;
constexpr int thermal_dissipation = 2;
/// Heat has one for each of a cell's faces.
constexpr int flux_of(int which, int axis, int end = 0) {
  return 3 + 3 * which + (which == variable::temperature ? 2 * axis + end : axis);
}
constexpr int count = flux_of(variable::temperature, 2, 1) + 1;

std::vector<MeanTable::Quantity> quantities_of(const Flow& flow) {
  const Mesh& mesh = flow.mesh();
  std::vector<MeanTable::Quantity> all{{"viscosity"}, {"dissipation"}, {"thermal_dissipation"}};
  all.resize(count);
  for (int a = 0; a < 3; ++a) {
    const char along = direction_names[mesh.axis(a).direction];
    for (int b = 0; b < 3; ++b) all[flux_of(b, a)].name = flow.variables()[b].name + "_along_" + along;
    all[flux_of(variable::temperature, a, 0)].name = std::string("heat_through_low_") + along;
    all[flux_of(variable::temperature, a, 1)].name = std::string("heat_through_high_") + along;
  }
  return all;
}

template <Form Known>
std::array<double, count> values_at(const Stencil& s, const Point& at) {
  std::array<double, count> q{};
  constexpr bool varies = Known.varies != Varies::nothing;
  if constexpr (varies) {
    q[viscosity] = s.varying_viscosity[at.offset];
    q[dissipation] = 2 * q[viscosity] * square(hoop_strain<Known.dimension>(s, at));
  }
  // Each face or edge gives the cell its share of the flux, and of what that takes from the variance.
  const auto add = [&]<int Variable, int Axis, int Side>(const Point& point, double share) {
    const Transport<Known, Variable, Axis> transport(s, point);
    double flux = transport.template damping_flux<Side>();
    if constexpr (varies) flux -= transport.template varying_coefficient<Side>() * transport.template slope<Side>();
    q[flux_of(Variable, Axis, Side)] += (Variable == variable::temperature ? 1 : share) * flux;
    q[Variable == variable::temperature ? thermal_dissipation : dissipation] -=
        share * flux * transport.template own_slope<Side>();
  };
  const auto add_both_sides = [&]<int Variable, int Axis>(const Point& point, double share) {
    add.template operator()<Variable, Axis, 0>(point, share / 2);
    add.template operator()<Variable, Axis, 1>(point, share / 2);
  };
  for_each_axis<Known.dimension>([&]<int Axis>() {
    add_both_sides.template operator()<variable::temperature, Axis>(at, 1);
    for_each_axis<Known.dimension>([&]<int Component>() {
      if constexpr (Component == Axis) {
        add.template operator()<Axis, Axis, 1>(at, 1);
      } else {
        add_both_sides.template operator()<Component, Axis>(at, 0.5);
        add_both_sides.template operator()<Component, Axis>(
            {shifted(at.index, Component, 1), at.offset + s.stride<Component>()}, 0.5);
      }
    });
  });
  return q;
}

template <Form Known>
void add_rows(const Stencil& stencil, const Box& cells, double weight, MeanTable& table) {
  const Offset length = cells.count(0);
  std::vector<double> rows(count * length);
  for_each_row(cells, [&](int j, int k) {
    along_row(stencil, cells.end[0], j, k, [values = rows.data(), length](const Stencil& s, const Point& at) {
      const std::array<double, count> q = values_at<Known>(s, at);
#pragma GCC unroll 32
      for (int n = 0; n < count; ++n) values[n * length + at.in_row] = q[n];
    });
    for (int n = 0; n < count; ++n) table.add_row(n, cells, j, k, &rows[n * length], weight);
  });
}

}  // namespace

DiffusiveMoments::DiffusiveMoments(const Flow& flow, Of what, const Field* weights)
    : flow_(flow), what_(what), table_(flow.mesh(), quantities_of(flow), weights) {
  if (what == Of::added && flow.stencil().has_own_properties()) zeros_ = Field(flow.mesh());
}

void DiffusiveMoments::add(double weight) {
  const Case& c = flow_.description();
  const Box cells = flow_.mesh().cells();
  const Flow::AddedDiffusion& added = flow_.added_diffusion();
  Stencil stencil = flow_.stencil();
  stencil.field[variable::temperature] = flow_.observed(variable::temperature).data();
  if (what_ == Of::added) {
    stencil.varying_viscosity = (added.viscosity != nullptr ? *added.viscosity : zeros_).data();
    stencil.varying_diffusivity = (added.diffusivity != nullptr ? *added.diffusivity : zeros_).data();
  }
  in_dimension_of(flow_.mesh(), [&]<int Dimension>() {
    const auto add_by = [&]<Scheme Kind>() {
      if (stencil.has_own_properties())
        return add_rows<Form{Dimension, Kind, Varies::properties}>(stencil, cells, weight, table_);
      if constexpr (Kind == Scheme::relaxed) {
        if (stencil.varying_viscosity == nullptr)
          return add_rows<Form{Dimension, Kind}>(stencil, cells, weight, table_);
      }
      add_rows<Form{Dimension, Kind, Varies::added_diffusion}>(stencil, cells, weight, table_);
    };
    if (scheme_of(c) == Scheme::relaxed) return add_by.template operator()<Scheme::relaxed>();
    if (scheme_of(c) == Scheme::mixed) return add_by.template operator()<Scheme::mixed>();
    add_by.template operator()<Scheme::central>();
  });
  table_.end_sample(weight);
}

DiffusiveMoments::Values DiffusiveMoments::at(const Index& cell) const {
  Values values{table_(viscosity, cell), table_(dissipation, cell), table_(thermal_dissipation, cell), {}, {}};
  for (int a = 0; a < 3; ++a) {
    for (const int end : {0, 1}) values.heat_through[a][end] = table_(flux_of(variable::temperature, a, end), cell);
    for (int b = 0; b < 3; ++b) values.momentum_flux[a][b] = table_(flux_of(a, b), cell);
  }
  return values;
}

void DiffusiveMoments::replace(const Index& cell, Budgets& b) const {
  const Values values = at(cell);
  b.viscous_dissipation = values.dissipation;
  b.temperature_gradient_squared = values.thermal_dissipation / flow_.fluid().diffusivity;
  b.turbulent_buoyant_production = b.inertial_production = b.turbulent_dissipation = b.thermal_production =
      b.conductive_dissipation = b.radiative_dissipation = not_a_number;
  for (const int a : flow_.mesh().axes()) {
    b.conductive_flux[flow_.mesh().axis(a).direction] =
        flow_.fluid().heat_capacity * (values.heat_through[a][0] + values.heat_through[a][1]) / 2;
  }
}

}  // namespace radconv::inline RADCONV_PRECISION
