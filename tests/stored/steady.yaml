mesh:
  x: {from: 0, to: 1, cells: 8}
  y: {from: 0, to: 1, cells: 7}
fluid: {model: ideal_gas, rayleigh: 1e3, prandtl: 0.71, temperature_ratio: 2}
gravity: [0, -1]
radiation: {model: p1, absorption: 1, planck: 0.5}
boundaries:
  hot: {face: x-, type: wall, temperature: 0.5, emissivity: 0.8}
  cold: {face: x+, type: wall, temperature: -0.5, emissivity: 0.5}
  rest: {face: [y-, y+], type: wall, emissivity: 0.3}
solids:
  block: {box: {x: [0.375, 0.625], y: [0.3, 0.6]}, conductivity: 5, emissivity: 0.7}
solver: {mode: steady}
output: {fields: false}
