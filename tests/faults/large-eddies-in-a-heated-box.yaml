# 5 W/m^2 for 60 s warm 0.25 m of this fluid by exactly 1 K.
mesh: {x: {from: 0, to: 0.25, cells: 8}, y: {from: 0, to: 0.25, cells: 8}, z: {from: 0, to: 0.25, cells: 8}}
fluid: {density: 1.2, specific_heat: 1000, conductivity: 0.025, kinematic_viscosity: 1.5e-5, expansion: 3.3e-3, reference_temperature: 300}
gravity: [0, 0, -9.81]
turbulence: {model: les}
boundaries:
  heater: {face: x-, type: wall, heat_flux: 5}
  rest: {face: [x+, y-, y+, z-, z+], type: wall}
solver: {mode: transient, end_time: 60}
