#include "solvers/steady/interpolation.hpp"

namespace radconv {

std::vector<Interpolation::Weight> Interpolation::weights_between(const Axis& from, const Axis& to, bool on_faces,
                                                                  Kind kind) {
  std::vector<Weight> weights;
  for (int i = 0; i < to.points(on_faces); ++i) {
    const Bracket bracket = from.bracket(to.position(i, on_faces), on_faces, kind == Kind::linear);
    for (const int end : {0, 1}) {
      if (bracket.weight(end) != 0) weights.push_back({i, bracket.around[end], bracket.weight(end)});
    }
  }
  return weights;
}

Interpolation::Interpolation(const Equations& from, const Equations& to, Kind kind) : from_(from), to_(to) {
  const Mesh& source = from.flow().mesh();
  const Mesh& target = to.flow().mesh();
  for (int a = 0; a < 3; ++a) {
    const Axis whole_source(source.grid(), source.axis(a).direction, Communicator::self());
    const Axis whole_target(target.grid(), target.axis(a).direction, Communicator::self());
    for (const int location : {at_centres, a}) {
      const bool on_faces = location == a && source.axis(a).exists;
      const bool transposed = kind == Kind::transposed;
      std::vector<Weight> weights = weights_between(transposed ? whole_target : whole_source,
                                                    transposed ? whole_source : whole_target, on_faces, kind);
      for (Weight& weight : weights) {
        if (transposed) std::swap(weight.source, weight.target);
      }
      along_.emplace_back(std::move(weights), source.axis(a), target.axis(a), source.points(location).end[a],
                          target.points(location).end[a]);
    }
  }
}

Interpolation::AlongAxis::AlongAxis(std::vector<Weight> weights, const Axis& from, const Axis& to, int sources,
                                    int targets)
    : ranks_(from.ranks),
      sources_(sources),
      targets_(targets),
      weights_(ranks_.size()),
      sent_(ranks_.size()),
      received_(ranks_.size()) {
  std::ranges::stable_sort(weights, {}, &Weight::target);
  const auto owner = [](const Axis& axis, int point) { return axis.partition.owner(std::min(point, axis.cells - 1)); };
  int previous = -1;
  for (const Weight& weight : weights) {
    const int sender = owner(from, weight.source);
    const int receiver = owner(to, weight.target);
    if (sender == ranks_.rank()) {
      if (std::exchange(previous, weight.target) != weight.target) ++sent_[receiver];
      // A single rank writes the result itself.
      weights_[receiver].push_back(
          {ranks_.size() == 1 ? weight.target : sent_[receiver] - 1, weight.source - from.start, weight.value});
    }
    std::vector<int>& arriving = received_[sender];
    if (receiver == ranks_.rank() && (arriving.empty() || arriving.back() != weight.target - to.start))
      arriving.push_back(weight.target - to.start);
  }
}

void Interpolation::AlongAxis::multiply(const std::vector<Weight>& weights, int rows, const double* from, Offset inner,
                                        Offset outer, double* to) const {
  std::fill_n(to, outer * rows * inner, 0.0);
  for (Offset n = 0; n < outer; ++n, from += sources_ * inner, to += rows * inner) {
    if (inner == 1) {
      for (const Weight& w : weights) to[w.target] += w.value * from[w.source];
      continue;
    }
    for (const Weight w : weights) {
      RADCONV_INDEPENDENT
      for (Offset i = 0; i < inner; ++i) to[w.target * inner + i] += w.value * from[w.source * inner + i];
    }
  }
}

void Interpolation::AlongAxis::apply(const double* from, Offset inner, Offset outer, double* to) const {
  if (ranks_.size() == 1) return multiply(weights_[0], targets_, from, inner, outer, to);
  std::vector<double> sent;
  std::vector<int> sent_counts;
  std::vector<int> received_counts;
  for (int rank = 0; rank < ranks_.size(); ++rank) {
    sent_counts.push_back(static_cast<int>(outer * sent_[rank] * inner));
    received_counts.push_back(static_cast<int>(outer * std::ssize(received_[rank]) * inner));
    sent.resize(sent.size() + sent_counts.back());
    multiply(weights_[rank], sent_[rank], from, inner, outer, sent.data() + sent.size() - sent_counts.back());
  }
  std::vector<double> received(std::reduce(received_counts.begin(), received_counts.end()));
  ranks_.all_to_all(sent.data(), sent_counts, received.data(), received_counts);

  std::fill_n(to, outer * targets_ * inner, 0.0);
  const double* next = received.data();
  for (const std::vector<int>& targets : received_) {
    for (Offset n = 0; n < outer; ++n) {
      for (const int target : targets) {
        double* sum = to + (n * targets_ + target) * inner;
        for (Offset i = 0; i < inner; ++i) sum[i] += *next++;
      }
    }
  }
}

void Interpolation::apply(const double* from, double* to, Workspace& between) const {
  // Along the rows is the slowest, so that comes where there are fewer of them.
  const bool shrinks = to_.flow().mesh().grid().cell_count() < from_.flow().mesh().grid().cell_count();
  std::vector<int> axes = from_.flow().mesh().axes();
  if (shrinks) std::ranges::reverse(axes);
  for (const int which : from_.variables()) {
    Box shape = from_.points(which);
    const double* source = from + from_.position(which, {});
    for (std::size_t n = 0; n < axes.size(); ++n) {
      const int a = axes[n];
      shape.end[a] = to_.points(which).end[a];
      double* target = to + to_.position(which, {});
      if (n + 1 < axes.size()) {
        between[n].resize(std::max<std::size_t>(shape.size(), between[n].size()));
        target = between[n].data();
      }
      const Offset inner = Offset{a > 0 ? shape.end[0] : 1} * (a > 1 ? shape.end[1] : 1);
      along_[2 * a + (which == a ? 1 : 0)].apply(source, inner, shape.size() / (inner * shape.end[a]), target);
      source = target;
    }
  }
}

petsc::Vector Interpolation::apply(Vec from) const {
  petsc::Vector result = petsc::duplicate(to_.inertia());
  Workspace between;
  apply(petsc::Entries<const double>(from).data(), petsc::Entries<double>(result).data(), between);
  return result;
}

}  // namespace radconv
