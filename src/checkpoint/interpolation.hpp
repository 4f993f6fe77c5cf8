#pragma once

#include "checkpoint/reader.hpp"
#include "flow/flow.hpp"

namespace radconv::checkpoint::inline RADCONV_PRECISION {

/// Makes another run's state the flow's, interpolated linearly, plus the case's noise. Beyond the other mesh it repeats
/// along periodic axes, and stays constant along the rest. Collective.
void start_from(const Checkpoint& saved, Flow& flow);

}  // namespace radconv::checkpoint::inline RADCONV_PRECISION
