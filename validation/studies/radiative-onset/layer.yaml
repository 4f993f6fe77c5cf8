description: Half a wavelength of a radiating layer at rest between black plates
mesh:
  x: {from: 0, to: 1, cells: 12}
  y: {from: 0, to: 1, cells: 24, cluster: both, ratio: 3}
fluid: {rayleigh: 3000, prandtl: 0.71, temperature_ratio: 100}
gravity: [0, -1]
radiation: {model: p1, axis: y, absorption: 1, planck: 0.1, directions: 32}
boundaries:
  floor: {face: y-, type: wall, temperature: 0.5, emissivity: 1}
  lid: {face: y+, type: wall, temperature: -0.5, emissivity: 1}
  sides: {face: [x-, x+], type: symmetry}
stability: {modes: 1, rest: true, critical: fluid.rayleigh}
output: {fields: false, checkpoint: false}
solver: {mode: steady}
