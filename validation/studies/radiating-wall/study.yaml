description: The turbulent vertical wall, with exact radiative transfer across the channel (Wu, Wu & Arpaci 1994)
case: ../../../cases/vertical-channel.yaml
table: points.csv
from_neighbour: false

refine: rint(12 * (Ra / 8e5)^(1/3) + 0.4) / 12   # keeps the widest cell near π Kolmogorov scales
set:
  fluid.rayleigh: $(Ra)
  radiation: {model: $(model), axis: x, absorption: $(tau), planck: $(planck)}
  solver.end_time: "$(Ra < 5e5 ? 300 : 200)"
  output: {fields: false, history_every: 0.5, checkpoint_seconds: 120}

quantities:
  Nu: boundaries.hot.nusselt.total
  radiative: boundaries.hot.nusselt.radiative
  conductive: Nu - radiative
  R: radiative / conductive
  sublayer: (0.5 - temperature.mean) / conductive
  sublayer_ratio: sublayer / baseline.sublayer   # to that without radiation
  R_printed: "R == 0 ? 0 : wall_radiation_ratio(tau * sublayer, 1 / (tau * planck), 1)"
baseline: {model: none, tau: 1, planck: 1}

plots:
  - &map {name: Nu, where: {model: slab}, quantity: Nu, against: planck, series: [Ra, tau]}
  - {<<: *map, name: R, quantity: R}
  - {<<: *map, name: R printed, quantity: R_printed}
  - {<<: *map, name: sublayer ratio, quantity: sublayer_ratio}

# Below R = -1, the printed laws have no value.
fits:
  - &scale
    name: eq 29 measured R
    quantity: sublayer
    law: C * wall_scale(Ra, 0.71, R)
    guess: {C: 5}
    fitted_where: R == 0
    against: R
    series: Ra
  - {<<: *scale, name: eq 29 printed R, if: R_printed > -1, law: "C * wall_scale(Ra, 0.71, R_printed)", against: R_printed}
  - {<<: *scale, name: eq 29 weighted R, law: "C * wall_scale(Ra, 0.71, c * R)", guess: {C: 5, c: 0.01}, fitted_where: 1}
  - &nusselt
    name: eq 32 measured R
    quantity: Nu
    law: wall_nusselt(Ra, 0.71, R, radiative, C)
    guess: {C: 0.1}
    fitted_where: R == 0
    against: R
    series: Ra
  - <<: *nusselt
    name: eq 32 printed R
    if: R_printed > -1
    law: wall_nusselt(Ra, 0.71, R_printed, R_printed * tau / 2, C)
  - <<: *nusselt
    name: eq 32 without R
    law: wall_nusselt(Ra, 0.71, 0, radiative, C)
