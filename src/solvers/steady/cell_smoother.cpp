#include "solvers/steady/cell_smoother.hpp"

namespace radconv {
namespace {

using petsc::check;

constexpr double velocity_relaxation = 0.7;
constexpr double advective_damping = 0.8;
constexpr double temperature_relaxation = 0.9;

float inverse(double pivot) { return static_cast<float>(pivot != 0 ? 1 / pivot : 0); }

CellSmoother& smoother_of(PC preconditioner) {
  void* context = nullptr;
  check(PCShellGetContext(preconditioner, static_cast<void*>(&context)));
  return *static_cast<CellSmoother*>(context);
}

}  // namespace

CellSmoother::CellSmoother(const Equations& equations, KSP smoother) {
  const Mesh& mesh = equations.flow().mesh();
  unit_ = 1 / static_cast<double>(mesh.grid().cell_count());
  const PetscInt first = equations.number(0, {});
  const petsc::Entries<const double> free(equations.free_unknowns());
  for_each(mesh.cells(), [&](const Index& at) {
    Cell cell{};
    cell.pressure = equations.number(variable::pressure, at) - first;
    cell.temperature = equations.number(variable::temperature, at) - first;
    cell.incident = equations.flow().coupled_p1() != nullptr ? equations.number(variable::incident, at) - first : -1;
    for (const int axis : mesh.axes()) {
      for (int end = 0; end < (mesh.axis(axis).periodic && mesh.axis(axis).cells == 1 ? 1 : 2); ++end) {
        const PetscInt face = equations.number(axis, shifted(at, axis, end)) - first;
        if (face >= 0 && face < equations.local_size() && free[face] > 0) cell.faces[cell.face_count++].unknown = face;
      }
    }
    cells_.push_back(cell);
  });

  PC shell = nullptr;
  check(KSPGetPC(smoother, &shell));
  check(PCSetType(shell, PCSHELL));
  check(PCShellSetName(shell, "Vanka's cell smoother"));
  check(PCShellSetContext(shell, this));
  check(PCShellSetSetUp(shell, [](PC pc) {
    return petsc::callback([&] {
      Mat matrix = nullptr;
      check(PCGetOperators(pc, nullptr, &matrix));
      smoother_of(pc).read_matrix(matrix);
    });
  }));
  check(PCShellSetApply(shell,
                        [](PC pc, Vec b, Vec x) { return petsc::callback([&] { smoother_of(pc).apply(b, x); }); }));
}

void CellSmoother::read_matrix(Mat matrix) {
  Mat block = nullptr;
  PetscInt rows = 0;
  check(MatGetDiagonalBlock(matrix, &block));
  check(MatGetSize(block, &rows, nullptr));
  starts_.assign(1, 0);
  columns_.clear();
  values_.clear();
  for (PetscInt row = 0; row < rows; ++row) {
    PetscInt count = 0;
    const PetscInt* columns = nullptr;
    const double* values = nullptr;
    check(MatGetRow(block, row, &count, &columns, &values));
    for (PetscInt i = 0; i < count; ++i) {
      if (values[i] == 0) continue;
      columns_.push_back(static_cast<int>(columns[i]));
      values_.push_back(static_cast<float>(values[i] / unit_));
    }
    check(MatRestoreRow(block, row, &count, &columns, &values));
    starts_.push_back(static_cast<PetscInt>(columns_.size()));
  }

  for (Cell& cell : cells_) {
    double pressure_pivot = 0;
    for (Face& face : std::span(cell.faces).first(cell.face_count)) {
      const double diagonal = std::abs(entry(face.unknown, face.unknown));
      face.inverse_diagonal =
          inverse(diagonal / velocity_relaxation + advective_damping * advective_weight(face.unknown));
      face.per_pressure = static_cast<float>(entry(face.unknown, cell.pressure) * face.inverse_diagonal);
      face.in_continuity = static_cast<float>(entry(cell.pressure, face.unknown));
      pressure_pivot -= face.in_continuity * face.per_pressure;
    }
    cell.inverse_pressure_pivot = inverse(pressure_pivot);
    cell.inverse_heat_block = inverse_heat_block(cell);
  }
}

std::array<float, 4> CellSmoother::inverse_heat_block(const Cell& cell) const {
  const bool coupled = cell.incident >= 0;
  std::array<double, 4> block{
      coupled ? entry(cell.incident, cell.incident) : 1, coupled ? -entry(cell.temperature, cell.incident) : 0,
      coupled ? -entry(cell.incident, cell.temperature) : 0, entry(cell.temperature, cell.temperature)};
  const double scale = inverse((block[0] * block[3] - block[1] * block[2]) / temperature_relaxation);
  std::array<float, 4> result{};
  std::transform(block.begin(), block.end(), result.begin(),
                 [scale](double value) { return static_cast<float>(scale * value); });
  return result;
}

double CellSmoother::entry(PetscInt row, PetscInt column) const {
  const auto end = columns_.begin() + starts_[row + 1];
  const auto found = std::find(columns_.begin() + starts_[row], end, column);
  return found == end ? 0 : values_[found - columns_.begin()];
}

/// The antisymmetric part of a momentum equation. Where advection dominates, the sweeps diverge unless this damps them.
double CellSmoother::advective_weight(PetscInt row) const {
  double weight = 0;
  for (PetscInt i = starts_[row]; i < starts_[row + 1] && columns_[i] < cells_.front().temperature; ++i) {
    weight += std::abs(values_[i] - entry(columns_[i], row));
  }
  return weight;
}

void CellSmoother::relax(const Cell& cell, const double* b, double* x) const {
  const auto residual = [&, per_unit = 1 / unit_](PetscInt row) {
    double sum = b[row] * per_unit;
    for (PetscInt i = starts_[row]; i < starts_[row + 1]; ++i) sum -= values_[i] * x[columns_[i]];
    return sum;
  };
  std::array<double, 6> change{};
  double mass_defect = residual(cell.pressure);
  for (int f = 0; f < cell.face_count; ++f) {
    change[f] = residual(cell.faces[f].unknown) * cell.faces[f].inverse_diagonal;
    mass_defect -= cell.faces[f].in_continuity * change[f];
  }
  const double pressure_change = mass_defect * cell.inverse_pressure_pivot;
  for (int f = 0; f < cell.face_count; ++f)
    x[cell.faces[f].unknown] += change[f] - cell.faces[f].per_pressure * pressure_change;
  x[cell.pressure] += pressure_change;

  const double heat = residual(cell.temperature);
  const double radiation = cell.incident >= 0 ? residual(cell.incident) : 0;
  x[cell.temperature] += cell.inverse_heat_block[0] * heat + cell.inverse_heat_block[1] * radiation;
  if (cell.incident >= 0)
    x[cell.incident] += cell.inverse_heat_block[2] * heat + cell.inverse_heat_block[3] * radiation;
}

void CellSmoother::apply(Vec b, Vec x) const {
  check(VecSet(x, 0));
  const petsc::Entries<const double> source(b);
  const petsc::Entries<double> solution(x);
  for (const Cell& cell : cells_) relax(cell, source.data(), solution.data());
  for (std::size_t n = cells_.size(); n-- > 0;) relax(cells_[n], source.data(), solution.data());
}

}  // namespace radconv
