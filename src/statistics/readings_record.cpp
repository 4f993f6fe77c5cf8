#include "statistics/readings_record.hpp"

#include "input/text.hpp"

namespace radconv::inline RADCONV_PRECISION {

ReadingsRecord::ReadingsRecord(const Flow& flow)
    : flow_(flow),
      sums_(report_of(flow, Report::For::record).readings),
      series_(sums_.size()),
      weights_(sums_.size()) {}

void ReadingsRecord::add(double duration, double share) {
  const std::vector<Reading> now = report_of(flow_, Report::For::record).readings;
  for (std::size_t n = 0; n < now.size(); ++n) {
    double& sum = sums_[n].value;
    const double value = now[n].value;
    if (share == 1) sum = value;
    const double weight = duration * now[n].weight.value_or(0);
    weights_[n] += weight;
    if (now[n].time == Reading::Over::mean) sum += (weights_[n] > 0 ? weight / weights_[n] : share) * (value - sum);
    if (now[n].time == Reading::Over::lowest) sum = std::min(sum, value);
    if (now[n].time == Reading::Over::highest) sum = std::max(sum, value);
    if (!now[n].uncertainty.empty()) series_[n].add(value, duration);
  }
}

Results ReadingsRecord::results(bool is_over_time) const {
  Results results;
  for (const Reading& last : report_of(flow_, Report::For::end).readings) {
    const auto recorded = std::ranges::find(sums_, last.path, &Reading::path);
    results.set(last.path, recorded != sums_.end() ? recorded->value : last.value);
    if (last.uncertainty.empty() || !is_over_time) continue;
    ResultPath beside = last.path;
    beside.back() = last.uncertainty;
    results.set(beside, series_.at(recorded - sums_.begin()).estimate().standard_error);
  }
  return results;
}

void ReadingsRecord::keep(Archive& archive) {
  for (std::size_t n = 0; n < sums_.size(); ++n) {
    const std::string folder = "statistics/readings/" + join(sums_[n].path, "/");
    if (sums_[n].weight && !archive.holds(folder + "/weight")) continue;
    if (sums_[n].weight) archive.number(folder + "/weight", weights_[n]);
    archive.number(folder + "/value", sums_[n].value);
    if (!sums_[n].uncertainty.empty()) series_[n].keep(archive, folder + "/series");
  }
}

}  // namespace radconv::inline RADCONV_PRECISION
