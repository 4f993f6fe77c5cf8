description: A side-heated square of clear gas, whose four walls radiate
mesh:
  x: {from: 0, to: 1, cells: 96, cluster: both, ratio: 8}
  y: {from: 0, to: 1, cells: 96, cluster: both, ratio: 8}
fluid: {rayleigh: 1e6, prandtl: 0.71, temperature_ratio: 29.35}
gravity: [0, -1]
radiation: {model: surfaces, planck: 0.044944}
boundaries:
  hot: {face: x-, type: wall, temperature: 0.5, emissivity: 0.8}
  cold: {face: x+, type: wall, temperature: -0.5, emissivity: 0.8}
  insulated: {face: [y-, y+], type: wall, emissivity: 0.8}
output: {fields: false}
