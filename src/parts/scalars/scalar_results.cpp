#include <fmt/format.h>

#include "analysis/samples.hpp"
#include "flow/carried.hpp"
#include "flow/means.hpp"
#include "flow/report.hpp"
#include "parts/buoyant_work.hpp"
#include "parts/scalars/carried_scalar.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

/// Adds a scalar's share to the budget of kinetic energy.
class ScalarWork : public Recorder {
 public:
  ScalarWork(const Flow& flow, int which, double neutral, const Field* weights)
      : folder_("statistics/" + flow.variables()[which].name) {
    if (flow.variables()[which].is_buoyant())
      work_.emplace(flow, flow.state()[which], flow.variables()[which].buoyancy, neutral, weights);
  }

  void sample(double weight, double /*share*/) override {
    if (work_) work_->add(weight);
  }
  void amend(const Index& cell, const Moments::Mean& mean, Budgets& budgets, double* /*columns*/) const override {
    if (!work_) return;
    budgets.buoyant_production += work_->total(cell);
    budgets.turbulent_buoyant_production += work_->of_fluctuations(cell, mean);
  }
  void keep(Archive& archive) override {
    if (work_) work_->keep(archive, folder_);
  }

 private:
  std::string folder_;
  std::optional<BuoyantWork> work_;
};

}  // namespace

void CarriedScalar::report(Report& report) const {
  const std::string& name = scalar_.name;
  report.add({{"scalars", name, "mean"}, mean_over_fluid(flow(), values()), "mean_" + name, "mean_uncertainty"});
  report_flows(report);
  const std::vector<double> at_probes = values_at_probes(flow(), {which_});
  for (std::size_t p = 0; p < at_probes.size(); ++p) {
    const std::string& probe = case_.output.probes[p].name;
    report.add({{"probes", probe, "scalars", name}, at_probes[p], fmt::format("{}_{}", probe, name)});
  }
  if (report.purpose != Report::For::end) return;
  const Interval range = range_in_fluid(flow(), values());
  report.add({{"scalars", name, "min"}, range.low});
  report.add({{"scalars", name, "max"}, range.high});
}

void CarriedScalar::report_flows(Report& report) const {
  std::vector<double> flows(case_.boundaries.size());
  for_each_element(flow().surfaces(), [&](const Surface& surface, const Index& cell, const SurfaceElement& element) {
    flows[element.boundary] += surface.side.area(cell) * carried_through(flow(), which_, surface.side, cell);
  });
  std::ranges::copy(surfaces_.flows_from_solids(), std::back_inserter(flows));
  mesh_.ranks().sum_each(flows);

  auto next = flows.begin();
  const auto add = [&](const char* kind, const std::string& name, bool may_pass) {
    const std::string column = may_pass ? fmt::format("{}_flow_{}", scalar_.name, name) : "";
    report.add({{kind, name, "scalars", scalar_.name, "flow"}, may_pass ? *next : 0, column, "uncertainty"});
    ++next;
  };
  for (const Boundary& boundary : case_.boundaries)
    add("boundaries", boundary.name, boundary.has_inflow() || boundary.scalars.contains(scalar_.name));
  for (const Solid& solid : case_.solids) add("solids", solid.name, solid.scalars.contains(scalar_.name));
}

void CarriedScalar::show(Picture& picture) const {
  const auto value = [this](const Surface& surface, const Index& cell) {
    return (values()[cell] + values()[surface.side.ghost_of(cell)]) / 2;
  };
  const auto flux = [this](const Surface& surface, const Index& cell) {
    return carried_through(flow(), which_, surface.side, cell);
  };
  for (int b = 0; b < std::ssize(case_.boundaries); ++b) {
    if (!case_.boundaries[b].is_wall_or_fuel()) continue;
    picture.on_walls.push_back({b, scalar_.name, value});
    picture.on_walls.push_back({b, scalar_.name + "_flux", flux});
  }
}

std::unique_ptr<Recorder> CarriedScalar::recorder(const Field* weights) const {
  return std::make_unique<ScalarWork>(flow(), which_, neutral_, weights);
}

}  // namespace radconv::inline RADCONV_PRECISION
