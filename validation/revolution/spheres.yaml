description: Two concentric spheres, as a body of revolution
mesh: {x: {from: 0, to: 0.105, cells: 70}, y: {from: -0.105, to: 0.105, cells: 140}, axisymmetric: true}
fluid: {density: 1.2, specific_heat: 1000, conductivity: 0.025, kinematic_viscosity: 1.5e-5, expansion: 3.3e-3, reference_temperature: 300}
gravity: [0, 0]
solids:
  shell: {sphere: {centre: [0, 0], radius: 0.1}, outside: true, temperature: 300, emissivity: 0.5}
  ball: {sphere: {centre: [0, 0], radius: 0.05}, temperature: 400, emissivity: 0.7}
boundaries:
  box: {face: [x+, y-, y+], type: symmetry}
solver: {stability: skip}
output: {fields: false}
