# The case as radconv resolved it.
mesh:
  x: {from: 0, to: 2, cells: 8, cluster: both, ratio: 1}
  y: {from: 0, to: 2, cells: 8, cluster: both, ratio: 1}
  periodic: []
fluid: {model: boussinesq, rayleigh: 1000, prandtl: 0.73}
gravity: [0, -1]
scales: {length: 1, temperature: 1}
heat_source: 0
turbulence: {model: none}
flame: {transfer_number: 2, stoichiometric_ratio: 0.15, surface_temperature: 0.05}
radiation: {model: none}
boundaries:
  pool:
    face: y-
    within:
      x: [0.5, 1.5]
    type: fuel
  floor:
    face: y-
    type: wall
    heat_flux: 0
    slip: false
    velocity: [0, 0]
  air:
    face: [x-, x+, y+]
    type: open
    temperature: 0
initial:
  temperature: 0
  velocity: [0, 0]
  noise: 0
  seed: 1
solver: {mode: transient, advection: bounded, end_time: 2, cfl: 0.8, pressure: auto}
statistics: {from: 0.5, fields: false}
output:
  fields: false
  entropy: false
  history_every: 1
  probes: {}
  checkpoint: true
  checkpoint_seconds: 1800
