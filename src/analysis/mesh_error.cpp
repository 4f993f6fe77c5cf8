#include "analysis/mesh_error.hpp"

#include <utility>

#include "analysis/bulk.hpp"
#include "base/error.hpp"
#include "flow/heat_flow.hpp"
#include "solvers/steady/coarsening.hpp"

namespace radconv {
namespace {

/// The least factor by which the cells have widened, over the axes on which they have.
double widening(const Grid& fine, const Grid& coarse) {
  double least = 2;
  for (int d = 0; d < fine.dimension; ++d) {
    if (coarse.cells(d) < fine.cells(d)) least = std::min(least, static_cast<double>(fine.cells(d)) / coarse.cells(d));
  }
  return least;
}

/// The lines across a direction on which a given temperature, or an opening, ends within a face. The gradient has no
/// bound there, and the error falls only in proportion to the cells.
std::vector<double> sharp_edges(const Case& c, int direction) {
  const Interval extent = c.grid.extent(direction);
  std::vector<double> edges;
  for (const Boundary& patch : c.boundaries) {
    const auto is_held_there = [&](const Boundary& other) {
      const bool shares_face = std::ranges::any_of(patch.faces, [&](const Face& face) { return other.lies_on(face); });
      return shares_face && (other.temperature || other.has_inflow());
    };
    if (std::ranges::none_of(c.boundaries, is_held_there)) continue;
    const Interval span = patch.within[direction].value_or(extent);
    for (const double edge : {span.low, span.high}) {
      if (edge > extent.low && edge < extent.high) edges.push_back(edge);
    }
  }
  return edges;
}

/// With the two cells on either side of each of those split in two.
Grid split_at_edges(Grid grid, const Case& c) {
  for (int d = 0; d < grid.dimension; ++d) {
    const std::vector<double> edges = sharp_edges(c, d);
    const std::vector<double> nodes = std::exchange(grid.nodes[d], {grid.nodes[d].front()});
    const int cells = static_cast<int>(nodes.size()) - 1;
    for (int i = 0; i < cells; ++i) {
      const Interval near{nodes[std::max(i - 1, 0)], nodes[std::min(i + 2, cells)]};
      if (std::ranges::any_of(edges, [&](double edge) { return near.contains(edge); }))
        grid.nodes[d].push_back((nodes[i] + nodes[i + 1]) / 2);
      grid.nodes[d].push_back(nodes[i + 1]);
    }
  }
  return grid;
}

/// Whether two given temperatures differ in a corner of the domain.
bool has_sharp_corner(const Case& c) {
  const auto differ = [&](const Boundary& wall, const Face& face, const Boundary& other, const Face& across) {
    if (face.direction == across.direction || !wall.temperature || !other.temperature) return false;
    Vector corner = centre_of(wall.region(face, c.grid));
    corner[across.direction] = other.region(across, c.grid)[across.direction].low;
    const bool do_meet = wall.region(face, c.grid)[across.direction].contains(corner[across.direction]) &&
                         other.region(across, c.grid)[face.direction].contains(corner[face.direction]);
    const double jump = wall.temperature->unchecked(corner, 0) - other.temperature->unchecked(corner, 0);
    return wall.is_wall_or_fuel() && do_meet && std::abs(jump) > 1e-6 * c.temperature_scale;
  };
  for (const Boundary& wall : c.boundaries) {
    for (const Boundary& other : c.boundaries) {
      for (const Face& face : wall.faces) {
        if (std::ranges::any_of(other.faces, [&](const Face& across) { return differ(wall, face, other, across); }))
          return true;
      }
    }
  }
  return false;
}

/// How far a patch's edges have moved onto mesh lines, over its size. All coarser meshes keep them there.
double moved_share(const Boundary& patch, const Grid& grid) {
  double share = 0;
  for (int d = 0; d < grid.dimension; ++d) {
    const Interval extent = grid.extent(d);
    const Interval given = patch.within_given[d].value_or(extent);
    const Interval used = patch.within[d].value_or(extent);
    share += (std::abs(used.low - std::max(given.low, extent.low)) +
              std::abs(used.high - std::min(given.high, extent.high))) /
             used.width();
  }
  return share;
}

/// Of errors of the first and the second order together, which make these two changes.
double error_of_mixed_order(double change, double next_change, double ratio) {
  const double second = (next_change - ratio * change) / ((square(ratio) - 1) * (square(ratio) - ratio));
  return std::abs(change / (ratio - 1) - ratio * second);
}

/// From the change on coarsening once, and the further change on coarsening again, which may be unknown.
double error_from(double change, double next_change, double ratio) {
  constexpr double safety = 1.25;  // Roache's (1994)
  if (std::isnan(next_change)) return safety * std::abs(change) / (ratio - 1);
  // The scheme is of second order, but an edge or a corner can bring that down towards the first.
  const Interval trusted{std::pow(ratio, 1.5), square(ratio)};
  const double growth = next_change / change;
  if (growth > 1 && growth < 1.5 * trusted.high)
    return safety * std::abs(change) / (std::clamp(growth, trusted.low, trusted.high) - 1);
  // The coarser meshes are too coarse to converge regularly, and the finer pair may agree by chance.
  return std::max(safety * std::abs(change) / (trusted.low - 1), std::abs(next_change) / (2 * trusted.high));
}

/// The larger of the two changes, unless they are those of a scheme between the first order and a little over the
/// second.
double swing_of(double change, double next_change, double ratio) {
  const double growth = next_change / change;
  const bool is_regular = std::isnan(next_change) || (growth > 0.9 * ratio && growth < 1.5 * square(ratio));
  return is_regular ? 0 : std::max(std::abs(change), std::abs(next_change));
}

}  // namespace

void MeshErrorEstimator::remember(const Flow& coarse, bool converged) {
  Results& results = known_[coarse.mesh().grid().nodes] = {};
  if (!converged) return;
  for (const BoundaryMeans& means : boundary_means(coarse))
    results.insert(results.end(), {means.total(), means.temperature});
  for (const Body& body : bodies_of(coarse)) results.insert(results.end(), {body.heat_flow, body.temperature});
  results.insert(results.end(), {0, mean_temperature(coarse)});
  // A body has slipped between the cells.
  if (!std::ranges::all_of(results, [](double value) { return std::isfinite(value); })) results.clear();
}

const MeshErrorEstimator::Results& MeshErrorEstimator::results_on(const Grid& grid) {
  if (const auto found = known_.find(grid.nodes); found != known_.end()) return found->second;
  Results& results = known_[grid.nodes];
  try {
    solve_on_coarser_grid(
        flow_, grid, [](const SteadyProgress&, int) { return true; },
        [&](const Flow& coarse, bool converged) { remember(coarse, converged); });
  } catch (const Error&) {
    // The run's own answer stands. Without this one, it is said to have no estimate.
    results.clear();
  }
  const Communicator& ranks = flow_.mesh().ranks();
  results.resize(static_cast<std::size_t>(ranks.max(static_cast<double>(results.size()))));
  ranks.broadcast(results);
  return results;
}

MeshErrorEstimator::Results MeshErrorEstimator::scales() const {
  const Case& c = flow_.description();
  const std::vector<BoundaryMeans> means = boundary_means(flow_);
  const double negligible = negligible_heat_flow(flow_);
  double largest_heat_flow = negligible;
  Interval drawing;
  for (std::size_t b = 0; b < means.size(); ++b) {
    largest_heat_flow = std::max(largest_heat_flow, std::abs(means[b].total()) * means[b].area);
    if (const auto given = c.boundaries[b].drawing_temperature())
      drawing.include(total_of(*given, c.boundaries[b], c).net / means[b].area);
  }
  const std::vector<Body> bodies = bodies_of(flow_);
  for (const Body& body : bodies) {
    largest_heat_flow = std::max(largest_heat_flow, std::abs(body.heat_flow));
    if (body.is_held) drawing.include(body.temperature);
  }
  const Magnitudes expected = estimate_magnitudes(c);
  const double span = temperature_magnitude(flow_, expected).value_or(expected.temperature);
  // A wall that is hardly warmer than its sink is judged by the others.
  constexpr double least_share = 0.1;
  const auto rise_of = [&](double temperature) {
    const double rise = std::max(temperature - drawing.low, drawing.high - temperature);
    return std::isfinite(rise) ? std::max(rise, least_share * span) : span;
  };
  // So is a part that passes little of the heat. Its temperature counts only if it releases that heat itself.
  const auto is_minor = [&](double heat_flow) { return std::abs(heat_flow) < 0.05 * largest_heat_flow; };
  const bool is_any_major = largest_heat_flow > negligible;
  const auto for_temperature = [&](double heat_flow, double temperature, bool releases_heat) {
    if (!is_minor(heat_flow)) return rise_of(temperature);
    return releases_heat || !is_any_major ? span : infinity;
  };
  Results scale;
  for (std::size_t b = 0; b < means.size(); ++b) {
    const Boundary& boundary = c.boundaries[b];
    const double heat_flow = std::abs(means[b].total()) * means[b].area;
    scale.push_back((is_minor(heat_flow) ? largest_heat_flow : std::max(heat_flow, least_share * largest_heat_flow)) /
                    means[b].area);
    scale.push_back(for_temperature(heat_flow, means[b].temperature, boundary.has_heat_flux()));
    if (!boundary.is_wall_or_fuel() || means[b].area == 0) scale[2 * b] = scale[2 * b + 1] = infinity;
  }
  for (const Body& body : bodies)
    scale.insert(scale.end(),
                 {largest_heat_flow, for_temperature(body.heat_flow, body.temperature, body.releases_heat)});
  scale.insert(scale.end(), {infinity, c.heat_source.is_zero() ? infinity : rise_of(mean_temperature(flow_))});
  return scale;
}

double MeshErrorEstimator::share_of_moved_edges() const {
  const Case& c = flow_.description();
  const std::vector<BoundaryMeans> means = boundary_means(flow_);
  double largest = negligible_heat_flow(flow_);
  double moved = 0;
  for (std::size_t b = 0; b < means.size(); ++b) {
    const double heat_flow = std::abs(means[b].total()) * means[b].area;
    largest = std::max(largest, heat_flow);
    moved = std::max(moved, heat_flow * moved_share(c.boundaries[b], c.grid));
  }
  for (const Body& body : bodies_of(flow_)) largest = std::max(largest, std::abs(body.heat_flow));
  // A heat flow or a temperature goes with about this power of a heater's size.
  constexpr double exponent = 0.75;
  return exponent * moved / largest;
}

/// Coarsens one axis at a time: from the halved mesh, which is cheap, unless that is too coarse to tell anything.
std::vector<int> MeshErrorEstimator::coarse_directions(const Results& scale, std::size_t worst) {
  const Case& c = flow_.description();
  constexpr int enough_cells = 16;
  Grid base = halved(c.grid, c);
  for (int d = 0; d < base.dimension; ++d) {
    if (base.cells(d) < enough_cells && c.grid.cells(d) > 1) base = c.grid;
  }
  Vector changes{};
  for (int d = 0; d < base.dimension; ++d) {
    const Results& coarser = results_on(halved(base, c, d));
    changes[d] = coarser.empty() ? 1 : std::abs(coarser[worst] - results_on(base)[worst]) / scale[worst];
  }
  std::vector<int> directions;
  for (int d = 0; d < base.dimension; ++d) {
    if (changes[d] > std::ranges::max(changes) / 3) directions.push_back(d);
  }
  return directions;
}

MeshErrors MeshErrorEstimator::estimate() {
  const Case& c = flow_.description();
  remember(flow_, true);
  const Grid half = halved(c.grid, c);
  const Results& fine = results_on(c.grid);
  const Results& medium = results_on(half);
  if (half.cell_count() == c.grid.cell_count() || medium.empty()) return {};
  const Results& coarse = results_on(halved(half, c));
  const std::vector<Body> bodies = bodies_of(flow_);
  // Thin bodies may keep the coarsest mesh from widening as the other has.
  const bool has_third =
      !coarse.empty() && &coarse != &medium && (bodies.empty() || widening(half, halved(half, c)) > 1.7);

  const Results& split = results_on(split_at_edges(half, c));

  const Results scale = scales();
  const double ratio = widening(c.grid, half);
  const bool may_be_of_first_order = has_third && has_sharp_corner(c);
  const double moved = share_of_moved_edges();
  Results errors;
  Results relative;
  Results swings;
  for (std::size_t n = 0; n < fine.size(); ++n) {
    const double change = medium[n] - fine[n];
    const double next_change = has_third ? coarse[n] - medium[n] : not_a_number;
    double error = error_from(change, next_change, ratio);
    if (may_be_of_first_order && change * next_change > 0)
      error = std::max(error, error_of_mixed_order(change, next_change, ratio));
    // The error of the edges may hide behind one of the other sign. As much is left of it as halving the cells has
    // removed, and splitting them along the face alone removes half of that.
    if (!split.empty()) error = std::max(error, 2 * std::abs(medium[n] - split[n]));
    const double size = n % 2 == 0 ? std::abs(fine[n]) : scale[n];
    const bool is_given = std::abs(change) <= 1e-9 * size;
    errors.push_back(error + (is_given ? 0 : moved * size));
    relative.push_back(errors.back() / scale[n]);
    swings.push_back(swing_of(change, next_change, ratio) / scale[n]);
  }
  MeshErrors found;
  for (std::size_t n = 0; n < fine.size(); n += 2)
    found.boundaries.push_back({errors[n], errors[n + 1], relative[n], relative[n + 1]});
  found.fluid = found.boundaries.back();
  for (std::size_t n = 0; n < bodies.size(); ++n)
    found.bodies.emplace_back(bodies[n].path, found.boundaries[c.boundaries.size() + n]);
  found.boundaries.resize(c.boundaries.size());
  const auto worst = std::ranges::max_element(relative);
  const auto wildest = std::ranges::max_element(swings);
  // On the cavities and plates that were tried, a swing above this went with most estimates that were far too low.
  constexpr double harmless_swing = 0.03;
  found.is_unsettled = *wildest > harmless_swing;
  // A mesh that radconv refines by itself needs no advice on where to do so.
  if (c.open.cells) return found;
  if (*worst > c.solver.accuracy) {
    found.coarse_directions = coarse_directions(scale, worst - relative.begin());
  } else if (found.is_unsettled) {
    found.coarse_directions = coarse_directions(scale, wildest - swings.begin());
  }
  return found;
}

}  // namespace radconv
