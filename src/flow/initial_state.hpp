#pragma once

#include <cstdint>

#include "flow/flow.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// A value between -1 and 1 that depends only on the seed and on where the cell is in the whole mesh.
double cell_noise(const Mesh& mesh, const Index& cell, std::int64_t seed);

/// Evaluates the case's initial formulas; may fail on some ranks only.
void set_initial_state(const Flow& flow, State& state);

/// Adds the noise to the temperature, and guesses the incident radiation from it.
void complete_initial_state(const Flow& flow, State& state);

}  // namespace radconv::inline RADCONV_PRECISION
