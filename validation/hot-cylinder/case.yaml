description: A hot cylinder in a cold square
mesh:
  x: {from: 0, to: 1, cells: 128}
  y: {from: 0, to: 1, cells: 128}
fluid: {rayleigh: 1e5, prandtl: 0.71}
gravity: [0, -1]
solids:
  cylinder: {circle: {centre: [0.5, 0.5], radius: 0.2}, temperature: 1}
boundaries:
  walls: {face: [x-, x+, y-, y+], type: wall, temperature: 0}
output: {fields: false}
