description: A gas at rest, heated from within, that sheds its heat mostly by radiation
mesh:
  x: {from: -0.5, to: 0.5, cells: 128, cluster: both, ratio: 10}
  y: {from: 0, to: 1, cells: 1}
  periodic: [y]
fluid: {rayleigh: 1, prandtl: 1, temperature_ratio: 1000}
gravity: [0, 0]
heat_source: 1
radiation: {model: p1, axis: x, absorption: 0.1, planck: 0.001}
boundaries:
  walls: {face: [x-, x+], type: wall, temperature: 0, emissivity: 1}
