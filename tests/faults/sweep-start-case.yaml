mesh: {x: {from: 0, to: 1, cells: 32}, y: {from: 0, to: 1, cells: 1}, periodic: y}
fluid: {rayleigh: 100, prandtl: 1}
gravity: [0, 0]
boundaries:
  walls: {face: [x-, x+], type: wall, temperature: 0}
initial: {temperature: 1}
solver: {mode: transient, end_time: 1}
