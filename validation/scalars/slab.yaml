description: A scalar diffuses into still fluid from a wall that holds it at 1
mesh: {x: {from: 0, to: 0.1, cells: 64, cluster: start, ratio: 4}, y: {from: 0, to: 0.1, cells: 1}, periodic: y}
fluid: {name: air}
gravity: [0, 0]
scalars:
  vapour: {diffusivity: 2.5e-5}
boundaries:
  wet: {face: x-, type: wall, temperature: 293, scalars: {vapour: {value: 1}}}
  dry: {face: x+, type: wall}
solver: {mode: transient, end_time: 200, max_time_step: 0.5}
output: {fields: false}
