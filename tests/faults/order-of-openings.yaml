mesh: {x: {from: 0, to: 0.01, cells: 12}, y: {from: 0, to: 0.3, cells: 30}}
fluid: {density: 1.2, specific_heat: 1000, conductivity: 0.025, kinematic_viscosity: 1.5e-5, expansion: 3.3e-3, reference_temperature: 300}
gravity: [0, -9.81]
scales: {length: 0.01, temperature: 10}
boundaries:
  walls: {face: [x-, x+], type: wall, temperature: 305}
  top: {face: y+, type: open, temperature: 310}
  bottom: {face: y-, type: open, temperature: 300}
