#include "output/vtk_piece.hpp"

#include <vtkCellData.h>
#include <vtkContourFilter.h>
#include <vtkDoubleArray.h>
#include <vtkFieldData.h>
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

vtkSmartPointer<vtkDoubleArray> coordinates(const Mesh& mesh, int direction) {
  const Axis& axis = mesh.axis(mesh.layout().axis_along(direction));
  const int points = axis.exists ? axis.count + 1 : 1;
  auto array = new_array({direction_names[direction]}, 1, points);
  for (int i = 0; i < points; ++i) array->SetValue(i, axis.exists ? axis.node[i] : 0);
  return array;
}

/// VTK wants x fastest, whatever the layout.
vtkSmartPointer<vtkDoubleArray> cell_values(const Mesh& mesh, const CellArray& source) {
  std::array<Offset, 3> strides{};
  Offset stride = source.components;
  for (int direction = 0; direction < 3; ++direction) {
    const int axis = mesh.layout().axis_along(direction);
    strides[axis] = stride;
    stride *= mesh.axis(axis).count;
  }
  auto array = new_array(source.name, source.components, mesh.cells().size());
  std::vector<double> row(mesh.axis(0).count);
  for_each_row(mesh.cells(), [&](int j, int k) {
    for (int component = 0; component < source.components; ++component) {
      source.fill_row(component, j, k, row.data());
      double* target = array->GetPointer(j * strides[1] + k * strides[2] + component);
      for (Offset i = 0; i < std::ssize(row); ++i) target[i * strides[0]] = row[i];
    }
  });
  return array;
}

}  // namespace

std::array<int, 6> extent_of_piece(const Mesh& mesh) {
  std::array<int, 6> extent{};
  for (const int a : mesh.axes()) {
    const Axis& axis = mesh.axis(a);
    const std::size_t first = 2 * static_cast<std::size_t>(axis.direction);
    extent[first] = axis.start;
    extent[first + 1] = axis.start + axis.count;
  }
  return extent;
}

void write_vtk_piece(const std::filesystem::path& path, const Mesh& mesh, const std::vector<CellArray>& arrays,
                     double time) {
  const vtkNew<vtkRectilinearGrid> grid;
  grid->SetExtent(extent_of_piece(mesh).data());
  grid->SetXCoordinates(coordinates(mesh, 0));
  grid->SetYCoordinates(coordinates(mesh, 1));
  grid->SetZCoordinates(coordinates(mesh, 2));
  for (const CellArray& array : arrays) grid->GetCellData()->AddArray(cell_values(mesh, array));
  const auto time_value = new_array("TimeValue", 1, 1);
  time_value->SetValue(0, time);
  grid->GetFieldData()->AddArray(time_value);
  write_vtk_file(path, grid);
}

void write_vtk_contour(const std::filesystem::path& path, const Mesh& mesh, const Field& field, double level) {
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
  write_vtk_file(path, contour->GetOutput());
}

}  // namespace radconv
