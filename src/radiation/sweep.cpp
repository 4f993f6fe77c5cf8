#include "radiation/sweep.hpp"

#include <numbers>
#include <utility>

#include "radiation/solid_angles.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

using Lanes = Sweep::Lanes;

double sum_of(const Lanes& values) { return (values[0] + values[2]) + (values[1] + values[3]); }

bool repeats_one_cell(const Case& c, const Axis& axis) {
  const auto is_mirror = [&](int end) { return c.mirrored({axis.direction, end}) == Case::Mirrored::wholly; };
  return axis.cells == 1 && (axis.periodic || (is_mirror(0) && is_mirror(1)));
}

/// The intensity on the face by which a beam leaves a cell.
Lanes leaving(const Lanes& intensity, const Lanes& upstream, double reach) {
  return intensity + reach * (intensity - upstream);
}

/// Turns the intensities in the last two cells of some lines into the beams that leave them. The arrays may overlap.
void extrapolate(const Lanes* last, const Lanes* before, double reach, Offset lines, Lanes* on_face, Lanes* upstream) {
  for (Offset n = 0; n < lines; ++n) {
    const Lanes intensity = last[n];
    on_face[n] = leaving(intensity, before[n], reach);
    upstream[n] = intensity;
  }
}

}  // namespace

Sweep::Sweep(const Case& c, const Mesh& mesh, const std::vector<Surface>& surfaces, const Obstacles& solids,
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
  const Box octants{{}, signs};
  const bool turns = mesh.grid().is_revolved && passages_[2].is_crossed;

  // Directions that differ only along an axis that is not crossed are alike, so one stands for them all.
  const double alike = 8 / static_cast<double>(octants.size());
  const SolidAngles angles = turns ? SolidAngles(directions, lanes) : SolidAngles(directions);
  bundles_.resize((angles.count() + lanes - 1) / lanes);
  for (int n = 0; n < angles.count(); ++n) {
    Bundle& bundle = bundles_[n / lanes];
    bundle.size[n % lanes] = alike * angles.size[n];
    for (int a = 0; a < 3; ++a) bundle.along[a][n % lanes] = passages_[a].is_crossed ? alike * angles.along[a][n] : 0;
  }
  std::array<std::array<int, 2>, 3> entered{};
  for_each(octants, [&](const Index& entry) {
    for (int bundle = 0; bundle < std::ssize(bundles_); ++bundle)
      courses_.push_back({bundle, entry, {entered[0][entry[0]]++, entered[1][entry[1]]++, entered[2][entry[2]]++}});
  });
  cut_rows();
  turns ? order_by_azimuth(angles.azimuths) : order_by_arrival();
  for (int a = 0; a < 3; ++a) {
    for (int end = 0; end < signs[a] && passages_[a].is_crossed; ++end) describe_entrance(c, surfaces, a, end);
  }

  // The solid cells that have no facet share the first entry.
  facets_.push_back({-1, -1, -1, -1, -1, -1});
  for_each(mesh.cells(), [&](const Index& at) { solid_cells_.push_back(solids.immersion.is_solid(at) ? 0 : -1); });
  meets_solids_ = std::ranges::max(solid_cells_) == 0;
  for (int n = 0; n < std::ssize(solids.facets); ++n) {
    const Facet& facet = solids.facets[n];
    int& entry = solid_cells_[mesh.cells().position_of(facet.cell)];
    if (entry == 0) {
      entry = static_cast<int>(facets_.size());
      facets_.push_back(facets_.front());
    }
    facets_[entry][2 * facet.axis + (facet.outward > 0 ? 1 : 0)] = n;
  }
}

/// A piece for each rank that a bundle must cross before all are at work, but none so short that its rows are slow.
void Sweep::cut_rows() {
  constexpr int shortest = 16;
  const Axis& rows = mesh_.axis(0);
  const int waiting = std::max(mesh_.axis(1).ranks.size() - 2, 0) + std::max(mesh_.axis(2).ranks.size() - 2, 0);
  const Partition cut{rows.count, std::clamp(rows.cells / rows.ranks.size() / shortest, 1, 1 + waiting)};
  for (int n = 0; n < cut.parts; ++n) pieces_.push_back({cut.start(n), cut.start(n) + cut.count(n)});
}

