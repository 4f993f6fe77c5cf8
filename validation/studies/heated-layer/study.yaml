description: The layer heated from within, from mercury to water (Arpaci 1995)
case: ../../../cases/heated-layer.yaml
table: points.csv
from_neighbour: false

let:
  # These size each run. No result depends on them.
  guess: 1.08 * cheung(Ra * Pr / (0.06 + Pr))
  adjustment: max(sqrt(Ra * Pr) / guess, 25)                      # the time in which the core settles
  smallest: sqrt(min(Pr, 1)) / (Ra * (0.5 - 1 / guess))^(1/4)     # Kolmogorov's or Batchelor's scale
  resolving: max(1 / (96 * smallest), sqrt(guess / 17), 0.75)     # for the eddies, and for the sublayer
  record: "resolving > 1.2 ? 3.5 : 7"                             # in times of adjustment

refine: finer * rint(8 * resolving + 0.4) / 8
set:
  fluid.rayleigh: $(Ra)
  fluid.prandtl: $(Pr)
  radiation.model: none
  mesh.x: {from: 0, to: $(width), cells: $(32 * width)}
  mesh.y: {from: 0, to: $(width), cells: $(32 * width)}
  initial.temperature: tanh((1 - z) * $(guess)) / $(guess)
  statistics.from: $(2.5 * adjustment)
  solver.end_time: $((2.5 + record) * adjustment)
  output: {fields: false, history_every: $(adjustment / 50), checkpoint_seconds: 120}

quantities:
  Nu: 1 / boundaries.floor.temperature
  sublayer: boundaries.lid.sublayer.thickness
  kolmogorov: scales.kolmogorov
  arpaci: scales.arpaci
  taylor: scales.taylor
  thermal_taylor: scales.thermal_taylor
  dissipation_gap: budgets.viscous_dissipation / budgets.buoyant_production - 1
  change_in_Nu: Nu / baseline.Nu - 1   # by a finer mesh or a wider box
baseline: {finer: 1, width: 2}
