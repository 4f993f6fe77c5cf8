#include "radiation/ordinates.hpp"

#include <fmt/format.h>

#include <numeric>
#include <utility>

#include "base/error.hpp"

namespace radconv {
namespace {

int mirrored_ends(const Case& c, int direction) {
  int ends = 0;
  for (const int end : {0, 1}) {
    ends += std::any_of(c.boundaries.begin(), c.boundaries.end(),
                        [&](const Boundary& boundary) {
                          return boundary.type == Boundary::Type::symmetry && boundary.lies_on({direction, end});
                        })
                ? 1
                : 0;
  }
  return ends;
}

/// The axis that sends the least back; among equals an unsplit one, so that ranks work on successive planes at once.
int choose_marching_axis(const Case& c, const Mesh& mesh) {
  const auto drawback = [&](int a) {
    const Axis& axis = mesh.axis(a);
    return std::tuple(axis.periodic ? 3 : mirrored_ends(c, axis.direction), axis.ranks.size() > 1, -a);
  };
  return *std::min_element(mesh.axes().begin(), mesh.axes().end(),
                           [&](int a, int b) { return drawback(a) < drawback(b); });
}

constexpr int most_trials = 100'000;

/// The end of an axis at which an octant comes in.
int entry_of(int octant, int axis) { return (octant >> axis) & 1; }

}  // namespace

Ordinates::Ordinates(const Case& c, const Mesh& block, const std::vector<Surface>& surfaces)
    : BandTransfer(c, block, surfaces),
      angles_(static_cast<int>(c.radiation.directions)),
      marching_(choose_marching_axis(c, block)) {
  if (!mesh.axis(1).exists) {
    // The directions on either side of a 2-D mesh's plane are alike, so one octant stands for two.
    for (double& size : angles_.size) size *= 2;
    for (std::vector<double>& along : angles_.along)
      std::transform(along.begin(), along.end(), along.begin(), [](double s) { return 2 * s; });
  }
  for (const int a : mesh.axes()) {
    const Axis& axis = mesh.axis(a);
    Passage& passage = passages_[a];
    const bool mirrored = mirrored_ends(c, axis.direction) > 0;
    passage.returns = axis.periodic || mirrored;
    for (int i = 0; i < axis.count; ++i) {
      for (const int entry : {0, 1}) passage.reach[entry].push_back(axis.width[i] / (2 * axis.gap[i + entry]));
    }
    if (a == marching_) {
      if (passage.returns) reserve_lagged_values(octants * whole_face_size(a));
      continue;
    }
    in_plane_.push_back(a);
    if (mirrored) mirrored_axes_ |= 1 << a;
    passage.returned.resize(bands.size());
    for (auto& by_octant : passage.returned)
      by_octant.fill(std::vector<double>(passage.returns ? whole_face_size(a) : 0));
  }
  for (const Surface& surface : surfaces) {
    for (const SurfaceElement& element : surface.elements) {
      passages_[surface.side.axis].is_mirror[surface.side.end].push_back(element.type == Boundary::Type::symmetry ? 1
                                                                                                                  : 0);
    }
  }
}

Offset Ordinates::face_slot(int axis, Index at) const {
  at[axis] = 0;
  return mesh.cells().layer(axis, 0).position_of(at) * beam_size();
}

void Ordinates::carry(std::size_t band, const Field& temperature, const Exchange& exchange) {
  if (band == 0 && tallied_ == nullptr) for_each(mesh.cells(), [&](const Index& at) { absorbed[at] = 0; });
  const Octant not_first_of_group = mirrored_axes_ | (mesh.axis(1).exists ? 0 : 2);
  for (Octant first = 0; first < octants; ++first) {
    if ((first & not_first_of_group) == 0) march({band, temperature, exchange, first, mesh.cells(), true});
  }
}

void Ordinates::finish(const Field& /*temperature*/) {
  if (!mesh.ranks().any(std::exchange(gave_up_, false))) return;
  throw Error(
      ExitCode::not_solved,
      fmt::format("the beams of ordinates did not settle between the mirrors or periodic ends in {} sweeps: the "
                  "domain is too thin between them. Make it deeper, or drop that axis.",
                  most_trials));
}

RadiativeFlux Ordinates::find_flux(const Field& temperature, const std::vector<Surface>& surfaces) {
  RadiativeFlux flux;
  for (const int axis : mesh.axes()) flux.through_faces[axis] = Field(mesh);
  // Looking at the flux must not change the next update's first guess, or a run would depend on its output.
  const std::array<Passage, 3> untouched = passages_;
  tallied_ = &flux;
  repeat_transfer(temperature, surfaces);
  tallied_ = nullptr;
  passages_ = untouched;
  return flux;
}

void Ordinates::keep(Archive& archive) {
  BandTransfer::keep(archive);
  std::vector<double> all;
  const auto for_each_returned = [&](const auto& visit) {
    for (const int axis : in_plane_) {
      for (auto& by_octant : passages_[axis].returned) {
        for (std::vector<double>& beams : by_octant) std::for_each(beams.begin(), beams.end(), visit);
      }
    }
  };
  for_each_returned([&](double value) { all.push_back(value); });
  archive.exactly_by_rank("radiation/returned_beams", all);
  auto next = all.begin();
  for_each_returned([&](double& value) { value = *next++; });
}

void Ordinates::march(Stage stage) {
  const auto for_group = [&, first = stage.octant](const auto& work) {
    for (stage.octant = 0; stage.octant < octants; ++stage.octant) {
      if ((stage.octant & ~mirrored_axes_) == first) work();
    }
  };
  const bool backwards = entry_of(stage.octant, marching_) == 1;
  const bool must_settle = std::any_of(in_plane_.begin(), in_plane_.end(), [&](int a) { return passages_[a].returns; });
  const int planes = mesh.axis(marching_).count;

  for_group([&] { enter(stage, marching_); });
  for (int step = 0; step < planes; ++step) {
    stage.cells = mesh.cells().layer(marching_, backwards ? planes - 1 - step : step);
    stage.is_final = !must_settle;
    for (int trial = 0; !stage.is_final; ++trial) {
      double change = 0;
      for_group([&] { change = std::max(change, sweep_plane(stage)); });
      for (const int a : in_plane_) change = mesh.axis(a).ranks.max(change);
      gave_up_ = gave_up_ || trial == most_trials;
      stage.is_final = !(change > accuracy() / 30) || gave_up_;
    }
    for_group([&] { sweep_plane(stage); });
  }
  stage.cells = mesh.cells();
  for_group([&] { pass_on(stage, marching_); });
  for_group([&] { send_back(stage, marching_); });
}

/// Returns the largest change of a returning beam.
double Ordinates::sweep_plane(const Stage& stage) {
  for (const int axis : in_plane_) enter(stage, axis);
  if (in_plane_.size() == 2) {
    cross_plane<3>(stage);
  } else {
    cross_plane<2>(stage);
  }
  for (const int axis : in_plane_) pass_on(stage, axis);
  double change = 0;
  for (const int axis : in_plane_) change = std::max(change, send_back(stage, axis));
  return change;
}

template <std::size_t Axes>
[[gnu::flatten]] void Ordinates::cross_plane(const Stage& stage) {
  std::array<double*, 3> beams{};
  for (const int a : mesh.axes()) beams[a] = passages_[a].beams[stage.octant].data();
  if (!stage.is_final) beams[marching_] = (trial_beams_ = passages_[marching_].beams[stage.octant]).data();

  const int inner = in_plane_.front();
  const int outer = Axes == 3 ? in_plane_.back() : 1;
  const int length = stage.cells.count(inner);
  const int rows = stage.cells.count(outer);
  const Band& band = bands[stage.band];
  std::array<const double*, 3> inverse_width{};
  for (int a = 0; a < 3; ++a) inverse_width[a] = mesh.axis(a).spacing(false).inverse_size;
  const bool tallies = stage.is_final && tallied_ != nullptr;
  const bool heats = stage.is_final && !tallies;
  Index at = stage.cells.begin;
  const auto crossing = [&](int axis, Offset slot) {
    return Crossing{{beams[axis] + slot * beam_size(), angles_.count()},
                    angles_.along[axis].data(),
                    inverse_width[axis][at[axis]],
                    passages_[axis].reach[entry_of(stage.octant, axis)][at[axis]]};
  };

  for (int row = 0; row < rows; ++row) {
    at[outer] = entry_of(stage.octant, outer) == 0 ? row : rows - 1 - row;
    for (int step = 0; step < length; ++step) {
      at[inner] = entry_of(stage.octant, inner) == 0 ? step : length - 1 - step;
      const Crossing along_row = crossing(inner, at[outer]);
      const Crossing onwards = crossing(marching_, at[inner] + Offset{length} * at[outer]);
      const double emission = band.emission(stage.temperature[at]);
      const auto tally_faces = [&](bool leaving) {
        tally(stage, inner, at, along_row.beam, leaving);
        tally(stage, marching_, at, onwards.beam, leaving);
        if constexpr (Axes == 3) tally(stage, outer, at, crossing(outer, at[inner]).beam, leaving);
      };
      if (tallies) tally_faces(false);
      double incident = 0;
      if constexpr (Axes == 3) {
        incident = cross_cell<3>({along_row, onwards, crossing(outer, at[inner])}, angles_, band.absorption, emission);
      } else {
        incident = cross_cell<2>({along_row, onwards}, angles_, band.absorption, emission);
      }
      if (tallies) tally_faces(true);
      if (heats) absorbed[at] += band.absorption * incident;
    }
  }
}

/// Adds a beam to the flux through a cell's face. One that enters has left another cell, unless this is the first.
[[gnu::noinline]] void Ordinates::tally(const Stage& stage, int axis, const Index& cell, const Beam& beam,
                                        bool leaving) {
  const int entry = entry_of(stage.octant, axis);
  if (!leaving && cell[axis] != entry * (mesh.axis(axis).count - 1)) return;
  const std::vector<double>& weights = angles_.along[axis];
  tallied_->through_faces[axis][shifted(cell, axis, leaving ? 1 - entry : entry)] +=
      (1 - 2 * entry) * std::inner_product(weights.begin(), weights.end(), beam.on_face(), 0.0);
}

/// Sets the beams that come into the stage's cells along an axis: from the rank upstream, or from the boundary.
void Ordinates::enter(const Stage& stage, int axis) {
  const Axis& along = mesh.axis(axis);
  Passage& passage = passages_[axis];
  const int end = entry_of(stage.octant, axis);
  const Box lines = stage.cells.layer(axis, 0);
  std::vector<double>& beams = passage.beams[stage.octant];
  beams.resize(lines.size() * beam_size());
  if (!along.holds_end(end)) return along.ranks.shift({}, MPI_PROC_NULL, beams, along.neighbour(end));

  const double* returned = axis == marching_
                               ? stage.exchange.lagged + (passage.returns ? stage.octant * whole_face_size(axis) : 0)
                               : passage.returned[stage.band][stage.octant].data();
  const LineTable line(mesh, axis);
  double* next = beams.data();
  for_each(lines, [&](const Index& at) {
    const Beam beam(next, angles_.count());
    if (along.periodic || passage.is_mirror[end][line(at)] != 0) {
      std::copy_n(returned + face_slot(axis, at), beam_size(), next);
      beam.starts_on_face() = 0;
    } else {
      beam.start_diffuse(stage.exchange.radiosity[axis][end][line(at)]);
    }
    next += beam_size();
  });
}

/// Hands the beams that leave to the rank downstream, or adds them to the boundary's irradiation.
void Ordinates::pass_on(const Stage& stage, int axis) {
  const Axis& along = mesh.axis(axis);
  const int end = 1 - entry_of(stage.octant, axis);
  const std::vector<double>& beams = passages_[axis].beams[stage.octant];
  if (!along.holds_end(end)) return along.ranks.shift(beams, along.neighbour(end), {}, MPI_PROC_NULL);
  if (along.periodic || !stage.is_final) return;

  const LineTable line(mesh, axis);
  const std::vector<double>& weights = angles_.along[axis];
  const double* on_face = beams.data();
  for_each(stage.cells.layer(axis, 0), [&](const Index& at) {
    stage.exchange.irradiation[axis][end][line(at)] += std::inner_product(weights.begin(), weights.end(), on_face, 0.0);
    on_face += beam_size();
  });
}

/// Stores the beams that leave the domain for where they come in again, and returns their largest change.
double Ordinates::send_back(const Stage& stage, int axis) {
  const Axis& along = mesh.axis(axis);
  Passage& passage = passages_[axis];
  const int entry = entry_of(stage.octant, axis);
  const std::vector<double>* beams = &passage.beams[stage.octant];
  if (along.periodic && along.ranks.size() > 1) {
    wrapped_.resize(beams->size());
    along.ranks.shift(*beams, along.holds_end(1 - entry) ? along.neighbour(1 - entry) : MPI_PROC_NULL, wrapped_,
                      along.holds_end(entry) ? along.neighbour(entry) : MPI_PROC_NULL);
    beams = &wrapped_;
  }
  if (!passage.returns || !along.holds_end(along.periodic ? entry : 1 - entry)) return 0;

  const Octant octant = along.periodic ? stage.octant : stage.octant ^ (1 << axis);
  double* returned = axis == marching_ ? stage.exchange.lagged_anew + octant * whole_face_size(axis)
                                       : passage.returned[stage.band][octant].data();
  const LineTable line(mesh, axis);
  const double* next = beams->data();
  double change = 0;
  for_each(stage.cells.layer(axis, 0), [&](const Index& at) {
    double* stored = returned + face_slot(axis, at);
    for (Offset n = 0; n < beam_size() && (along.periodic || passage.is_mirror[1 - entry][line(at)] != 0); ++n) {
      // Rounding is no change; and an overflowing trial state must not stay here as the next first guess.
      const double value = std::isfinite(next[n]) ? next[n] : 0;
      change = std::max(change, std::abs(value - stored[n]) - 1e-14 * std::abs(value));
      stored[n] = value;
    }
    next += beam_size();
  });
  return change;
}

}  // namespace radconv
