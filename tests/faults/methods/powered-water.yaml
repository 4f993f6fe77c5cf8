mesh: {x: {from: 0, to: 2 cm}, y: {from: 0, to: 2 cm}}
fluid: {name: water}
gravity: [0, -9.81]
boundaries:
  heater: {face: x-, type: wall, power: 100 W/m}
  cooled: {face: x+, type: wall, temperature: 20 degC}
  ends: {face: [y-, y+], type: wall}
