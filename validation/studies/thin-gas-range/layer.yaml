description: One steady roll in a layer that is heated from below, between black walls
mesh:
  x: {from: 0, to: 1, cells: 32}
  y: {from: 0, to: 1, cells: 48, cluster: both, ratio: 4}
fluid: {rayleigh: 5e4, prandtl: 0.71, temperature_ratio: 10}
gravity: [0, -1]
radiation: {model: slab, axis: y, absorption: 0.1, planck: 1}
boundaries:
  wall: {face: y-, type: wall, temperature: 0.5, emissivity: 1}
  lid: {face: y+, type: wall, temperature: -0.5, emissivity: 1}
  sides: {face: [x-, x+], type: symmetry}
initial: {temperature: 0.5 - y + 0.2 * cos(pi * x) * sin(pi * y)}
solver: {mode: steady}
