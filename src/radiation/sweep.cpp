#include "radiation/sweep.hpp"

#include <utility>

#include "radiation/solid_angles.hpp"

namespace radconv {
namespace {

using Lanes = Sweep::Lanes;

double sum_of(const Lanes& values) { return (values[0] + values[2]) + (values[1] + values[3]); }

bool repeats_one_cell(const Case& c, const Axis& axis) {
  const auto is_mirror = [&](int end) { return c.mirrored({axis.direction, end}) == Case::Mirrored::wholly; };
  return axis.cells == 1 && (axis.periodic || (is_mirror(0) && is_mirror(1)));
}

/// Turns the intensities in the last two cells of some lines into the beams that leave them. The arrays may overlap.
void extrapolate(const Lanes* last, const Lanes* before, double reach, Offset lines, Lanes* on_face, Lanes* upstream) {
  for (Offset n = 0; n < lines; ++n) {
    const Lanes intensity = last[n];
    on_face[n] = intensity + reach * (intensity - before[n]);
    upstream[n] = intensity;
  }
}

}  // namespace

Sweep::Sweep(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces, const Obstacles* solids,
             int directions)
    : mesh_(mesh) {
  Index signs{};
  for (int a = 0; a < 3; ++a) {
    Passage& passage = passages_[a];
    passage.is_crossed = mesh.axis(a).exists && !repeats_one_cell(c, mesh.axis(a));
    passage.lines = a == 1 && !passage.is_crossed ? 0 : mesh.cells().layer(a, 0).size();
    passage.weights.resize(mesh.axis(a).count);
    passage.beams.resize(2 * passage.lines);
    signs[a] = passage.is_crossed ? 2 : 1;
  }
  for_each({{}, signs}, [&](const Index& entry) { octants_.push_back(entry); });

  // Directions that differ only along an axis that is not crossed are alike, so one stands for them all.
  const double alike = 8 / static_cast<double>(octants_.size());
  const SolidAngles angles(directions);
  bundles_.resize((angles.count() + lanes - 1) / lanes);
  for (int n = 0; n < angles.count(); ++n) {
    Bundle& bundle = bundles_[n / lanes];
    bundle.size[n % lanes] = alike * angles.size[n];
    for (int a = 0; a < 3; ++a) bundle.along[a][n % lanes] = passages_[a].is_crossed ? alike * angles.along[a][n] : 0;
  }
  flights_ = std::ssize(octants_) * std::ssize(bundles_);
  for (int a = 0; a < 3; ++a) {
    for (int end = 0; end < signs[a] && passages_[a].is_crossed; ++end) describe_entrance(c, surfaces, a, end);
  }
  if (solids == nullptr) return;

  // The solid cells that have no facet share the first entry.
  facets_.push_back({-1, -1, -1, -1, -1, -1});
  for_each(mesh.cells(), [&](const Index& at) { solid_cells_.push_back(solids->immersion.is_solid(at) ? 0 : -1); });
  for (int n = 0; n < std::ssize(solids->facets); ++n) {
    const Facet& facet = solids->facets[n];
    int& entry = solid_cells_[mesh.cells().position_of(facet.cell)];
    if (entry == 0) {
      entry = static_cast<int>(facets_.size());
      facets_.push_back(facets_.front());
    }
    facets_[entry][2 * facet.axis + (facet.outward > 0 ? 1 : 0)] = n;
  }
}

void Sweep::describe_entrance(const Case& c, const std::vector<Surface>& surfaces, int axis, int end) {
  const Axis& along = mesh_.axis(axis);
  Entrance& entrance = passages_[axis].ends[end];
  for (int i = 0; i < along.count; ++i) entrance.reach.push_back(along.width[i] / (2 * along.gap[i + end]));
  if (!along.holds_end(end)) return;

  const Case::Mirrored mirrored = c.mirrored({along.direction, end});
  entrance.is_seamless = along.periodic || mirrored == Case::Mirrored::wholly;
  entrance.is_returned = entrance.is_seamless || mirrored == Case::Mirrored::in_part;
  // On a wall the point upstream lies on the face itself.
  if (!entrance.is_seamless) (end == 0 ? entrance.reach.front() : entrance.reach.back()) = 1;
  entrance.lagged_start = lagged_count_;
  if (entrance.is_returned) lagged_count_ += entrance_size(axis);
  for (const Surface& surface : surfaces) {
    if (surface.side.axis != axis || surface.side.end != end) continue;
    for_each(surface.side.cells, [&](const Index& cell) {
      entrance.element.push_back(surface.side.line(cell));
      const SurfaceElement& element = surface.elements[entrance.element.back()];
      entrance.is_mirror.push_back(element.type == Boundary::Type::symmetry && !element.is_covered ? 1 : 0);
    });
  }
}

void Sweep::run(const Gas& gas, const Exchange& exchange, Field& incident, RadiativeFlux* flux) {
  // A clear gas in a single cell that repeats along all axes must not divide by zero.
  extinction_row_.assign(mesh_.axis(0).count, std::max(gas.extinction, 1e-200));
  std::array<std::array<int, 2>, 3> entered{};
  for (const Index& entry : octants_) {
    for (const Bundle& bundle : bundles_) {
      const Flight flight{gas,
                          exchange,
                          incident,
                          flux,
                          bundle,
                          entry,
                          {entered[0][entry[0]]++, entered[1][entry[1]]++, entered[2][entry[2]]++}};
      for (int axis = 0; axis < 3; ++axis) enter(flight, axis);
      if (solid_cells_.empty()) {
        passages_[1].is_crossed ? cross<true>(flight) : cross<false>(flight);
      } else {
        cross_among_solids(flight);
      }
      for (int axis = 0; axis < 3; ++axis) leave(flight, axis);
    }
  }
  for (int axis = 0; axis < 3; ++axis) wrap_around(exchange, axis);
}

/// Sets the weights along an axis, and the beams that come in: from the rank upstream, or from the boundary.
void Sweep::enter(const Flight& flight, int axis) {
  Passage& passage = passages_[axis];
  if (!passage.is_crossed) return passage.beams.assign(passage.beams.size(), Lanes{});
  const Axis& along = mesh_.axis(axis);
  const int end = flight.entry[axis];
  const Entrance& entrance = passage.ends[end];
  const int first = end == 0 ? 0 : along.count - 1;

  const Lanes size = flight.bundle.size;
  const Lanes cosine = size > 0 ? flight.bundle.along[axis] / size : Lanes{} + 1;
  for (int i = 0; i < along.count; ++i) {
    const Lanes rate = cosine / along.width[i];
    const double reach = entrance.reach[i];
    // The first cell is given the intensity on its face in place of the one two cells upstream.
    const double reach_before = i == first ? -1 : entrance.reach[i + 2 * end - 1];
    passage.weights[i] = {rate * (1 + reach), rate * (1 + reach + reach_before), rate * -reach_before, rate};
  }

  const double* returned = flight.exchange.lagged + entrance.lagged_start + flight.slot[axis] * passage.size();
  if (!along.holds_end(end)) {
    along.ranks.shift({}, MPI_PROC_NULL, passage.values(), along.neighbour(end));
  } else if (entrance.is_seamless) {
    std::copy_n(returned, passage.size(), passage.values().begin());
  } else {
    const double* radiosity = flight.exchange.radiosity[axis][end];
    for (Offset n = 0; n < passage.lines; ++n) {
      const double* mirrored = entrance.is_mirror[n] != 0 ? returned + lanes * n : nullptr;
      passage.on_face()[n] = passage.upstream()[n] = mirrored != nullptr
                                                         ? Lanes{mirrored[0], mirrored[1], mirrored[2], mirrored[3]}
                                                         : Lanes{} + radiosity[entrance.element[n]];
    }
  }
  if (flight.flux == nullptr) return;
  const Lanes* on_face = passage.on_face();
  for_each(mesh_.cells().layer(axis, first + end), [&, &q = flight.flux->through_faces[axis]](const Index& at) {
    q[at] += (1 - 2 * end) * sum_of(flight.bundle.along[axis] * *on_face++);
  });
}

template <bool HasMiddleAxis>
void Sweep::cross(const Flight& flight) {
  const Index count = mesh_.cells().end;
  const auto cell = [&](int axis, int step) { return flight.entry[axis] == 0 ? step : count[axis] - 1 - step; };
  const auto last_reach = [&](int axis) {
    return passages_[axis].is_crossed ? passages_[axis].ends[flight.entry[axis]].reach[cell(axis, count[axis] - 1)] : 0;
  };
  const Offset length = count[0];
  const Offset first = cell(0, 0);
  const Offset onwards = 1 - 2 * flight.entry[0];
  const Lanes size = flight.bundle.size;
  const Weights* along_row = passages_[0].weights.data();

  // A plane's intensities take the place of those two planes upstream.
  Lanes* near_plane = passages_[2].upstream();
  Lanes* far_plane = passages_[2].on_face();
  for (int plane = 0; plane < count[2]; ++plane) {
    const int k = cell(2, plane);
    const Weights of_plane = passages_[2].weights[k];
    const Lanes* near_row = HasMiddleAxis ? passages_[1].upstream() + k * length : nullptr;
    const Lanes* far_row = HasMiddleAxis ? passages_[1].on_face() + k * length : nullptr;
    for (int row = 0; row < count[1]; ++row) {
      const int j = cell(1, row);
      const Weights of_row = passages_[1].weights[j];
      const Lanes loss_across = of_plane.loss + of_row.loss;
      const double* source = flight.gas.source.row(j, k);
      const double* extinction =
          flight.gas.varying_extinction != nullptr ? flight.gas.varying_extinction->row(j, k) : extinction_row_.data();
      double* incident = flight.incident.row(j, k);
      const Lanes* below = near_plane + j * length;
      Lanes* here = far_plane + j * length;
      const Offset line = j + Offset{count[1]} * k;
      const Lanes entering = passages_[0].upstream()[line];
      Lanes near = entering;
      Lanes far = passages_[0].on_face()[line];
      for (Offset left = length, i = first; left > 0; --left, i += onwards) {
        Lanes gain = source[i] + of_plane.near * below[i] + of_plane.far * here[i];
        if constexpr (HasMiddleAxis) gain += of_row.near * near_row[i] + of_row.far * far_row[i];
        // Only the last two operations wait for the cell before.
        const Lanes inverse = 1 / (extinction[i] + loss_across + along_row[i].loss);
        gain += along_row[i].far * far;
        far = near;
        here[i] = near = (gain + along_row[i].near * near) * inverse;
        incident[i] += sum_of(size * near);
      }
      extrapolate(&near, &far, last_reach(0), 1, passages_[0].on_face() + line, passages_[0].upstream() + line);
      if (flight.flux != nullptr) {
        tally(flight, 0, {0, j, k}, here, &entering);
        if constexpr (HasMiddleAxis) tally(flight, 1, {0, j, k}, here, near_row);
        tally(flight, 2, {0, j, k}, here, below);
      }
      far_row = std::exchange(near_row, here);
    }
    if constexpr (HasMiddleAxis) {
      extrapolate(near_row, far_row, last_reach(1), length, passages_[1].on_face() + k * length,
                  passages_[1].upstream() + k * length);
    }
    std::swap(near_plane, far_plane);
  }
  extrapolate(near_plane, far_plane, last_reach(2), passages_[2].lines, passages_[2].on_face(),
              passages_[2].upstream());
}

void Sweep::cross_among_solids(const Flight& flight) {
  const Box cells = mesh_.cells();
  for_each(cells, [&](Index at) {
    for (int a = 0; a < 3; ++a) at[a] = flight.entry[a] == 0 ? at[a] : cells.end[a] - 1 - at[a];
    const std::array<Offset, 3> line{at[1] + Offset{cells.end[1]} * at[2], at[0] + Offset{cells.end[0]} * at[2],
                                     at[0] + Offset{cells.end[0]} * at[1]};
    const auto for_each_beam = [&](const auto& visit) {
#pragma GCC unroll 3
      for (int a = 0; a < 3; ++a) {
        Passage& passage = passages_[a];
        if (passage.is_crossed) visit(a, passage.on_face()[line[a]], passage.upstream()[line[a]]);
      }
    };
    const auto tally_leaving = [&](int a, const Lanes& on_face) {
      if (flight.flux == nullptr) return;
      flight.flux->through_faces[a][shifted(at, a, 1 - flight.entry[a])] +=
          (1 - 2 * flight.entry[a]) * sum_of(flight.bundle.along[a] * on_face);
    };
    if (const int entry = solid_cells_[cells.position_of(at)]; entry >= 0) {
      return for_each_beam([&](int a, Lanes& on_face, Lanes& upstream) {
        if (const int met = facets_[entry][2 * a + flight.entry[a]]; met >= 0)
          flight.exchange.irradiation[on_solids][0][met] += sum_of(flight.bundle.along[a] * on_face);
        const int left = facets_[entry][2 * a + 1 - flight.entry[a]];
        on_face = upstream = Lanes{} + (left >= 0 ? flight.exchange.radiosity[on_solids][0][left] : 0);
        tally_leaving(a, on_face);
      });
    }
    const Field* varying = flight.gas.varying_extinction;
    Lanes gain = Lanes{} + flight.gas.source[at];
    Lanes loss = Lanes{} + (varying != nullptr ? (*varying)[at] : extinction_row_[0]);
    const auto reach = [&](int a) { return passages_[a].ends[flight.entry[a]].reach[at[a]]; };
    for_each_beam([&](int a, const Lanes& on_face, const Lanes& upstream) {
      const Weights& weights = passages_[a].weights[at[a]];
      gain += weights.rate * (on_face + reach(a) * upstream);
      loss += weights.loss;
    });
    const Lanes intensity = gain / loss;
    for_each_beam([&](int a, Lanes& on_face, Lanes& upstream) {
      extrapolate(&intensity, &upstream, reach(a), 1, &on_face, &upstream);
      tally_leaving(a, on_face);
    });
    flight.incident[at] += sum_of(flight.bundle.size * intensity);
  });
}

/// Along the row itself, `upstream` is only the intensity before the first cell.
void Sweep::tally(const Flight& flight, int axis, const Index& row, const Lanes* intensity,
                  const Lanes* upstream) const {
  if (!passages_[axis].is_crossed) return;
  const int end = flight.entry[axis];
  const int length = mesh_.axis(0).count;
  const double* reach = passages_[axis].ends[end].reach.data();
  const Lanes along = flight.bundle.along[axis] * static_cast<double>(1 - 2 * end);
  double* q = &flight.flux->through_faces[axis][shifted(row, axis, 1 - end)];
  for (int i = 0; i < length; ++i) {
    const Lanes before = axis != 0 ? upstream[i] : (i == end * (length - 1) ? *upstream : intensity[i + 2 * end - 1]);
    q[i] += sum_of(along * (intensity[i] + reach[axis == 0 ? i : row[axis]] * (intensity[i] - before)));
  }
}

/// Hands the beams to the rank downstream, to the boundary, or to the next pass.
void Sweep::leave(const Flight& flight, int axis) {
  Passage& passage = passages_[axis];
  if (!passage.is_crossed) return;
  const Axis& along = mesh_.axis(axis);
  const int end = 1 - flight.entry[axis];
  if (!along.holds_end(end)) return along.ranks.shift(passage.values(), along.neighbour(end), {}, MPI_PROC_NULL);

  const Entrance& exit = passage.ends[end];
  if (exit.is_returned)
    std::ranges::copy(passage.values(),
                      flight.exchange.lagged_anew + exit.lagged_start + flight.slot[axis] * passage.size());
  if (exit.is_seamless) return;
  double* irradiation = flight.exchange.irradiation[axis][end];
  for (Offset n = 0; n < passage.lines; ++n) {
    if (exit.is_mirror[n] == 0)
      irradiation[exit.element[n]] += sum_of(flight.bundle.along[axis] * passage.on_face()[n]);
  }
}

/// What has left at one end of a periodic axis comes in at the other.
void Sweep::wrap_around(const Exchange& exchange, int axis) {
  const Axis& along = mesh_.axis(axis);
  if (!along.periodic || !passages_[axis].is_crossed) return;
  const auto at = [&](int end) {
    return std::span(exchange.lagged_anew + passages_[axis].ends[end].lagged_start, entrance_size(axis));
  };
  if (along.wraps_around()) {
    std::ranges::swap_ranges(at(0), at(1));
    return;
  }
  for (const int end : {0, 1}) {
    if (!along.holds_end(end)) continue;
    spare_.assign(at(end).begin(), at(end).end());
    along.ranks.shift(spare_, along.neighbour(end), at(end), along.neighbour(end));
  }
}

}  // namespace radconv
