# The case as radconv resolved it.
mesh:
  x: {from: 0, to: 2, cells: 8, cluster: both, ratio: 1}
  y: {from: 0, to: 3, cells: 8, cluster: both, ratio: 1}
  periodic: []
fluid: {model: ideal_gas, name: air, pressure: 101325, density: 1.20502, specific_heat: 1006.87, conductivity: 0.0257441, kinematic_viscosity: 1.50333e-05, expansion: 0.00341297, reference_temperature: 293}
gravity: [0, -9.81]
scales: {length: 1, temperature: 1522.61}
heat_source: 0
turbulence: {model: les}
flame: {fuel: methanol, heat_of_combustion: 19900000, latent_heat: 1210000, oxygen_demand: 1.4979, oxygen_fraction: 0.232, surface_temperature: 338}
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
    temperature: 293
initial:
  temperature: 293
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
