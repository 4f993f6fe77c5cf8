description: Half a wavelength of a layer at rest, between mirrors
mesh:
  x: {from: 0, to: 1, cells: 24}
  y: {from: 0, to: 1, cells: 48, cluster: both, ratio: 2}
fluid: {rayleigh: 2000, prandtl: 1, temperature_ratio: 10}
gravity: [0, -1]
radiation: {model: none, absorption: 1, planck: 0.1}
boundaries:
  floor: {face: y-, type: wall, temperature: 0.5, emissivity: 1}
  lid: {face: y+, type: wall, temperature: -0.5, emissivity: 1}
  sides: {face: [x-, x+], type: symmetry}
solver: {advection: central}
stability: {modes: 1, rest: true, critical: fluid.rayleigh}
output: {fields: false, checkpoint: false}
