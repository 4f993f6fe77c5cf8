description: A side-heated square of radiating gas, with walls at a ratio of 2 in temperature
mesh:
  x: {from: 0, to: 1, cells: 48, cluster: both, ratio: 4}
  y: {from: 0, to: 1, cells: 48, cluster: both, ratio: 4}
fluid: {rayleigh: 1e5, prandtl: 0.71, temperature_ratio: 1.5}
gravity: [0, -1]
radiation: {model: none, axis: x, absorption: 0.2, planck: 0.1, directions: 72}
boundaries:
  hot: {face: x-, type: wall, temperature: 0.5, emissivity: 0.8}
  cold: {face: x+, type: wall, temperature: -0.5, emissivity: 0.5}
  insulated: {face: [y-, y+], type: wall}
