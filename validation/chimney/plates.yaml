description: Half of the channel between two isothermal plates, a gap of 1 apart and 30 tall
mesh: {x: {from: 0, to: 0.5}, y: {from: 0, to: 30}}
fluid: {rayleigh: 1e3, prandtl: 0.71}
gravity: [0, -1]
boundaries:
  plate: {face: x-, type: wall, temperature: 1}
  mirror: {face: x+, type: symmetry}
  ends: {face: [y-, y+], type: open, temperature: 0}
solver: {stability: skip}
output: {fields: false}
