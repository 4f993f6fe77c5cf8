description: How far thin_gas, slab and p1 are from full transfer in a turbulent layer
case: layer.yaml
table: points.csv
from_neighbour: false
set:
  radiation: {model: $(model), axis: z, absorption: $(tau), planck: 0.02}
baseline: {model: ordinates}
quantities:
  total: (boundaries.floor.nusselt.total - boundaries.lid.nusselt.total) / 2
  radiative: (boundaries.floor.nusselt.radiative - boundaries.lid.nusselt.radiative) / 2
  conductive: total - radiative
  energy: kinetic_energy
  total_ratio: total / baseline.total
  conductive_ratio: conductive / baseline.conductive
  radiative_ratio: radiative / baseline.radiative
  energy_ratio: energy / baseline.energy
plots:
  - &ratio {name: total, quantity: total_ratio, against: tau, series: model}
  - {<<: *ratio, name: energy, quantity: energy_ratio}
