description: How radiation delays the onset of convection, against optical thickness and the Planck number
case: layer.yaml
table: points.csv
over: {Pl: [0.02, 0.1, 0.5]}
from_neighbour: false
set:
  radiation.model: $(model)
  radiation.absorption: $(tau)
  radiation.planck: $(Pl)
  mesh.x.to: $(pi / 3.5)   # a wavenumber amid the critical ones
  fluid.rayleigh: $(1750 + 1500 * min(tau, 0.3) / Pl)   # a first guess
quantities:
  Ra_c: stability.critical.value
plots:
  - &onset {name: Planck number 0.02, where: {Pl: 0.02}, quantity: Ra_c, against: tau, series: model}
  - {<<: *onset, name: Planck number 0.1, where: {Pl: 0.1}}
  - {<<: *onset, name: Planck number 0.5, where: {Pl: 0.5}}
