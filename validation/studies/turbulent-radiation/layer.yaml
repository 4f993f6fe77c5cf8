description: A turbulent layer of grey gas, heated from below between black plates
mesh:
  x: {from: 0, to: 2, cells: 48}
  y: {from: 0, to: 2, cells: 48}
  z: {from: 0, to: 1, cells: 40, cluster: both, ratio: 5}
  periodic: [x, y]
fluid: {rayleigh: 1e6, prandtl: 0.71, temperature_ratio: 100}
gravity: [0, 0, -1]
radiation: {model: ordinates, absorption: 1, planck: 0.02}
boundaries:
  floor: {face: z-, type: wall, temperature: 0.5, emissivity: 1}
  lid: {face: z+, type: wall, temperature: -0.5, emissivity: 1}
initial: {temperature: 0.5 - z, noise: 0.05}
solver: {mode: transient, end_time: 360}
statistics: {from: 60}
output: {fields: false, history_every: 2}
