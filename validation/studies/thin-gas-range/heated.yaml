description: One steady roll in a layer that is heated from within, between black walls
mesh:
  x: {from: 0, to: 1, cells: 32}
  y: {from: 0, to: 1, cells: 48, cluster: both, ratio: 4}
fluid: {rayleigh: 1e5, prandtl: 0.71, temperature_ratio: 1}
gravity: [0, -1]
heat_source: 1
radiation: {model: slab, axis: y, absorption: 0.1, planck: 1}
boundaries:
  floor: {face: y-, type: wall, heat_flux: 0, emissivity: 1}
  wall: {face: y+, type: wall, temperature: 0, emissivity: 1}
  sides: {face: [x-, x+], type: symmetry}
initial: {temperature: "0.2 * (1 - y^2) + 0.02 * cos(pi * x) * sin(pi * y)"}
solver: {mode: steady}
