# The run ends at 9000 s, with a mean temperature of 300 + 0.12 x 9000/1200 = 300.9 K.
mesh: {x: {from: 0, to: 1, cells: 4}, y: {from: 0, to: 1, cells: 1}, periodic: y}
fluid: {density: 1.2, specific_heat: 1000, conductivity: 0.025, kinematic_viscosity: 1.5e-5, expansion: 3.3e-3, reference_temperature: 300}
gravity: [0, 0]
heat_source: 0.12
boundaries:
  walls: {face: [x-, x+], type: wall}
solver: {mode: transient, end_time: 2 h 30}
