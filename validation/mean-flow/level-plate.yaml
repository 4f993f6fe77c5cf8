description: Half of a hot strip in an insulated floor
mesh: {x: {from: 0, to: 2.5}, y: {from: 0, to: 3}}
fluid: {rayleigh: 1e8, prandtl: 0.71}
gravity: [0, -1]
boundaries:
  plate: {face: y-, within: {x: [0, 1]}, type: wall, temperature: 1}
  floor: {face: y-, type: wall}
  mirror: {face: x-, type: symmetry}
  air: {face: [x+, y+], type: open, temperature: 0}
turbulence: {model: rans}
output: {fields: false}
