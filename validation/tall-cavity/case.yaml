description: Air in a side-heated cavity 8 times as high as wide, just above the onset of oscillation
mesh:
  x: {from: 0, to: 1, cells: 96, cluster: both, ratio: 4}
  y: {from: 0, to: 8, cells: 512, cluster: both, ratio: 3}   # on 64 by 320 cells the threshold lies above this Ra
fluid: {rayleigh: 3.4e5, prandtl: 0.71}
gravity: [0, -1]
boundaries:
  hot: {face: x-, type: wall, temperature: 0.5}
  cold: {face: x+, type: wall, temperature: -0.5}
  insulated: {face: [y-, y+], type: wall}
solver: {mode: transient, end_time: 1200}
statistics: {from: 1000}
output: {history_every: 0.2}
