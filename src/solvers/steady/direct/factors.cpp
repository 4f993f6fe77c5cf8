#include "solvers/steady/direct/factors.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <utility>

namespace radconv {
namespace {

constexpr int most_in_panel = 24;
/// Panels are padded with zeros to whole strips, as the odd ends of such short loops would take most of the time.
constexpr int in_strip = 8;
using Strip = std::array<double, in_strip>;

double total_of(const Strip& s) { return ((s[0] + s[4]) + (s[2] + s[6])) + ((s[1] + s[5]) + (s[3] + s[7])); }

int padded(int size) { return (size + in_strip - 1) / in_strip * in_strip; }

/// The processor does not foresee the reading of small panels, least of all backwards.
constexpr std::ptrdiff_t ahead = 1024;

void subtract(double factor, const double* line, int length, double* from) {
#pragma omp simd
  for (int i = 0; i < length; ++i) from[i] -= factor * line[i];
}

}  // namespace

void Factors::clear() {
  panels_.clear();
  for (auto* list : {&rows_, &columns_}) list->clear();
  for (auto* list : {&lower_, &upper_}) list->clear();
}

void Factors::add(Front& front, int pivots) {
  for (int first = 0; first < pivots; first += most_in_panel) {
    const Panel panel = panels_.emplace_back(Panel{front.size() - first, std::min(pivots - first, most_in_panel)});
    rows_.insert(rows_.end(), front.rows.begin() + first, front.rows.end());
    columns_.insert(columns_.end(), front.columns.begin() + first, front.columns.end());
    work_.resize(std::max<std::size_t>(work_.size(), padded(panel.size)));
    add_lower(front, first, panel);
    add_upper(front, first, panel);
  }
}

void Factors::add_lower(Front& front, int first, Panel panel) {
  const int length = padded(panel.size);
  const auto column = [&](std::ptrdiff_t k) { return product_.data() + k * length; };
  product_.assign(static_cast<std::size_t>(panel.pivots) * length, 0);
  for (int k = panel.pivots - 1; k >= 0; --k) {
    const double* lower = front.column(first + k) + first;
    column(k)[k] = 1;
    subtract(1, lower + panel.pivots, panel.size - panel.pivots, column(k) + panel.pivots);
    for (int j = k + 1; j < panel.pivots; ++j) subtract(lower[j], column(j), length, column(k));
  }
  lower_.resize(lower_.size() + product_.size());
  auto entry = lower_.end() - std::ssize(product_);
  for (int i = 0; i < length; i += in_strip) {
    for (int k = 0; k < panel.pivots; ++k) entry = std::copy_n(column(k) + i, in_strip, entry);
  }
}

void Factors::add_upper(Front& front, int first, Panel panel) {
  const int length = padded(panel.size);
  const auto row = [&](std::ptrdiff_t k) { return product_.data() + k * length; };
  const auto upper = [&](int k, int j) { return front.column(first + j)[first + k]; };
  product_.assign(static_cast<std::size_t>(panel.pivots) * length, 0);
  for (int j = panel.pivots; j < panel.size; ++j) {
    for (int k = 0; k < panel.pivots; ++k) row(k)[j] = -upper(k, j);
  }
  for (int k = panel.pivots - 1; k >= 0; --k) {
    row(k)[k] = 1;
    for (int j = k + 1; j < panel.pivots; ++j) subtract(upper(k, j), row(j), length, row(k));
    std::for_each(row(k), row(k + 1), [inverse = 1 / upper(k, k)](double& value) { value *= inverse; });
  }
  upper_.insert(upper_.end(), product_.begin(), product_.end());
}

void Factors::solve(double* b, double* x) {
  apply_lower(b);
  apply_upper(b, x);
}

void Factors::apply_lower(double* b) {
  const int* rows = rows_.data();
  const float* lower = lower_.data();
  std::array<double, most_in_panel> known{};
  for (const auto [size, pivots] : panels_) {
    for (int k = 0; k < pivots; ++k) known[k] = std::exchange(b[rows[k]], 0);
    for (int i = 0; i < size; i += in_strip) {
      Strip sum{};
      for (int k = 0; k < pivots; ++k, lower += in_strip) {
        __builtin_prefetch(lower + ahead);
#pragma omp simd
        for (int s = 0; s < in_strip; ++s) sum[s] += known[k] * lower[s];
      }
      std::memcpy(&work_[i], &sum, sizeof sum);
    }
    for (int i = 0; i < size; ++i) b[rows[i]] += work_[i];
    rows += size;
  }
}

void Factors::apply_upper(const double* b, double* x) {
  const int* rows = rows_.data() + rows_.size();
  const int* columns = columns_.data() + columns_.size();
  const float* upper = upper_.data() + upper_.size();
  for (auto n = std::ssize(panels_) - 1; n >= 0; --n) {
    const auto [size, pivots] = panels_[n];
    const int length = padded(size);
    rows -= size;
    columns -= size;
    std::fill_n(work_.begin() + length - in_strip, in_strip, 0);
    for (int k = 0; k < pivots; ++k) work_[k] = b[rows[k]];
    for (int j = pivots; j < size; ++j) work_[j] = x[columns[j]];
    for (int k = pivots - 1; k >= 0; --k) {
      Strip sum{};
      for (int j = length - in_strip; j >= 0; j -= in_strip) {
        upper -= in_strip;
        __builtin_prefetch(upper - ahead);
#pragma omp simd
        for (int s = 0; s < in_strip; ++s) sum[s] += work_[j + s] * upper[s];
      }
      x[columns[k]] = total_of(sum);
    }
  }
}

}  // namespace radconv
