description: Half of a hot, horizontal cylinder in open air
mesh:
  x: {from: 0, to: 6}
  y: {from: -5, to: 6}
fluid: {rayleigh: 1e4, prandtl: 0.71}
gravity: [0, -1]
solids:
  cylinder: {circle: {centre: [0, 0], radius: 0.5}, temperature: 1}
boundaries:
  mirror: {face: x-, type: symmetry}
  air: {face: [x+, y-, y+], type: open, temperature: 0}
solver: {stability: skip}
output: {fields: false}
