# An all but adiabatic baffle in a side-heated cavity. The state is stable, with Nu 7.78593 on the hot wall.
mesh: {x: {from: 0, to: 1, cells: 32}, y: {from: 0, to: 1, cells: 32}}
fluid: {rayleigh: 1e6, prandtl: 0.71}
gravity: [0, -1]
solids:
  baffle: {box: {x: [0.5, 0.5625], y: [0, 0.5]}, conductivity: 1e-6}
boundaries:
  hot: {face: x-, type: wall, temperature: 0.5}
  cold: {face: x+, type: wall, temperature: -0.5}
  ends: {face: [y-, y+], type: wall}
