#include "output/surface_files.hpp"

#include <fmt/format.h>

#include <numeric>

#include "input/names.hpp"
#include "input/text.hpp"
#include "output/csv_row.hpp"
#include "output/vtk_encoding.hpp"

namespace radconv {
namespace {

std::string table_of(const SurfaceTable& surface) {
  std::string text = join(surface.columns, ",") + "\n";
  for (const std::vector<double>& values : surface.rows) {
    Row row;
    for (const double value : values) row.add("", value);
    text += row.values();
  }
  return text;
}

/// Rectangles, or in 2-D lines.
std::string polygons_of(const SurfaceTable& surface, int dimension) {
  const int corners = dimension == 3 ? 4 : 2;
  std::vector<double> points;
  std::vector<std::int64_t> ends;
  for (const Region& face : surface.faces) {
    const auto tangents = across(face[0].width() == 0 ? 0 : (face[1].width() == 0 ? 1 : 2));
    for (int corner = 0; corner < corners; ++corner) {
      Vector point{face[0].low, face[1].low, dimension == 3 ? face[2].low : 0};
      if (corner == 1 || corner == 2) point[tangents[0]] = face[tangents[0]].high;
      if (corner >= 2) point[tangents[1]] = face[tangents[1]].high;
      points.insert(points.end(), point.begin(), point.end());
    }
    ends.push_back(std::ssize(points) / 3);
  }
  std::vector<std::int64_t> numbers(points.size() / 3);
  std::iota(numbers.begin(), numbers.end(), 0);
  std::string values;
  for (std::size_t n = dimension; n < surface.columns.size(); ++n) {
    std::vector<double> column;
    std::ranges::transform(surface.rows, std::back_inserter(column), [n](const auto& row) { return row[n]; });
    values += vtk_array(surface.columns[n], 1, column);
  }
  return fmt::format(
      "{0}<Piece NumberOfPoints=\"{1}\" NumberOf{2}=\"{3}\">\n<Points>\n{4}</Points>\n<{2}>\n{5}{6}</{2}>\n<CellData "
      "Scalars=\"temperature\">\n{7}</CellData>\n</Piece>\n{8}",
      vtk_opening("PolyData"), numbers.size(), dimension == 3 ? "Polys" : "Lines", ends.size(),
      vtk_array("points", 3, points), vtk_array("connectivity", 1, numbers), vtk_array("offsets", 1, ends), values,
      vtk_closing("PolyData"));
}

}  // namespace

void write_surfaces(const Case& c, const Means& means, const ResultFiles& folder) {
  FileNames names;
  for (const SurfaceTable& surface : means.surfaces) {
    const std::string name = names.take(surface.name);
    make_folder(folder.solids());
    write_file(folder.solids() / (name + ".csv"), table_of(surface));
    if (c.output.fields && !surface.rows.empty())
      write_file(folder.solids() / (name + ".vtp"), polygons_of(surface, c.grid.dimension));
  }
}

}  // namespace radconv
