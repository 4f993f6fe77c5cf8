#pragma once

#include <vector>

#include "mesh/archive.hpp"

namespace radconv {

/// A signal that is correlated in time, in bounded memory.
class TimeSeries {
 public:
  struct Estimate {
    double mean;
    double standard_error;
    double independent_samples;  ///< how many the record is worth
  };

  void add(double value, double duration);

  [[nodiscard]] Estimate estimate() const { return estimate(0, blocks_.size()); }
  /// How far the means of the record's two halves lie apart, and the standard error of that.
  [[nodiscard]] Estimate drift() const;

  void keep(Archive& archive, const std::string& folder);

 private:
  struct Block {
    double mean;
    double duration;

    void merge(const Block& other);
  };

  [[nodiscard]] Estimate estimate(std::size_t begin, std::size_t end) const;

  std::vector<Block> blocks_;
  std::size_t values_per_block_ = 1;
  std::size_t values_in_last_ = 0;
};

}  // namespace radconv
