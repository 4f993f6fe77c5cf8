#include "solvers/steady/direct/dissection.hpp"
#include "solvers/steady/direct/divided_factors.hpp"
#include "solvers/steady/direct/factorisation.hpp"

namespace radconv {
namespace {

/// The multifrontal method of Duff & Reid (1983). Each separator's front takes the matrix's entries that first meet
/// there, and what the fronts of its parts have left.
class FrontalFactorisation : public Factorisation {
 public:
  explicit FrontalFactorisation(const Jacobian& jacobian)
      : jacobian_(jacobian), equations_(jacobian.equations()), ranks_(equations_.flow().mesh().ranks()) {
    const Mesh& mesh = equations_.flow().mesh();
    separators_ = dissect(find_sites(), {mesh.axis(0).periodic, mesh.axis(1).periodic, mesh.axis(2).periodic});
    owners_ = owners_of(separators_, ranks_.size());
    find_pattern();
  }

  void update() override {
    std::vector<double> values(rows_.size());
    auto own = values.begin() + first_entry_;
    for_each_entry([&](int, int, double value) { *own++ = value; });
    ranks_.sum_each(values);
    // Pivots are chosen by their size, so all equations get the same.
    row_sizes_.assign(size_, std::numeric_limits<double>::min());
    for (std::size_t n = 0; n < values.size(); ++n)
      row_sizes_[rows_[n]] = std::max(row_sizes_[rows_[n]], std::abs(values[n]));
    for (std::size_t n = 0; n < values.size(); ++n) values[n] /= row_sizes_[rows_[n]];

    factors_.clear();
    std::vector<Front> of_branch;
    for (std::size_t s = 0; s < separators_.size(); ++s) {
      if (owners_[s] == ranks_.rank()) factors_.add_to_branch(join_parts(s, of_branch, values));
    }
    std::vector<Front> left;
    for (std::size_t s = 0; s < separators_.size(); ++s) {
      if (owners_[s] == every_rank) {
        factors_.add_to_trunk(join_parts(s, left, values));
      } else if (owners_[s + 1] != owners_[s]) {
        left.push_back(factors_.shared(owners_[s] == ranks_.rank() ? of_branch.back() : Front{}, owners_[s]));
      }
    }
    is_singular_ = left.back().size() > 0;
  }

  void solve(const double* b, double* x) override {
    const Offset own = equations_.local_size();
    if (is_singular_) return static_cast<void>(std::fill_n(x, own, not_a_number));
    b_.assign(size_, 0);
    x_.resize(size_);
    for (Offset n = 0; n < own; ++n) b_[first_ + n] = b[n] / row_sizes_[first_ + n];
    ranks_.sum_each(b_);
    factors_.solve(b_, x_);
    std::copy_n(x_.begin() + first_, own, x);
  }

 private:
  /// Calls `visit(row, column, value)` for this rank's entries, with the numbers that they have among all ranks'.
  template <class Visit>
  void for_each_entry(const Visit& visit) const {
    auto column = own_columns_.begin();
    jacobian_.for_each_entry([&](Offset n, int, const Index&, double value) {
      if (const int at = *column++; at >= 0) visit(first_ + static_cast<int>(n), at, value);
    });
  }

  /// A list of each rank's, end to end on all of them.
  [[nodiscard]] std::vector<int> joined(const std::vector<int>& own) const {
    if (ranks_.size() == 1) return own;
    const auto count = static_cast<double>(own.size());
    std::vector<double> all(static_cast<std::size_t>(ranks_.sum(count)));
    std::ranges::copy(own, all.begin() + first_of(own.size()));
    ranks_.sum_each(all);
    return {all.begin(), all.end()};
  }
  [[nodiscard]] int first_of(std::size_t count) const {
    return static_cast<int>(ranks_.sums_before(std::array{static_cast<double>(count)})[0]);
  }

  std::vector<Site> find_sites() {
    std::vector<int> own;
    equations_.for_each_unknown([&](int which, const Index& at, Offset) {
      for (int a = 0; a < 3; ++a)
        own.push_back(2 * (equations_.flow().mesh().axis(a).start + at[a]) - (which == a ? 1 : 0));
      own.push_back(which);
    });
    const std::vector<int> all = joined(own);
    first_ = first_of(equations_.local_size());
    size_ = static_cast<int>(all.size() / 4);
    std::vector<Site> sites;
    for (auto at = all.begin(); at != all.end(); at += 4)
      sites.push_back({{at[0], at[1], at[2]}, at[3] == variable::pressure});
    return sites;
  }

