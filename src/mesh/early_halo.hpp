#pragma once

#include "base/in_flight.hpp"
#include "mesh/field.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// Fills a field's first ghosts along the last axis, where messages cross between nodes, while other work goes on.
class EarlyHalo {
 public:
  EarlyHalo(const Mesh& mesh, Field& field) : mesh_(mesh), field_(field) {}

  /// Until `receive`, the field's outermost planes must stay as they are, and its ghost planes must not be read.
  void send();
  void receive() { messages_.wait(); }

 private:
  const Mesh& mesh_;
  Field& field_;
  InFlight messages_;
};

}  // namespace radconv::inline RADCONV_PRECISION
