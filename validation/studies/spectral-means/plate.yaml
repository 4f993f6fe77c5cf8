description: A plate at 450 K in a gas at 300 K with three bands, of which the wall emits best in the shortest
mesh:
  x: {from: 0, to: 1, cells: 64, cluster: start, ratio: 500}
  y: {from: 0, to: 0.2, cells: 48, cluster: start, ratio: 20}
fluid: {name: air, reference_temperature: 375}
gravity: [0, -9.81]
radiation:
  model: slab
  axis: x
  kernel: exact
  bands: [{to: 6 um, absorption: 0.2}, {to: 12 um, absorption: 1}, {absorption: 4}]
boundaries:
  plate: {face: x-, type: wall, temperature: 450, emissivity: [0.9, 0.5, 0.2]}
  room: {face: [x+, y-, y+], type: open, temperature: 300}
solver: {mode: steady, stability: skip}
output: {fields: false}
