#pragma once

#include <string>

namespace radconv {

/// The value of --wall-time, in any form in which Slurm prints or takes a time limit: [[days-]hours:]minutes:seconds,
/// days-hours[:minutes], or UNLIMITED; or with units, as in 1h30. A bare number is seconds, although Slurm would read
/// it as minutes.
double seconds_of_wall_time(const std::string& text);

}  // namespace radconv