/// All octants start at once, each from its own corner of the ranks, and a rank takes the bundles as they reach it.
/// Those that one neighbour sends are all one rank further on, and so keep their order.
void Sweep::order_by_arrival() {
  std::ranges::sort(courses_, {}, [&](const Course& course) {
    int turn = course.bundle * static_cast<int>(pieces_.size());
    for (int a = 0; a < 3; ++a) {
      const Communicator& along = mesh_.axis(a).ranks;
      turn += course.entry[a] == 0 ? along.rank() : along.size() - 1 - along.rank();
    }
    return std::pair(turn, course.entry);
  });
}

/// From the most inward beam to the most outward. What they hand on makes up for the spreading of the areas, so that a
/// uniform intensity stays as it is. It is extrapolated along the cosine, in which a diffusing intensity is linear.
void Sweep::order_by_azimuth(const std::vector<double>& azimuths) {
  const int count = static_cast<int>(azimuths.size());
  const auto cosine_of = [&](const Course& course) {
    return (1 - 2 * course.entry[2]) * std::cos(azimuths[course.bundle % count]);
  };
  std::ranges::sort(courses_, {}, [&](const Course& course) {
    return std::tuple(course.entry[0], course.bundle / count, cosine_of(course));
  });
  for (auto first = courses_.begin(); first != courses_.end(); first += 2 * Offset{count}) {
    const std::span chain(first, 2 * Offset{count});
    double whole = 0;
    for (const Course& course : chain) whole += bundles_[course.bundle].size[0];
    Lanes turning{};
    double angle = std::numbers::pi;
    const Course* before = nullptr;
    for (Course& course : chain) {
      const Bundle& bundle = bundles_[course.bundle];
      angle -= std::numbers::pi * bundle.size[0] / whole;
      course.turning = turning += (2.0 * course.entry[2] - 1) * bundle.along[2];
      course.is_first_azimuth = before == nullptr;
      if (before != nullptr)
        course.reach = (std::cos(angle) - cosine_of(course)) / (cosine_of(course) - cosine_of(*before));
      before = &course;
    }
  }
  turned_.resize(mesh_.cells().size());
}

void Sweep::describe_entrance(const Case& c, const std::vector<Surface>& surfaces, int axis, int end) {
  const Axis& along = mesh_.axis(axis);
  Entrance& entrance = passages_[axis].ends[end];
  // Behind a flame, which is a cell or two thick, extrapolating would make the intensity negative.
  const double order = c.radiation.follows_fire ? 0 : 1;
  for (int i = 0; i < along.count; ++i) entrance.reach.push_back(order * along.width[i] / (2 * along.gap[i + end]));
  if (!along.holds_end(end)) return;

  const Case::Mirrored mirrored = c.mirrored({along.direction, end});
  entrance.is_seamless = along.periodic || mirrored == Case::Mirrored::wholly;
  entrance.is_returned = entrance.is_seamless || mirrored == Case::Mirrored::in_part;
  entrance.is_prompt = axis == 2 && end == 0 && !turned_.empty();
  // On a wall the point upstream lies on the face itself.
  if (!entrance.is_seamless) (end == 0 ? entrance.reach.front() : entrance.reach.back()) = order;
  entrance.lagged_start = lagged_count_;
  if (entrance.is_returned) lagged_count_ += entrance_size(axis);
  for_each_element(surfaces, [&](const Surface& surface, const Index& cell, const SurfaceElement& element) {
    if (surface.side.axis != axis || surface.side.end != end) return;
    entrance.element.push_back(surface.side.line(cell));
    entrance.is_mirror.push_back(element.type == Boundary::Type::symmetry && !element.is_covered ? 1 : 0);
  });
}

