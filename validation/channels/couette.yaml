description: A moving wall drags the fluid over a solid, whose face lies between two mesh lines
mesh: {x: {from: 0, to: 1, cells: 2}, y: {from: 0, to: 1, cells: 16}, periodic: x}
fluid: {rayleigh: 1, prandtl: 1}
gravity: [0, 0]
solids:
  bed: {box: {y: [0, 0.29]}, temperature: 0}
boundaries:
  floor: {face: y-, type: wall, temperature: 0}
  lid: {face: y+, type: wall, temperature: 0, velocity: [1, 0]}
solver: {mode: steady, end_time: 2}
output: {fields: false}
