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
