#include "radiation/stretches.hpp"

#include <map>

namespace radconv {

struct Stretches::Piece {
  Offset line;
  int low;
  int high;
  int mirror;
  double area;
  int kind = 0;
  Offset number = 0;

  [[nodiscard]] std::tuple<int, int, int> likeness() const { return {low, high, mirror}; }
};

namespace {

/// Calls `visit(link, end of the stretch)` for this rank's walls and facets that face along an axis.
template <class Visit>
void for_each_end(const Mesh& mesh, int axis, const std::vector<Surface>& surfaces, std::span<const Facet> facets,
                  const Visit& visit) {
  for_each_link(mesh, surfaces, facets, mesh.cells(), [&](const WallLink& link) {
    const Facet* facet = link.is_on_facet() ? &facets[link.line] : nullptr;
    if ((facet != nullptr ? facet->axis : link.axis) == axis)
      visit(link, facet != nullptr ? (1 - facet->outward) / 2 : link.end);
  });
}

}  // namespace

Stretches::Stretches(const Mesh& mesh, int axis, const std::vector<Surface>& surfaces, std::span<const Facet> facets)
    : mesh_(mesh), axis_(axis), line_(mesh, axis) {
  std::vector<Piece> pieces = find_pieces(surfaces, facets);
  sort_into_kinds(pieces);
  number_layers();

  std::vector<std::vector<const Piece*>> on_line(line_.size());
  for (const Piece& piece : pieces) on_line[piece.line].push_back(&piece);
  const int start = mesh.axis(axis).start;
  const auto piece_at = [&](const Index& at) -> const Piece* {
    for (const Piece* piece : on_line[line_(at)]) {
      if (piece->low <= start + at[axis] && start + at[axis] < piece->high) return piece;
    }
    return nullptr;
  };
  for_each_end(mesh, axis, surfaces, facets, [&](const WallLink& link, int end) {
    const Piece& piece = *piece_at(link.cell);
    ends_.push_back({link.axis, link.end, link.line, piece.kind, piece.number, end});
  });
  for_each_row(mesh.cells(), [&](int j, int k) {
    const Piece* before = nullptr;
    for (int i = 0; i < mesh.axis(0).count; ++i) {
      const Index at{i, j, k};
      const Piece* piece = piece_at(at);
      if (piece != nullptr && (before == nullptr || before->kind != piece->kind))
        runs_.push_back({i, 0, piece->kind, piece->number, start + at[axis] - piece->low});
      if (piece != nullptr) ++runs_.back().count;
      before = piece;
    }
    first_run_.push_back(std::ssize(runs_));
  });
}

/// In order along each line, the ends of all its ranks are low and high by turns.
std::vector<Stretches::Piece> Stretches::find_pieces(const std::vector<Surface>& surfaces,
                                                     std::span<const Facet> facets) const {
  std::vector<double> own;
  for_each_end(mesh_, axis_, surfaces, facets, [&](const WallLink& link, int end) {
    own.insert(own.end(), {static_cast<double>(line_(link.cell)), 1.0 * axis().start + link.cell[axis_] + end,
                           link.element.type == Boundary::Type::symmetry ? 1.0 : 0.0, link.area});
  });
  const std::vector<double> all = axis().ranks.gather_everywhere(own);
  std::vector<std::tuple<Offset, int, bool, double>> ends;
  for (std::size_t n = 0; n < all.size(); n += 4) ends.emplace_back(all[n], all[n + 1], all[n + 2] != 0, all[n + 3]);
  std::ranges::sort(ends);
  std::vector<Piece> pieces;
  for (std::size_t n = 0; n < ends.size(); n += 2) {
    const auto [line, low, starts_at_mirror, area] = ends[n];
    const int mirror = std::get<bool>(ends[n + 1]) ? 1 : (starts_at_mirror ? 0 : -1);
    pieces.push_back({line, low, std::get<1>(ends[n + 1]), mirror, area});
  }
  return pieces;
}

void Stretches::sort_into_kinds(std::vector<Piece>& pieces) {
  std::ranges::stable_sort(pieces, {}, &Piece::likeness);
  for (Offset n = 0; n < std::ssize(pieces); ++n) {
    Piece& piece = pieces[n];
    if (n == 0 || piece.likeness() != pieces[n - 1].likeness())
      kinds_.push_back({piece.low, piece.high, piece.mirror, 0, n, 0});
    ++kinds_.back().count;
    piece.kind = static_cast<int>(kinds_.size()) - 1;
    piece.number = n;
    areas_.push_back(piece.area);
  }
}

void Stretches::number_layers() {
  std::vector<double> planes;
  for (const Kind& kind : kinds_) planes.insert(planes.end(), {1.0 * kind.low, 1.0 * kind.high});
  planes = mesh_.ranks().gather_everywhere(planes);
  std::map<std::pair<int, int>, int> numbers;
  for (std::size_t n = 0; n < planes.size(); n += 2)
    numbers.try_emplace(std::pair<int, int>(planes[n], planes[n + 1]), numbers.size());
  for (Kind& kind : kinds_) kind.layer = numbers.at({kind.low, kind.high});
  layers_ = static_cast<int>(numbers.size());
}

std::vector<double> Stretches::nodes(const Kind& kind) const {
  const auto all = mesh_.grid().nodes[axis().direction].begin();
  return {all + kind.low, all + kind.high + 1};
}

}  // namespace radconv
