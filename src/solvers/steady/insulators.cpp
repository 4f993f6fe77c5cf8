#include "solvers/steady/insulators.hpp"

#include "flow/solids/insulation.hpp"
#include "flow/sweep.hpp"

namespace radconv {
namespace {

template <Form Known>
double advection_at(const Flow& flow, const Index& cell) {
  const Point at{cell, flow.mesh().offset(cell)};
  return in_dimension_of(flow.mesh(), [&]<int Dimension>() {
    return sum_over_axes<Dimension>(
        [&]<int Axis>() { return Transport<Known, variable::temperature, Axis>(flow.stencil(), at).advection(); });
  });
}

}  // namespace

Insulators::Insulators(Flow& flow) : flow_(flow) {
  const Solids* solids = flow.solids();
  if (solids == nullptr) return;
  for (const SolidHeat::Cell& cell : solids->heat.cells()) {
    const double conductivity = solids->heat.conductivity(cell.material) / solids->heat.conductivity(fluid_material);
    if (conductivity < insulating) cells_.push_back({cell.at, conductivity, !lets_fluid_pass(flow, cell.at)});
  }
  if (flow.mesh().ranks().any(!cells_.empty())) conducted_ = Field(flow.mesh());
}

template <Scheme Kind>
std::vector<double> Insulators::warming() const {
  std::vector<double> rates;
  if (conducted_.data() == nullptr) return rates;
  flow_.solids()->heat.find_warming(flow_.state()[variable::temperature], flow_.thermal_boundaries().surfaces(),
                                    conducted_, {});
  add_mixing(flow_, conducted_);
  for (const Cell& cell : cells_) {
    rates.push_back(conducted_[cell.at]);
    if (cell.is_shut) continue;
    rates.back() += flow_.gas() != nullptr ? advection_at<Form{3, Kind, Medium::ideal_gas}>(flow_, cell.at)
                                           : advection_at<Form{3, Kind}>(flow_, cell.at);
  }
  return rates;
}

template std::vector<double> Insulators::warming<Scheme::central>() const;
template std::vector<double> Insulators::warming<Scheme::bounded>() const;
template std::vector<double> Insulators::warming<Scheme::upwind>() const;

}  // namespace radconv
