#include "statistics/recorder.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

class CarriedMoments : public Recorder {
 public:
  CarriedMoments(const Flow& flow, const Field* weights) : flow_(flow) {
    std::vector<MeanTable::Quantity> quantities;
    for (const int which : flow.variables().carried()) {
      const Variables::Row& row = flow.variables()[which];
      if (row.shown_as.empty()) continue;
      shown_.push_back(which);
      quantities.insert(quantities.end(), {{row.name + "/value"}, {row.name + "/square"}});
      columns_.insert(columns_.end(), {{row.shown_as}, {row.shown_as + "_variance"}});
    }
    if (!shown_.empty()) table_ = std::make_unique<MeanTable>(flow.mesh(), quantities, weights);
  }

  void sample(double weight, double /*share*/) override {
    const Box cells = flow_.mesh().cells();
    std::vector<double> squares(cells.count(0));
    for (int n = 0; n < std::ssize(shown_); ++n) {
      for_each_row(cells, [&](int j, int k) {
        const Real* values = flow_.state()[shown_[n]].row(j, k);
        std::transform(values, values + cells.count(0), squares.begin(), [](double value) { return square(value); });
        table_->add_row(2 * n, cells, j, k, values, weight);
        table_->add_row(2 * n + 1, cells, j, k, squares.data(), weight);
      });
    }
    if (table_) table_->end_sample(weight);
  }

  [[nodiscard]] std::vector<Column> columns() const override { return columns_; }

  void amend(const Index& cell, const Moments::Mean& /*mean*/, Budgets& /*budgets*/, double* columns) const override {
    for (int n = 0; n < std::ssize(columns_); n += 2) {
      columns[n] = (*table_)(n, cell);
      columns[n + 1] = std::max((*table_)(n + 1, cell) - square(columns[n]), 0.0);
    }
  }

  void keep(Archive& archive) override {
    if (table_) table_->keep(archive, "statistics/carried");
  }

 private:
  const Flow& flow_;
  std::vector<int> shown_;
  std::vector<Column> columns_;
  std::unique_ptr<MeanTable> table_;
};

}  // namespace

std::unique_ptr<Recorder> make_carried_moments(const Flow& flow, const Field* weights) {
  return std::make_unique<CarriedMoments>(flow, weights);
}

}  // namespace radconv::inline RADCONV_PRECISION
