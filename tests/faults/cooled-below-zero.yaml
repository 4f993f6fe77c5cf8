mesh: {x: {from: 0, to: 0.1, cells: 8}, y: {from: 0, to: 0.1, cells: 1}, periodic: y}
fluid: {density: 1.2, specific_heat: 1000, conductivity: 0.025, kinematic_viscosity: 1.5e-5, expansion: 3.3e-3, reference_temperature: 300}
gravity: [0, 0]
scales: {length: 0.1, temperature: 100}
radiation: {model: thin_gas, axis: x, absorption: 0}
boundaries:
  cooler: {face: x-, type: wall, heat_flux: -1000, emissivity: 0.8}
  room: {face: x+, type: wall, temperature: 300, emissivity: 0.5}
