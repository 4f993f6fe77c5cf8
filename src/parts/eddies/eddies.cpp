#include "parts/eddies/eddies.hpp"

#include "flow/sweep.hpp"
#include "mesh/reductions.hpp"
#include "parts/eddies/closures.hpp"

namespace radconv {
namespace {

/// The mean of the slopes on either side of a point.
template <int Axis>
double central_slope(const Stencil& s, const Point& at, const auto& value) {
  const double* inverse_link = s.cells[Axis].inverse_link + at.index[Axis];
  const double here = value(0);
  return (value(s.stride<Axis>()) - here) * (inverse_link[1] / 2) +
         (here - value(-s.stride<Axis>())) * (inverse_link[0] / 2);
}

template <int Dimension>
closure::Cell gradients_at(const Stencil& s, const Point& at) {
  closure::Cell cell;
  for_each_axis<Dimension>([&]<int Axis>() {
    cell.width[Axis] = s.cells[Axis].size[at.index[Axis]];
    cell.temperature_gradient[Axis] =
        central_slope<Axis>(s, at, [&](Offset apart) { return s.field[variable::temperature][at.offset + apart]; });
    for_each_axis<Dimension>([&]<int Component>() {
      const double* low = s.field[Component] + at.offset;
      const double* high = low + s.stride<Component>();
      cell.velocity_gradient[Component][Axis] =
          Component == Axis ? (high[0] - low[0]) * s.cells[Axis].inverse_size[at.index[Axis]]
                            : central_slope<Axis>(s, at, [&](Offset apart) { return low[apart] + high[apart]; }) / 2;
    });
  });
  return cell;
}

}  // namespace

Eddies::Eddies(Flow& flow)
    : Part(flow), mesh_(flow.mesh()), has_viscosity_(has_eddy_viscosity(flow.description())), halo_(mesh_) {
  if (!has_viscosity_) return;
  viscosity_ = Field(mesh_);
  diffusivity_ = Field(mesh_);
  flow.added_diffusion() = {&viscosity_, &diffusivity_};
  flow.stencil().varies = Varies::added_diffusion;
  flow.stencil().varying_viscosity = viscosity_.data();
  flow.stencil().varying_diffusivity = diffusivity_.data();
  for (int a = 0; a < 3; ++a) {
    const Axis& axis = mesh_.axis(a);
    for (int i = 0; i < axis.count; ++i) {
      width_factors_[a].push_back(axis.exists ? std::pow(axis.width[i], 1.0 / mesh_.grid().dimension) : 1);
      stiffness_[a].push_back(axis.cells > 1 ? 4 / square(axis.width[i]) : 0);
    }
  }
  for_each(flow.immersion().is_empty() ? Box{} : mesh_.cells(), [&](const Index& at) {
    bool touches = false;
    for_each(mesh_.with_first_ghosts().within({{at[0] - 1, at[1] - 1, at[2] - 1}, {at[0] + 2, at[1] + 2, at[2] + 2}}),
             [&](const Index& near) { touches = touches || flow.immersion().is_solid(near); });
    if (touches) at_solids_.push_back(mesh_.offset(at));
  });
}

template <int Dimension, auto Model>
void Eddies::evaluate() {
  for_each_row(mesh_.cells(), [&](int j, int k) {
    along_row(flow().stencil(), mesh_.axis(0).count, j, k,
              [viscosity = viscosity_.row(j, k), diffusivity = diffusivity_.row(j, k), along = width_factors_[0].data(),
               across = width_factors_[1][j] * width_factors_[2][k]](const Stencil& s, const Point& at) {
                closure::Cell cell = gradients_at<Dimension>(s, at);
                cell.mean_width = along[at.in_row] * across;
                const closure::Eddies eddies = Model(cell);
                viscosity[at.in_row] = eddies.viscosity;
                diffusivity[at.in_row] = eddies.diffusivity;
              });
  });
}

void Eddies::update(Moment moment, const Change& change) {
  if (moment != Moment::interior || !has_viscosity_ || !change.renews_mixing()) return;
  const InPhase phase(Phase::terms);
  const Stencil& stencil = flow().stencil();
  const Closure model = flow().description().closure;
  in_dimension_of(mesh_, [&]<int Dimension>() {
    if (model == Closure::vreman) return evaluate<Dimension, closure::vreman>();
    if (model == Closure::amd) return evaluate<Dimension, closure::amd>();
    evaluate<Dimension, closure::s3pr>();
  });
  for (const Offset cell : at_solids_) viscosity_.data()[cell] = diffusivity_.data()[cell] = 0;
  flow().added_diffusion().fastest_rate =
      maximum(mesh_, [&, viscosity = viscosity_.data(), diffusivity = diffusivity_.data(),
                      along = stiffness_[0].data()](const Index& cell, Offset at) {
        return std::max(viscosity[at], diffusivity[at]) *
               (along[cell[0]] + stiffness_[1][cell[1]] + stiffness_[2][cell[2]]);
      });
  for_each_row(stencil.expands() ? mesh_.cells() : Box{}, [&](int j, int k) {
    along_row(
        stencil, mesh_.axis(0).count, j, k,
        [viscosity = viscosity_.row(j, k), diffusivity = diffusivity_.row(j, k)](const Stencil& s, const Point& at) {
          const double density = 1 / s.volume(s.theta(at.offset));
          viscosity[at.in_row] *= density;
          diffusivity[at.in_row] *= density;
        });
  });
  fill_ghosts();
}

void Eddies::fill_ghosts() { halo_.exchange_and_mirror(std::array{&viscosity_, &diffusivity_}, -1); }

/// The bound on their rate is that of a cell whose neighbours all have its ν_t, which those of a peak do not.
StepLimit Eddies::longest_step() const {
  return {3 / flow().added_diffusion().fastest_rate, "the modelled eddies' diffusion"};
}

void Eddies::show(Picture& picture) const {
  if (has_viscosity_) picture.arrays.push_back(scalar_array("eddy_viscosity", mesh_, viscosity_, 1, 0));
}

void Eddies::keep(Archive& archive) {
  if (!has_viscosity_) return;
  archive.spread("eddies/viscosity", window_on(viscosity_, mesh_, at_centres));
  archive.spread("eddies/diffusivity", window_on(diffusivity_, mesh_, at_centres));
  archive.number("eddies/fastest_rate", flow().added_diffusion().fastest_rate);
  if (archive.is_restoring()) fill_ghosts();
}

}  // namespace radconv
