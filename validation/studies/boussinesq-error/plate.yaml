description: A black, vertical plate in still, grey air
mesh:
  x: {from: 0, to: 15 cm, cells: 48, cluster: start, ratio: 60}
  y: [{from: -5 cm, to: 0, cells: 16, cluster: end, ratio: 20}, {from: 0, to: 10 cm, cells: 48, cluster: start, ratio: 12}]
fluid: {name: air}
gravity: [0, -9.81]
radiation: {model: slab, axis: x, absorption: 1}
boundaries:
  hot: {face: x-, within: {y: [0, 10 cm]}, type: wall, temperature: 600, emissivity: 1}
  mirror: {face: x-, type: symmetry}
  surroundings: {face: [x+, y-, y+], type: open, temperature: 300}
output: {fields: false}
solver: {mode: steady}
