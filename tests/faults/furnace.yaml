# Half of a furnace, far hotter than its start. The load takes all of the source, 8e4 x 1.5 = 120000 W/m, and the gas has a mean of 1489 K.
mesh: {x: {from: 0, to: 1.5, cells: 12}, y: {from: 0, to: 1, cells: 10}}
fluid: {density: 1.2, specific_heat: 1000, conductivity: 0.025, kinematic_viscosity: 1.5e-5, expansion: 3.3e-3, reference_temperature: 300}
gravity: [0, 0]
heat_source: 8e4
radiation: {model: ordinates, absorption: 1}
boundaries:
  mirror: {face: x-, type: symmetry}
  load: {face: x+, type: wall, temperature: 500, emissivity: 0.5}
  lining: {face: [y-, y+], type: wall, emissivity: 0.5}
