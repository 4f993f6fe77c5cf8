#pragma once

#include <cstddef>

#include "base/communicator.hpp"

namespace radconv {

/// Messages that travel both ways while the rank computes. Their memory must be left alone until they have arrived.
class InFlight {
 public:
  InFlight() = default;
  InFlight(const InFlight&) = delete;
  InFlight& operator=(const InFlight&) = delete;
  ~InFlight();

  /// As Communicator::shift, but it returns at once. Messages between two ranks arrive in their order.
  void shift(const Communicator& ranks, std::span<const std::byte> sent, int to, std::span<std::byte> received,
             int from);
  void wait();

 private:
  std::vector<MPI_Request> requests_;
};

}  // namespace radconv
