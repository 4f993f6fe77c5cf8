#include "elliptic/line_coupling.hpp"

namespace radconv {
namespace {

using Affine = LineCoupling::Affine;
using Neighbours = LineCoupling::Neighbours;
using Piece = LineCoupling::Piece;

/// The last value of `a`, where `b` follows it, as it depends on the neighbours of the pair.
Affine seam(const Piece& a, const Piece& b) {
  const double gain = 1 / (1 - a.last.per_after * b.first.per_before);
  return {gain * (a.last.constant + a.last.per_after * b.first.constant), gain * a.last.per_before,
          gain * a.last.per_after * b.first.per_after};
}

/// `value` of the second piece of a pair, with its neighbour before replaced by the seam.
Affine behind(const Affine& value, const Affine& seam) {
  return {value.constant + value.per_before * seam.constant, value.per_before * seam.per_before,
          value.per_after + value.per_before * seam.per_after};
}

Piece join(const Piece& a, const Piece& b) {
  const Affine end_of_a = seam(a, b);
  const Affine start_of_b = behind(b.first, end_of_a);
  return {{a.first.constant + a.first.per_after * start_of_b.constant,
           a.first.per_before + a.first.per_after * start_of_b.per_before, a.first.per_after * start_of_b.per_after},
          behind(b.last, end_of_a)};
}

/// A periodic line's neighbours are its own ends.
Neighbours close_ring(const Piece& line) {
  const double a = 1 - line.last.per_before;
  const double d = 1 - line.first.per_after;
  const double gain = 1 / (a * d - line.last.per_after * line.first.per_before);
  return {gain * (d * line.last.constant + line.last.per_after * line.first.constant),
          gain * (a * line.first.constant + line.first.per_before * line.last.constant)};
}

template <class Record>
void exchange(const Communicator& ranks, const std::vector<Record>& sent, std::vector<int> sent_counts,
              std::vector<Record>& received, std::vector<int> received_counts) {
  constexpr int numbers = sizeof(Record) / sizeof(double);
  if (ranks.size() == 1) return static_cast<void>(received = sent);
  for (int& count : sent_counts) count *= numbers;
  for (int& count : received_counts) count *= numbers;
  ranks.all_to_all(reinterpret_cast<const double*>(sent.data()), sent_counts,
                   reinterpret_cast<double*>(received.data()), received_counts);
}

}  // namespace

void LineCoupling::set_responses(const std::vector<Piece>& pieces) {
  const Communicator& ranks = axis_.ranks;
  const Partition lines{std::ssize(pieces), ranks.size()};
  from_each_.assign(ranks.size(), lines.count(ranks.rank()));
  to_each_.resize(ranks.size());
  for (int rank = 0; rank < ranks.size(); ++rank) to_each_[rank] = lines.count(rank);
  own_.resize(pieces.size());
  gathered_.resize(static_cast<std::size_t>(from_each_[0]) * ranks.size());
  gathered_pieces_.resize(gathered_.size());
  exchange(ranks, pieces, to_each_, gathered_pieces_, from_each_);
}

void LineCoupling::solve_line(const Piece* pieces, Neighbours* neighbours, Offset apart) {
  const int parts = axis_.ranks.size();
  joined_[0] = pieces[0];
  for (int part = 1; part < parts; ++part) joined_[part] = join(joined_[part - 1], pieces[part * apart]);

  Neighbours outer = axis_.periodic ? close_ring(joined_.back()) : Neighbours{};
  for (int part = parts - 1; part > 0; --part) {
    const Piece& piece = pieces[part * apart];
    neighbours[part * apart] = {seam(joined_[part - 1], piece)(outer), outer.after};
    outer.after = piece.first(neighbours[part * apart]);
  }
  neighbours[0] = outer;
}

void LineCoupling::solve_own() {
  exchange(axis_.ranks, own_, to_each_, gathered_, from_each_);
  for (std::size_t n = 0; n < gathered_.size(); ++n) {
    gathered_pieces_[n].first.constant = gathered_[n].before;
    gathered_pieces_[n].last.constant = gathered_[n].after;
  }
  for (int line = 0; line < from_each_[0]; ++line) solve_line(&gathered_pieces_[line], &gathered_[line], from_each_[0]);
  exchange(axis_.ranks, gathered_, from_each_, own_, to_each_);
}

}  // namespace radconv
