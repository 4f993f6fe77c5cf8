#pragma once

#include "case/case.hpp"

/// What radconv works out when a case leaves it out. Each of these takes the case as it has been read so far, and gives
/// entries to put into it, named by their dotted keys. The resolved case then records them like the user's own.
namespace radconv {

/// What the first reading of a case has left open. It does not know about the cells.
OpenChoices open_choices(const Case& draft);

/// The plainest choice for each `auto`.
std::vector<Entry> missing_method(const Case& draft);

/// The reference temperature, and the properties of a named fluid.
std::vector<Entry> missing_properties(const Case& draft);

/// For openings that differ in temperature: that of the first. A new run refuses it, as the user must choose, but a
/// stored one was made with it.
std::vector<Entry> missing_surroundings(const Case& draft);

/// The length and the temperature difference in Nu and Ra.
std::vector<Entry> missing_scales(const Case& draft);

/// The units in which to show results: those that the user typed.
std::vector<Entry> missing_output_units(const Case& draft);

/// `measured`, where the prediction is known to miss.
std::vector<Entry> missing_pool_rate(const Case& draft);

/// Empty if nothing stands in its way.
std::string why_not_quasi_steady(const Case& c);

/// `quasi_steady`, for a long run in which solids or a liquid are far slower than the flow.
std::vector<Entry> missing_flow(const Case& draft);

/// For a mesh with chosen cells, on the widest of which central differences would overshoot.
std::vector<Entry> missing_advection(const Case& draft);

/// The boundary on the axis of a revolved mesh.
std::vector<Entry> missing_axis(const Case& draft);

/// `mesh.fit_to_solids`, where that makes a difference.
std::vector<Entry> missing_fit(Case draft);

/// The time whose layers the chosen cells resolve; 0 for none.
inline double resolved_time(const Case& c) { return c.resolved_time.value_or(c.solver.end_time.value_or(0)); }

/// The axes of `mesh` that have a segment without cells, with graded segments in its place; that time; and the
/// budget of cells, if it binds.
std::vector<Entry> missing_cells(const Case& draft, const Entry& mesh, double fineness);

}  // namespace radconv
