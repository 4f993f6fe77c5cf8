#include "solvers/steady/direct/divided_factors.hpp"

#include <algorithm>
#include <array>

namespace radconv {

void DividedFactors::clear() {
  for (Factors* factors : {&branch_, &trunk_}) factors->clear();
  for (auto* list : {&trunk_rows_, &trunk_columns_}) list->clear();
}

void DividedFactors::add_to_branch(Front& front) {
  const int pivots = eliminate(front);
  branch_.add(front, pivots);
  drop_pivots(front, pivots);
}

void DividedFactors::add_to_trunk(Front& front) {
  const int pivots = eliminate(front);
  trunk_.add(front, pivots);
  trunk_rows_.insert(trunk_rows_.end(), front.rows.begin(), front.rows.begin() + pivots);
  trunk_columns_.insert(trunk_columns_.end(), front.columns.begin(), front.columns.begin() + pivots);
  drop_pivots(front, pivots);
}

Front DividedFactors::shared(Front front, int owner) const {
  std::array counts{static_cast<double>(front.size()), static_cast<double>(front.ready)};
  ranks_.broadcast(counts, owner);
  const auto size = static_cast<std::size_t>(counts[0]);
  front.ready = static_cast<int>(counts[1]);
  for (std::vector<int>* list : {&front.rows, &front.columns}) {
    std::vector<double> numbers(list->begin(), list->end());
    numbers.resize(size);
    ranks_.broadcast(numbers, owner);
    list->assign(numbers.begin(), numbers.end());
  }
  front.values.resize(size * size);
  ranks_.broadcast(front.values, owner);
  return front;
}

void DividedFactors::solve(std::span<double> b, std::span<double> x) {
  if (trunk_rows_.size() == b.size()) return trunk_.solve(b.data(), x.data());
  // What all ranks hold must enter a sum over them only once.
  const auto leave_to_root = [&](const std::vector<int>& numbers, std::span<double> values) {
    if (!ranks_.is_root()) std::ranges::for_each(numbers, [&](int n) { values[n] = 0; });
  };

  leave_to_root(trunk_rows_, b);
  branch_.apply_lower(b.data());
  // Ranks on unlike processors may have chosen the pivots in another order.
  if (!std::ranges::is_sorted(trunk_rows_)) std::ranges::sort(trunk_rows_);
  std::vector<double> of_trunk(trunk_rows_.size());
  std::ranges::transform(trunk_rows_, of_trunk.begin(), [&](int row) { return b[row]; });
  ranks_.sum_each(of_trunk);
  for (std::size_t n = 0; n < of_trunk.size(); ++n) b[trunk_rows_[n]] = of_trunk[n];

  std::ranges::fill(x, 0);
  trunk_.solve(b.data(), x.data());
  branch_.apply_upper(b.data(), x.data());
  leave_to_root(trunk_columns_, x);
  ranks_.sum_each(x);
}

}  // namespace radconv
