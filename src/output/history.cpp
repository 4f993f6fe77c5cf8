#include "output/history.hpp"

#include <fstream>
#include <sstream>

#include "analysis/boundary_means.hpp"
#include "analysis/bulk.hpp"
#include "analysis/readings.hpp"
#include "analysis/samples.hpp"
#include "input/text.hpp"
#include "output/csv_row.hpp"

namespace radconv::inline RADCONV_PRECISION {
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
    if (c.boundaries[b].type == Boundary::Type::fuel)
      row.add("burning_rate_" + c.boundaries[b].name, burning_rate(c, means[b].mass_inflow));
  }
  for (const Reading& reading : report_of(flow, Report::For::history).readings) {
    if (!reading.column.empty()) row.add(reading.column, reading.value);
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

/// A probe named `mean` would give a second mean_temperature. Such a column becomes probe_mean_temperature.
std::string with_distinct_columns(const std::string& header) {
  std::vector<std::string> columns;
  std::istringstream names(trimmed(header, "\n"));
  for (std::string name; std::getline(names, name, ',');) columns.push_back(name);
  for (auto column = columns.rbegin(); column != columns.rend(); ++column) {
    while (std::ranges::count(columns, *column) > 1) column->insert(0, "probe_");
  }
  return join(columns, ",") + "\n";
}

/// The bytes of the header and of the whole rows up to a step.
std::uint64_t length_up_to(const std::filesystem::path& path, std::int64_t last_step) {
  if (last_step < 0 || !is_there(path)) return 0;
  std::ifstream file(path, std::ios::binary);
  std::uint64_t length = 0;
  for (std::string line; std::getline(file, line) && !file.eof(); length += line.size() + 1) {
    if (length > 0 && (line.find('\0') != std::string::npos || std::strtoll(line.c_str(), nullptr, 10) > last_step))
      break;
  }
  if (!file.is_open() || file.bad()) check_file(std::make_error_code(std::errc::io_error), "read", path);
  return length;
}

}  // namespace

void History::open() {
  const Row row = history_row(flow_, 0, 0, 0);
  flow_.mesh().ranks().on_root([&] {
    const std::uint64_t kept = length_up_to(folder_.history(), last_step_);
    file_.emplace(folder_.history(), kept).write(kept == 0 ? with_distinct_columns(row.header()) : "");
  });
}

void History::record(std::int64_t step, double time, double time_step) {
  if (step == last_step_) return;
  const Row row = history_row(flow_, step, time, time_step);
  flow_.mesh().ranks().on_root([&] { file_->write(row.values()); });
  last_step_ = step;
}

void History::sync() const {
  flow_.mesh().ranks().on_root([&] { sync_file(folder_.history()); });
}

}  // namespace radconv::inline RADCONV_PRECISION
