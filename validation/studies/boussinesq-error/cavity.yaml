description: A closed, side-heated square of air
mesh:
  x: {from: 0, to: 5 cm, cells: 64, cluster: both, ratio: 8}
  y: {from: 0, to: 5 cm, cells: 64, cluster: both, ratio: 8}
fluid: {name: air}
gravity: [0, -9.81]
boundaries:
  hot: {face: x-, type: wall, temperature: 600}
  cold: {face: x+, type: wall, temperature: 300}
  insulated: {face: [y-, y+], type: wall}
output: {fields: false}
solver: {mode: steady}
