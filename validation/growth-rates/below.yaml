description: A small disturbance of wavenumber pi, growing in a layer heated from below
mesh:
  x: {from: 0, to: 2, cells: 128}
  y: {from: 0, to: 1, cells: 64, cluster: both, ratio: 2}
  periodic: [x]
fluid: {rayleigh: 3000, prandtl: 1}
gravity: [0, -1]
boundaries:
  floor: {face: y-, type: wall, temperature: 0.5}
  lid: {face: y+, type: wall, temperature: -0.5}
initial: {temperature: "0.5 - y + 1e-7 * cos(pi * x) * sin(pi * y)"}
solver: {mode: transient, end_time: 50}
output: {fields: false, history_every: 10}
