mesh:
  x: {from: 0, to: 1, cells: 8, ratio: 3}
  y: {from: 0, to: 1, cells: 8, ratio: 3}
  z: {from: 0, to: 0.001, cells: 1}
  periodic: z
fluid: {rayleigh: 1e4, prandtl: 0.71, temperature_ratio: 10}
gravity: [0, -1, 0]
radiation: {model: ordinates, absorption: 1, planck: 0.05, directions: 32}
boundaries:
  hot: {face: x-, type: wall, temperature: 0.5, emissivity: 0.8}
  cold: {face: x+, type: wall, temperature: -0.5, emissivity: 0.8}
  insulated: {face: [y-, y+], type: wall, emissivity: 0.5}
