description: The layer heated from below at five Pr, resolved, with the spectra of its core (Arpaci 1995)
case: ../../../cases/rayleigh-benard.yaml
table: points.csv
from_neighbour: false

set:
  fluid: {rayleigh: $(Ra), prandtl: $(Pr)}
  mesh:
    x: {from: 0, to: 2, cells: $(across)}
    y: {from: 0, to: 2, cells: $(across)}
    z: {from: 0, to: 1, cells: $(upright), cluster: both, ratio: 3}
    periodic: [x, y]
  initial: {temperature: 0.5 - z, noise: 0.1}
  solver: {mode: transient, precision: single, end_time: $(until)}
  statistics: {from: $(0.3 * until), spectra_within: {z: [0.25, 0.75]}}
  output: {fields: false, history_every: 0.5, checkpoint_seconds: 120}

quantities:
  Nu: (boundaries.floor.nusselt.total - boundaries.lid.nusselt.total) / 2
  over_law: Nu / rayleigh_benard(Ra, Pr) - 1
  # The inverse of the mean wavenumber at which the core dissipates the variance of temperature
  dissipating: >
    (spectrum_x.temperature.moment(2) + spectrum_y.temperature.moment(2)) /
    (spectrum_x.temperature.moment(3) + spectrum_y.temperature.moment(3))
  over_arpaci: dissipating / profiles.arpaci(0.5)
  over_batchelor: dissipating / profiles.batchelor(0.5)
  over_corrsin: dissipating / profiles.corrsin(0.5)
  over_kolmogorov: dissipating / profiles.kolmogorov(0.5)
  viscous_share: profiles.viscous_dissipation(0.5) / profiles.buoyant_production(0.5)

fits:
  - {name: factor in Pr, where: {Ra: 1e6}, quantity: Nu, law: "C * rayleigh_benard(Ra, Pr)", guess: {C: 1}, against: Pr, series: []}
plots:
  - {name: eq 27, quantity: over_arpaci, against: Pr, series: Ra}
