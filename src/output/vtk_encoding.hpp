#pragma once

#include <filesystem>

class vtkPolyData;
class vtkRectilinearGrid;

/// VTK's XML files, with compressed inline data: several distributions' ParaView cannot read it appended.
namespace radconv {

void write_vtk_file(const std::filesystem::path& path, vtkRectilinearGrid* grid);
void write_vtk_file(const std::filesystem::path& path, vtkPolyData* surface);

}  // namespace radconv
