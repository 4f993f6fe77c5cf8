description: A sphere of gas at one temperature, within a cold, black shell
mesh: {x: {from: 0, to: 1.05, cells: 42}, y: {from: -1.05, to: 1.05, cells: 84}, axisymmetric: true}
fluid: {density: 1, specific_heat: 1e15, conductivity: 1e-9, kinematic_viscosity: 1.5e-5, expansion: 1e-3, reference_temperature: 1000}
gravity: [0, 0]
radiation: {model: ordinates, absorption: 1}
solids:
  shell: {sphere: {centre: [0, 0], radius: 1}, outside: true, temperature: 300, emissivity: 1}
boundaries:
  box: {face: [x+, y-, y+], type: symmetry}
initial: {temperature: 1000}
solver: {mode: transient, end_time: 1e-3}
output: {fields: false}
