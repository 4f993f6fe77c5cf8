description: The layer of step.yaml, closed and graded on all three axes
mesh:
  x: {from: 0, to: 1, cells: 128, cluster: both, ratio: 5}
  y: {from: 0, to: 1, cells: 128, cluster: both, ratio: 5}
  z: {from: 0, to: 1, cells: 128, cluster: both, ratio: 5}
fluid: {rayleigh: 1e6, prandtl: 0.71, temperature_ratio: 10}
gravity: [0, 0, -1]
radiation: {model: none, absorption: 0.1, planck: 0.5, directions: 32}
boundaries:
  floor: {face: z-, type: wall, temperature: 0.5, emissivity: 0.9}
  lid: {face: z+, type: wall, temperature: -0.5, emissivity: 0.9}
  sides: {face: [x-, x+, y-, y+], type: wall, emissivity: 0.9}
initial:
  temperature: 0.5 - z
  velocity: ["0.1 * sin(pi * x) * cos(pi * y) * sin(pi * z)", "-0.1 * cos(pi * x) * sin(pi * y) * sin(pi * z)", 0]
  noise: 0.01
# Diffusion is implicit along all three axes.
solver: {mode: transient, time_step: 0.02, max_steps: 30}
output: {fields: false, checkpoint: false, history_every: 1000}
