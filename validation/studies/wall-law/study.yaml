description: The turbulent, radiating wall over Ra, Pr, optical width and emissivity (Wu, Wu & Arpaci 1994)
case: ../../../cases/vertical-channel.yaml
table: points.csv
from_neighbour: false

let:
  # These size each run. No result depends on them.
  resolved: finer == 0
  guess: 12 * (Ra / 1e7)^0.3
  twelfths: rint(12 * (Ra / 8e5 * max(0.8 / Pr, 1))^(1/3) + 0.4)   # keeps the widest cell near π times the smallest scale
  cells: 4 * rint(finer * guess / 5)
  # The two terms of the new law
  convected: C * Ra^(1/3) * Pr^m / (1 + Pr)^n
  radiated: (R > 0) / planck / (2 / (1 + exp(-sqrt(3) * tau)) + 2 / emissivity - 2) / (1 + b * tau^p * Ra^-0.1 * Pr^-r)

set:
  fluid.rayleigh: $(Ra)
  fluid.prandtl: $(Pr)
  turbulence.model: $(closure)
  radiation: {model: $(model), axis: x, absorption: $(tau), planck: $(planck)}
  boundaries.hot.emissivity: $(emissivity)
  boundaries.cold.emissivity: $(emissivity)
  mesh.x.cells: "$(resolved ? 4 * twelfths : rint(finer * 22 * sqrt(guess / 12)))"
  mesh.x.ratio: "$(resolved ? 4 : 7 * sqrt(guess / 12))"
  mesh.y.cells: "$(resolved ? 8 * twelfths : 2 * cells + 8 * finer)"
  mesh.z.cells: "$(resolved ? 4 * twelfths : 1.5 * cells + 4 * finer)"
  solver: {mode: transient, precision: single, end_time: "$(Pr > 1 ? 400 : Ra / Pr < 5e5 ? 300 : Ra < 5e8 ? 200 : 90)"}
  statistics.from: "$(Pr > 1 ? 100 : Ra < 5e8 ? 40 : 30)"
  output: {fields: false, history_every: 0.5, checkpoint_seconds: 120}

quantities:
  Nu: (boundaries.hot.nusselt.total - boundaries.cold.nusselt.total) / 2
  radiative: (boundaries.hot.nusselt.radiative - boundaries.cold.nusselt.radiative) / 2
  conductive: Nu - radiative
  R: radiative / conductive
  sublayer_ratio: baseline.conductive / conductive   # to that without radiation
  claimed_ratio: wall_scale(Ra, Pr, R) / wall_scale(Ra, Pr, 0)
  over_eq_25: 0.5 / conductive / scales.arpaci
  over_eq_29: 0.5 / conductive / wall_scale(Ra, Pr, R)
  sublayer_cells: boundaries.hot.sublayer.cells
baseline: {model: none, tau: 1, planck: 1, emissivity: 1}

plots:
  - {name: over eq 29, where: {model: none}, if: Ra > 1e5 && (finer != 1 || Ra > 1e7), quantity: over_eq_29, against: Pr, series: Ra}
fits:
  - name: exponent
    where: {model: none, Pr: 0.71}
    if: finer != 1 || Ra > 1e7
    quantity: Nu
    law: C * Ra^n
    guess: {C: 0.06, n: 0.3}
    against: Ra
    series: []
  - name: eq 32
    if: Ra > 1e5
    quantity: Nu
    law: wall_nusselt(Ra, Pr, R, radiative, C)
    guess: {C: 0.1}
    fitted_where: R == 0 && Pr == 0.71 && (finer != 1 || Ra > 1e7)
    against: Nu
    series: []
  - name: new law
    if: Ra > 1e5
    quantity: Nu
    law: convected + radiated
    guess: {C: 0.09, m: 0.3, n: 0.4, b: 0.2, p: 1.5, r: 0.2}
    fitted_where: Ra != 5e6 && Ra < 5e8 && (finer != 1 || Ra > 1e7)
    against: Nu
    series: []
