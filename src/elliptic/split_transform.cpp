#include "elliptic/transposition.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

class SplitTransform : public Transform {
 public:
  SplitTransform(const Axis& axis, const Sheet& sheet,
                 const std::function<std::unique_ptr<Transform>(const Sheet&)>& make_whole) {
    const Partition rows{sheet.rows, axis.ranks.size()};
    const int mine = rows.count(axis.ranks.rank());
    // A periodic row has two more modes than cells.
    const Sheet whole{axis.cells, std::max(mine, 1), ((axis.cells + 1) / numbers_per_line + 1) * numbers_per_line};
    whole_ = make_whole(whole);
    const auto modes = static_cast<int>(whole_->eigenvalues.size());
    cells_ = std::make_unique<Transposition>(axis.ranks, rows, Sheet{axis.cells, mine, whole.row_stride}, 1, false);
    modes_ = std::make_unique<Transposition>(axis.ranks, rows, Sheet{modes, mine, whole.row_stride}, 1, false);
    cells_->set_column_stride(sheet.row_stride);
    modes_->set_column_stride(sheet.row_stride);
    const auto first = whole_->eigenvalues.begin() + modes_->first_column();
    eigenvalues.assign(first, first + modes_->sheet().columns);
    gain = whole_->gain;
    for (AlignedArray& work : work_) work = AlignedArray(whole.rows * whole.row_stride);
  }

  void forward(Real* from, Real* to) const override {
    gather(*cells_, from);
    whole_->forward(work_[0].data(), work_[1].data());
    scatter(*modes_, to);
  }

  void backward(Real* from, Real* to) const override {
    gather(*modes_, from);
    whole_->backward(work_[0].data(), work_[1].data());
    scatter(*cells_, to);
  }

 private:
  void gather(Transposition& trade, const Real* parts) const {
    trade.put_columns(0, parts);
    trade.columns_to_rows();
    trade.get_rows(0, work_[0].data());
  }

  void scatter(Transposition& trade, Real* parts) const {
    trade.put_rows(0, work_[1].data());
    trade.rows_to_columns();
    trade.get_columns(0, parts);
  }

  std::unique_ptr<Transform> whole_;
  std::unique_ptr<Transposition> cells_;
  std::unique_ptr<Transposition> modes_;
  std::array<AlignedArray, 2> work_;
};

}  // namespace

std::unique_ptr<Transform> make_split_transform(
    const Axis& axis, const Sheet& sheet, const std::function<std::unique_ptr<Transform>(const Sheet&)>& make_whole) {
  return std::make_unique<SplitTransform>(axis, sheet, make_whole);
}

}  // namespace radconv::inline RADCONV_PRECISION
