#pragma once

/// Defaults for Open MPI, to be set before it starts. Any other MPI ignores them. They give way to what the user has
/// set, in the environment or in ~/.openmpi/mca-params.conf.
namespace radconv {

/// For a process that no launcher started.
void spare_network_start();

/// For parallel files.
void prefer_romio();

}  // namespace radconv
