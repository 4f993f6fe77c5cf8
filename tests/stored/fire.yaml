mesh:
  x: {from: 0, to: 2, cells: 8}
  y: {from: 0, to: 3, cells: 8}
fluid: {name: air, model: ideal_gas, reference_temperature: 293}
gravity: [0, -9.81]
flame: {fuel: methanol}
turbulence: {model: les}
boundaries:
  pool: {face: y-, within: {x: [0.5, 1.5]}, type: fuel}
  floor: {face: y-, type: wall}
  air: {face: [x-, x+, y+], type: open}
solver: {mode: transient, end_time: 2}
statistics: {from: 0.5}
output: {fields: false, history_every: 1}
