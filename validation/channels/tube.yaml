description: A force drives heated fluid through a tube without friction, from one opening to the other
mesh: {x: {from: 0, to: 1, cells: 16}, y: {from: 0, to: 1, cells: 1}, periodic: y}
fluid: {rayleigh: 25, prandtl: 1}
gravity: [0, 0]
body_force: [2, 0]
heat_source: 1
boundaries:
  entrance: {face: x-, type: open, temperature: 0}
  exit: {face: x+, type: open, temperature: 0}
initial: {velocity: [1, 0]}
solver: {mode: steady, end_time: 20}
output: {fields: false}
