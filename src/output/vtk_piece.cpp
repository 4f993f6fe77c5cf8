#include "output/vtk_piece.hpp"

#include <vtkCellData.h>
#include <vtkContourFilter.h>
#include <vtkDoubleArray.h>
#include <vtkNew.h>
#include <vtkPointData.h>
#include <vtkRectilinearGrid.h>
#include <vtkSmartPointer.h>

#include "output/vtk_encoding.hpp"

namespace radconv {
namespace {

vtkSmartPointer<vtkDoubleArray> new_array(const std::string& name, int components, Offset tuples) {
  auto array = vtkSmartPointer<vtkDoubleArray>::New();
  array->SetName(name.c_str());
  array->SetNumberOfComponents(components);
  array->SetNumberOfTuples(tuples);
  return array;
}

vtkSmartPointer<vtkDoubleArray> coordinates(const Mesh& mesh, const Box& cells, int direction) {
  const int a = mesh.layout().axis_along(direction);
  const Axis& axis = mesh.axis(a);
  const int points = axis.exists ? cells.count(a) + 1 : 1;
  auto array = new_array({direction_names[direction]}, 1, points);
  for (int i = 0; i < points; ++i) array->SetValue(i, axis.exists ? axis.node[cells.begin[a] + i] : 0);
  return array;
}

/// VTK wants x fastest, whatever the layout.
vtkSmartPointer<vtkDoubleArray> cell_values(const Mesh& mesh, const Box& cells, const CellArray& source) {
  std::array<Offset, 3> strides{};
  Offset stride = source.components;
  for (int direction = 0; direction < 3; ++direction) {
    const int axis = mesh.layout().axis_along(direction);
    strides[axis] = stride;
    stride *= cells.count(axis);
  }
  auto array = new_array(source.name, source.components, cells.size());
  std::vector<double> row(cells.count(0));
  for_each_row(cells, [&](int j, int k) {
    for (int component = 0; component < source.components; ++component) {
      source.fill_row(component, j, k, row.data());
      double* target = array->GetPointer(j * strides[1] + (k - cells.begin[2]) * strides[2] + component);
      for (Offset i = 0; i < std::ssize(row); ++i) target[i * strides[0]] = row[i];
    }
  });
  return array;
}

}  // namespace

std::array<int, 6> vtk_extent(const Mesh& mesh, const Box& cells) {
  std::array<int, 6> extent{};
  for (const int a : mesh.axes()) {
    const Axis& axis = mesh.axis(a);
    const std::size_t first = 2 * static_cast<std::size_t>(axis.direction);
    extent[first] = axis.start + cells.begin[a];
    extent[first + 1] = axis.start + cells.end[a];
  }
  return extent;
}

std::string vtk_piece(const Mesh& mesh, const Box& cells, const std::vector<CellArray>& arrays) {
  const vtkNew<vtkRectilinearGrid> grid;
  grid->SetExtent(vtk_extent(mesh, cells).data());
  grid->SetXCoordinates(coordinates(mesh, cells, 0));
  grid->SetYCoordinates(coordinates(mesh, cells, 1));
  grid->SetZCoordinates(coordinates(mesh, cells, 2));
  for (const CellArray& array : arrays) grid->GetCellData()->AddArray(cell_values(mesh, cells, array));
  return encoded_piece(grid);
}

std::string vtk_contour(const Mesh& mesh, const Field& field, double level) {
  // Between the cells' centres, up to the next rank's first.
  std::array<vtkSmartPointer<vtkDoubleArray>, 3> centres;
  Index counts{};
  for (int d = 0; d < 3; ++d) {
    const Axis& axis = mesh.axis(mesh.layout().axis_along(d));
    counts[d] = axis.count + (axis.holds_end(1) ? 0 : 1);
    centres[d] = new_array({direction_names[d]}, 1, counts[d]);
    for (int i = 0; i < counts[d]; ++i) centres[d]->SetValue(i, axis.centre(i));
  }
  const Box points{{}, counts};
  const auto values = new_array("field", 1, points.size());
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
  return contour->GetOutput()->GetNumberOfPoints() > 0 ? encoded_piece(contour->GetOutput()) : "";
}

}  // namespace radconv
