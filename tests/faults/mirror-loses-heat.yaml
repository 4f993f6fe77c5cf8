mesh: {x: {from: 0, to: 0.5, cells: 50}, y: {from: 0, to: 1, cells: 1}, periodic: y}
fluid: {density: 1, specific_heat: 1000, conductivity: 0.04, kinematic_viscosity: 1e-5, expansion: 1e-3, reference_temperature: 500}
gravity: [0, 0]
scales: {length: 1, temperature: 100}
heat_source: 2e5
radiation: {model: ordinates, axis: x, absorption: 4}
boundaries:
  wall: {face: x+, type: wall, temperature: 500, emissivity: 0.6}
  mirror: {face: x-, type: symmetry}
