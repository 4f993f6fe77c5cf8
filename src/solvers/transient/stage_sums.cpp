#include "solvers/transient/stage_sums.hpp"

#include "flow/sweep.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

/// Receives the tendencies along a row, and makes a stage's increments of them.
template <bool MayBeImplicitInPlane>
struct RungeKuttaSum : SumsInTime {
  Real now;
  Real before;
  Real duration;
  RealVector explicit_axes;
  RealVector implicit_weights;
  const Real* earlier;
  Real* later;
  Real* increment;
  const Real* ahead;

  [[nodiscard]] const Real* written_ahead() const { return increment + fetch_distance; }
  void operator()(int i, const Tendency& t) const {
    Real explicit_terms = t.explicit_part + explicit_axes[2] * t.diffusion[2];
    Real others = duration * t.pressure_force + implicit_weights[2] * t.diffusion[2] + before * earlier[i];
    if constexpr (MayBeImplicitInPlane) {
      explicit_terms += explicit_axes[0] * t.diffusion[0] + explicit_axes[1] * t.diffusion[1];
      others += implicit_weights[0] * t.diffusion[0] + implicit_weights[1] * t.diffusion[1];
    } else {
      explicit_terms += t.diffusion[0] + t.diffusion[1];
    }
    increment[i] = now * explicit_terms + others;
    later[i] = explicit_terms;
  }
};

/// Adds a weighted sum of the diffusion along each axis to a row of increments.
struct DiffusionSum : SumsInTime {
  Real weight;
  RealVector axes;
  Real* increment;

  void operator()(int i, const Tendency& t) const { increment[i] += weight * dot(axes, t.diffusion); }
};

template <bool MayBeImplicitInPlane>
auto sinks_of(const StageSums& sums) {
  return [&sums](int which, int j, int k) {
    const Vector& implicit = sums.diffusion.implicit_axes(which);
    const double weight = sums.implicit_weight;
    Real* kept = sums.earlier.row(which, j, k);
    return RungeKuttaSum<MayBeImplicitInPlane>{
        {},
        as_real(sums.now),
        as_real(sums.before),
        as_real(sums.duration),
        as_real({1 - implicit[0], 1 - implicit[1], 1 - implicit[2]}),
        as_real({weight * implicit[0], weight * implicit[1], weight * implicit[2]}),
        sums.before == 0 ? sums.earlier.zeros() : kept,
        sums.is_last ? sums.earlier.spare() : kept,
        sums.increments[which].row(j, k),
        kept + fetch_distance};
  };
}

}  // namespace

EarlierTerms::EarlierTerms(const Flow& flow)
    : rows_(flow.mesh().all_points().end[1]),
      row_length_(Offset{flow.mesh().all_points().end[0] + 3} / 4 * 4),
      zeros_(row_length_),
      spare_(row_length_) {
  for (const int which : flow.variables().evolving())
    values_[which] = AlignedArray(row_length_ * rows_ * flow.mesh().all_points().end[2]);
}

void StageSums::add_up(const Flow& flow, const Box& tile) const { sweep_tendencies(flow, tile, sinks_of<true>(*this)); }

void StageSums::add_up_in_layer(const Flow& flow, const Box& tile) const {
  sweep_layer(flow, tile, sinks_of<false>(*this));
}

void add_implicit_diffusion(const Flow& flow, const ImplicitDiffusion& diffusion, double weight, State& increments) {
  sweep_tendencies<Scheme::central>(flow, flow.mesh().all_points(), [&](int which, int j, int k) {
    return DiffusionSum{{}, as_real(weight), as_real(diffusion.implicit_axes(which)), increments[which].row(j, k)};
  });
}

void find_accelerations(const Flow& flow, State& rates) {
  const AlignedArray unused(flow.mesh().stride(1));
  const auto sink_for = [&](int which, int j, int k) {
    return [rate = which == variable::temperature ? unused.data() : rates[which].row(j, k)](int i, const Tendency& t) {
      rate[i] = t.total();
    };
  };
  if (scheme_of(flow.description()) == Scheme::bounded)
    return sweep_basic<Scheme::bounded>(flow, flow.mesh().all_points(), sink_for);
  sweep_basic<Scheme::central>(flow, flow.mesh().all_points(), sink_for);
}

}  // namespace radconv::inline RADCONV_PRECISION
