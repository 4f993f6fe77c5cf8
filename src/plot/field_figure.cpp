#include <fmt/format.h>
#include <vtkCellData.h>
#include <vtkDataArray.h>
#include <vtkNew.h>
#include <vtkRectilinearGrid.h>
#include <vtkXMLPRectilinearGridReader.h>

#include "base/error.hpp"
#include "plot/figures.hpp"

namespace radconv::plot {
namespace {

/// The direction that the slice lacks: one along which neither gravity acts nor walls differ, if there is one.
int normal_of_slice(const Case& c) {
  if (c.grid.dimension == 2) return 2;
  std::array<int, 3> interest{};
  for (int d = 0; d < 3; ++d) interest[d] = (c.gravity[d] != 0 ? 100 : 0) + (c.grid.cells(d) > 1 ? 1000 : 0);
  for (const Boundary& b : c.boundaries) interest[b.faces.front().direction] += b.temperature ? 1 : 0;
  return 2 - static_cast<int>(std::min_element(interest.rbegin(), interest.rend()) - interest.rbegin());
}

int cell_at(const std::vector<double>& nodes, double position) {
  return static_cast<int>(std::upper_bound(nodes.begin() + 1, nodes.end() - 1, position) - nodes.begin()) - 1;
}

/// A scalar, or the magnitude of a vector, in the cell that holds each pixel.
Image image_of(vtkRectilinearGrid& slice, vtkDataArray& array, const Grid& grid, std::array<int, 3> cell,
               const std::array<int, 2>& shown) {
  constexpr int pixels = 400;
  Image image{{grid.extent(shown[0]), grid.extent(shown[1])}, {pixels, pixels}};
  const int* extent = slice.GetExtent();
  for (int n = 0; n < pixels * pixels; ++n) {
    for (const int side : {0, 1}) {
      const double share = ((side == 0 ? n % pixels : n / pixels) + 0.5) / pixels;
      cell[shown[side]] = cell_at(grid.nodes[shown[side]], image.extent[side].low + share * image.extent[side].width());
    }
    std::array within{cell[0] - extent[0], cell[1] - extent[2], cell[2] - extent[4]};
    const double* value = array.GetTuple(slice.ComputeCellId(within.data()));
    image.values.push_back(array.GetNumberOfComponents() == 1 ? value[0] : magnitude({value[0], value[1], value[2]}));
  }
  return image;
}

}  // namespace

Figure figure_of_fields(const Case& c, const ResultFiles& folder) {
  std::filesystem::path frame;
  for (const std::filesystem::path& file : files_in(folder.fields())) {
    if (file.extension() == ".pvtr" && file.stem() != mean_frame_name) frame = file;
  }
  Figure figure{"fields"};
  if (frame.empty()) return figure;

  const int normal = normal_of_slice(c);
  const std::array<int, 2> shown{normal == 0 ? 1 : 0, normal == 2 ? 1 : 2};
  std::array<int, 3> cell{};
  cell[normal] = cell_at(c.grid.nodes[normal], c.grid.extent(normal).middle());
  std::array<int, 6> extent{};
  for (std::size_t d = 0; d < static_cast<std::size_t>(c.grid.dimension); ++d) {
    extent[2 * d] = cell[d];
    extent[2 * d + 1] = static_cast<int>(d) == normal ? cell[d] + 1 : c.grid.cells(static_cast<int>(d));
  }
  const vtkNew<vtkXMLPRectilinearGridReader> reader;
  reader->SetFileName(frame.c_str());
  const bool is_read = static_cast<vtkAlgorithm*>(reader.Get())->UpdateExtent(extent.data()) != 0;

  vtkRectilinearGrid& slice = *reader->GetOutput();
  const std::string where = c.grid.dimension == 3 ? fmt::format(", midway along {}", direction_names[normal]) : "";
  std::vector<std::pair<const char*, std::string>> arrays{{"temperature", units::temperature.on("temperature", c)},
                                                          {"velocity", units::velocity.on("speed", c)}};
  if (c.flame) arrays.emplace_back("scalar", "scalar Z");
  for (const auto& [name, title] : arrays) {
    vtkDataArray* array = slice.GetCellData()->GetArray(name);
    if (!is_read || array == nullptr ||
        array->GetNumberOfTuples() < vtkIdType{c.grid.cells(shown[0])} * c.grid.cells(shown[1]))
      throw Error(ExitCode::file, fmt::format("cannot read {}: it is damaged, or of another case.", frame.string()));
    figure.panels.push_back({.title = title + where,
                             .x_label = units::length.on({direction_names[shown[0]]}, c),
                             .y_label = units::length.on({direction_names[shown[1]]}, c),
                             .image = image_of(slice, *array, c.grid, cell, shown)});
  }
  return figure;
}

}  // namespace radconv::plot
