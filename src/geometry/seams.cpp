#include "geometry/seams.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>
#include <utility>

namespace radconv {
namespace {

struct Edge {
  Vector low;
  Vector high;
  int uses;
  int net_uses;  ///< from low to high, less those the other way

  Edge(const Vector& from, const Vector& to, int count, int net)
      : low(std::min(from, to)), high(std::max(from, to)), uses(count), net_uses(from < to ? net : -net) {}
};

Vector difference(const Vector& a, const Vector& b) { return {a[0] - b[0], a[1] - b[1], a[2] - b[2]}; }

/// Adds up equal edges, and keeps those whose uses do not cancel.
std::vector<Edge> unmatched(std::vector<Edge> edges) {
  std::ranges::sort(edges, {}, [](const Edge& edge) { return std::tie(edge.low, edge.high); });
  std::vector<Edge> sums;
  for (const Edge& edge : edges) {
    if (sums.empty() || sums.back().low != edge.low || sums.back().high != edge.high) {
      if (!sums.empty() && sums.back().net_uses == 0) sums.pop_back();
      sums.push_back(edge);
      continue;
    }
    sums.back().uses += edge.uses;
    sums.back().net_uses += edge.net_uses;
  }
  if (!sums.empty() && sums.back().net_uses == 0) sums.pop_back();
  return sums;
}

std::vector<Edge> unmatched_edges(const std::vector<Triangle>& triangles) {
  std::vector<Edge> edges;
  edges.reserve(3 * triangles.size());
  for (const Triangle& t : triangles) {
    for (int n = 0; n < 3; ++n) {
      if (t[n] != t[(n + 1) % 3]) edges.emplace_back(t[n], t[(n + 1) % 3], 1, 1);
    }
  }
  return unmatched(std::move(edges));
}

/// The position along a direction that lies in no face of an ordinary part.
double skew(const Vector& point) { return dot(point, {0.5377, 0.6143, 0.5775}); }

/// The ends of the edges that have a triangle on one side only, in the order of `skew`.
std::vector<Vector> loose_corners(const std::vector<Edge>& edges) {
  std::vector<Vector> corners;
  for (const Edge& edge : edges) {
    if (edge.uses % 2 == 1) corners.insert(corners.end(), {edge.low, edge.high});
  }
  std::ranges::sort(corners, {}, [](const Vector& corner) { return std::pair(skew(corner), corner); });
  corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
  return corners;
}

void weld(const std::vector<Vector>& corners, double rounding, std::vector<Triangle>& triangles) {
  std::map<Vector, Vector> moved;
  for (auto one = corners.begin(); one != corners.end(); ++one) {
    for (auto other = one + 1; other != corners.end() && skew(*other) - skew(*one) <= rounding; ++other) {
      if (!moved.contains(*one) && magnitude(difference(*one, *other)) <= rounding) moved.emplace(*other, *one);
    }
  }
  for (Triangle& triangle : triangles) {
    for (Vector& corner : triangle) {
      if (const auto found = moved.find(corner); found != moved.end()) corner = found->second;
    }
  }
}

std::vector<Edge> split_at_loose_corners(const std::vector<Edge>& edges, double rounding) {
  const std::vector<Vector> corners = loose_corners(edges);
  // A heap of loose triangles would take hours, and is no closed surface anyway.
  double tests_left = 2e8;
  std::vector<Edge> pieces;
  for (const Edge& edge : edges) {
    const Vector way = difference(edge.high, edge.low);
    std::map<double, Vector> stops{{1.0, edge.high}};
    const auto [first, last] = std::minmax({skew(edge.low), skew(edge.high)});
    for (auto corner = std::ranges::lower_bound(corners, first - rounding, {}, skew);
         corner != corners.end() && skew(*corner) <= last + rounding && --tests_left > 0; ++corner) {
      const Vector aside = difference(*corner, edge.low);
      const double share = dot(aside, way) / dot(way, way);
      const Vector off = difference(aside, {share * way[0], share * way[1], share * way[2]});
      if (share > 0 && share < 1 && *corner != edge.high && magnitude(off) <= rounding) stops.emplace(share, *corner);
    }
    Vector from = edge.low;
    for (const auto& [share, to] : stops) pieces.emplace_back(std::exchange(from, to), to, edge.uses, edge.net_uses);
  }
  return unmatched(std::move(pieces));
}

}  // namespace

bool close_seams(std::vector<Triangle>& triangles, const Place& place) {
  std::vector<Edge> edges = unmatched_edges(triangles);
  const auto is_loose = [](const Edge& edge) { return edge.uses % 2 == 1; };
  if (std::ranges::any_of(edges, is_loose)) {
    double farthest = 0;
    for (const Triangle& triangle : triangles) farthest = std::max(farthest, magnitude(triangle[0]));
    const double rounding = 1e-5 * farthest;  // a text file may have only six digits
    weld(loose_corners(edges), rounding, triangles);
    edges = split_at_loose_corners(unmatched_edges(triangles), rounding);
  }
  if (const auto loose = std::ranges::find_if(edges, is_loose); loose != edges.end()) {
    place.refuse(
        fmt::format("the surface is not closed: the edge from ({:.8g}) to ({:.8g}) has a triangle on one side only. "
                    "Repair it, or export the part as a watertight solid.",
                    fmt::join(loose->low, ", "), fmt::join(loose->high, ", ")));
  }
  return edges.empty();
}

}  // namespace radconv
