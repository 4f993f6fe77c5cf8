#include "plot/slice.hpp"

#include <fmt/format.h>
#include <vtkCellData.h>
#include <vtkDataArray.h>
#include <vtkNew.h>
#include <vtkRectilinearGrid.h>
#include <vtkXMLPRectilinearGridReader.h>

#include "base/error.hpp"

namespace radconv::plot {
namespace {

/// A direction along which neither gravity acts nor walls differ, if there is one.
int normal_of_slice(const Case& c) {
  if (c.grid.dimension == 2) return 2;
  std::array<int, 3> interest{};
  for (int d = 0; d < 3; ++d) interest[d] = (c.gravity[d] != 0 ? 100 : 0) + (c.grid.cells(d) > 1 ? 1000 : 0);
  for (const Boundary& b : c.boundaries)
    interest[b.faces.front().direction] += b.is_insulated() ? 0 : b.is_wall_or_fuel() ? 8 : 1;
  return 2 - static_cast<int>(std::min_element(interest.rbegin(), interest.rend()) - interest.rbegin());
}

/// The interval between two of the positions that holds `at`, or is nearest to it.
std::size_t interval_at(const std::vector<double>& positions, double at) {
  if (positions.size() < 2) return 0;
  return std::upper_bound(positions.begin() + 1, positions.end() - 1, at) - positions.begin() - 1;
}

std::vector<double> centres_of(const std::vector<double>& nodes) {
  std::vector<double> centres;
  for (std::size_t n = 1; n < nodes.size(); ++n) centres.push_back((nodes[n - 1] + nodes[n]) / 2);
  return centres;
}

}  // namespace

double Slice::Field::operator()(const Point& point) const {
  std::array<std::size_t, 2> low{};
  std::array<std::size_t, 2> high{};
  Point share{};
  for (const int side : {0, 1}) {
    const std::vector<double>& at = positions[side];
    low[side] = interval_at(at, point[side]);
    high[side] = std::min(low[side] + 1, at.size() - 1);
    if (high[side] > low[side]) share[side] = (point[side] - at[low[side]]) / (at[high[side]] - at[low[side]]);
  }
  const auto along_row = [&](std::size_t row) {
    return std::lerp(values[row * positions[0].size() + low[0]], values[row * positions[0].size() + high[0]], share[0]);
  };
  return std::lerp(along_row(low[1]), along_row(high[1]), share[1]);
}

Slice::Slice(const Case& c, const std::filesystem::path& frame)
    : normal(normal_of_slice(c)), directions{normal == 0 ? 1 : 0, normal == 2 ? 1 : 2} {
  if (std::abs(c.gravity[directions[0]]) > std::abs(c.gravity[directions[1]])) std::swap(directions[0], directions[1]);
  std::array<int, 3> cell{};
  cell[normal] = static_cast<int>(interval_at(c.grid.nodes[normal], c.grid.extent(normal).middle()));
  std::array<int, 6> wanted{};
  for (std::size_t d = 0; d < static_cast<std::size_t>(c.grid.dimension); ++d) {
    wanted[2 * d] = cell[d];
    wanted[2 * d + 1] = static_cast<int>(d) == normal ? cell[d] + 1 : c.grid.cells(static_cast<int>(d));
  }
  const vtkNew<vtkXMLPRectilinearGridReader> reader;
  reader->SetFileName(frame.c_str());
  const bool is_read = static_cast<vtkAlgorithm*>(reader.Get())->UpdateExtent(wanted.data()) != 0;

  vtkRectilinearGrid& grid = *reader->GetOutput();
  const int* extent = grid.GetExtent();
  const auto [across, up] = directions;
  const auto field = [&](const char* name, int component) {
    vtkDataArray* array = grid.GetCellData()->GetArray(name);
    if (!is_read || array == nullptr ||
        array->GetNumberOfTuples() < vtkIdType{c.grid.cells(directions[0])} * c.grid.cells(directions[1]))
      throw Error(ExitCode::file, fmt::format("cannot read {}: it is damaged, or of another case.", frame.string()));
    Field read{{centres_of(c.grid.nodes[directions[0]]), centres_of(c.grid.nodes[directions[1]])}, {}};
    for (int j = 0; j < c.grid.cells(directions[1]); ++j) {
      for (int i = 0; i < c.grid.cells(directions[0]); ++i) {
        cell[directions[0]] = i;
        cell[directions[1]] = j;
        std::array within{cell[0] - extent[0], cell[1] - extent[2], cell[2] - extent[4]};
        read.values.push_back(array->GetComponent(grid.ComputeCellId(within.data()), component));
      }
    }
    return read;
  };
  temperature = field("temperature", 0);
  velocity = {field("velocity", across), field("velocity", up)};
  speed = field("velocity", normal);
  for (std::size_t n = 0; n < speed.values.size(); ++n)
    speed.values[n] = std::hypot(speed.values[n], velocity[0].values[n], velocity[1].values[n]);
  if (grid.GetCellData()->HasArray("scalar") != 0) scalar = field("scalar", 0);
}

/// With u = ∂ψ/∂y and v = -∂ψ/∂x, ψ is summed along the middle row of cells, and from there up and down each column.
/// A cell's velocity is the mean of its two faces', so the sums are those of the solver's own volume flows.
Slice::Field Slice::stream_function(const Case& c) const {
  const std::vector<double>& xs = c.grid.nodes[directions[0]];
  const std::vector<double>& ys = c.grid.nodes[directions[1]];
  const std::size_t columns = xs.size() - 1;
  const std::size_t middle = (ys.size() - 1) / 2;
  Field psi{{centres_of(xs), ys}, std::vector<double>(columns * ys.size())};
  double on_left_face = 0;
  for (std::size_t i = 0; i < columns; ++i) {
    const auto at = [&](std::size_t j) -> double& { return psi.values[j * columns + i]; };
    const double girth = c.grid.girth(directions[0], (xs[i] + xs[i + 1]) / 2);
    const auto rise = [&](std::size_t j) { return girth * velocity[0].values[j * columns + i] * (ys[j + 1] - ys[j]); };
    const double fall = girth * velocity[1].values[middle * columns + i] * (xs[i + 1] - xs[i]);
    at(middle) = on_left_face - fall / 2 - rise(middle) / 2;
    on_left_face -= fall;
    for (std::size_t j = middle; j + 1 < ys.size(); ++j) at(j + 1) = at(j) + rise(j);
    for (std::size_t j = middle; j > 0; --j) at(j - 1) = at(j) - rise(j - 1);
  }
  return psi;
}

}  // namespace radconv::plot
