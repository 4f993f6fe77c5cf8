description: A small disturbance of wavenumber pi, growing in a layer heated from below, with P1 radiation
mesh:
  x: {from: 0, to: 2, cells: 128}
  y: {from: 0, to: 1, cells: 64, cluster: both, ratio: 2}
  periodic: [x]
fluid: {rayleigh: 10000, prandtl: 1, temperature_ratio: 10}
gravity: [0, -1]
radiation: {model: p1, absorption: 1, planck: 0.1}
boundaries:
  floor: {face: y-, type: wall, temperature: 0.5, emissivity: 1}
  lid: {face: y+, type: wall, temperature: -0.5, emissivity: 1}
initial: {temperature: "0.5 - y + 1e-10 * cos(pi * x) * sin(pi * y)"}
solver: {mode: transient, end_time: 120}
output: {fields: false, history_every: 10}
