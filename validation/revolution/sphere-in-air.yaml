description: A hot sphere in open air, as a body of revolution
mesh: {x: {from: 0, to: 4}, y: {from: -3, to: 5}, axisymmetric: true}
fluid: {rayleigh: 1e4, prandtl: 0.71}
gravity: [0, -1]
solids:
  ball: {sphere: {centre: [0, 0], radius: 0.5}, temperature: 1}
boundaries:
  air: {face: [x+, y-, y+], type: open, temperature: 0}
solver: {stability: skip}
output: {fields: false}
