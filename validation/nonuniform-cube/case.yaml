description: An eighth of a cube of gas with an emission of 1e6, beside which conduction is negligible, inside black walls at absolute zero
mesh:
  x: {from: 0, to: 0.5, cells: 30, cluster: start, ratio: 8}
  y: {from: 0, to: 0.5, cells: 24, cluster: start, ratio: 30}
  z: {from: 0, to: 0.5, cells: 24, cluster: start, ratio: 30}
fluid: {rayleigh: 1, prandtl: 1, temperature_ratio: 1}
gravity: [0, 0, 0]
radiation: {model: ordinates, planck: 2.5e-7, absorption: 0.9 * (1 - 2*x) * (1 - 2*y) * (1 - 2*z) + 0.1}
boundaries:
  mirrors: {face: [x-, y-, z-], type: symmetry}
  walls: {face: [x+, y+, z+], type: wall, temperature: -1, emissivity: 1}
# The gas cools at the rate div qR, which one very short step shows.
solver: {mode: transient, time_step: 1e-15, max_steps: 1}
output: {fields: false, checkpoint: false}
