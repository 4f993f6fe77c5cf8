#include "output/vtk_piece.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <vtkCellArray.h>
#include <vtkContourFilter.h>
#include <vtkDoubleArray.h>
#include <vtkNew.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkRectilinearGrid.h>
#include <vtkSmartPointer.h>

#include "output/vtk_encoding.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

std::string coordinates(const Mesh& mesh, const Box& cells, int direction) {
  const int a = mesh.layout().axis_along(direction);
  const Axis& axis = mesh.axis(a);
  std::vector<double> nodes(axis.exists ? cells.count(a) + 1 : 1);
  for (int i = 0; axis.exists && i <= cells.count(a); ++i) nodes[i] = axis.node[cells.begin[a] + i];
  return vtk_array(std::string{direction_names[direction]}, 1, nodes);
}

/// VTK wants x fastest, whatever the layout.
std::string cell_values(const Mesh& mesh, const Box& cells, const CellArray& source) {
  std::array<Offset, 3> strides{};
  Offset stride = source.components;
  for (int direction = 0; direction < 3; ++direction) {
    const int axis = mesh.layout().axis_along(direction);
    strides[axis] = stride;
    stride *= cells.count(axis);
  }
  std::vector<double> values(source.components * cells.size());
  std::vector<double> row(cells.count(0));
  for_each_row(cells, [&](int j, int k) {
    for (int component = 0; component < source.components; ++component) {
      source.fill_row(component, j, k, row.data());
      double* target = &values[j * strides[1] + (k - cells.begin[2]) * strides[2] + component];
      for (Offset i = 0; i < std::ssize(row); ++i) target[i * strides[0]] = row[i];
    }
  });
  return vtk_array(source.name, source.components, values);
}

vtkSmartPointer<vtkDoubleArray> new_array(Offset size) {
  auto array = vtkSmartPointer<vtkDoubleArray>::New();
  array->SetNumberOfValues(size);
  return array;
}

template <class Value>
std::vector<Value> values_of(vtkDataArray* array, int first = 0) {
  const int components = array->GetNumberOfComponents();
  std::vector<Value> values;
  for (vtkIdType n = first; n < array->GetNumberOfValues(); ++n)
    values.push_back(static_cast<Value>(array->GetComponent(n / components, static_cast<int>(n % components))));
  return values;
}

/// A contour has either polygons or lines. The file leaves out the offset of the first.
std::string contour_piece(vtkPolyData* contour) {
  if (contour->GetNumberOfPoints() == 0) return "";
  const bool is_line = contour->GetNumberOfPolys() == 0;
  vtkCellArray* cells = is_line ? contour->GetLines() : contour->GetPolys();
  return fmt::format(R"(<Piece NumberOfPoints="{1}" NumberOf{0}="{2}">
<Points>
{3}</Points>
<{0}>
{4}{5}</{0}>
</Piece>
)",
                     is_line ? "Lines" : "Polys", contour->GetNumberOfPoints(), cells->GetNumberOfCells(),
                     vtk_array("Points", 3, values_of<float>(contour->GetPoints()->GetData())),
                     vtk_array("connectivity", 1, values_of<std::int64_t>(cells->GetConnectivityArray())),
                     vtk_array("offsets", 1, values_of<std::int64_t>(cells->GetOffsetsArray(), 1)));
}

}  // namespace

std::string vtk_extent(const Mesh& mesh, const Box& cells) {
  std::array<int, 6> extent{};
  for (const int a : mesh.axes()) {
    const Axis& axis = mesh.axis(a);
    const std::size_t first = 2 * static_cast<std::size_t>(axis.direction);
    extent[first] = axis.start + cells.begin[a];
    extent[first + 1] = axis.start + cells.end[a];
  }
  return fmt::format("{}", fmt::join(extent, " "));
}

std::string vtk_piece(const Mesh& mesh, const Box& cells, const std::vector<CellArray>& arrays) {
  std::string text = "<Piece Extent=\"" + vtk_extent(mesh, cells) + "\">\n<CellData>\n";
  for (const CellArray& array : arrays) text += cell_values(mesh, cells, array);
  text += "</CellData>\n<Coordinates>\n";
  for (int direction = 0; direction < 3; ++direction) text += coordinates(mesh, cells, direction);
  text += "</Coordinates>\n</Piece>\n";
  return text;
}

std::string vtk_contour(const Mesh& mesh, const Field& field, double level) {
  // Between the cells' centres, up to the next rank's first.
  std::array<vtkSmartPointer<vtkDoubleArray>, 3> centres;
  Index counts{};
  for (int d = 0; d < 3; ++d) {
    const Axis& axis = mesh.axis(mesh.layout().axis_along(d));
    counts[d] = axis.count + (axis.holds_end(1) ? 0 : 1);
    centres[d] = new_array(counts[d]);
    for (int i = 0; i < counts[d]; ++i) centres[d]->SetValue(i, axis.centre(i));
  }
  const Box points{{}, counts};
  const auto values = new_array(points.size());
  Offset next = 0;
  for_each(points, [&](const Index& at) {
    values->SetValue(next++,
                     field[{at[mesh.axis(0).direction], at[mesh.axis(1).direction], at[mesh.axis(2).direction]}]);
  });
  const vtkNew<vtkRectilinearGrid> grid;
  grid->SetDimensions(counts.data());
  grid->SetXCoordinates(centres[0]);
  grid->SetYCoordinates(centres[1]);
  grid->SetZCoordinates(centres[2]);
  grid->GetPointData()->SetScalars(values);

  const vtkNew<vtkContourFilter> contour;
  contour->SetInputData(grid);
  contour->SetValue(0, level);
  contour->ComputeScalarsOff();
  contour->ComputeNormalsOff();
  contour->Update();
  return contour_piece(contour->GetOutput());
}

}  // namespace radconv::inline RADCONV_PRECISION
