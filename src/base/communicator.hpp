#pragma once

#include <mpi.h>

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "base/numbers.hpp"

namespace radconv {

class Error;

/// Throws unless an MPI call succeeded.
void check_mpi(int code);

/// What one rank has sent to others. PETSc and HDF5 keep their own counts.
struct Traffic {
  double messages = 0;
  double bytes = 0;
  double reductions = 0;

  static Traffic so_far();
  void add_since(const Traffic& earlier);
};

class Communicator;

/// Messages that leave while the sender goes on. Communicator::shift receives them, in their order.
class Outbox {
 public:
  Outbox() = default;
  Outbox(const Outbox&) = delete;
  Outbox& operator=(const Outbox&) = delete;
  /// Waits until all have left.
  ~Outbox();

  void send(const Communicator& ranks, std::span<const double> values, int to);

 private:
  std::vector<std::vector<double>> copies_;
  std::vector<MPI_Request> requests_;
};

/// A group of ranks. All members but the accessors are collective.
class Communicator {
 public:
  static Communicator world();
  static Communicator self();

  /// The ranks that pass the same `group`, ordered by `position`.
  [[nodiscard]] Communicator split(int group, int position) const;

  /// The ranks that share this one's memory.
  [[nodiscard]] Communicator on_same_machine() const;

  [[nodiscard]] MPI_Comm handle() const { return *handle_; }
  [[nodiscard]] int rank() const { return rank_; }
  [[nodiscard]] int size() const { return size_; }
  [[nodiscard]] bool is_root() const { return rank_ == 0; }

  [[nodiscard]] double sum(double value) const;
  [[nodiscard]] double max(double value) const;
  [[nodiscard]] double min(double value) const { return -max(-value); }
  [[nodiscard]] bool any(bool value) const { return max(value ? 1 : 0) > 0; }
  /// The smallest interval that holds those of all ranks.
  [[nodiscard]] Interval hull(const Interval& own) const;
  void sum_each(std::span<double> values) const;
  void max_each(std::span<double> values) const;

  /// Modulo 2⁶⁴.
  [[nodiscard]] std::uint64_t sum(std::uint64_t value) const;
  /// Of each value, over the ranks before this one.
  [[nodiscard]] std::vector<double> sums_before(std::span<const double> values) const;
  /// The root's text, on every rank.
  [[nodiscard]] std::string from_root(std::string text, int root = 0) const;

  /// Overwrites the other ranks' values with the root's.
  void broadcast(std::span<double> values, int root = 0) const;

  /// Every rank's values, joined in rank order, on the root.
  [[nodiscard]] std::vector<double> gather(std::span<const double> values) const;

  /// The same on every rank.
  [[nodiscard]] std::vector<double> gather_everywhere(std::span<const double> values) const;

  /// Hands every rank's text to `take` on the root, in rank order and one at a time.
  void funnel(std::string_view text, const std::function<void(std::string_view)>& take) const;

  /// Sends to one rank while receiving from another; either may be MPI_PROC_NULL.
  void shift(std::span<const double> sent, int to, std::span<double> received, int from) const;
  void shift(std::span<const float> sent, int to, std::span<float> received, int from) const;

  /// Sends consecutive parts of `sent` to the ranks in turn, and receives theirs likewise.
  template <std::floating_point Number>
  void all_to_all(const Number* sent, const std::vector<int>& sent_counts, Number* received,
                  const std::vector<int>& received_counts) const;

  /// Runs `work`, which must not communicate. If it throws an Error on any rank, all ranks throw that Error.
  void together(const std::function<void()>& work) const;

  /// The same, with only the root doing the work.
  void on_root(const std::function<void()>& work) const;

  /// Tells of the error and ends the job, for a rank that cannot reach the others. Not collective.
  [[noreturn]] void abort(const Error& error) const;

 private:
  explicit Communicator(std::shared_ptr<MPI_Comm> handle);
  void reduce(std::span<double> values, MPI_Op operation) const;

  std::shared_ptr<MPI_Comm> handle_;
  int rank_ = 0;
  int size_ = 1;
};

}  // namespace radconv
