mesh:
  x: {from: 0, to: 1, cells: 8}
  y: {from: 0, to: 1, cells: 7}
fluid: {rayleigh: 1e4, prandtl: 0.71, temperature_ratio: 6}
gravity: [0, -1]
radiation: {model: ordinates, absorption: 0.5, planck: 0.5, directions: 16}
turbulence: {model: vreman}
boundaries:
  hot: {face: x-, type: wall, temperature: 0.5 + 0.1 * sin(t), emissivity: 0.8}
  cold: {face: x+, type: wall, convection: {coefficient: 20, temperature: -0.5}, emissivity: 0.5}
  rest: {face: [y-, y+], type: wall, emissivity: 0.3}
solids:
  block: {circle: {centre: [0.5, 0.45], radius: 0.2}, conductivity: 5, heat_capacity: 2, power: 1, emissivity: 0.7}
solver: {mode: transient, end_time: 2}
statistics: {from: 0.5}
output: {fields: false, history_every: 1, probes: {p: [0.2, 0.8]}}
