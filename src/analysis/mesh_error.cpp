#include "analysis/mesh_error.hpp"

#include "analysis/bulk.hpp"
#include "analysis/solid_means.hpp"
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

/// From the change on coarsening once, and the further change on coarsening again, which may be unknown.
double error_from(double change, double next_change, double ratio) {
  constexpr double safety = 1.25;  // Roache's (1994)
  if (std::isnan(next_change)) return std::abs(change) / (ratio - 1);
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
  for (const SolidMeans& means : solid_means(coarse)) results.insert(results.end(), {means.total(), means.temperature});
  results.insert(results.end(), {0, mean_temperature(coarse)});
  // A solid has slipped between the cells.
  if (!std::ranges::all_of(results, [](double value) { return std::isfinite(value); }) && coarse.solids() != nullptr)
    results.clear();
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
  double largest_heat_flow = negligible_heat_flow(flow_);
  Interval drawing;
  for (std::size_t b = 0; b < means.size(); ++b) {
    largest_heat_flow = std::max(largest_heat_flow, std::abs(means[b].total()) * means[b].area);
    if (const auto given = c.boundaries[b].drawing_temperature())
      drawing.include(total_of(*given, c.boundaries[b], c).net / means[b].area);
  }
  const std::vector<SolidMeans> solids = solid_means(flow_);
  for (std::size_t s = 0; s < solids.size(); ++s) {
    largest_heat_flow = std::max(largest_heat_flow, std::abs(solids[s].total()));
    if (c.solids[s].temperature) drawing.include(solids[s].temperature);
  }
  const Magnitudes expected = estimate_magnitudes(c);
  const double span = temperature_magnitude(flow_, expected).value_or(expected.temperature);
  // A wall that passes little heat on balance, or that is hardly warmer than its sink, is judged by the others.
  constexpr double least_share = 0.1;
  const auto rise_of = [&](double temperature) {
    const double rise = std::max(temperature - drawing.low, drawing.high - temperature);
    return std::isfinite(rise) ? std::max(rise, least_share * span) : span;
  };
  Results scale;
  for (std::size_t b = 0; b < means.size(); ++b) {
    const Boundary& boundary = c.boundaries[b];
    scale.push_back(std::max(std::abs(means[b].total()), least_share * largest_heat_flow / means[b].area));
    scale.push_back(boundary.is_insulated() ? span : rise_of(means[b].temperature));
    if (!boundary.is_solid() || means[b].area == 0) scale[2 * b] = scale[2 * b + 1] = infinity;
  }
  for (const SolidMeans& solid : solids) scale.insert(scale.end(), {largest_heat_flow, rise_of(solid.temperature)});
  scale.insert(scale.end(), {infinity, c.heat_source.is_zero() ? infinity : rise_of(mean_temperature(flow_))});
  return scale;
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
  // Thin solids may keep the coarsest mesh from widening as the other has.
  const bool has_third =
      !coarse.empty() && &coarse != &medium && (c.solids.empty() || widening(half, halved(half, c)) > 1.7);

  const Results scale = scales();
  const double ratio = widening(c.grid, half);
  Results errors;
  Results relative;
  Results swings;
  for (std::size_t n = 0; n < fine.size(); ++n) {
    const double next_change = has_third ? coarse[n] - medium[n] : not_a_number;
    errors.push_back(error_from(medium[n] - fine[n], next_change, ratio));
    relative.push_back(errors.back() / scale[n]);
    swings.push_back(swing_of(medium[n] - fine[n], next_change, ratio) / scale[n]);
  }
  MeshErrors found;
  for (std::size_t n = 0; n < fine.size(); n += 2)
    found.boundaries.push_back({errors[n], errors[n + 1], std::max(relative[n], relative[n + 1])});
  found.fluid = found.boundaries.back();
  found.solids.assign(found.boundaries.begin() + std::ssize(c.boundaries), found.boundaries.end() - 1);
  found.boundaries.resize(c.boundaries.size());
  const auto worst = std::ranges::max_element(relative);
  const auto wildest = std::ranges::max_element(swings);
  // On the cavities and plates that were tried, a swing above this went with most estimates that were far too low.
  constexpr double harmless_swing = 0.03;
  found.is_unsettled = *wildest > harmless_swing;
  if (*worst > MeshErrors::tolerated) {
    found.coarse_directions = coarse_directions(scale, worst - relative.begin());
  } else if (found.is_unsettled) {
    found.coarse_directions = coarse_directions(scale, wildest - swings.begin());
  }
  return found;
}

}  // namespace radconv
