description: Arpaci's (1995) flame sheet over a pool, by large-eddy simulation
case: ../../pool-fire/case.yaml
table: points.csv
from_neighbour: false

refine: refinement
set:
  fluid.rayleigh: $(Ra)
  flame.transfer_number: $(B)
  mesh.z: {from: 0, to: 1.5, cells: 56, cluster: start, ratio: $(40 * (Ra / 1e7)^(1/4))}
  output: {fields: false, history_every: 0.1, checkpoint_seconds: 120}

quantities:
  rate: boundaries.pool.burning_rate
  over_eq_133: rate / Ra^(1/3) / turbulent_fire(B) - 1
  standoff: boundaries.pool.flame_standoff
  modelled_dissipation: turbulence.modelled_share.dissipation

fits:
  - &power {name: rate, where: {B: 2, refinement: 0.6}, quantity: rate, law: C * Ra^n, guess: {C: 0.3, n: 0.3}, against: Ra, series: []}
  - {<<: *power, name: standoff, quantity: standoff, guess: {C: 3, n: -0.3}}
plots:
  - {name: eq 133, quantity: over_eq_133, against: B, series: Ra}
