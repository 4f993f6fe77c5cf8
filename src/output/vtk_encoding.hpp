#pragma once

#include <string>
#include <string_view>

class vtkPolyData;
class vtkRectilinearGrid;

/// The parts of VTK's XML files, with compressed inline data: several distributions' ParaView cannot read it appended.
namespace radconv {

/// The tags before and after the pieces of a file of this type. The `attributes` are those of the data set.
std::string vtk_opening(std::string_view type, std::string_view attributes = "");
std::string vtk_closing(std::string_view type);

std::string encoded_piece(vtkRectilinearGrid* grid);
std::string encoded_piece(vtkPolyData* surface);

}  // namespace radconv
