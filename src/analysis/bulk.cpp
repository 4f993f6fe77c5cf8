#include "analysis/bulk.hpp"

#include "analysis/samples.hpp"
#include "flow/sweep.hpp"

namespace radconv::inline RADCONV_PRECISION {

double mean_temperature(const Flow& flow) {
  return flow.fluid().reference_temperature + mean_over_fluid(flow, flow.observed(variable::temperature));
}

Interval temperature_range(const Flow& flow) {
  const Interval excess = range_in_fluid(flow, flow.observed(variable::temperature));
  return {excess.low + flow.fluid().reference_temperature, excess.high + flow.fluid().reference_temperature};
}

double source_power(const Flow& flow) {
  return flow.fluid().heat_capacity * flow.mesh().ranks().sum(flow.heat_source().integral());
}

double max_speed(const Flow& flow) {
  return maximum(flow.mesh(), [&](const Index& cell, Offset) { return magnitude(cell_velocity(flow, cell)); });
}

double max_divergence(const Flow& flow) {
  const Field* expansion = flow.medium().expansion();
  return in_dimension_of(flow.mesh(), [&]<int Dimension>() {
    return maximum(flow.mesh(), [&, &s = flow.stencil()](const Index& cell, Offset at) {
      return std::abs(expansion != nullptr ? divergence<Dimension>(s, {cell, at}) - (*expansion)[cell]
                                           : mass_divergence<Dimension>(s, {cell, at}));
    });
  });
}

}  // namespace radconv::inline RADCONV_PRECISION
