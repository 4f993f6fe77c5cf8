#pragma once

#include <unordered_map>

#include "radiation/view_factors/clusters.hpp"
#include "radiation/view_factors/images.hpp"
#include "radiation/view_factors/link.hpp"
#include "radiation/view_factors/shadows.hpp"

namespace radconv {

/// The view factors between all elements of the boundary and the solids, in memory that grows as their number: two
/// clusters that are far apart exchange as wholes (Hanrahan, Salzman & Aupperle 1991), with a radiosity that is linear
/// over each. The links are integrated pair by pair. In a body of revolution, among curved solids, and where there are
/// too many rectangles for that, they are found by rays.
///
/// A link serves both ways, so reciprocity is exact. What an element's view factors then lack of 1 it is taken to see
/// of itself, which makes closure exact too. That is some parts in a thousand, but on a tilted surface also all that
/// the element's area exceeds the true one by.
class ViewFactors {
 public:
  /// What a gas of this extinction coefficient takes out of an element's view counts as seen of itself too.
  ViewFactors(const Case& c, const Mesh& mesh, double extinction = 0);

  [[nodiscard]] const Clusters& clusters() const { return clusters_; }
  [[nodiscard]] std::size_t links() const { return links_.size(); }
  /// Hᵢ = Σ Fᵢⱼ Jⱼ. It takes the radiosities J of all elements, and is right for those of this rank.
  void irradiate(const std::vector<double>& radiosity, std::vector<double>& irradiation);
  /// What each element sees of itself.
  [[nodiscard]] const std::vector<double>& closure_defect() const { return defect_; }
  /// The area by which each element exchanges with the gas. It is found only by rays, as among curved solids.
  [[nodiscard]] const std::vector<double>& gas_view() const { return gas_view_; }

 private:
  /// Of two whole rectangles, while their links are being made.
  struct Catalogue {
    double rays_per_area;  ///< across the edge of a mirror
    std::unordered_map<std::uint64_t, std::size_t> positions{};
  };

  void connect_all(const std::vector<Image>& images);
  /// Links cluster a with an image of cluster b, or else their halves.
  void connect(int a, int b, const Image& image, Catalogue& catalogue);

  int dimension_;
  double extinction_;
  Shadows shadows_;
  Clusters clusters_;
  std::vector<ClusterLink> links_;
  std::vector<double> defect_;
  std::vector<double> gas_view_;
  std::vector<Vector> emitted_;   // by cluster
  std::vector<Vector> received_;  // likewise
};

}  // namespace radconv
