description: A layer at absolute zero that scatters, lit by a black wall of unit emission
mesh:
  x: {from: 0, to: 1, cells: 400, cluster: both, ratio: 30}
  y: {from: 0, to: 1, cells: 1}
  periodic: [y]
fluid: {rayleigh: 1, prandtl: 1, temperature_ratio: 1}
gravity: [0, 0]
radiation: {model: slab, axis: x, absorption: 1, planck: 0.25}
boundaries:
  lit: {face: x-, type: wall, temperature: 0, emissivity: 1}
  dark: {face: x+, type: wall, temperature: -1, emissivity: 1}
initial: {temperature: -0.999}
solver: {mode: transient, end_time: 0}
output: {fields: false}
