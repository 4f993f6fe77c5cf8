#include "output/field_series.hpp"

#include <fmt/format.h>

#include "analysis/samples.hpp"
#include "base/files.hpp"
#include "output/vtk_piece.hpp"

namespace radconv {
namespace {

std::vector<CellArray> arrays_of(const Flow& flow) {
  const int length = flow.mesh().axis(0).count;
  const auto converted = [&flow, length](int which, double factor, double offset) {
    return [=, &flow](int j, int k, double* values) {
      const double* row = flow.state()[which].row(j, k);
      std::transform(row, row + length, values, [&](double value) { return factor * (value + offset); });
    };
  };
  const auto velocity = [&flow, length](int j, int k, double* values) {
    for (int i = 0; i < length; ++i) values = std::copy_n(cell_velocity(flow, {i, j, k}).begin(), 3, values);
  };
  const auto radiative_source = [&flow, length](int j, int k, double* values) {
    std::fill_n(values, length, 0.0);
    if (flow.radiation() != nullptr)
      flow.radiation()->add_heating(j, k, flow.state()[variable::temperature].row(j, k), 1, values);
  };
  return {{"temperature", 1, converted(variable::temperature, 1, flow.fluid().reference_temperature)},
          {"velocity", 3, velocity},
          {"pressure", 1, converted(variable::pressure, flow.fluid().density, -pressure_datum(flow))},
          {"radiative_source", 1, radiative_source}};
}

/// VTK's own parallel writer would need its MPI modules, which many sites' builds lack.
std::string frame_index(const Grid& grid, const std::vector<CellArray>& arrays, const std::vector<double>& extents,
                        std::size_t frame, double time) {
  std::string declared;
  for (const CellArray& array : arrays) {
    declared += fmt::format("      <PDataArray type=\"Float64\" Name=\"{}\" NumberOfComponents=\"{}\"/>\n", array.name,
                            array.components);
  }
  std::string pieces;
  int rank = 0;
  for (auto extent = extents.begin(); extent != extents.end(); extent += 6) {
    pieces += fmt::format("    <Piece Extent=\"{}\" Source=\"{}\"/>\n", fmt::join(extent, extent + 6, " "),
                          frame_file(frame, rank++));
  }
  return fmt::format(R"(<?xml version="1.0"?>
<VTKFile type="PRectilinearGrid" version="1.0">
  <PRectilinearGrid WholeExtent="0 {} 0 {} 0 {}" GhostLevel="0">
    <FieldData>
      <DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">{:.15g}</DataArray>
    </FieldData>
    <PCellData Scalars="temperature" Vectors="velocity">
{}    </PCellData>
    <PCoordinates>
      <PDataArray type="Float64" Name="x"/>
      <PDataArray type="Float64" Name="y"/>
      <PDataArray type="Float64" Name="z"/>
    </PCoordinates>
{}  </PRectilinearGrid>
</VTKFile>
)",
                     grid.cells(0), grid.cells(1), grid.dimension == 3 ? grid.cells(2) : 0, time, declared, pieces);
}

}  // namespace

void FieldSeries::write_frame(double time) {
  if (!flow_.description().output.fields) return;
  const Mesh& mesh = flow_.mesh();
  const std::vector<CellArray> arrays = arrays_of(flow_);
  mesh.ranks().together(
      [&] { write_vtk_piece(folder_.fields() / frame_file(frames_, mesh.ranks().rank()), mesh, arrays, time); });

  const std::array<int, 6> extent = extent_of_piece(mesh);
  const std::vector<double> extents = mesh.ranks().gather(std::vector<double>(extent.begin(), extent.end()));
  mesh.ranks().on_root([&] {
    write_file(folder_.fields() / frame_file(frames_), frame_index(mesh.grid(), arrays, extents, frames_, time));
    entries_ += fmt::format("    <DataSet timestep=\"{:.15g}\" file=\"fields/{}\"/>\n", time, frame_file(frames_));
    write_file(folder_.field_series(), fmt::format(R"(<?xml version="1.0"?>
<VTKFile type="Collection" version="1.0">
  <Collection>
{}  </Collection>
</VTKFile>
)",
                                                   entries_));
  });
  ++frames_;
}

}  // namespace radconv
