description: One steady roll between mirrors, in a layer heated from below
mesh:
  x: {from: 0, to: 1, cells: 64}
  y: {from: 0, to: 1, cells: 64, cluster: both, ratio: 2}
fluid: {rayleigh: 1e4, prandtl: 1}
gravity: [0, -1]
boundaries:
  floor: {face: y-, type: wall, temperature: 0.5}
  lid: {face: y+, type: wall, temperature: -0.5}
  sides: {face: [x-, x+], type: symmetry}
initial: {temperature: 0.5 - y + 0.2 * cos(pi * x) * sin(pi * y)}
