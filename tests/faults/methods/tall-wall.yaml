mesh: {x: {from: 0, to: 1.5 m}, y: {from: -0.5 m, to: 3.5 m}}
fluid: {name: air}
gravity: [0, -9.81]
boundaries:
  plate: {face: x-, within: {y: [0, 2.5 m]}, type: wall, temperature: 50 degC}
  rest: {face: x-, type: wall}
  room: {face: [x+, y-, y+], type: open, temperature: 20 degC}
