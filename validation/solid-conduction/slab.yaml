description: A wall of two solids with fluid between them
mesh: {x: {from: 0, to: 1, cells: 20}, y: {from: 0, to: 1, cells: 1}, periodic: y}
fluid: {rayleigh: 1, prandtl: 1}
gravity: [0, 0]
solids:
  first: {box: {x: [0, 0.2]}, conductivity: 0.01}
  second: {box: {x: [0.53, 0.87]}, conductivity: 1e5}   # its faces lie between mesh lines
boundaries:
  hot: {face: x-, type: wall, convection: {coefficient: 2, temperature: 1}}
  cold: {face: x+, type: wall, temperature: 0}
output: {fields: false}
