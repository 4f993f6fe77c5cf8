#include "output/tables.hpp"

#include "input/names.hpp"
#include "output/csv_row.hpp"
#include "output/surface_files.hpp"
#include "statistics/microscales.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

void add_components(Row& row, const Grid& grid, const std::string& name, const Vector& vector) {
  for (int d = 0; d < grid.dimension; ++d) row.add(name + "_" + direction_names[d], vector[d]);
}

Row wall_row(const Case& c, const Boundary& wall, const std::vector<std::string>& columns, const WallPoint& point,
             double entropy_number) {
  const Grid& grid = c.grid;
  Row row = row_at(grid, point.position);
  row.add("temperature", point.temperature);
  row.add("conductive_flux", point.conductive_flux);
  row.add("radiative_flux", point.radiative_flux);
  row.add("total_flux", point.conductive_flux + point.radiative_flux);
  row.add("shear_stress", magnitude(point.shear));
  add_components(row, grid, "shear", point.shear);
  for (std::size_t n = 0; n < columns.size(); ++n) row.add(columns[n], point.columns[n]);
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

Row profile_row(const Grid& grid, const Budgets& b, const Microscales& scales) {
  Row row = row_at(grid, b.position);
  row.add("temperature", b.temperature);
  add_components(row, grid, "velocity", b.velocity);
  row.add("pressure", b.pressure);
  row.add("radiative_source", b.radiative_source);
  row.add("temperature_variance", b.temperature_variance);
  add_components(row, grid, "velocity_variance", b.velocity_variance);
  row.add("velocity_covariance_xy", b.velocity_covariance[2]);
  if (grid.dimension == 3) {
    row.add("velocity_covariance_xz", b.velocity_covariance[1]);
    row.add("velocity_covariance_yz", b.velocity_covariance[0]);
  }
  add_components(row, grid, "conductive_flux", b.conductive_flux);
  add_components(row, grid, "convective_flux", b.convective_flux);
  add_components(row, grid, "turbulent_flux", b.turbulent_flux);
  for (const auto& [name, value] : named_terms(b)) row.add(name, value);
  for (const auto& [name, value] : named_scales(scales)) row.add(name, value);
  return row;
}

/// The direction across a layer or channel: the only one that is not periodic.
std::optional<int> direction_across(const Grid& grid) {
  if (std::count(grid.periodic.begin(), grid.periodic.end(), true) != grid.dimension - 1 || grid.is_revolved)
    return std::nullopt;
  return static_cast<int>(std::find(grid.periodic.begin(), grid.periodic.end(), false) - grid.periodic.begin());
}

/// The mean radiative flux off a face, if the boundaries there lie on no other.
double radiative_flux_off(const Case& c, const Means& means, const Face& face) {
  double flux = 0;
  for (std::size_t b = 0; b < c.boundaries.size(); ++b) {
    if (!c.boundaries[b].lies_on(face)) continue;
    // What bodies take on the way is not known layer by layer.
    if ((c.boundaries[b].faces.size() > 1 || !c.has_only_fluid()) && c.radiation.is_on()) return not_a_number;
    flux += means.boundaries[b].radiative * means.boundaries[b].area;
  }
  return flux * c.grid.extent(face.direction).width() / c.grid.volume();
}

}  // namespace

std::filesystem::path wall_table(const Case& c, const Boundary& wall, const ResultFiles& folder) {
  FileNames names;
  for (const Boundary& earlier : c.boundaries) {
    if (earlier.name == wall.name) break;
    if (earlier.is_wall_or_fuel()) names.take(earlier.name);
  }
  return folder.wall(names.take(wall.name));
}

void write_wall_tables(const Case& c, const Means& means, const ResultFiles& folder) {
  FileNames names;
  for (std::size_t b = 0; b < c.boundaries.size(); ++b) {
    if (!c.boundaries[b].is_wall_or_fuel()) continue;
    const auto& [columns, points] = means.walls[b];
    const std::vector<double> numbers = entropy_numbers(c, c.boundaries[b], points);
    WallPoint none{};
    none.columns.resize(columns.size());
    std::string text = wall_row(c, c.boundaries[b], columns, none, 0).header();
    for (std::size_t n = 0; n < points.size(); ++n)
      text += wall_row(c, c.boundaries[b], columns, points[n], numbers[n]).values();
    write_file(folder.wall(names.take(c.boundaries[b].name)), text);
  }
  write_surfaces(c, means, folder);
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
      text += n == 0 ? row.header() + row.values() : row.values();
    }
    write_file(folder.spectrum(spectrum.direction), text);
  }
}

void write_profile_table(const Case& c, const Mesh& mesh, const Means& means, const ResultFiles& folder) {
  if (!has_profiles(c.grid)) return;
  const Coefficients fluid(c);
  // Across a layer, the radiative flux is the wall's less what the gas has absorbed on the way.
  const int across = direction_across(c.grid).value_or(-1);
  double radiative_flux = across < 0 ? not_a_number : radiative_flux_off(c, means, {across, 0});
  const double radiation_ratio = means.radiation_ratio(c);
  std::optional<NewFile> file;
  mesh.ranks().on_root([&] { file.emplace(folder.profiles()); });
  std::size_t n = 0;
  std::string text;
  for_each_position(mesh, means.profiles, [&](const Budgets& budgets, std::span<const double> columns) {
    Row row = profile_row(c.grid, budgets, microscales(budgets, fluid, radiation_ratio));
    if (across >= 0) {
      const double absorbed = budgets.radiative_source * (c.grid.nodes[across][n + 1] - c.grid.nodes[across][n]);
      row.add(std::string("radiative_flux_") + direction_names[across], radiative_flux - absorbed / 2);
      radiative_flux -= absorbed;
    }
    for (std::size_t m = 0; m < columns.size(); ++m) {
      if (means.profiles.columns[m].is_shown) row.add(means.profiles.columns[m].name, columns[m]);
    }
    for (int part = 0; c.has_entropy() && part < entropy::parts; ++part)
      row.add(std::string("entropy_") + entropy::names[part], budgets.entropy[part]);
    if (!c.solids.empty()) row.add("fluid_share", budgets.fluid_share);
    text += n++ == 0 ? row.header() + row.values() : row.values();
    if (constexpr std::size_t worth_writing = 1 << 18; text.size() < worth_writing) return;
    file.value().write(text);
    text.clear();
  });
  mesh.ranks().on_root([&] {
    file.value().write(text);
    file.value().finish();
  });
}

}  // namespace radconv::inline RADCONV_PRECISION
