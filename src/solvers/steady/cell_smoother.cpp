#include "solvers/steady/cell_smoother.hpp"

#include "flow/sweep.hpp"

namespace radconv {
namespace {

constexpr double velocity_relaxation = 0.7;
constexpr double advective_damping = 0.8;
constexpr double temperature_relaxation = 0.9;

using variable::incident;
using variable::pressure;
using variable::temperature;

float inverse(double pivot) { return static_cast<float>(pivot != 0 ? 1 / pivot : 0); }

/// Where a face's equation has the pressure of the cell that it is the low (0) or high (1) face of,
constexpr int pressure_slot(const CompactStencil& of_face, int axis, int end) {
  return of_face.find(pressure, shifted({}, axis, -end));
}
/// and where that cell's continuity equation has the face.
constexpr int face_slot(const CompactStencil& of_cell, int axis, int end) {
  return of_cell.find(axis, shifted({}, axis, end));
}

}  // namespace

/// The equations of a row of cells and of their faces.
template <int Dimension>
class CellSmoother::Row {
 public:
  Row(CellSmoother& smoother, const double* b, int j, int k)
      : strides_{1, smoother.mesh_.stride(1), smoother.mesh_.stride(2)}, scale_(smoother.jacobian_.scale()) {
    const Equations& equations = smoother.equations_;
    // Without radiation, its entries are zero.
    x_[incident] = smoother.x_[temperature].row(j, k);
    for (const int which : equations.variables()) {
      if (which >= variable::carried) continue;
      x_[which] = smoother.x_[which].row(j, k);
      for (int end = 0; end < (which < temperature ? 2 : 1); ++end) {
        const Index first = which < temperature ? shifted({0, j, k}, which, end) : Index{0, j, k};
        if (!equations.points(which).holds(first)) continue;
        const Offset start = equations.position(which, first);
        lines_[which][end] = {smoother.jacobian_.row(which, first), b + start,
                              which < temperature ? &smoother.inverse_diagonals_[start] : nullptr,
                              equations.points(which).end[0] - first[0]};
      }
    }
  }

  /// Of the equation in cell i, or on its low (0) or high (1) face.
  template <int Which, int End = 0>
  [[nodiscard]] double residual(int i) const {
    static constexpr CompactStencil stencil(Dimension, Which);
    const float* entries = row<Which, End>(i);
    const Offset at = i + (End == 1 ? strides_[Which % 3] : 0);
    // Several sums, so that the products need not wait for each other.
    std::array<double, 3> sums{scale_ * lines_[Which][End].b[i], 0, 0};
    const auto subtract = [&]<std::size_t Slot>() {
      constexpr Dependency on = stencil.entries[Slot];
      sums[Slot % 3] -=
          entries[Slot] * x_[on.variable][at + on.apart[0] + on.apart[1] * strides_[1] + on.apart[2] * strides_[2]];
    };
    [&]<std::size_t... Slots>(std::index_sequence<Slots...>) { (subtract.template operator()<Slots>(), ...); }
    (std::make_index_sequence<stencil.size>());
    return sums[0] + sums[1] + sums[2];
  }

  void relax(int i, const Cell& cell) const {
    std::array<std::array<double, 2>, 3> change{};
    std::array<std::array<double, 2>, 3> per_pressure{};
    double mass_defect = residual<pressure>(i);
    for_each_face(i, [&]<int Axis, int End>() {
      constexpr int of_pressure = pressure_slot(CompactStencil(Dimension, Axis), Axis, End);
      constexpr int of_face = face_slot(CompactStencil(Dimension, pressure), Axis, End);
      const double inverse_diagonal = lines_[Axis][End].inverse_diagonal[i];
      change[Axis][End] = residual<Axis, End>(i) * inverse_diagonal;
      per_pressure[Axis][End] = row<Axis, End>(i)[of_pressure] * inverse_diagonal;
      mass_defect -= row<pressure, 0>(i)[of_face] * change[Axis][End];
    });
    const double pressure_change = mass_defect * cell.inverse_pressure_pivot;
    for_each_face(i, [&]<int Axis, int End>() {
      x_[Axis][i + End * strides_[Axis]] += change[Axis][End] - per_pressure[Axis][End] * pressure_change;
    });
    x_[pressure][i] += pressure_change;

    const double heat = residual<temperature>(i);
    if (length<incident>() == 0) return static_cast<void>(x_[temperature][i] += cell.inverse_heat_block[0] * heat);
    const double radiation = residual<incident>(i);
    x_[temperature][i] += cell.inverse_heat_block[0] * heat + cell.inverse_heat_block[1] * radiation;
    x_[incident][i] += cell.inverse_heat_block[2] * heat + cell.inverse_heat_block[3] * radiation;
  }