void Sweep::run(const Gas& gas, const Exchange& exchange, Field& incident, RadiativeFlux* flux) {
  // A clear gas in a single cell that repeats along all axes must not divide by zero.
  extinction_row_.assign(mesh_.axis(0).count, std::max(gas.extinction, 1e-30));
  Outbox outbox;
  for (const Course& course : courses_) {
    const Flight flight{gas, exchange, outbox, incident, flux, bundles_[course.bundle], course};
    if (course.is_first_azimuth) turned_.assign(turned_.size(), Turned{});
    const Piece whole{0, mesh_.axis(0).count};
    for (int axis = 0; axis < 3; ++axis) enter(flight, axis);
    receive(flight, 0, whole);
    for (std::size_t n = 0; n < pieces_.size(); ++n) {
      const Piece& piece = pieces_[course.entry[0] == 0 ? n : pieces_.size() - 1 - n];
      for (const int axis : {1, 2}) receive(flight, axis, piece);
      if (meets_solids_ || !turned_.empty() || flux != nullptr) {
        passages_[1].is_crossed ? cross<true, false>(flight, piece) : cross<false, false>(flight, piece);
      } else {
        passages_[1].is_crossed ? cross<true, true>(flight, piece) : cross<false, true>(flight, piece);
      }
      for (const int axis : {1, 2}) send(flight, axis, piece);
    }
    send(flight, 0, whole);
    for (int axis = 0; axis < 3; ++axis) leave(flight, axis);
  }
  for (int axis = 0; axis < 3; ++axis) wrap_around(exchange, axis);
}

void Sweep::set_weights(const Flight& flight, int axis) {
  Passage& passage = passages_[axis];
  const Axis& along = mesh_.axis(axis);
  const int end = flight.course.entry[axis];
  const Entrance& entrance = passage.ends[end];
  auto next = pieces_.begin();
  const Lanes size = flight.bundle.size;
  const Lanes cosine = size > 0 ? flight.bundle.along[axis] / size : Lanes{} + 1;
  for (int i = 0; i < along.count; ++i) {
    const Lanes rate = cosine / along.width[i];
    const double reach = entrance.reach[i];
    // A piece's first cell is given the intensity on its face in place of the one two cells upstream.
    if (axis == 0 && i == next->end) ++next;
    const Piece piece = axis == 0 ? *next : Piece{0, along.count};
    const double reach_before = i == (end == 0 ? piece.begin : piece.end - 1) ? -1 : entrance.reach[i + 2 * end - 1];
    const double in = along.girth(i + end, true) / along.girth(i, false);
    const double out = along.girth(i + 1 - end, true) / along.girth(i, false);
    passage.weights[i] = {rate * (out * (1 + reach)), rate * (out * reach + in * (1 + reach_before)),
                          rate * (-in * reach_before), reach, reach_before};
  }
}

