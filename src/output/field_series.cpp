#include "output/field_series.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/files.hpp"
#include "base/phase.hpp"
#include "output/vtk_piece.hpp"

namespace radconv {
namespace {

std::string piece_file(const std::string& frame, int rank) { return fmt::format("{}_{}.vtr", frame, rank); }

/// VTK's own parallel writer would need its MPI modules, which many sites' builds lack.
std::string frame_index(const Grid& grid, const std::vector<CellArray>& arrays, const std::vector<double>& extents,
                        const std::string& frame, double time) {
  std::string declared;
  for (const CellArray& array : arrays) {
    declared += fmt::format("      <PDataArray type=\"Float64\" Name=\"{}\" NumberOfComponents=\"{}\"/>\n", array.name,
                            array.components);
  }
  std::string pieces;
  int rank = 0;
  for (auto extent = extents.begin(); extent != extents.end(); extent += 6) {
    pieces += fmt::format("    <Piece Extent=\"{}\" Source=\"{}\"/>\n", fmt::join(extent, extent + 6, " "),
                          piece_file(frame, rank++));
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

void write_pieces(const Mesh& mesh, const std::vector<CellArray>& arrays, const ResultFiles& folder,
                  const std::string& frame, double time) {
  mesh.ranks().together(
      [&] { write_vtk_piece(folder.fields() / piece_file(frame, mesh.ranks().rank()), mesh, arrays, time); });
  const std::array<int, 6> extent = extent_of_piece(mesh);
  const std::vector<double> extents = mesh.ranks().gather(std::vector<double>(extent.begin(), extent.end()));
  mesh.ranks().on_root(
      [&] { write_file(folder.fields() / (frame + ".pvtr"), frame_index(mesh.grid(), arrays, extents, frame, time)); });
}

void write_flame_sheet(const Flow& flow, const FlameSheet& flame, const ResultFiles& folder, const std::string& frame) {
  const Communicator& ranks = flow.mesh().ranks();
  const auto piece = [&](int rank) { return fmt::format("{}_{}.vtp", frame, rank); };
  ranks.together([&] {
    write_vtk_contour(folder.fields() / piece(ranks.rank()), flow.mesh(), flow.state()[variable::temperature],
                      flame.peak);
  });
  ranks.on_root([&] {
    std::string pieces;
    for (int rank = 0; rank < ranks.size(); ++rank) pieces += fmt::format("    <Piece Source=\"{}\"/>\n", piece(rank));
    write_file(folder.fields() / (frame + ".pvtp"), fmt::format(R"(<?xml version="1.0"?>
<VTKFile type="PPolyData" version="1.0">
  <PPolyData GhostLevel="0">
    <PPoints><PDataArray type="Float32" NumberOfComponents="3"/></PPoints>
{}  </PPolyData>
</VTKFile>
)",
                                                                pieces));
  });
}

std::string series_entry(const std::string& index_file, double time) {
  return fmt::format("    <DataSet timestep=\"{:.15g}\" file=\"fields/{}\"/>\n", time, index_file);
}

void write_series(const std::filesystem::path& path, const std::string& entries) {
  write_file(path, fmt::format(R"(<?xml version="1.0"?>
<VTKFile type="Collection" version="1.0">
  <Collection>
{}  </Collection>
</VTKFile>
)",
                               entries));
}

}  // namespace

FieldSeries::FieldSeries(const Flow& flow, const ResultFiles& folder)
    : flow_(flow), folder_(folder), lists_{{folder.field_series(), ".pvtr", ""}} {
  if (flow.fluid().flame) lists_.push_back({folder.flame_series(), ".pvtp", ""});
}

void FieldSeries::write_frame(double time) {
  const InPhase phase(Phase::fields);
  if (!flow_.description().output.fields || (!times_.empty() && times_.back() == time)) return;
  const std::string frame = frame_name(times_.size());
  write_pieces(flow_.mesh(), cell_arrays(flow_), folder_, frame, time);
  if (const auto& flame = flow_.fluid().flame) write_flame_sheet(flow_, *flame, folder_, frame);
  times_.push_back(time);
  flow_.mesh().ranks().on_root([&] {
    for (List& list : lists_) write_series(list.file, list.entries += series_entry(frame + list.extension, time));
  });
}

void FieldSeries::list_frames() {
  flow_.mesh().ranks().on_root([&] {
    for (List& list : lists_) {
      for (std::size_t n = 0; n < times_.size(); ++n) {
        // Users delete old frames to make room.
        const std::string index_file = frame_name(n) + list.extension;
        if (is_there(folder_.fields() / index_file)) list.entries += series_entry(index_file, times_[n]);
      }
      list.entries.empty() ? remove_file(list.file) : write_series(list.file, list.entries);
    }
  });
}

void write_mean_fields(const Mesh& mesh, const std::vector<CellArray>& arrays, double time, const ResultFiles& folder) {
  if (arrays.empty()) return;
  write_pieces(mesh, arrays, folder, mean_frame_name, time);
  mesh.ranks().on_root(
      [&] { write_series(folder.mean_fields(), series_entry(std::string(mean_frame_name) + ".pvtr", time)); });
}

}  // namespace radconv
