#include "radiation/view_factors/view_factors.hpp"

#include "radiation/view_factors/outline.hpp"
#include "radiation/view_factors/traced_links.hpp"

namespace radconv {

ViewFactors::ViewFactors(const Case& c, const Mesh& mesh, double extinction)
    : dimension_(mesh.grid().dimension),
      extinction_(extinction),
      shadows_(c, mesh.grid()),
      clusters_(c, mesh, shadows_.materials()),
      defect_(clusters_.elements()) {
  if (constexpr int most_rectangles = 1500;
      mesh.grid().is_revolved || has_smooth_outline(c) || clusters_.roots() > most_rectangles) {
    Traced traced = traced_links(c, mesh.grid(), clusters_, extinction);
    links_ = std::move(traced.links);
    gas_view_ = std::move(traced.gas_view);
  } else {
    connect_all(images_of(c, mesh.grid()));
  }
  links_.shrink_to_fit();

  std::vector<double> sums;
  irradiate(std::vector<double>(defect_.size(), 1.0), sums);
  std::ranges::transform(sums, defect_.begin(), [](double sum) { return 1 - sum; });
}

void ViewFactors::connect_all(const std::vector<Image>& images) {
  // Each pair of rectangles gets as many, so that a small lamp and a small sensor are as exact as two walls.
  const double rays = std::min(4e6 / square(clusters_.roots()), 4096.0);
  for (int a = 0; a < clusters_.roots(); ++a) {
    for (int b = a; b < clusters_.roots(); ++b) {
      Catalogue catalogue{rays / std::sqrt(clusters_[a].panel.area() * clusters_[b].panel.area())};
      for (Image image : images) {
        // A face that sees itself in a mirror meets each pair of its clusters twice.
        if (a == b) image.weight /= 2;
        connect(a, b, image, catalogue);
      }
    }
  }
}

void ViewFactors::connect(int a, int b, const Image& image, Catalogue& catalogue) {
  const Clusters::Cluster& first = clusters_[a];
  const Clusters::Cluster& second = clusters_[b];
  if (!first.is_own && !second.is_own) return;
  const Panel seen = image.of(second.panel);
  if (!face_each_other(first.panel, seen)) return;
  const double size = std::max(first.size, second.size);
  const double apart = distance(first.panel, seen);
  const std::uint64_t pair = std::uint64_t{1} * a * clusters_.count() + b;
  using Passing = PartialMirrors::Passing;
  const Passing mirrored = shadows_.mirrors().lines_between(first.panel.region, seen.region);
  if (mirrored == Passing::none) return;
  // The edge of a shadow or a mirror needs smaller parts, of which 2-D can afford more.
  const bool blurs_edge = (dimension_ == 2 ? 50 : 8) * size > apart;
  const bool is_too_large = far_apart * size > apart || (mirrored == Passing::some && blurs_edge);
  const double more_rays =
      mirrored == Passing::some ? catalogue.rays_per_area * std::sqrt(first.panel.area() * seen.area()) : 0;
  const int rays = (dimension_ == 2 ? 16 : 8) + static_cast<int>(more_rays);
  const double visible = is_too_large ? 1 : shadows_.visible_share(first.panel, seen, rays, pair);
  if (visible == 0) return;
  if (is_too_large || (visible < 1 && blurs_edge)) {
    for (const int half : {0, 1}) {
      first.size >= second.size ? connect(first.halves + half, b, image, catalogue)
                                : connect(a, second.halves + half, image, catalogue);
    }
    return;
  }
  const Coupling coupling =
      coupling_of(first.panel, seen, {dimension_, extinction_}, first.halves == 0 && second.halves == 0);
  const auto [entry, is_new] = catalogue.positions.try_emplace(pair, links_.size());
  if (is_new) links_.push_back({a, b, {}});
  const Vector flipped{1, image.sign[seen.tangents()[0]], image.sign[seen.tangents()[1]]};
  for (int i = 0; i < 3; ++i) {
    for (int j = 0; j < 3; ++j)
      links_[entry->second].coupling[i][j] += static_cast<float>(image.weight * visible * flipped[j] * coupling[i][j]);
  }
}

void ViewFactors::irradiate(const std::vector<double>& radiosity, std::vector<double>& irradiation) {
  clusters_.find_moments(radiosity, emitted_);
  received_.assign(emitted_.size(), {});
  for (const ClusterLink& link : links_) {
    const Vector from_a = emitted_[link.a];
    const Vector from_b = emitted_[link.b];
    const auto& k = link.coupling;
    for (int i = 0; i < 3; ++i) received_[link.a][i] += k[i][0] * from_b[0] + k[i][1] * from_b[1] + k[i][2] * from_b[2];
    for (int j = 0; j < 3; ++j) received_[link.b][j] += k[0][j] * from_a[0] + k[1][j] * from_a[1] + k[2][j] * from_a[2];
  }
  irradiation.resize(radiosity.size());
  clusters_.add_up(received_, irradiation);
  for (std::size_t n = 0; n < irradiation.size(); ++n) irradiation[n] += defect_[n] * radiosity[n];
}

}  // namespace radconv
