description: A black, vertical plate at Gr 3e9, whose boundary layer's scale (Ra Pr)^(-1/4) is 0.005
mesh:
  x: {from: 0, to: 1.25, cells: 64, cluster: start, ratio: 750}
  y:
    - {from: -0.5, to: 0, cells: 16, cluster: end, ratio: 60}
    - {from: 0, to: 1, cells: 48, cluster: start, ratio: 15}
fluid: {rayleigh: 2.2535e9, prandtl: 0.71, temperature_ratio: 10}
gravity: [0, -1]
radiation: {model: slab, axis: x, absorption: 10, planck: 0.1}
boundaries:
  wall: {face: x-, within: {y: [0, 1]}, type: wall, temperature: 1, emissivity: 1}
  mirror: {face: x-, type: symmetry}
  surroundings: {face: [x+, y-, y+], type: open, temperature: 0}
solver: {mode: steady}
