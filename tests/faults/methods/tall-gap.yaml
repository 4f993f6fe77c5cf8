mesh: {x: {from: 0, to: 5 cm}, y: {from: 0, to: 2 m}}
fluid: {name: air}
gravity: [0, -9.81]
boundaries:
  hot: {face: x+, type: wall, temperature: 30 degC}
  cold: {face: x-, type: wall, temperature: 10 degC}
  ends: {face: [y-, y+], type: wall}
