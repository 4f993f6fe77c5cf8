description: Grey means in place of three bands, on a vertical plate. The means are those that the second point reports.
case: plate.yaml
table: points.csv
from_neighbour: false
set:
  description: $(means)
  radiation.model: $(model)
  radiation.bands: [{to: 6 um, absorption: $(k1)}, {to: 12 um, absorption: $(k2)}, {absorption: $(k3)}]
  boundaries.plate.emissivity: [$(e1), $(e2), $(e3)]
quantities:
  conductive: boundaries.plate.heat_flux.conductive
  radiative: boundaries.plate.heat_flux.radiative
  warming: temperature.mean - 300
plots: {quantity: radiative, against: e1, series: [means, model]}
