#pragma once

#include <gtest/gtest.h>

#include "support/job.hpp"

namespace radconv {

/// Also prints the comparison, for docs/verification.md.
inline void compare(const std::string& what, double computed, double reference, double tolerance) {
  std::printf("%-44s %12.6g %12.6g %+8.3f %%\n", what.c_str(), computed, reference, 100 * (computed / reference - 1));
  EXPECT_CLOSE(computed, reference, tolerance) << ": " << what;
}

inline Table reference(const std::string& file) { return Table(in_source("validation/" + file)); }

}  // namespace radconv
