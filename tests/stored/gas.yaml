mesh:
  x: {from: 0, to: 0.02, cells: 8}
  y: {from: 0, to: 0.02, cells: 6}
fluid: {name: air, model: ideal_gas, reference_temperature: 350}
gravity: [0, -9.81]
boundaries:
  hot: {face: x-, type: wall, temperature: 500}
  cold: {face: x+, type: wall, temperature: 300}
  rest: {face: [y-, y+], type: wall}
solver: {mode: transient, end_time: 2}
statistics: {from: 0.5, fields: true}
output: {fields: false, history_every: 1}
