#include "base/communicator.hpp"

#include <iostream>
#include <numeric>
#include <string>

#include "base/error.hpp"
#include "base/in_flight.hpp"

namespace radconv {
namespace {

Traffic traffic;

void count_message(std::size_t bytes) {
  traffic.messages += bytes > 0 ? 1 : 0;
  traffic.bytes += static_cast<double>(bytes);
}

template <class Number>
MPI_Datatype type_of() {
  return std::is_same_v<Number, float> ? MPI_FLOAT : MPI_DOUBLE;
}

template <class Number>
void send_and_receive(const Communicator& ranks, std::span<const Number> sent, int to, std::span<Number> received,
                      int from) {
  if (to != MPI_PROC_NULL && to != ranks.rank()) count_message(sent.size_bytes());
  check_mpi(MPI_Sendrecv(sent.data(), static_cast<int>(sent.size()), type_of<Number>(), to, 0, received.data(),
                         static_cast<int>(received.size()), type_of<Number>(), from, 0, ranks.handle(),
                         MPI_STATUS_IGNORE));
}

[[nodiscard]] int wait_for(std::vector<MPI_Request>& requests) {
  return MPI_Waitall(static_cast<int>(requests.size()), requests.data(), MPI_STATUSES_IGNORE);
}

std::vector<int> starts_of(const std::vector<int>& counts) {
  std::vector<int> starts(counts.size());
  std::exclusive_scan(counts.begin(), counts.end(), starts.begin(), 0);
  return starts;
}

std::shared_ptr<MPI_Comm> owned(MPI_Comm ranks) {
  return {new MPI_Comm(ranks), [](MPI_Comm* handle) {
            if (MPI_Comm_free(handle) != MPI_SUCCESS) std::terminate();
            delete handle;
          }};
}

}  // namespace

void check_mpi(int code) {
  if (code != MPI_SUCCESS) throw std::runtime_error("an MPI call failed with code " + std::to_string(code));
}

Traffic Traffic::so_far() { return traffic; }

void Traffic::add_since(const Traffic& earlier) {
  messages += traffic.messages - earlier.messages;
  bytes += traffic.bytes - earlier.bytes;
  reductions += traffic.reductions - earlier.reductions;
}

void Outbox::send(const Communicator& ranks, std::span<const double> values, int to) {
  count_message(values.size_bytes());
  const std::vector<double>& copy = copies_.emplace_back(values.begin(), values.end());
  check_mpi(MPI_Isend(copy.data(), static_cast<int>(copy.size()), MPI_DOUBLE, to, 0, ranks.handle(),
                      &requests_.emplace_back()));
}

Outbox::~Outbox() {
  if (wait_for(requests_) != MPI_SUCCESS) std::terminate();
}

void InFlight::shift(const Communicator& ranks, std::span<const std::byte> sent, int to, std::span<std::byte> received,
                     int from) {
  // Of their own, as other messages pass in the meantime.
  constexpr int tag = 2;
  if (to != MPI_PROC_NULL) count_message(sent.size());
  check_mpi(MPI_Irecv(received.data(), static_cast<int>(received.size()), MPI_BYTE, from, tag, ranks.handle(),
                      &requests_.emplace_back()));
  check_mpi(MPI_Isend(sent.data(), static_cast<int>(sent.size()), MPI_BYTE, to, tag, ranks.handle(),
                      &requests_.emplace_back()));
}

void InFlight::wait() {
  check_mpi(wait_for(requests_));
  requests_.clear();
}

InFlight::~InFlight() {
  if (wait_for(requests_) != MPI_SUCCESS) std::terminate();
}

Communicator::Communicator(std::shared_ptr<MPI_Comm> handle) : handle_(std::move(handle)) {
  check_mpi(MPI_Comm_rank(*handle_, &rank_));
  check_mpi(MPI_Comm_size(*handle_, &size_));
}

Communicator Communicator::world() { return Communicator(std::make_shared<MPI_Comm>(MPI_COMM_WORLD)); }

Communicator Communicator::self() { return Communicator(std::make_shared<MPI_Comm>(MPI_COMM_SELF)); }

Communicator Communicator::split(int group, int position) const {
  MPI_Comm part = MPI_COMM_NULL;
  check_mpi(MPI_Comm_split(handle(), group, position, &part));
  return Communicator(owned(part));
}

Communicator Communicator::on_same_machine() const {
  MPI_Comm part = MPI_COMM_NULL;
  check_mpi(MPI_Comm_split_type(handle(), MPI_COMM_TYPE_SHARED, rank_, MPI_INFO_NULL, &part));
  return Communicator(owned(part));
}

void Communicator::reduce(std::span<double> values, MPI_Op operation) const {
  if (size_ == 1) return;
  ++traffic.reductions;
  check_mpi(
      MPI_Allreduce(MPI_IN_PLACE, values.data(), static_cast<int>(values.size()), MPI_DOUBLE, operation, handle()));
}

void Communicator::sum_each(std::span<double> values) const { reduce(values, MPI_SUM); }

void Communicator::max_each(std::span<double> values) const { reduce(values, MPI_MAX); }

double Communicator::sum(double value) const {
  sum_each({&value, 1});
  return value;
}

double Communicator::max(double value) const {
  max_each({&value, 1});
  return value;
}

Interval Communicator::hull(const Interval& own) const {
  std::array ends{-own.low, own.high};
  max_each(ends);
  return {-ends[0], ends[1]};
}

std::uint64_t Communicator::sum(std::uint64_t value) const {
  check_mpi(MPI_Allreduce(MPI_IN_PLACE, &value, 1, MPI_UINT64_T, MPI_SUM, handle()));
  return value;
}

std::vector<double> Communicator::sums_before(std::span<const double> values) const {
  std::vector<double> sums(values.size());
  check_mpi(MPI_Exscan(values.data(), sums.data(), static_cast<int>(values.size()), MPI_DOUBLE, MPI_SUM, handle()));
  if (is_root()) std::fill(sums.begin(), sums.end(), 0.0);
  return sums;
}

std::string Communicator::from_root(std::string text, int root) const {
  int length = static_cast<int>(text.size());
  check_mpi(MPI_Bcast(&length, 1, MPI_INT, root, handle()));
  text.resize(length);
  check_mpi(MPI_Bcast(text.data(), length, MPI_CHAR, root, handle()));
  return text;
}

void Communicator::broadcast(std::span<double> values, int root) const {
  check_mpi(MPI_Bcast(values.data(), static_cast<int>(values.size()), MPI_DOUBLE, root, handle()));
}

std::vector<double> Communicator::gather(std::span<const double> values) const {
  const int count = static_cast<int>(values.size());
  std::vector<int> counts(size_);
  check_mpi(MPI_Gather(&count, 1, MPI_INT, counts.data(), 1, MPI_INT, 0, handle()));
  const std::vector<int> starts = starts_of(counts);
  std::vector<double> all(starts.back() + counts.back());
  check_mpi(
      MPI_Gatherv(values.data(), count, MPI_DOUBLE, all.data(), counts.data(), starts.data(), MPI_DOUBLE, 0, handle()));
  return all;
}

std::vector<double> Communicator::gather_everywhere(std::span<const double> values) const {
  std::vector<double> all = gather(values);
  all.resize(static_cast<std::size_t>(sum(std::uint64_t{values.size()})));
  broadcast(all);
  return all;
}

void Communicator::funnel(std::string_view text, const std::function<void(std::string_view)>& take) const {
  constexpr int tag = 1;
  if (!is_root()) return check_mpi(MPI_Ssend(text.data(), static_cast<int>(text.size()), MPI_CHAR, 0, tag, handle()));
  take(text);
  std::string received;
  for (int rank = 1; rank < size_; ++rank) {
    MPI_Status status;
    int length = 0;
    check_mpi(MPI_Probe(rank, tag, handle(), &status));
    check_mpi(MPI_Get_count(&status, MPI_CHAR, &length));
    received.resize(length);
    check_mpi(MPI_Recv(received.data(), length, MPI_CHAR, rank, tag, handle(), MPI_STATUS_IGNORE));
    take(received);
  }
}

void Communicator::shift(std::span<const double> sent, int to, std::span<double> received, int from) const {
  send_and_receive(*this, sent, to, received, from);
}

void Communicator::shift(std::span<const float> sent, int to, std::span<float> received, int from) const {
  send_and_receive(*this, sent, to, received, from);
}

template <std::floating_point Number>
void Communicator::all_to_all(const Number* sent, const std::vector<int>& sent_counts, Number* received,
                              const std::vector<int>& received_counts) const {
  for (int to = 0; to < size_; ++to) count_message(to == rank_ ? 0 : sent_counts[to] * sizeof(Number));
  check_mpi(MPI_Alltoallv(sent, sent_counts.data(), starts_of(sent_counts).data(), type_of<Number>(), received,
                          received_counts.data(), starts_of(received_counts).data(), type_of<Number>(), handle()));
}
template void Communicator::all_to_all(const double*, const std::vector<int>&, double*, const std::vector<int>&) const;
template void Communicator::all_to_all(const float*, const std::vector<int>&, float*, const std::vector<int>&) const;

void Communicator::together(const std::function<void()>& work) const {
  std::string message;
  ExitCode code = ExitCode::done;
  try {
    work();
  } catch (const Error& error) {
    message = error.what();
    code = error.code();
  }
  const int first_failed = static_cast<int>(min(code == ExitCode::done ? size_ : rank_));
  if (first_failed == size_) return;

  const double shared_code = sum(rank_ == first_failed ? static_cast<double>(code) : 0.0);
  throw Error(static_cast<ExitCode>(shared_code), from_root(message, first_failed));
}

void Communicator::abort(const Error& error) const {
  std::cerr << "error: " + std::string(error.what()) + "\n" << std::flush;
  MPI_Abort(handle(), static_cast<int>(error.code()));
  std::_Exit(static_cast<int>(error.code()));
}

void Communicator::on_root(const std::function<void()>& work) const {
  together([&] {
    if (is_root()) work();
  });
}

}  // namespace radconv
