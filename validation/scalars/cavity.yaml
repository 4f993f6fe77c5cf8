description: The side-heated square, driven by a scalar in place of the temperature
mesh:
  x: {from: 0, to: 1, cells: 64, cluster: both, ratio: 4}
  y: {from: 0, to: 1, cells: 64, cluster: both, ratio: 4}
fluid: {rayleigh: 1e5, prandtl: 0.71}
gravity: [0, -1]
scalars:
  light: {lewis: 1, expansion: 1}
boundaries:
  rich: {face: x-, type: wall, temperature: 0, scalars: {light: {value: 1}}}
  lean: {face: x+, type: wall, temperature: 0, scalars: {light: {value: 0}}}
  tight: {face: [y-, y+], type: wall}
solver: {stability: skip}
output: {fields: false}
