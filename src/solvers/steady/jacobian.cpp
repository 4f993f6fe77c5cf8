#include "solvers/steady/jacobian.hpp"

namespace radconv {
namespace {

using petsc::check;
using petsc::Entries;

constexpr int colours_in_lattice = 7;
constexpr int seam_patterns = 8;
constexpr int colour_count = variable::count * colours_in_lattice * seam_patterns;

/// Calls `depends_on(variable, index)` for every point that the compact equation at `at` may read.
template <class DependsOn>
void trace_stencil(const Flow& flow, int which, const Index& at, const DependsOn& depends_on) {
  const bool is_velocity = which < variable::temperature;
  for (const int axis : flow.mesh().axes()) {
    for (const int end : {0, 1}) {
      if (which != variable::pressure) depends_on(which, shifted(at, axis, 2 * end - 1));
      if (which != variable::incident) depends_on(axis, shifted(at, axis, end));
      if (is_velocity) depends_on(axis, shifted(shifted(at, axis, end), which, -1));
    }
  }
  // A fuel's blowing follows the scalar in the cell beside it.
  const bool blows = flow.fluid().flame.has_value();
  if (which == variable::incident || blows) depends_on(variable::temperature, at);
  if (which == variable::temperature && flow.coupled_p1() != nullptr) depends_on(variable::incident, at);
  if (!is_velocity) return;
  for (const Index& cell : {at, shifted(at, which, -1)}) {
    depends_on(variable::pressure, cell);
    if (flow.stencil().buoyancy[which] != 0 || blows) depends_on(variable::temperature, cell);
  }
}

}  // namespace

Jacobian::Jacobian(const Equations& equations, bool to_be_factorised)
    : equations_(equations),
      pins_pressure_(to_be_factorised && !equations.flow().description().has(Boundary::Type::open)),
      colour_is_used_(colour_count),
      entries_(colour_count) {
  trace_pattern();
  equations.flow().mesh().ranks().max_each(colour_is_used_);
}

/// (i + 2 j + 3 k) mod 7 differs between any two points of a stencil, as does (i + 3 k) mod 5 in 2-D. The pattern
/// need not fit a periodic axis, so the last two points before its seam have colours of their own.
Jacobian::Colour Jacobian::colour_of(int which, const Index& at) const {
  const Mesh& mesh = equations_.flow().mesh();
  int lattice = 0;
  int seams = 0;
  for (const int a : mesh.axes()) {
    const Axis& axis = mesh.axis(a);
    const int global = axis.periodic ? axis.image(at[a]) : axis.start + at[a];
    lattice += (a + 1) * global;
    if (axis.periodic && global >= axis.cells - 2) seams += 1 << a;
  }
  lattice %= mesh.axis(1).exists ? colours_in_lattice : 5;
  return static_cast<Colour>((which * seam_patterns + seams) * colours_in_lattice + lattice);
}

void Jacobian::trace_pattern() {
  const Entries<const double> free(equations_.free_unknowns());
  petsc::SparseRows pattern;
  std::vector<std::pair<PetscInt, Colour>> row;
  equations_.for_each_unknown([&](int which, const Index& at, Offset n) {
    colours_.push_back(colour_of(which, at));
    colour_is_used_[colours_.back()] = 1;

    row.clear();
    const auto add = [&](int other, const Index& point) {
      const PetscInt column = equations_.number(other, point);
      if (column >= 0 && std::none_of(row.begin(), row.end(), [&](const auto& known) { return known.first == column; }))
        row.emplace_back(column, colour_of(other, point));
    };
    add(which, at);
    if (free[n] > 0) trace_stencil(equations_.flow(), which, at, add);
    std::sort(row.begin(), row.end());
    for (const auto& [column, colour] : row) {
      entries_[colour].push_back({static_cast<PetscInt>(n), static_cast<PetscInt>(columns_.size())});
      columns_.push_back(column);
      pattern.add(column, 0);
    }
    row_starts_.push_back(static_cast<PetscInt>(columns_.size()));
    pattern.end_row();
  });
  matrix_ = pattern.assemble(equations_.flow().mesh().ranks().handle(), equations_.local_size());
}

std::vector<double> Jacobian::differences(Vec x) const {
  constexpr double nudge = 1e-7;
  const petsc::Vector base = petsc::duplicate(x);
  const petsc::Vector nudged = petsc::duplicate(x);
  const petsc::Vector response = petsc::duplicate(x);
  if (equations_.flow().coupled_p1() == nullptr) equations_.load(x);  // for the irradiation that is held
  equations_.compact_residual(x, base);

  std::vector<double> values(columns_.size());
  for (int colour = 0; colour < colour_count; ++colour) {
    if (colour_is_used_[colour] == 0) continue;
    std::transform(colours_.begin(), colours_.end(), Entries<const double>(x).begin(), Entries<double>(nudged).begin(),
                   [colour](Colour own, double value) { return own == colour ? value + nudge : value; });
    equations_.compact_residual(nudged, response);
    const Entries<const double> before(base);
    const Entries<const double> after(response);
    for (const Entry& entry : entries_[colour]) values[entry.index] = (after[entry.row] - before[entry.row]) / nudge;
  }
  return values;
}

void Jacobian::update(Vec x, double pseudo_step) {
  const std::vector<double> values = differences(x);
  const PetscInt first = equations_.number(0, {});
  for (PetscInt n = 0; n < equations_.local_size(); ++n) {
    const PetscInt row = first + n;
    const PetscInt start = row_starts_[n];
    check(MatSetValues(matrix_, 1, &row, row_starts_[n + 1] - start, &columns_[start], &values[start], INSERT_VALUES));
  }
  check(MatAssemblyBegin(matrix_, MAT_FINAL_ASSEMBLY));
  check(MatAssemblyEnd(matrix_, MAT_FINAL_ASSEMBLY));

  const petsc::Vector added = petsc::copy_of(equations_.inertia());
  check(VecScale(added, 1 / pseudo_step));
  // The continuity equations sum to zero, so a term in one of them fixes the level and changes nothing else.
  if (pins_pressure_ && equations_.flow().mesh().ranks().is_root()) Entries<double>(added).back() = 1e-3;
  check(MatDiagonalSet(matrix_, added, ADD_VALUES));
}

}  // namespace radconv