  void find_pattern() {
    jacobian_.for_each_entry([&](Offset, int variable, const Index& at, double) {
      own_columns_.push_back(equations_.points(variable).size() > 0 ? static_cast<int>(equations_.number(variable, at))
                                                                    : -1);
    });
    for_each_entry([&](int row, int column, double) {
      rows_.push_back(row);
      columns_.push_back(column);
    });
    first_entry_ = first_of(rows_.size());
    rows_ = joined(rows_);
    columns_ = joined(columns_);

    std::vector<std::size_t> turn(size_);
    for (std::size_t s = 0; s < separators_.size(); ++s) {
      for (const int n : separators_[s].unknowns) turn[n] = s;
    }
    entries_.resize(separators_.size());
    for (int n = 0; n < std::ssize(rows_); ++n) entries_[std::min(turn[rows_[n]], turn[columns_[n]])].push_back(n);
    row_in_front_.assign(size_, -1);
    column_in_front_.assign(size_, -1);
  }

  /// Replaces the last fronts, which are left of a separator's parts, with its own.
  Front& join_parts(std::size_t s, std::vector<Front>& left, const std::vector<double>& values) {
    Front front = assemble(s, std::span(left).last(separators_[s].parts), values);
    left.resize(left.size() - separators_[s].parts);
    return left.emplace_back(std::move(front));
  }

  Front assemble(std::size_t s, std::span<Front> parts, const std::vector<double>& values) {
    Front front;
    const auto include = [&](int row, int column) {
      if (row_in_front_[row] >= 0) return;
      row_in_front_[row] = column_in_front_[column] = front.size();
      front.rows.push_back(row);
      front.columns.push_back(column);
    };
    for (const int n : separators_[s].unknowns) include(n, n);
    for (const Front& part : parts) {
      for (int i = 0; i < part.ready; ++i) include(part.rows[i], part.columns[i]);
    }
    front.ready = front.size();
    for (const Front& part : parts) {
      for (int i = part.ready; i < part.size(); ++i) include(part.rows[i], part.rows[i]);
    }
    for (const int n : entries_[s]) {
      for (const int unknown : {rows_[n], columns_[n]}) include(unknown, unknown);
    }

    front.values.resize(front.rows.size() * front.rows.size());
    for (const int n : entries_[s]) front.column(column_in_front_[columns_[n]])[row_in_front_[rows_[n]]] += values[n];
    for (Front& part : parts) {
      for (int& row : part.rows) row = row_in_front_[row];
      for (int j = 0; j < part.size(); ++j) {
        double* sum = front.column(column_in_front_[part.columns[j]]);
        const double* added = part.column(j);
        for (int i = 0; i < part.size(); ++i) sum[part.rows[i]] += added[i];
      }
    }
    for (const int row : front.rows) row_in_front_[row] = -1;
    return front;
  }

  const Jacobian& jacobian_;
  const Equations& equations_;
  const Communicator& ranks_;
  int size_ = 0;
  int first_ = 0;  // of this rank's unknowns
  int first_entry_ = 0;
  std::vector<int> own_columns_;  // -1 where the stencil has no unknown
  std::vector<int> rows_;         // of all entries
  std::vector<int> columns_;
  std::vector<Separator> separators_;
  std::vector<int> owners_;
  std::vector<std::vector<int>> entries_;  // by separator
  std::vector<int> row_in_front_;
  std::vector<int> column_in_front_;
  std::vector<double> row_sizes_;
  DividedFactors factors_{ranks_};
  bool is_singular_ = false;
  std::vector<double> b_;
  std::vector<double> x_;
};

/// The unknowns in the largest cut that divides the grid, which must cross a periodic axis twice.
double separator_size(const Grid& grid) {
  double longest = 0;
  for (int d = 0; d < grid.dimension; ++d) longest = std::max(longest, grid.cells(d) / (grid.periodic[d] ? 2.0 : 1.0));
  return (grid.dimension + 1) * static_cast<double>(grid.cell_count()) / longest;
}

}  // namespace

std::unique_ptr<Factorisation> make_frontal_factorisation(const Jacobian& jacobian) {
  return std::make_unique<FrontalFactorisation>(jacobian);
}

double frontal_operations(const Grid& grid) {
  const double longest = std::max({grid.cells(0), grid.cells(1), grid.cells(2)});
  const double across = std::pow(static_cast<double>(grid.cell_count()) / longest, 1.0 / (grid.dimension - 1));
  return 20 * std::pow(separator_size(grid), 3) * longest / across;
}

}  // namespace radconv
