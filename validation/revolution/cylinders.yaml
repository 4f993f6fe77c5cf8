description: Two endless, concentric cylinders, as a body of revolution
mesh: {x: {from: 0.05, to: 0.1, cells: 64}, y: {from: 0, to: 1, cells: 1}, periodic: y, axisymmetric: true}
fluid: {density: 1.2, specific_heat: 1000, conductivity: 0.025, kinematic_viscosity: 1.5e-5, expansion: 3.3e-3, reference_temperature: 300}
gravity: [0, 0]
boundaries:
  rod: {face: x-, type: wall, temperature: 400, emissivity: 0.7}
  tube: {face: x+, type: wall, temperature: 300, emissivity: 0.5}
solver: {stability: skip}
output: {fields: false}
