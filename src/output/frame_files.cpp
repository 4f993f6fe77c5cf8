#include "output/frame_files.hpp"

#include <fmt/format.h>

#include "base/error.hpp"
#include "base/files.hpp"
#include "output/vtk_encoding.hpp"
#include "output/vtk_piece.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

/// ParaView reads a whole file to show any part of it, and this many cells make about two gigabytes.
constexpr std::int64_t most_cells_in_file = 1 << 25;
/// A piece is held in memory three times over while it is encoded.
constexpr Offset most_cells_in_piece = 1 << 17;

/// Deals the layers of ranks along the last axis out to the files of a frame.
class FrameFiles {
 public:
  FrameFiles(std::filesystem::path stem, const Mesh& mesh, std::string extension)
      : stem_(std::move(stem)),
        extension_(std::move(extension)),
        mesh_(mesh),
        layers_{mesh.axis(2).ranks.size(),
                static_cast<int>(std::min<std::int64_t>(mesh.axis(2).ranks.size(),
                                                        (mesh.grid().cell_count() - 1) / most_cells_in_file + 1))} {}

  [[nodiscard]] int count() const { return layers_.parts; }
  [[nodiscard]] int own() const { return layers_.owner(mesh_.axis(2).ranks.rank()); }
  [[nodiscard]] std::string name(int file) const {
    return fmt::format("{}_{}{}", stem_.filename().string(), file, extension_);
  }

  [[nodiscard]] std::string extent(int file) const {
    Box cells;
    for (int a = 0; a < 3; ++a) {
      const Axis& axis = mesh_.axis(a);
      cells.begin[a] = (a == 2 ? axis.partition.start(layers_.start(file)) : 0) - axis.start;
      cells.end[a] = (a == 2 ? axis.partition.start(layers_.start(file + 1)) : axis.cells) - axis.start;
    }
    return vtk_extent(mesh_, cells);
  }

  /// Each rank gives `pieces` texts, which may be empty.
  void write(const std::string& opening, int pieces, const std::function<std::string(int)>& piece,
             const std::string& closing) const {
    const Communicator team = mesh_.ranks().split(own(), mesh_.ranks().rank());
    std::optional<NewFile> file;
    // A rank that cannot write must still take what the others send.
    std::optional<Error> failure;
    const auto append = [&](std::string_view text) {
      try {
        if (!failure) (file ? *file : file.emplace(stem_.parent_path() / name(own()))).write(text);
      } catch (const Error& error) {
        failure = error;
      }
    };
    if (team.is_root()) append(opening);
    for (int n = 0; n < pieces; ++n) team.funnel(piece(n), append);
    if (team.is_root()) append(closing);
    mesh_.ranks().together([&] {
      if (failure) throw Error(*failure);
      if (file) file->finish();
    });
  }

 private:
  std::filesystem::path stem_;
  std::string extension_;
  const Mesh& mesh_;
  Partition layers_;
};

std::string time_value(double time) {
  return fmt::format(R"(    <FieldData>
      <DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">{}</DataArray>
    </FieldData>
)",
                     time);
}

/// VTK's own parallel writer would need its MPI modules, which many sites' builds lack.
std::string cell_index(const Grid& grid, const std::vector<CellArray>& arrays, const FrameFiles& files, double time) {
  std::string declared;
  for (const CellArray& array : arrays) {
    declared += fmt::format("      <PDataArray type=\"Float64\" Name=\"{}\" NumberOfComponents=\"{}\"/>\n", array.name,
                            array.components);
  }
  std::string pieces;
  for (int file = 0; file < files.count(); ++file)
    pieces += fmt::format("    <Piece Extent=\"{}\" Source=\"{}\"/>\n", files.extent(file), files.name(file));
  return fmt::format(R"(<?xml version="1.0"?>
<VTKFile type="PRectilinearGrid" version="1.0">
  <PRectilinearGrid WholeExtent="0 {} 0 {} 0 {}" GhostLevel="0">
{}    <PCellData Scalars="temperature" Vectors="velocity">
{}    </PCellData>
    <PCoordinates>
      <PDataArray type="Float64" Name="x"/>
      <PDataArray type="Float64" Name="y"/>
      <PDataArray type="Float64" Name="z"/>
    </PCoordinates>
{}  </PRectilinearGrid>
</VTKFile>
)",
                     grid.cells(0), grid.cells(1), grid.dimension == 3 ? grid.cells(2) : 0, time_value(time), declared,
                     pieces);
}

}  // namespace

void write_cell_frame(const std::filesystem::path& stem, const Mesh& mesh, const std::vector<CellArray>& arrays,
                      double time) {
  const FrameFiles files(stem, mesh, ".vtr");
  const Box cells = mesh.cells();
  const Offset wanted = std::min<Offset>((cells.size() - 1) / most_cells_in_piece + 1, cells.end[2]);
  const Partition planes{cells.end[2], static_cast<int>(mesh.ranks().max(static_cast<double>(wanted)))};
  const auto piece = [&](int n) {
    const Box part{{0, 0, planes.start(n)}, {cells.end[0], cells.end[1], planes.start(n + 1)}};
    return part.size() > 0 ? vtk_piece(mesh, part, arrays) : "";
  };
  const std::string whole = fmt::format(" WholeExtent=\"{}\"", files.extent(files.own()));
  files.write(vtk_opening("RectilinearGrid", whole) + time_value(time), planes.parts, piece,
              vtk_closing("RectilinearGrid"));
  mesh.ranks().on_root(
      [&] { write_file(stem.string() + cell_index_extension, cell_index(mesh.grid(), arrays, files, time)); });
}

void write_surface_frame(const std::filesystem::path& stem, const Mesh& mesh, const Field& field, double level) {
  const FrameFiles files(stem, mesh, ".vtp");
  // A file needs one piece at least.
  const std::string nothing = R"(<Piece NumberOfPoints="0">
      <Points><DataArray type="Float32" NumberOfComponents="3" format="ascii"/></Points>
    </Piece>
)";
  files.write(
      vtk_opening("PolyData"), 1, [&](int) { return vtk_contour(mesh, field, level); },
      nothing + vtk_closing("PolyData"));
  mesh.ranks().on_root([&] {
    std::string pieces;
    for (int file = 0; file < files.count(); ++file)
      pieces += fmt::format("    <Piece Source=\"{}\"/>\n", files.name(file));
    write_file(stem.string() + surface_index_extension, fmt::format(R"(<?xml version="1.0"?>
<VTKFile type="PPolyData" version="1.0">
  <PPolyData GhostLevel="0">
    <PPoints><PDataArray type="Float32" NumberOfComponents="3"/></PPoints>
{}  </PPolyData>
</VTKFile>
)",
                                                                    pieces));
  });
}

}  // namespace radconv::inline RADCONV_PRECISION
