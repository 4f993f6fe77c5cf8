# The case as radconv resolved it.
mesh:
  x:
    - {from: 0, to: 0.00231, cells: 4, cluster: start, ratio: 2.19}
    - {from: 0.00231, to: 0.00769, cells: 6, cluster: end, ratio: 1}
    - {from: 0.00769, to: 0.01, cells: 4, cluster: end, ratio: 2.19}
  y: {from: 0, to: 0.02, cells: 6, cluster: both, ratio: 1}
  periodic: []
fluid: {model: ideal_gas, name: air, pressure: 101325, density: 1.02284, specific_heat: 1008.81, conductivity: 0.0296337, kinematic_viscosity: 2.01278e-05, expansion: 0.00289855, reference_temperature: 345}
gravity: [0, -9.81]
scales: {length: 0.01, temperature: 110}
heat_source: 0
turbulence: {model: none}
radiation: {model: ordinates, absorption: 20, rosseland_absorption: 20, directions: 128}
boundaries:
  top: {face: y+, type: open, temperature: 290}
  bottom: {face: y-, type: open, temperature: 300}
  walls:
    face: [x-, x+]
    type: wall
    temperature: 400
    emissivity: 0.8
    slip: false
    velocity: [0, 0]
initial:
  temperature: 345
  velocity: [0, 0]
  noise: 0
  seed: 1
solver: {mode: transient, advection: central, max_steps: 10, cfl: 1.7, pressure: auto}
output:
  fields: false
  entropy: false
  probes: {}
  checkpoint: true
  checkpoint_seconds: 1800
