mesh: {x: {from: 0, to: 0.5, cells: 16}, y: {from: 0, to: 0.5, cells: 16}}
fluid: {density: 1.2, specific_heat: 1000, conductivity: 0.025, kinematic_viscosity: 1.5e-5, expansion: 3.3e-3, reference_temperature: 300}
gravity: [0, -9.81]
scales: {length: 0.5, temperature: 10}
boundaries:
  heater: {face: x-, type: wall, heat_flux: "t > 320 && t < 335 ? 80 : 0"}
  rest: {face: [x+, y-, y+], type: wall}
solver: {mode: transient, end_time: 600}
