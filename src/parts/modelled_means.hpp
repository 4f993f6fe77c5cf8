#pragma once

#include "statistics/recorder.hpp"

namespace radconv::inline RADCONV_PRECISION {

/// The means of what a closure's eddies carry and dissipate.
std::unique_ptr<Recorder> modelled_means(const Flow& flow, const Field* weights);

}  // namespace radconv::inline RADCONV_PRECISION
