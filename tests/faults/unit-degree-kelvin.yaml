# The hot wall gives 30/(1/5 + 0.01/0.025) = 50 W/m.
mesh: {x: {from: 0, to: 0.01, cells: 8}, y: {from: 0, to: 1, cells: 1}, periodic: y}
fluid: {density: 1.2, specific_heat: 1000, conductivity: 0.025, kinematic_viscosity: 1.5e-5, expansion: 3.3e-3, reference_temperature: 300}
gravity: [0, 0]
boundaries:
  hot: {face: x-, type: wall, convection: {coefficient: 5 W/m²°K, temperature: 330}}
  cold: {face: x+, type: wall, temperature: 300}
