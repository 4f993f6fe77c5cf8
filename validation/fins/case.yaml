description: One of an endless row of upright fins, a gap of 1 apart and 20 tall
mesh:
  x: {from: -0.55, to: 0.55}
  y: {from: -4, to: 20}
  periodic: x
fluid: {rayleigh: 1e3, prandtl: 0.71}
gravity: [0, -1]
solids:
  fin: {box: {x: [-0.05, 0.05], y: [0, 20]}, temperature: 1}
boundaries:
  air: {face: [y-, y+], type: open, temperature: 0}
solver: {stability: skip}
output: {fields: false}
