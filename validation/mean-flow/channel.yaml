description: One row across a radiating gas between a hot and a cold wall, endless along gravity
mesh: {x: {from: 0, to: 1, cells: 80, ratio: 60}, y: {from: 0, to: 1, cells: 1}, periodic: y}
fluid: {rayleigh: 1e7, prandtl: 0.71, temperature_ratio: 10}
gravity: [0, -1]
mean_velocity: {y: 0}
radiation: {model: slab, axis: x, absorption: 0.2, planck: 0.1}
boundaries:
  hot: {face: x-, type: wall, temperature: 0.5, emissivity: 1}
  cold: {face: x+, type: wall, temperature: -0.5, emissivity: 1}
turbulence: {model: rans}
output: {fields: false}
