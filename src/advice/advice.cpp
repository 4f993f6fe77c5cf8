#include "advice/advice.hpp"

namespace radconv {

void advise(Case& c) {
  for (const auto assess : {assess_idle_keys, assess_units, assess_boussinesq, assess_cells, assess_solids,
                            assess_heat_sink, assess_scalars, assess_openings, assess_flame, assess_large_eddies,
                            assess_mean_flow, assess_radiation, assess_ordinates, assess_time_steps}) {
    assess(c);
  }
}

}  // namespace radconv
