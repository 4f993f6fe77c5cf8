title: Energy and entropy in a closed cavity
text: >
  In a steady state the cold wall takes the heat that the hot wall gives, and the entropy produced inside is what the two carry
  off. Both must hold with every radiation model.
runs:
  case: case.yaml
  table: models.csv
  set: {radiation.model: $(model), radiation.absorption: $(absorption), boundaries.insulated.emissivity: $(emissivity)}
  checks:
    - quantity: The heat that the cold wall takes
      series: model
      computed: -boundaries.cold.nusselt.total
      reference: boundaries.hot.nusselt.total
      tolerance: 1e-6
      reason: The scheme conserves energy, to the solver's tolerance.
      source: The first law
    - quantity: The entropy produced
      series: model
      computed: entropy.conductive + entropy.radiative + entropy.viscous + entropy.source
      reference: boundaries.hot.nusselt.total * (1/1 - 1/2)
      tolerance: 0.003
      reason: Advection conserves entropy only to second order in the cell size.
      source: The second law
