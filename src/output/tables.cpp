#include "output/tables.hpp"

#include "analysis/boundary_means.hpp"
#include "analysis/bulk.hpp"
#include "analysis/samples.hpp"
#include "output/csv_row.hpp"

namespace radconv {
namespace {

Row history_row(const Flow& flow, std::int64_t step, double time, double time_step) {
  const Case& c = flow.description();
  Row row;
  row.add("step", static_cast<double>(step));
  row.add("time", time);
  row.add("time_step", time_step);
  row.add("kinetic_energy", kinetic_energy(flow));
  row.add("mean_temperature", mean_temperature(flow));
  const std::vector<BoundaryMeans> means = boundary_means(flow);
  for (std::size_t b = 0; b < means.size(); ++b) {
    if (c.boundaries[b].type == Boundary::Type::wall)
      row.add("nusselt_" + c.boundaries[b].name, nusselt(c, means[b].total()));
  }
  const std::vector<Sample> samples = sample_probes(flow);
  for (std::size_t p = 0; p < samples.size(); ++p) {
    const std::string& name = c.output.probes[p].name;
    row.add(name + "_temperature", samples[p].temperature);
    for (int d = 0; d < c.grid.dimension; ++d)
      row.add(name + "_velocity_" + direction_names[d], samples[p].velocity[d]);
    row.add(name + "_pressure", samples[p].pressure);
  }
  return row;
}

Row wall_row(const Grid& grid, const WallPoint& point) {
  Row row = row_at(grid, point.position);
  row.add("temperature", point.temperature);
  row.add("conductive_flux", point.conductive_flux);
  row.add("radiative_flux", point.radiative_flux);
  row.add("total_flux", point.conductive_flux + point.radiative_flux);
  row.add("shear_stress", magnitude(point.shear));
  for (int d = 0; d < grid.dimension; ++d) row.add(std::string("shear_") + direction_names[d], point.shear[d]);
  return row;
}

}  // namespace

History::History(const Flow& flow, const ResultsFolder& folder) : flow_(flow) {
  const Row row = history_row(flow, 0, 0, 0);
  flow.mesh().ranks().on_root([&] { file_.emplace(folder.history()).write(row.header()); });
}

void History::record(std::int64_t step, double time, double time_step) {
  const Row row = history_row(flow_, step, time, time_step);
  flow_.mesh().ranks().on_root([&] { file_->write(row.values()); });
}

void write_wall_tables(const Flow& flow, const Means& means, const ResultsFolder& folder) {
  const Case& c = flow.description();
  for (int b = 0; b < std::ssize(c.boundaries); ++b) {
    if (c.boundaries[b].type != Boundary::Type::wall) continue;
    flow.mesh().ranks().on_root([&] {
      std::string text = wall_row(c.grid, {}).header();
      for (const WallPoint& point : means.walls[b]) text += wall_row(c.grid, point).values();
      write_file(folder.wall(c.boundaries[b].name), text);
    });
  }
}

}  // namespace radconv
