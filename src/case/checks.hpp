#pragma once

#include "case/case.hpp"

/// What no single key can tell. Each check refuses a case that makes no sense; warnings are given in advice/.
namespace radconv {

void check_revolved_mesh(const Case& c);
/// Also moves the edges of patches onto mesh lines.
void check_boundaries(Case& c);
/// Gives each open boundary without a temperature that of the surroundings.
void surround_openings(Case& c);
/// Gives each wall that has a `power` the heat flux that adds up to it.
void spread_power(Case& c);
/// Finds each solid's volume, and the heat source that adds up to its `power`. It needs no cells.
void resolve_solids(Case& c);
void check_solids(const Case& c);
void check_physics(Case& c);
void check_run(const Case& c);
/// Of the frames that are still to be written, from the time at which this job takes up the run.
void check_frame_count(const Case& c, double start_time);

/// Turns a humidity into a mole fraction, finds the Planck means of a spectrum at the reference temperature, and
/// refuses what the model cannot carry.
void resolve_radiation(Case& c);

/// Derives B, r and the flame temperature from a fuel's properties, and refuses what the model cannot describe.
void resolve_flame(Case& c);

}  // namespace radconv
