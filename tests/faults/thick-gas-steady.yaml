mesh: {x: {from: 0, to: 1, cells: 16, ratio: 3}, y: {from: 0, to: 1, cells: 16, ratio: 3}}
fluid: {rayleigh: 1e4, prandtl: 0.71, temperature_ratio: 10}
gravity: [0, -1]
radiation: {model: p1, absorption: 300, planck: 0.001}
boundaries:
  hot: {face: x-, type: wall, temperature: 0.5, emissivity: 0.8}
  cold: {face: x+, type: wall, temperature: -0.5, emissivity: 0.8}
  insulated: {face: [y-, y+], type: wall, emissivity: 0.5}
