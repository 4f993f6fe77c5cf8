description: A hot, upright plate in still surroundings
mesh: {x: {from: 0, to: 0.3}, y: {from: -0.1, to: 1}}
fluid: {rayleigh: 1e10, prandtl: 0.71}
gravity: [0, -1]
boundaries:
  plate: {face: x-, within: {y: [0, 1]}, type: wall, temperature: 1}
  below: {face: x-, type: symmetry}
  air: {face: [x+, y-, y+], type: open, temperature: 0}
turbulence: {model: rans}
output: {fields: false}
