mesh: {x: {from: 0, to: 1, cells: 16}, y: {from: 0, to: 1, cells: 1}, periodic: y}
fluid: {rayleigh: 1e4, prandtl: 0.71, temperature_ratio: 100}
gravity: [0, 0]
heat_source: 1
radiation: {model: ordinates, axis: x, absorption: 1000, planck: 0.001}
boundaries:
  walls: {face: [x-, x+], type: wall, temperature: 0, emissivity: 1}
