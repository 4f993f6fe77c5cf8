# The case as radconv resolved it.
mesh:
  x: {from: 0, to: 1, cells: 8, cluster: both, ratio: 1}
  y: {from: 0, to: 1, cells: 7, cluster: both, ratio: 1}
  periodic: []
fluid: {model: boussinesq, rayleigh: 10000, prandtl: 0.71, temperature_ratio: 6}
gravity: [0, -1]
scales: {length: 1, temperature: 1}
heat_source: 0
turbulence: {model: vreman}
radiation: {model: ordinates, absorption: 0.5, rosseland_absorption: 0.5, planck: 0.5, directions: 16}
boundaries:
  hot:
    face: x-
    type: wall
    temperature: 0.5 + 0.1 * sin(t)
    emissivity: 0.8
    slip: false
    velocity: [0, 0]
  cold:
    face: x+
    type: wall
    convection: {coefficient: 20, temperature: -0.5}
    emissivity: 0.5
    slip: false
    velocity: [0, 0]
  rest:
    face: [y-, y+]
    type: wall
    heat_flux: 0
    emissivity: 0.3
    slip: false
    velocity: [0, 0]
solids:
  block:
    circle:
      centre: [0.5, 0.45]
      radius: 0.2
    conductivity: 5
    heat_capacity: 2
    power: 1
    emissivity: 0.7
initial:
  temperature: 0
  velocity: [0, 0]
  noise: 0
  seed: 1
solver: {mode: transient, advection: central, end_time: 2, cfl: 1.7, pressure: auto}
statistics: {from: 0.5, fields: false}
output:
  fields: false
  entropy: false
  history_every: 1
  probes:
    p: [0.2, 0.8]
  checkpoint: true
  checkpoint_seconds: 1800
