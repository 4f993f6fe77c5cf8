description: A cube heated from below, with insulated sides
mesh:
  x: {from: 0, to: 1, cells: 24, cluster: both, ratio: 2}
  y: {from: 0, to: 1, cells: 24, cluster: both, ratio: 2}
  z: {from: 0, to: 1, cells: 24, cluster: both, ratio: 2}
fluid: {rayleigh: 3389, prandtl: 1}
gravity: [0, 0, -1]
boundaries:
  floor: {face: z-, type: wall, temperature: 0.5}
  lid: {face: z+, type: wall, temperature: -0.5}
  sides: {face: [x-, x+, y-, y+], type: wall}
stability: {modes: 5, rest: true}
output: {fields: false, checkpoint: false}
