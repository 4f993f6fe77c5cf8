# The case as radconv resolved it.
mesh:
  x: {from: 0, to: 0.02, cells: 8, cluster: both, ratio: 1}
  y: {from: 0, to: 0.02, cells: 6, cluster: both, ratio: 1}
  periodic: []
fluid: {model: ideal_gas, name: air, pressure: 101325, density: 1.00818, specific_heat: 1009, conductivity: 0.03, kinematic_viscosity: 2.0651e-05, expansion: 0.00285714, reference_temperature: 350}
gravity: [0, -9.81]
scales: {length: 0.02, temperature: 200}
heat_source: 0
turbulence: {model: none}
radiation: {model: none}
boundaries:
  hot:
    face: x-
    type: wall
    temperature: 500
    slip: false
    velocity: [0, 0]
  cold:
    face: x+
    type: wall
    temperature: 300
    slip: false
    velocity: [0, 0]
  rest:
    face: [y-, y+]
    type: wall
    heat_flux: 0
    slip: false
    velocity: [0, 0]
initial:
  temperature: 350
  velocity: [0, 0]
  noise: 0
  seed: 1
solver: {mode: transient, advection: central, end_time: 2, cfl: 1.7, pressure: auto}
statistics: {from: 0.5, fields: true}
output:
  fields: false
  entropy: false
  history_every: 1
  probes: {}
  checkpoint: true
  checkpoint_seconds: 1800
