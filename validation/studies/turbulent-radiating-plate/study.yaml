description: The turbulent, radiating plate in an unbounded gas, by large-eddy simulation (Wu, Wu & Arpaci 1994)
case: ../../turbulent-plate/case.yaml
table: points.csv
from_neighbour: false

set:
  fluid.temperature_ratio: 10
  radiation: {model: $(model), axis: x, absorption: $(kappa), planck: $(planck)}
  boundaries.plate.emissivity: $(emissivity)
  solver.precision: single
  solver.end_time: 60

let:
  # The mean of the conductive flux over the turbulent part of the plate
  flux: >
    (walls.plate.conductive_flux(3) + walls.plate.conductive_flux(3.5) + walls.plate.conductive_flux(4) +
    walls.plate.conductive_flux(4.5) + walls.plate.conductive_flux(5) + walls.plate.conductive_flux(5.5) +
    walls.plate.conductive_flux(6) + walls.plate.conductive_flux(6.5) + walls.plate.conductive_flux(7)) / 9

quantities:
  total: boundaries.plate.nusselt.total
  conductive: flux
  radiative: walls.plate.radiative_flux(5)
  R: radiative / conductive
  sublayer_ratio: baseline.conductive / conductive   # to that without radiation
  claimed_ratio: wall_scale(2e8, 0.71, R) / wall_scale(2e8, 0.71, 0)
  R_estimated: "R == 0 ? 0 : 4 * wall_radiation_ratio(kappa / conductive, (1.1^4 - 1) / 0.4 / (kappa * planck), emissivity)"
  sublayer_cells: boundaries.plate.sublayer.cells
  modelled_dissipation: turbulence.modelled_share.dissipation
baseline: {model: none, kappa: 1, planck: 1, emissivity: 1}

plots:
  - {name: sublayer ratio, quantity: sublayer_ratio, against: R, series: emissivity}
