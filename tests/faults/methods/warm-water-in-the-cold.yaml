mesh: {x: {from: 0, to: 3 cm}, y: {from: 0, to: 3 cm}}
fluid: {name: water}
gravity: [0, -9.81]
boundaries:
  heater: {face: x-, type: wall, power: 15 W/m}
  cooled: {face: x+, type: wall, convection: {coefficient: 10, temperature: 5 degC}}
  insulated: {face: [y-, y+], type: wall}
