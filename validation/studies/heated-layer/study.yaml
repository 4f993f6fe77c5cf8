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
  core_rise: (profiles.temperature(0.6) - profiles.temperature(0.3)) * Nu
  change_in_Nu: Nu / baseline.Nu - 1   # by a finer mesh or a wider box
baseline: {finer: 1, width: 2}

# The points at Pr 0.3 and 2, and at Ra 1e8, were chosen beforehand to test the fit between its points and beyond them.
fits:
  - &law
    name: eq 68
    where: {finer: 1, width: 2}
    quantity: Nu
    law: heated_layer(Ra, Pr, C0, C1, C2)
    guess: {C0: 0.05, C1: 0.2, C2: 0.8}
    fitted_where: Pr != 0.3 && Pr != 2 && Ra < 1e8
    against: Ra * Pr / (C0 + Pr)
    series: Pr
  - {<<: *law, name: eq 68 in the wider box, where: {finer: 1, width: 4}}
  - &fixed {<<: *law, name: eq 68 with C0 1, law: "heated_layer(Ra, Pr, 1, C1, C2)", guess: {C1: 0.2, C2: 0.8}, against: Ra * Pr / (1 + Pr)}
  - {<<: *fixed, name: eq 68 without Pr, law: "heated_layer(Ra, Pr, 0, C1, C2)", against: Ra}
  - &scale
    name: sublayer
    where: {finer: 1, width: 2}
    quantity: sublayer
    law: C * (Ra * Pr / (C0 + Pr))^n
    guess: {C0: 0.05, C: 4, n: -0.25}
    against: Ra * Pr / (C0 + Pr)
    series: Pr
  - {<<: *scale, name: sublayer from Ra 1e6, if: Ra >= 1e6}
  - {<<: *scale, name: thermal taylor, quantity: thermal_taylor}
  - {<<: *scale, name: arpaci, quantity: arpaci, guess: {C0: 1, C: 1, n: -0.25}}
  - &power {<<: *scale, name: kolmogorov, quantity: kolmogorov, law: C * Ra^n * Pr^m, guess: {C: 1, n: -0.25, m: 0.5}, against: Ra}
  - {<<: *power, name: taylor, quantity: taylor}

plots:
  - {name: Nu, where: {finer: 1, width: 2}, quantity: Nu, against: Ra, series: Pr}
  - {name: compensated, where: {finer: 1, width: 2}, quantity: Nu / Ra^0.25, against: Pr, series: Ra}
  - {name: eq 39, where: {finer: 1, width: 2}, quantity: sublayer^2 / thermal_taylor^3, against: Ra, series: Pr}
  - {name: core rise, where: {finer: 1, width: 2}, quantity: core_rise, against: Ra, series: Pr}
