description: The steady cavity that is timed beside OpenFOAM
mesh:
  x: {from: 0, to: 1, cells: 128, cluster: both, ratio: 8}
  y: {from: 0, to: 1, cells: 128, cluster: both, ratio: 8}
fluid: {rayleigh: 1e6, prandtl: 0.71, temperature_ratio: 30}
gravity: [0, -1]
radiation: {model: none, absorption: 1, planck: 0.02, directions: 64}
boundaries:
  hot: {face: x-, type: wall, temperature: 0.5, emissivity: 1}
  cold: {face: x+, type: wall, temperature: -0.5, emissivity: 1}
  insulated: {face: [y-, y+], type: wall, emissivity: 0}
solver: {mode: steady}
