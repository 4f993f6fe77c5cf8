#include "output/tables.hpp"

#include "input/names.hpp"
#include "output/csv_row.hpp"

namespace radconv {
namespace {

Row wall_row(const Case& c, const Boundary& wall, const WallPoint& point, double entropy_number) {
  const Grid& grid = c.grid;
  Row row = row_at(grid, point.position);
  row.add("temperature", point.temperature);
  row.add("conductive_flux", point.conductive_flux);
  row.add("radiative_flux", point.radiative_flux);
  row.add("total_flux", point.conductive_flux + point.radiative_flux);
  row.add("shear_stress", magnitude(point.shear));
  for (int d = 0; d < grid.dimension; ++d) row.add(std::string("shear_") + direction_names[d], point.shear[d]);
  if (wall.type == Boundary::Type::fuel) {
    row.add("burning_rate", burning_rate(c, point.blowing));
    row.add("mass_flux", c.fluid.density * point.blowing);
    row.add("flame_standoff", point.flame_standoff);
  }
  if (c.has_entropy()) {
    row.add("entropy_production", point.entropy_production);
    row.add("entropy_number", entropy_number);
  }
  if (wall.faces.size() > 1) {
    row.add("area", point.area);
    row.add("face", point.face.name());
  }
  return row;
}

}  // namespace

std::filesystem::path wall_table(const Case& c, const Boundary& wall, const ResultFiles& folder) {
  FileNames names;
  for (const Boundary& earlier : c.boundaries) {
    if (earlier.name == wall.name) break;
    if (earlier.is_solid()) names.take(earlier.name);
  }
  return folder.wall(names.take(wall.name));
}

void write_wall_tables(const Case& c, const Means& means, const ResultFiles& folder) {
  for (std::size_t b = 0; b < c.boundaries.size(); ++b) {
    if (!c.boundaries[b].is_solid()) continue;
    const std::vector<WallPoint>& points = means.walls[b];
    const std::vector<double> numbers = entropy_numbers(c, c.boundaries[b], points);
    std::string text = wall_row(c, c.boundaries[b], {}, 0).header();
    for (std::size_t n = 0; n < points.size(); ++n)
      text += wall_row(c, c.boundaries[b], points[n], numbers[n]).values();
    write_file(wall_table(c, c.boundaries[b], folder), text);
  }
}

void write_spectra(const Case& c, const Means& means, const ResultFiles& folder) {
  for (const Spectrum& spectrum : means.spectra) {
    std::string text;
    for (std::size_t n = 0; n < spectrum.wavenumbers.size(); ++n) {
      Row row;
      row.add("wavenumber", spectrum.wavenumbers[n]);
      row.add("temperature", spectrum.temperature[n]);
      double energy = 0;
      for (int d = 0; d < c.grid.dimension; ++d) {
        row.add(std::string("velocity_") + direction_names[d], spectrum.velocity[d][n]);
        energy += spectrum.velocity[d][n] / 2;
      }
      row.add("kinetic_energy", energy);
      row.append_to(text);
    }
    write_file(folder.spectrum(spectrum.direction), text);
  }
}

}  // namespace radconv
