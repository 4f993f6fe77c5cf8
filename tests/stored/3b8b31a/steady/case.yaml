# The case as radconv resolved it.
mesh:
  x: {from: 0, to: 1, cells: 8, cluster: both, ratio: 1}
  y: {from: 0, to: 1, cells: 7, cluster: both, ratio: 1}
  periodic: []
fluid: {model: ideal_gas, rayleigh: 1000, prandtl: 0.71, temperature_ratio: 2, heat_capacity_ratio: 1.4}
gravity: [0, -1]
scales: {length: 1, temperature: 1}
heat_source: 0
turbulence: {model: none}
radiation: {model: p1, absorption: 1, rosseland_absorption: 1, planck: 0.5}
boundaries:
  hot:
    face: x-
    type: wall
    temperature: 0.5
    emissivity: 0.8
    slip: false
    velocity: [0, 0]
  cold:
    face: x+
    type: wall
    temperature: -0.5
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
    box:
      x: [0.375, 0.625]
      y: [0.3, 0.6]
    conductivity: 5
    emissivity: 0.7
initial:
  temperature: 0
  velocity: [0, 0]
  noise: 0
  seed: 1
solver: {mode: steady, advection: bounded, tolerance: 1e-08, max_iterations: 200, linear: auto, stability: check}
output:
  fields: false
  entropy: false
  probes: {}
  checkpoint: true
  checkpoint_seconds: 1800
