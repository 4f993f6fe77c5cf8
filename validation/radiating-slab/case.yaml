description: Conduction and radiation through a layer of gas at rest
mesh:
  x: {from: 0, to: 1, cells: 128, cluster: both, ratio: 20}
  y: {from: 0, to: 1, cells: 1}
  periodic: [y]
fluid: {rayleigh: 1, prandtl: 1, temperature_ratio: 1.5}
gravity: [0, 0]
radiation: {model: slab, axis: x, absorption: 1, planck: 0.1}
boundaries:
  hot: {face: x-, type: wall, temperature: 0.5, emissivity: 1}
  cold: {face: x+, type: wall, temperature: -0.5, emissivity: 1}
output: {fields: false, probes: {middle: [0.5, 0.5]}}