  /// How many equations of a variable this rank has in the row.
  template <int Which, int End = 0>
  [[nodiscard]] int length() const {
    return lines_[Which][End].length;
  }

 private:
  struct Line {
    const float* entries;
    const double* b;
    const float* inverse_diagonal;
    int length;
  };

  template <int Which, int End>
  [[nodiscard]] const float* row(int i) const {
    constexpr Offset size = CompactStencil(Dimension, Which).size;
    return lines_[Which][End].entries + i * size;
  }

  /// A high face at a seam is left to the cell beyond.
  template <class Visit>
  void for_each_face(int i, const Visit& visit) const {
    const auto along = [&]<int Axis>() {
      visit.template operator()<Axis, 0>();
      if (i < length<Axis, 1>()) visit.template operator()<Axis, 1>();
    };
    along.template operator()<2>();
    if constexpr (Dimension == 3) along.template operator()<1>();
    along.template operator()<0>();
  }

  std::array<Offset, 3> strides_;
  double scale_;
  std::array<double*, variable::carried> x_{};
  std::array<std::array<Line, 2>, variable::carried> lines_{};
};

CellSmoother::CellSmoother(const Jacobian& jacobian)
    : jacobian_(jacobian),
      equations_(jacobian.equations()),
      mesh_(equations_.flow().mesh()),
      x_(mesh_, equations_.variables()),
      halo_(mesh_),
      cells_(mesh_.cells().size()),
      inverse_diagonals_(equations_.position(temperature, {})) {
  for (const int which : equations_.variables()) fields_.push_back(&x_[which]);
}

void CellSmoother::update() {
  for (const int axis : mesh_.axes()) {
    const CompactStencil& stencil = jacobian_.stencil(axis);
    float* inverses = &inverse_diagonals_[equations_.position(axis, {})];
    const Box& faces = equations_.points(axis);
    std::fill_n(inverses, faces.size(), 0);
    // The antisymmetric part of a momentum equation. Where advection dominates, the sweeps diverge unless it damps
    // them.
    for (int slot = 1; slot < stencil.size; ++slot) {
      const auto [other, apart] = stencil.entries[slot];
      if (other >= temperature) continue;
      const int back = jacobian_.stencil(other).find(axis, {-apart[0], -apart[1], -apart[2]});
      const Index& end = equations_.points(other).end;
      const Box with_neighbour{{-apart[0], -apart[1], -apart[2]},
                               {end[0] - apart[0], end[1] - apart[1], end[2] - apart[2]}};
      for_each(faces.within(with_neighbour), [&, other = other, apart = apart](const Index& at) {
        const Index neighbour{at[0] + apart[0], at[1] + apart[1], at[2] + apart[2]};
        inverses[faces.position_of(at)] +=
            std::abs(jacobian_.row(axis, at)[slot] - jacobian_.row(other, neighbour)[back]);
      });
    }
    for_each(faces, [&](const Index& at) {
      float& value = inverses[faces.position_of(at)];
      value = inverse(std::abs(jacobian_.row(axis, at)[0]) / velocity_relaxation + advective_damping * value);
    });
  }
  for (const Offset given : equations_.given()) {
    if (given < std::ssize(inverse_diagonals_)) inverse_diagonals_[given] = 0;
  }

  std::vector<double> pivots(cells_.size());
  for (const int axis : mesh_.axes()) {
    for (const int end : {0, 1}) {
      const int of_pressure = pressure_slot(jacobian_.stencil(axis), axis, end);
      const int of_face = face_slot(jacobian_.stencil(pressure), axis, end);
      for_each(mesh_.cells(), [&](const Index& at) {
        const Index face = shifted(at, axis, end);
        if (!equations_.points(axis).holds(face)) return;
        pivots[mesh_.cells().position_of(at)] -= double{jacobian_.row(pressure, at)[of_face]} *
                                                 jacobian_.row(axis, face)[of_pressure] *
                                                 inverse_diagonals_[equations_.position(axis, face)];
      });
    }
  }
  for_each(mesh_.cells(), [&](const Index& at) {
    const Offset n = mesh_.cells().position_of(at);
    cells_[n] = {inverse(pivots[n]), inverse_heat_block(at)};
  });
}

std::array<float, 4> CellSmoother::inverse_heat_block(const Index& cell) const {
  // Each of the two equations has its own unknown first, and then the other's.
  constexpr std::array<float, 2> no_radiation{1, 0};
  const float* heat = jacobian_.row(temperature, cell);
  const float* radiation =
      equations_.flow().coupled_p1() != nullptr ? jacobian_.row(incident, cell) : no_radiation.data();
  const double scale =
      inverse((double{heat[0]} * radiation[0] - double{heat[1]} * radiation[1]) / temperature_relaxation);
  return {static_cast<float>(scale * radiation[0]), static_cast<float>(-scale * heat[1]),
          static_cast<float>(-scale * radiation[1]), static_cast<float>(scale * heat[0])};
}

void CellSmoother::reset() {
  for (Field* field : fields_) {
    for_each_row(mesh_.all_points(),
                 [&](int j, int k) { std::fill_n(field->row(j, k), mesh_.axis(0).count + 1, 0.0); });
  }
}

double CellSmoother::product(const Jacobian::Block& block, const Index& at) const {
  const float* entries = jacobian_.row(block, at);
  const Offset here = mesh_.offset(at);
  double sum = 0;
  for (int slot = 0; slot < block.stencil.size; ++slot) {
    const Dependency& on = block.stencil.entries[slot];
    sum += entries[slot] * x_[on.variable].data()[here + mesh_.offset(on.apart)];
  }
  return sum / jacobian_.scale();
}

const double* CellSmoother::without_buoyancies(const double* b) {
  if (jacobian_.buoyancies().empty()) return b;
  remainder_.assign(b, b + equations_.local_size());
  for (const Jacobian::Block& block : jacobian_.buoyancies()) {
    for_each(equations_.points(block.which),
             [&](const Index& at) { remainder_[equations_.position(block.which, at)] -= product(block, at); });
  }
  return remainder_.data();
}

void CellSmoother::sweep(const double* b, bool forwards) {
  halo_.exchange(fields_);
  b = without_buoyancies(b);
  const Box cells = mesh_.cells();
  const auto turned = [&](int index, int axis) { return forwards ? index : cells.end[axis] - 1 - index; };
  in_dimension_of(mesh_, [&]<int Dimension>() {
    for_each_row(
        cells, [&](int j, int k) __attribute__((flatten)) {
          const Row<Dimension> row(*this, b, turned(j, 1), turned(k, 2));
          const Cell* factors = &cells_[cells.position_of({0, turned(j, 1), turned(k, 2)})];
          for (int i = 0; i < cells.end[0]; ++i) row.relax(turned(i, 0), factors[turned(i, 0)]);
        });
  });
  for (const int which : equations_.flow().variables().carried()) {
    for_each(cells, [&](const Index& cell) {
      const Index at{turned(cell[0], 0), turned(cell[1], 1), turned(cell[2], 2)};
      const double defect = b[equations_.position(which, at)] - product(jacobian_.block(which), at);
      x_[which][at] += temperature_relaxation * jacobian_.scale() * defect * inverse(jacobian_.row(which, at)[0]);
    });
  }
}

void CellSmoother::find_residual(const double* b, double* residual) {
  halo_.exchange(fields_);
  b = without_buoyancies(b);
  for (const int which : equations_.flow().variables().carried()) {
    for_each(mesh_.cells(), [&](const Index& at) {
      const Offset n = equations_.position(which, at);
      residual[n] = b[n] - product(jacobian_.block(which), at);
    });
  }
  in_dimension_of(mesh_, [&]<int Dimension>() {
    for_each_row(
        mesh_.all_points(), [&, unit = 1 / jacobian_.scale() ](int j, int k) __attribute__((flatten)) {
          const Row<Dimension> row(*this, b, j, k);
          [&]<int... Which>(std::integer_sequence<int, Which...>) {
            const auto of_variable = [&]<int Variable>() {
              if (row.template length<Variable>() == 0) return;
              double* values = residual + equations_.position(Variable, {0, j, k});
              for (int i = 0; i < row.template length<Variable>(); ++i)
                values[i] = unit * row.template residual<Variable>(i);
            };
            (of_variable.template operator()<Which>(), ...);
          }
          (std::make_integer_sequence<int, variable::carried>());
        });
  });
}

void CellSmoother::add(const double* correction) {
  for (const int which : equations_.variables()) {
    const int length = equations_.points(which).end[0];
    for_each_row(equations_.points(which), [&](int j, int k) {
      double* x = x_[which].row(j, k);
      std::transform(x, x + length, correction, x, std::plus());
      correction += length;
    });
  }
}

void CellSmoother::copy_to(double* x) const {
  for (const int which : equations_.variables()) {
    const int length = equations_.points(which).end[0];
    for_each_row(equations_.points(which), [&](int j, int k) { x = std::copy_n(x_[which].row(j, k), length, x); });
  }
}

}  // namespace radconv
