# The fan draws 0.002 m^2/s past heaters of 20 W/m, so the air leaves about 8.4 K warmer than it came.
mesh: {x: {from: 0, to: 20 mm}, y: {from: 0, to: 100 mm}}
fluid: {name: air, reference_temperature: 25 degC}
gravity: [0, -9.81]
boundaries:
  heater: {face: [x-, x+], type: wall, power: 20 W/m}
  grille: {face: y-, type: open, temperature: 25 degC}
  fan: {face: y+, type: inlet, velocity: [0, 0.1], temperature: 25 degC}
