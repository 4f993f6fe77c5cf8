#include "parts/gas/stepped_gas.hpp"

#include <utility>

#include "flow/means.hpp"
#include "flow/sweep.hpp"

namespace radconv::inline RADCONV_PRECISION {

SteppedGas::SteppedGas(Flow& flow)
    : HotGas(flow),
      content_{as_real(gas_.temperature), as_real(fluid_.neutral_temperature)},
      meets_solids_(!flow.immersion().is_empty()),
      frozen_viscosity_(mesh_),
      frozen_conductivity_(mesh_),
      frozen_warming_(mesh_),
      expansion_(mesh_),
      earlier_pressure_(mesh_),
      trend_(meets_solids_ ? Field(mesh_) : Field()) {
  for (const int axis : mesh_.axes()) {
    frozen_volume_[axis] = Field(mesh_);
    stencil_.frozen_volume[axis] = frozen_volume_[axis].data();
    flow.variables()[axis].stand_in.coefficient = &frozen_viscosity_;
  }
  stencil_.frozen_viscosity = frozen_viscosity_.data();
  stencil_.frozen_conductivity = frozen_conductivity_.data();
  flow.variables()[variable::temperature].stand_in = {0, &frozen_conductivity_, &frozen_warming_};
}

void SteppedGas::update(Moment moment, const Change& change) {
  HotGas::update(moment, change);
  if (moment != Moment::step) return;
  freeze();
  // A start finds the pressure anew, which then has no trend.
  if (change.duration == 0) earlier_step_ = 0;
}

void SteppedGas::fill(double pressure) {
  if (case_.is_dimensionless()) return;
  mean_density_ = 1;
  find_pressure();
  mean_density_ = pressure / pressure_;
}

/// The density has the digits of the absolute temperature only.
void SteppedGas::freeze() {
  const InPhase phase(Phase::terms);
  constexpr Real implicit_margin = Variables::StandIn::margin;
  const int length = mesh_.axis(0).count;
  const AlignedArray zeros(length);
  const Flow::AddedDiffusion& added = flow().added_diffusion();
  const auto freeze_row = [&](int j, int k) {
    row_loop(length, RowsAhead<0>{},
             [volume_of = stencil_.volume, theta = stencil_.field[variable::temperature] + mesh_.offset({0, j, k}),
              pressure = as_real(pressure_), neutral = as_real(gas_.warmth(fluid_.neutral_temperature)),
              nu = viscosity_.row(j, k), a = diffusivity_.row(j, k),
              eddy_nu = added.viscosity != nullptr ? added.viscosity->row(j, k) : zeros.data(),
              eddy_a = added.diffusivity != nullptr ? added.diffusivity->row(j, k) : zeros.data(),
              viscosity = frozen_viscosity_.row(j, k), conductivity = frozen_conductivity_.row(j, k),
              warming = frozen_warming_.row(j, k)](int i) {
               const Real volume = volume_of(theta[i]);
               // Of the heat that a cell is given, this share stays. The rest leaves with the gas that it expels.
               const Real kept = neutral / (pressure * volume);
               viscosity[i] = implicit_margin * volume * (nu[i] - eddy_nu[i]);
               conductivity[i] = implicit_margin * kept * (a[i] - eddy_a[i]);
               warming[i] = volume / kept;
             });
  };
  for_each_row(mesh_.all_points(), [&](int j, int k) {
    for_each_axis<3>([&]<int Axis>() {
      const Index& end = mesh_.points(Axis).end;
      if (!mesh_.axis(Axis).exists || j >= end[1] || k >= end[2]) return;
      along_row(stencil_, end[0], j, k, [row = frozen_volume_[Axis].row(j, k)](const Stencil& s, const Point& at) {
        row[at.in_row] = s.volume(lightness_around<Form{3, Scheme::central, Varies::properties}, Axis>(s, at));
      });
    });
    if (mesh_.cells().holds({0, j, k})) freeze_row(j, k);
  });
  for (const Index& at : flow().immersion().occupied()) frozen_conductivity_[at] = frozen_warming_[at] = 0;
  halo_.exchange_and_mirror(std::array{&frozen_viscosity_, &frozen_conductivity_}, 1);
  const Interval range = range_of(mesh_, flow().state()[variable::temperature]);
  volumes_ = {stencil_.volume(range.low), stencil_.volume(range.high)};
  const double largest = implicit_margin * volumes_.high;
  const double warmth = volumes_.high * pressure_;
  for (const int axis : mesh_.axes())
    flow().variables()[axis].stand_in.largest = largest * (fluid_.viscosity * gas_.viscosity(warmth));
  flow().variables()[variable::temperature].stand_in.largest =
      largest * (fluid_.diffusivity * diffusivity_law_(warmth));
}

void SteppedGas::extrapolate_pressure(double time_step) {
  // A trend over a very short step says little about a long one.
  const double share = earlier_step_ > 0 ? std::min(time_step / earlier_step_, 1.0) : 0;
  earlier_step_ = time_step;
  Field& pressure = flow().state()[variable::pressure];
  Field& extrapolated = meets_solids_ ? trend_ : pressure;
  for_each_row(mesh_.cells(), [&](int j, int k) {
    row_loop(mesh_.axis(0).count, RowsAhead<0>{},
             [share, level = meets_solids_ ? 0.0 : 1.0, p = pressure.row(j, k), earlier = earlier_pressure_.row(j, k),
              row = extrapolated.row(j, k)](int i) {
               const double now = p[i];
               row[i] = level * now + share * (now - earlier[i]);
               earlier[i] = now;
             });
  });
  if (meets_solids_) halo_.exchange_and_mirror(std::array{&trend_}, -1);
  flow().update({.what = Change::Of::pressure});
}

/// A step's projections push as if all the gas were the lightest, by a third of the step's change of pressure.
void SteppedGas::offset_projections(State& increments, double duration) const {
  for (const int axis : mesh_.axes()) {
    for_each(mesh_.points(axis), [&, weight = duration / runge_kutta_stages.size()](const Index& at) {
      const double gradient = (trend_[at] - trend_[shifted(at, axis, -1)]) / mesh_.axis(axis).gap[at[axis]];
      increments[axis][at] += weight * (volumes_.high - frozen_volume_[axis][at]) * gradient;
    });
  }
}

void SteppedGas::begin(const StageAtWork& now) {
  if (now.stage.is_first()) extrapolate_pressure(now.time_step);
  const double earlier = std::exchange(earlier_rate_, pressure_rate_);
  foreseen_rise_ = now.time_step * (now.stage.now * pressure_rate_ + now.stage.before * earlier);
  foreseen_pressure_ = pressure_ + foreseen_rise_;
}

template <class Body>
void SteppedGas::for_each_carried(State& increments, const Box& rows, const Body& change) const {
  for (const int which : flow().variables().carried()) {
    for_each_row(mesh_.cells().within(rows), [&](int j, int k) {
      row_loop(mesh_.axis(0).count, RowsAhead<0>{},
               [change, volume = stencil_.volume, theta = flow().state()[variable::temperature].row(j, k),
                value = flow().state()[which].row(j, k),
                row = increments[which].row(j, k)](int i) { row[i] = change(volume(theta[i]), value[i], row[i]); });
    });
  }
}

void SteppedGas::constrain(const StageAtWork& now, const Box& tile) {
  for_each_row(mesh_.cells().within(tile), [&](int j, int k) {
    row_loop(mesh_.axis(0).count,
             ahead_of(now.increments[variable::temperature].row(j, k), flow().state()[variable::temperature].row(j, k),
                      frozen_warming_.row(j, k)),
             [g = content_, work = as_real(gas_.work_share * content_.temperature), rise = as_real(foreseen_rise_),
              theta = flow().state()[variable::temperature].row(j, k), warming = frozen_warming_.row(j, k),
              row = now.increments[variable::temperature].row(j, k)](int i) {
               const Real change = warming[i] * (row[i] + rise * (work - g(theta[i])));
               row[i] = warming[i] > 0 ? change : row[i];
             });
  });
  for_each_carried(now.increments, tile, [](Real volume, Real value, Real gain) { return value / volume + gain; });
  if (meets_solids_) offset_projections(now.increments, now.duration());
}

void SteppedGas::conserve(const StageAtWork& now, const Box& tile) {
  for_each_row(mesh_.cells().within(tile), [&](int j, int k) {
    row_loop(
        mesh_.axis(0).count, RowsAhead<0>{},
        [g = content_, pressure = as_real(foreseen_pressure_), theta = flow().state()[variable::temperature].row(j, k),
         warming = frozen_warming_.row(j, k), row = now.increments[variable::temperature].row(j, k)](int i) {
          const Real change = g.warming(theta[i], row[i] / (warming[i] * pressure));
          row[i] = warming[i] > 0 ? change : row[i];
        });
  });
}

/// The density is ρ/ρ₀ = Π - h/T₀ in a sealed gas, which gives the further rise of Π that restores its mass.
void SteppedGas::settle(double heat) {
  const InPhase phase(Phase::terms);
  double gain = heat / (fluid_.heat_capacity * flow().immersion().fluid_volume());
  double rise = 0;
  if (case_.is_sealed_gas()) {
    find_pressure();
    const double lacking = mean_density_ * (1 - foreseen_pressure_ / pressure_);
    rise = (lacking + gain / content_.temperature) / (1 - gas_.work_share);
    gain += gas_.work_share * content_.temperature * rise;
  }
  if (gain == 0 && rise == 0) return;
  for_each_row(mesh_.cells(), [&](int j, int k) {
    row_loop(
        mesh_.axis(0).count, RowsAhead<0>{},
        [g = content_, gain = as_real(gain), rise = as_real(rise), inverse = as_real(1 / (foreseen_pressure_ + rise)),
         theta = flow().state()[variable::temperature].row(j, k), warming = frozen_warming_.row(j, k)](int i) {
          const Real change = g.warming(theta[i], inverse * (gain - rise * g(theta[i])));
          theta[i] += warming[i] > 0 ? change : 0;
        });
  });
}

void SteppedGas::finish(const StageAtWork& now) {
  if (flow().variables().carried().empty()) return;
  find_pressure();
  for_each_carried(now.increments, mesh_.cells(),
                   [](Real volume, Real value, Real content) { return volume * content - value; });
}

const Field* SteppedGas::find_expansion(const StageEnd* stage) {
  if (stage != nullptr) flow().update({.what = Change::Of::heat, .stage = stage});
  const InPhase phase(Phase::terms);
  const std::vector<Index>& solid_cells = flow().immersion().occupied();
  if (meets_solids_) find_mass_fluxes(true);
  in_dimension_of(mesh_, [&]<int Dimension>() {
    for_each_row(mesh_.cells(), [&](int j, int k) {
      along_row(
          stencil_, mesh_.axis(0).count, j, k,
          [row = expansion_.row(j, k), source = flow().source_row(variable::temperature, j, k)](const Stencil& s,
                                                                                                const Point& at) {
            const Real conducted = sum_over_axes<Dimension>([&]<int Axis>() {
              return Transport<Form{Dimension, Scheme::central}, variable::temperature, Axis>(s, at)
                  .varying_diffusion();
            });
            row[at.in_row] = (conducted + source[at.in_row]) * s.volume.per_degree;
          },
          ahead_of(expansion_.row(j, k), flow().state()[variable::temperature].row(j, k + 1),
                   diffusivity_.row(j, k + 1)));
    });
    if (case_.is_sealed_gas()) {
      const double in_gas = integral_over_fluid(flow(), [values = expansion_.data()](Offset at) { return values[at]; });
      double in_solids = 0;
      for (const Index& cell : solid_cells) in_solids += mesh_.volume(cell) * passing_expansion<Dimension>(cell);
      const double mean =
          (in_gas + (meets_solids_ ? mesh_.ranks().sum(in_solids) : 0)) / flow().immersion().fluid_volume();
      pressure_rate_ = mean * pressure_ / (1 - gas_.work_share);
      for_each_row(mesh_.cells(), [&](int j, int k) {
        row_loop(mesh_.axis(0).count, RowsAhead<0>{}, [mean, row = expansion_.row(j, k)](int i) { row[i] -= mean; });
      });
    }
    for (const Index& cell : solid_cells) expansion_[cell] = passing_expansion<Dimension>(cell);
  });
  return &expansion_;
}

template <int Dimension>
double SteppedGas::passing_expansion(const Index& cell) const {
  const Point at{cell, mesh_.offset(cell)};
  return divergence<Dimension>(stencil_, at) -
         stencil_.volume(stencil_.theta(at.offset)) * mass_divergence<Dimension>(stencil_, at);
}

double SteppedGas::to_pressure(double /*duration*/, double time_step) const {
  // The lightest gas is corrected by this factor too much, which is stable up to 2.5, and helps the heaviest along.
  const double over_relaxation = meets_solids_ ? 1 : std::min(std::sqrt(volumes_.high / volumes_.low), 1.5);
  return over_relaxation * runge_kutta_stages.size() / (volumes_.high * time_step);
}

void SteppedGas::keep(Archive& archive) {
  HotGas::keep(archive);
  archive.number("gas/pressure_rate", pressure_rate_);
  archive.spread("gas/expansion", window_on(expansion_, mesh_, at_centres));
  archive.number("gas/earlier_step", earlier_step_);
  archive.spread("gas/earlier_pressure", window_on(earlier_pressure_, mesh_, at_centres));
}

}  // namespace radconv::inline RADCONV_PRECISION
