#include "results/time_series.hpp"

#include <numeric>

namespace radconv {

void TimeSeries::Block::merge(const Block& other) {
  duration += other.duration;
  mean += (other.mean - mean) * other.duration / duration;
}

void TimeSeries::add(double value, double duration) {
  constexpr std::size_t most_blocks = 4096;
  if (!blocks_.empty() && values_in_last_ < values_per_block_) {
    blocks_.back().merge({value, duration});
    ++values_in_last_;
    return;
  }
  if (blocks_.size() == most_blocks) {
    for (std::size_t pair = 0; pair < most_blocks / 2; ++pair) {
      blocks_[pair] = blocks_[2 * pair];
      blocks_[pair].merge(blocks_[2 * pair + 1]);
    }
    blocks_.resize(most_blocks / 2);
    values_per_block_ *= 2;
  }
  blocks_.push_back({value, duration});
  values_in_last_ = 1;
}

/// The variance of the mean is the sum of the autocovariances. It is cut off where pairs of them stop being positive
/// (Geyer's rule), and corrected for their having been taken about the record's own mean.
TimeSeries::Estimate TimeSeries::estimate(std::size_t begin, std::size_t end) const {
  Block whole{0, 0};
  for (std::size_t i = begin; i < end; ++i) whole.merge(blocks_[i]);
  std::vector<double> deviations;
  for (std::size_t i = begin; i < end; ++i)
    deviations.push_back((blocks_[i].mean - whole.mean) * blocks_[i].duration / whole.duration);
  const std::ptrdiff_t count = std::ssize(deviations);
  const auto covariance = [&](std::ptrdiff_t lag) {
    return std::inner_product(deviations.begin() + lag, deviations.end(), deviations.begin(), 0.0);
  };
  if (count < 2 || covariance(0) == 0) return {whole.mean, 0, static_cast<double>(count)};

  double variance = -covariance(0);
  std::ptrdiff_t lag = 0;
  for (; lag + 1 < count; lag += 2) {
    const double pair = covariance(lag) + covariance(lag + 1);
    if (pair <= 0) break;
    variance += 2 * pair;
  }
  variance = std::max(variance, covariance(0)) * (1 + 2 * static_cast<double>(lag) / static_cast<double>(count));
  return {whole.mean, std::sqrt(variance), static_cast<double>(count) * covariance(0) / variance};
}

void TimeSeries::keep(Archive& archive, const std::string& folder) {
  archive.number(folder + "/values_per_block", values_per_block_);
  archive.number(folder + "/values_in_last", values_in_last_);
  std::vector<double> pairs;
  for (const Block& block : blocks_) pairs.insert(pairs.end(), {block.mean, block.duration});
  archive.shared(folder + "/blocks", pairs);
  blocks_.resize(pairs.size() / 2);
  for (std::size_t n = 0; n < blocks_.size(); ++n) blocks_[n] = {pairs[2 * n], pairs[2 * n + 1]};
}

TimeSeries::Estimate TimeSeries::drift() const {
  const Estimate first = estimate(0, blocks_.size() / 2);
  const Estimate second = estimate(blocks_.size() / 2, blocks_.size());
  return {second.mean - first.mean, std::hypot(first.standard_error, second.standard_error),
          first.independent_samples + second.independent_samples};
}

}  // namespace radconv
