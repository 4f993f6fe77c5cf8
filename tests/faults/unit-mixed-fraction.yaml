# The gap is 38.1 mm wide, and the hot wall gives 0.025 x 10/0.0381 = 6.562 W/m.
mesh: {x: {from: 0, to: 1 1/2 in, cells: 8}, y: {from: 0, to: 1, cells: 1}, periodic: y}
fluid: {density: 1.2, specific_heat: 1000, conductivity: 0.025, kinematic_viscosity: 1.5e-5, expansion: 3.3e-3, reference_temperature: 300}
gravity: [0, 0]
boundaries:
  hot: {face: x-, type: wall, temperature: 310}
  cold: {face: x+, type: wall, temperature: 300}
