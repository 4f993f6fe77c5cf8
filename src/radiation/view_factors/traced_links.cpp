#include "radiation/view_factors/traced_links.hpp"

#include <numbers>
#include <utility>

#include "radiation/view_factors/outline.hpp"
#include "radiation/view_factors/tracer.hpp"

namespace radconv {
namespace {

/// Fits a linear function over a cluster to what falls on its elements, by least squares.
class LinearFits {
 public:
  explicit LinearFits(const Clusters& clusters) : clusters_(clusters) {
    std::vector<double> values(clusters.elements(), 1.0);
    clusters.find_moments(values, areas_);
    variances_.resize(clusters.count());
    std::vector<Vector> moments;
    for (int d = 0; d < 3; ++d) {
      for (Offset n = 0; n < clusters.elements(); ++n)
        values[n] = clusters[clusters.cluster_of(n)].panel.region[d].middle();
      clusters.find_moments(values, moments);
      for (int c = 0; c < clusters.count(); ++c) {
        const Panel& panel = clusters[c].panel;
        if (d == panel.normal) continue;
        const int t = d == panel.tangents()[0] ? 0 : 1;
        const double mean = areas_[c][1 + t] / areas_[c][0];
        variances_[c][t] = (moments[c][1 + t] - mean * moments[c][0]) / (areas_[c][0] * panel.region[d].width() / 2);
      }
    }
  }

  /// Its coefficients of (1, u, v), for a unit of power on the element that has this middle.
  [[nodiscard]] Vector operator()(int cluster, const Vector& middle) const {
    const Panel& panel = clusters_[cluster].panel;
    const Vector& area = areas_[cluster];
    Vector fit{1 / area[0], 0, 0};
    for (const int t : {0, 1}) {
      if (variances_[cluster][t] < 1e-6) continue;
      const Interval& side = panel.region[panel.tangents()[t]];
      const double mean = area[1 + t] / area[0];
      fit[1 + t] = (2 * (middle[panel.tangents()[t]] - side.middle()) / side.width() - mean) /
                   (variances_[cluster][t] * area[0]);
      fit[0] -= mean * fit[1 + t];
    }
    return fit;
  }

 private:
  const Clusters& clusters_;
  std::vector<Vector> areas_;  // the integrals of (1, u, v)
  std::vector<std::array<double, 2>> variances_;
};

/// One of so many points that fill a cube of four dimensions evenly: a lattice, which the seed shifts.
std::array<double, 4> lattice_point(int number, int count, std::uint64_t seed) {
  std::array<double, 4> point{1.0 / count, std::numbers::phi, std::numbers::sqrt2, std::numbers::sqrt3};
  for (std::size_t n = 0; n < point.size(); ++n) {
    const double sum = static_cast<double>(scrambled(4 * seed + n) >> 11) * 0x1p-53 + number * point[n];
    point[n] = sum - std::floor(sum);
  }
  return point;
}

}  // namespace

/// The rays of both tiles of a pair count, by how dense they are. So a small one is not left to the few rays of a
/// large one that happen to meet it.
Traced traced_links(const Case& c, const Grid& grid, const Clusters& clusters, double extinction) {
  const bool is_3d = grid.dimension == 3;
  const std::vector<Tile> tiles = outline_of(c, grid, clusters);
  const int rays =
      static_cast<int>(std::clamp<Offset>(2'000'000 / std::max<Offset>(std::ssize(tiles), 1), 64, is_3d ? 256 : 4096));
  const double far = is_3d ? 3 : 8;  // in sizes of a cluster
  const Tracer tracer(grid, tiles);
  const LinearFits fits(clusters);
  const auto largest_around = [&](int cluster, double distance) {
    while (clusters[cluster].whole >= 0 && far * clusters[clusters[cluster].whole].size < distance)
      cluster = clusters[cluster].whole;
    return cluster;
  };

  std::vector<ClusterLink> links;
  std::vector<double> gas_view(clusters.elements());
  std::unordered_map<Offset, std::size_t> positions;
  int rectangle = -1;
  for (const Tile& tile : tiles) {
    const int own = clusters.cluster_of(tile.element);
    // No later element shares a link with those of the last rectangle.
    if (const int root = largest_around(own, infinity); std::exchange(rectangle, root) != root) positions = {};
    const Panel& panel = clusters[own].panel;
    for (int number = 0; number < rays; ++number) {
      const std::optional<Tracer::Hit> hit =
          tracer.follow(tile.ray(lattice_point(number, rays, &tile - tiles.data()), grid));
      const double passing = hit ? std::exp(-extinction * hit->distance) : 0;
      gas_view[tile.element] += (1 - passing) * tile.area(grid) / rays;
      if (!hit) continue;
      const int met = clusters.cluster_of(hit->tile->element);
      const int a = largest_around(own, hit->distance);
      const int b = largest_around(met, hit->distance);
      if (!clusters[a].is_own && !clusters[b].is_own) continue;
      const auto [entry, is_new] = positions.try_emplace(Offset{a} * clusters.count() + b, links.size());
      if (is_new) links.push_back({a, b, {}});
      const double exchange = passing / (rays / tile.area(grid) + rays / hit->tile->area(grid));
      const Vector on_a = fits(a, centre_of(panel.region));
      const Vector on_b = fits(b, centre_of(clusters[met].panel.region));
      for (int i = 0; i < 3; ++i) {
        for (int j = 0; j < 3; ++j)
          links[entry->second].coupling[i][j] += static_cast<float>(exchange * on_a[i] * on_b[j]);
      }
    }
  }
  return {std::move(links), std::move(gas_view)};
}

}  // namespace radconv
