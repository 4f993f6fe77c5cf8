#pragma once

#include "case/estimates.hpp"
#include "results/outcome.hpp"

/// Everything that radconv watches for in a valid case and in its result. Each concern has its own file.
namespace radconv {

/// Before a run: refuses a case that can have no sound answer, and adds to the warnings of a doubtful one.
void advise(Case& c);

/// The concerns that `advise` goes through.
void assess_idle_keys(Case& c);
void assess_units(Case& c);
void assess_boussinesq(Case& c);
void assess_cells(Case& c);
void assess_solids(Case& c);
void assess_heat_sink(Case& c);
void assess_scalars(Case& c);
void assess_openings(Case& c);
void assess_flame(Case& c);
void assess_large_eddies(Case& c);
void assess_mean_flow(Case& c);
void assess_radiation(Case& c);
void assess_ordinates(Case& c);
void assess_time_steps(Case& c);

/// For a start from a run that covers only a part of the domain, or none of it.
std::vector<std::string> doubts_about_start(const Case& c, const Case& other);

/// For a result whose temperatures, which were not known beforehand, strain the model or leave the fluid's data.
std::vector<std::string> doubts_about_temperatures(const Case& c, const Interval& found);

/// For a steady result whose mesh error is large, or unknown.
std::vector<std::string> doubts_about(const Case& c, const MeshErrors& errors);

/// For a flame that has left its bounds or its domain, and for means that were never begun.
std::vector<std::string> doubts_about(const Case& c, const Means& means);
/// For time means that drift, or rest on too short a record.
std::vector<std::string> doubts_about_record(const Case& c, const Means& means);
/// For time means that come from too coarse a mesh.
std::vector<std::string> doubts_about_resolution(const Case& c, const Means& means);

/// Those of them that are for a mesh too coarse even for a closure.
std::vector<std::string> doubts_about_large_eddies(const Case& c, const Means& means);

/// For a steady state that is unstable, or of which that is not known.
std::vector<std::string> doubts_about(const Case& c, const std::optional<Stability>& verdict);

std::string fixed_step_is_too_long(const Case& c);

}  // namespace radconv
