description: The side-heated square cavity, near the onset of oscillation
mesh:
  x: {from: 0, to: 1, cells: 384, cluster: both, ratio: 10}
  y: {from: 0, to: 1, cells: 384, cluster: both, ratio: 10}
fluid: {rayleigh: 1.825e8, prandtl: 0.71}
gravity: [0, -1]
boundaries:
  hot: {face: x-, type: wall, temperature: 0.5}
  cold: {face: x+, type: wall, temperature: -0.5}
  insulated: {face: [y-, y+], type: wall}
solver: {advection: central, linear: direct}
stability: {modes: 1}
output: {fields: false, checkpoint: false}
