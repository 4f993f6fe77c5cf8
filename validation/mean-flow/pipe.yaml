description: Developed flow through a smooth pipe of unit diameter, which is heated from within
mesh: {x: {from: 0, to: 0.5, cells: 60, cluster: end, ratio: 300}, y: {from: 0, to: 1, cells: 1}, periodic: y, axisymmetric: true}
fluid: {density: 1, specific_heat: 1000, conductivity: 0.014, kinematic_viscosity: 1e-5, expansion: 3e-3, reference_temperature: 300}
gravity: [0, 0]
mean_velocity: {y: 1}
heat_source: 1
boundaries:
  pipe: {face: x+, type: wall, temperature: 300}
turbulence: {model: rans}
output: {fields: false}
