description: One column of a layer that is heated from below
mesh: {x: {from: 0, to: 1, cells: 1}, y: {from: 0, to: 1}, periodic: x}
fluid: {rayleigh: 1e9, prandtl: 0.7}
gravity: [0, -1]
boundaries:
  floor: {face: y-, type: wall, temperature: 1}
  lid: {face: y+, type: wall, temperature: 0}
turbulence: {model: rans}
output: {fields: false}
