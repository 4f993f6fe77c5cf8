description: A layer heated from within, below the onset of convection
mesh:
  x: {from: 0, to: 1, cells: 8}
  y: {from: 0, to: 1, cells: 64, cluster: both, ratio: 2}
fluid: {rayleigh: 1000, prandtl: 1}
gravity: [0, -1]
heat_source: 1
boundaries:
  floor: {face: y-, type: wall}
  lid: {face: y+, type: wall, temperature: 0}
  sides: {face: [x-, x+], type: symmetry}
