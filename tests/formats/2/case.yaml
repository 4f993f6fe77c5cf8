# checkpoint.h5 beside this file is format 2. Never write it anew.
mesh:
  x: {from: 0, to: 1, cells: 8, ratio: 2}
  y: {from: 0, to: 1, cells: 6}
  periodic: [y]
fluid: {rayleigh: 1e4, prandtl: 0.71, temperature_ratio: 6}
gravity: [-1, 0]
radiation: {model: p1, absorption: 2, planck: 0.5}
boundaries:
  hot: {face: x-, type: wall, temperature: 0.5, emissivity: 0.8}
  cold: {face: x+, type: wall, convection: {coefficient: 20, temperature: -0.5}, emissivity: 0.5}
initial: {temperature: 0.5 - x + 0.1 * sin(2 * pi * y)}
solver: {mode: transient, end_time: 2, time_step: 0.0625}
statistics: {from: 1, fields: true}
output: {fields: false, history_every: 1}
