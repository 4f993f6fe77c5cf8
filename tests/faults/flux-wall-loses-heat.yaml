mesh: {x: {from: 0, to: 3, cells: 12}, y: {from: 0, to: 3, cells: 12}}
fluid: {density: 1.2, specific_heat: 1000, conductivity: 0.025, kinematic_viscosity: 1.5e-5, expansion: 3.3e-3, reference_temperature: 300}
gravity: [0, 0]
scales: {length: 3, temperature: 100}
radiation: {model: ordinates, absorption: 0, directions: 32}
boundaries:
  floor: {face: y-, type: wall, heat_flux: 2000, emissivity: 0.9}
  ceiling: {face: y+, type: wall, temperature: 300, emissivity: 0.5}
  sides: {face: [x-, x+], type: wall, emissivity: 0.5}
solver: {mode: transient, end_time: 1}