/// Sets the beams that come in from the boundary.
void Sweep::enter(const Flight& flight, int axis) {
  Passage& passage = passages_[axis];
  if (!passage.is_crossed) return passage.beams.assign(passage.beams.size(), Lanes{});
  set_weights(flight, axis);
  const int end = flight.course.entry[axis];
  if (!mesh_.axis(axis).holds_end(end)) return;
  const Entrance& entrance = passage.ends[end];
  const double* returned = (entrance.is_prompt ? flight.exchange.lagged_anew : flight.exchange.lagged) +
                           entrance.lagged_start + flight.course.slot[axis] * passage.size();
  if (entrance.is_seamless) {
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
}

/// Calls `visit` with each run of a piece's values among the beams along an axis.
template <class Visit>
void Sweep::for_each_stretch(int axis, const Piece& piece, Visit visit) {
  const std::span<double> values = passages_[axis].values();
  if (axis == 0) return visit(values);
  for (Offset row = 0; row < 2 * passages_[axis].lines; row += mesh_.axis(0).count)
    visit(values.subspan(lanes * (row + piece.begin), Offset{lanes} * (piece.end - piece.begin)));
}

void Sweep::receive(const Flight& flight, int axis, const Piece& piece) {
  const Axis& along = mesh_.axis(axis);
  const int end = flight.course.entry[axis];
  if (!passages_[axis].is_crossed) return;
  if (!along.holds_end(end)) {
    spare_.resize(passages_[axis].size() * (piece.end - piece.begin) / mesh_.axis(0).count);
    along.ranks.shift({}, MPI_PROC_NULL, spare_, along.neighbour(end));
    for_each_stretch(axis, piece, [next = spare_.begin()](std::span<double> values) mutable {
      next = std::ranges::copy_n(next, std::ssize(values), values.begin()).in;
    });
  }
  if (flight.flux == nullptr) return;
  const Box faces = mesh_.cells().layer(axis, end * along.count);
  for_each(faces, [&, &q = flight.flux->through_faces[axis], on_face = passages_[axis].on_face()](const Index& at) {
    if (axis == 0 || (at[0] >= piece.begin && at[0] < piece.end))
      q[at] += (1 - 2 * end) * sum_of(flight.bundle.along[axis] * on_face[faces.position_of(at)]);
  });
}

void Sweep::send(const Flight& flight, int axis, const Piece& piece) {
  const Axis& along = mesh_.axis(axis);
  const int end = 1 - flight.course.entry[axis];
  if (!passages_[axis].is_crossed || along.holds_end(end)) return;
  spare_.clear();
  for_each_stretch(axis, piece,
                   [&](std::span<double> values) { spare_.insert(spare_.end(), values.begin(), values.end()); });
  flight.outbox.send(along.ranks, spare_, along.neighbour(end));
}

/// Each line along each axis holds two intensities: `near`, of the cell before, and `far`, of the one before that. A
/// cell puts its own in place of the far one, and the two then change roles.
template <bool HasMiddleAxis, bool IsPlain>
void Sweep::cross(const Flight& flight, const Piece& piece) {
  const Index count = mesh_.cells().end;
  const Index entry = flight.course.entry;
  const auto cell = [&](int axis, int step) { return entry[axis] == 0 ? step : count[axis] - 1 - step; };
  const Offset length = count[0];
  const int width = piece.end - piece.begin;
  const Offset first = entry[0] == 0 ? piece.begin : piece.end - 1;
  const Offset onwards = 1 - 2 * entry[0];
  const auto finish_row = [&](int axis, const Lanes* last, const Lanes* before, Offset line) {
    Passage& passage = passages_[axis];
    extrapolate(last + piece.begin, before + piece.begin, passage.weights[cell(axis, count[axis] - 1)].reach, width,
                passage.on_face() + line + piece.begin, passage.upstream() + line + piece.begin);
  };
  // A solid takes in the beam that meets it. Its radiosity, as both intensities, starts a new one.
  const auto stop = [&](int axis, int solid, const Weights& weights, Lanes& near, Lanes& far) {
    if (const int met = facets_[solid][2 * axis + entry[axis]]; met >= 0) {
      flight.exchange.irradiation[on_solids][0][met] +=
          sum_of(flight.bundle.along[axis] * leaving(near, far, weights.reach_before));
    }
    const int left = facets_[solid][2 * axis + 1 - entry[axis]];
    near = far = Lanes{} + (left >= 0 ? flight.exchange.radiosity[on_solids][0][left] : 0);
  };
  const Lanes size = flight.bundle.size;
  const Weights* along_row = passages_[0].weights.data();

  // The faces by which the beams leave the cells, and what a unit intensity carries through them.
  std::array<Real*, 3> exits{};
  std::array<Lanes, 3> carried{};
  const bool tallies = !IsPlain && flight.flux != nullptr;
  for (int axis = 0; tallies && axis < 3; ++axis) {
    if (mesh_.axis(axis).exists) exits[axis] = &flight.flux->through_faces[axis][shifted({}, axis, 1 - entry[axis])];
    carried[axis] = flight.bundle.along[axis] * static_cast<double>(1 - 2 * entry[axis]);
  }

  Lanes* near_plane = passages_[2].upstream();
  Lanes* far_plane = passages_[2].on_face();
  for (int plane = 0; plane < count[2]; ++plane) {
    const int k = cell(2, plane);
    const Weights of_plane = passages_[2].weights[k];
    const bool turns = !IsPlain && !HasMiddleAxis && !turned_.empty();
    const Lanes to_turned = turns ? mesh_.axis(2).spacing(false).curvature(k) / size : Lanes{};
    const Lanes turning = flight.course.turning;
    const double turning_reach = flight.course.reach;
    Lanes* near_row = HasMiddleAxis ? passages_[1].upstream() + k * length : nullptr;
    Lanes* far_row = HasMiddleAxis ? passages_[1].on_face() + k * length : nullptr;
    for (int row = 0; row < count[1]; ++row) {
      const int j = cell(1, row);
      const Weights of_row = passages_[1].weights[j];
      const Lanes loss_across = of_plane.loss + of_row.loss + to_turned * turning * (1 + turning_reach);
      const Real* source = flight.gas.source.row(j, k);
      const Real* extinction =
          flight.gas.varying_extinction != nullptr ? flight.gas.varying_extinction->row(j, k) : extinction_row_.data();
      Real* incident = flight.incident.row(j, k);
      Lanes* below = near_plane + j * length;
      Lanes* here = far_plane + j * length;
      const Offset line = j + Offset{count[1]} * k;
      const Offset start = mesh_.offset({0, j, k});
      const int* solid = solid_cells_.data() + line * length;
      Lanes near = passages_[0].upstream()[line];
      Lanes far = passages_[0].on_face()[line];
      for (Offset left = width, i = first; left > 0; --left, i += onwards) {
        if (IsPlain || solid[i] < 0) {
          Lanes gain = source[i] + of_plane.near * below[i] + of_plane.far * here[i];
          if constexpr (HasMiddleAxis) gain += of_row.near * near_row[i] + of_row.far * far_row[i];
          Turned* turned = turns ? &turned_[line * length + i] : nullptr;
          if (turns) gain += to_turned * (turned->handed_on + turning * turning_reach * turned->intensity);
          // Only the last two operations wait for the cell before.
          const Lanes inverse = 1 / (extinction[i] + loss_across + along_row[i].loss);
          gain += along_row[i].far * far;
          far = near;
          here[i] = near = (gain + along_row[i].near * near) * inverse;
          if constexpr (HasMiddleAxis && !IsPlain) far_row[i] = near;
          if (turns) *turned = {near, turning * leaving(near, turned->intensity, turning_reach)};
          incident[i] += sum_of(size * near);
        } else {
          stop(0, solid[i], along_row[i], near, far);
          if constexpr (HasMiddleAxis) stop(1, solid[i], of_row, near_row[i], far_row[i]);
          stop(2, solid[i], of_plane, below[i], here[i]);
        }
        if (!tallies) continue;
        exits[0][start + i] += sum_of(carried[0] * leaving(near, far, along_row[i].reach));
        if constexpr (HasMiddleAxis)
          exits[1][start + i] += sum_of(carried[1] * leaving(far_row[i], near_row[i], of_row.reach));
        exits[2][start + i] += sum_of(carried[2] * leaving(here[i], below[i], of_plane.reach));
      }
      passages_[0].on_face()[line] = leaving(near, far, along_row[first + (width - 1) * onwards].reach);
      passages_[0].upstream()[line] = near;
      // Only a solid gives the axes different intensities, so a plain row is stored once.
      far_row = std::exchange(near_row, IsPlain ? here : far_row);
    }
    if constexpr (HasMiddleAxis) finish_row(1, near_row, far_row, k * length);
    std::swap(near_plane, far_plane);
  }
  for (Offset line = 0; line < passages_[2].lines; line += length)
    finish_row(2, near_plane + line, far_plane + line, line);
}

/// Hands the beams to the boundary, or to the next pass.
void Sweep::leave(const Flight& flight, int axis) {
  Passage& passage = passages_[axis];
  if (!passage.is_crossed) return;
  const Axis& along = mesh_.axis(axis);
  const int end = 1 - flight.course.entry[axis];
  if (!along.holds_end(end)) return;

  const Entrance& exit = passage.ends[end];
  if (exit.is_returned)
    std::ranges::copy(passage.values(),
                      flight.exchange.lagged_anew + exit.lagged_start + flight.course.slot[axis] * passage.size());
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

}  // namespace radconv::inline RADCONV_PRECISION
